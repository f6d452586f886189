import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { formProject, typed } from '../support/memory-project.js';

const outline =
  'Feature: A\n  Scenario Outline: B\n    * I fill "Note" with "<city>"\n    Examples: from rows.csv\n';
const withRows = (rows, files = {}) =>
  formProject({ 'features/a.feature': outline, 'data/rows.csv': rows, ...files });

test('a header in another letter case binds to its placeholder', async () => {
  expect(await typed(withRows('CITY,Count\nYork,1\n'))).toEqual(['York']);
});

test.each([
  ['totals', 'city,count\nYork,1\nBath,2\nTotal,3\n', 4],
  ['units', 'city,area\n,km²\nYork,272\nBath,29\n', 2],
])('a row of %s is a warning', (_, rows, line) => {
  expect(withRows(rows).problems()).toMatchObject([
    { code: 'summary-row', severity: 'warning', line },
  ]);
});

test('a city that sounds like a total is none', () => {
  expect(withRows('city,count\nYork,1\nTotnes,2\nSumy,3\n').problems()).toEqual([]);
});

test.each([
  ['shift_jis', '東京都'],
  ['gbk', '北京市'],
  ['windows-1251', 'Москва'],
])('a file in %s opens once the config says so', async (encoding, city) => {
  const rows = iconv.encode(`city,count\n${city},1\n`, encoding);
  expect(withRows(rows).problems()).toContainEqual(
    expect.objectContaining({ code: 'encoding', message: expect.stringContaining('encoding:') }),
  );
  const project = withRows(rows, { 'readthrough.config.yaml': `encoding: ${encoding}\n` });
  expect(await typed(project)).toEqual([city]);
});

const reading = (file, content) => ({
  'features/a.feature': 'Feature: A\n  Scenario: B\n    * I fill "Note" with "${data.a.b}"\n',
  [file]: content,
});

test.each([
  ['data/a.yaml', 'Here it is:\n```yaml\nb: c\n```\n', 2],
  ['data/a.json', '```json\n{ "b": "c" }\n```\n', 1],
  ['data/a.csv', '```\nb\nc\n```\n', 1],
  ['features/a.feature', '```gherkin\nFeature: A\n```\n', 1],
])('a Markdown fence round %s is named', (file, content, line) => {
  expect(formProject(reading(file, content)).problems()).toMatchObject([
    { file, line, message: expect.stringContaining('Markdown code fence') },
  ]);
});

test.each(['NaN', '-Infinity', 'None'])('%s in JSON is named', (value) => {
  const json = `{ "a": "it's NaN, see http://a",\n  "b": ${value} }`;
  expect(formProject(reading('data/a.json', json)).problems()).toMatchObject([
    { line: 2, column: 8, message: expect.stringContaining(`JSON has no ${value}.`) },
  ]);
});
