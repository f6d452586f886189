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
