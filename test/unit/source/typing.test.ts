import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { formProject, sentences, typed } from '../support/memory-project.js';
import { dedent, feature, formPage } from '../../support/writing.js';

const clean = {
  'features/a.feature':
    '# language: de\nFunktionalität: A\n  Szenario: B\n    Wenn I click "Café"\n    Und I fill "Note" with "${data.people.0.name} ${data.shop.name} ${data.prices.tea} €"\n',
  'features/b.yaml': 'scenarios:\n  - scenario: C\n    steps:\n      - click: Café\n',
  'pages/form.yaml': dedent(formPage),
  'data/people.csv': 'name,age\nZoë,30\n',
  'data/shop.json': '{\n  "name": "Thé"\n}\n',
  'data/prices.yaml': 'tea: 4,50\n',
};
const told = [
  ['Clicks "Café" on the Form page.', 'Inputs "Zoë Thé 4,50 €" in "Note" on the Form page.'],
  ['Clicks "Café" on the Form page.'],
];

const savings = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'UTF-16 BE': (text) => iconv.encode(text, 'utf-16be', { addBOM: true }),
  'UTF-16 with no mark': (text) => iconv.encode(text, 'utf-16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
};

describe('saving', () => {
  test.each(Object.entries(savings))(
    'every file with %s reads as the clean one',
    async (_, save) => {
      const project = formProject(
        Object.fromEntries(Object.entries(clean).map(([file, text]) => [file, save(text)])),
      );
      expect(await sentences(project)).toEqual(told);
    },
  );

  test('tabs in Gherkin, and é as two characters', async () => {
    const text = clean['features/a.feature']
      .replaceAll('  ', '\t')
      .replace('Wenn ', 'Wenn\t')
      .replace('Café', 'Cafe\u0301');
    expect(await sentences(formProject({ ...clean, 'features/a.feature': text }))).toEqual(told);
  });

  test('tabs in YAML are named as the cause', () => {
    const project = formProject({ 'features/a.yaml': 'scenarios:\n\t- scenario: A\n' });
    expect(project.problems()).toMatchObject([
      { line: 2, message: expect.stringContaining('tabs') },
    ]);
  });

  test.each([
    ['windows-1251', 'Сохранить'],
    ['shift_jis', '保存する'],
  ])('%s is named as an encoding that cannot be told', (encoding, name) => {
    const project = formProject({
      'features/a.feature': iconv.encode(feature({ A: `I click "${name}"` }), encoding),
    });
    expect(project.problems()).toMatchObject([{ code: 'encoding', severity: 'error', line: 3 }]);
  });
});

describe('pasting', () => {
  test.each([
    'I\u00a0click "Save"',
    'I cli\u200bck \u200b"Save"',
    'I click “Save”',
    'I click „Save“',
    "I click 'Save'",
    'I click ‘Save’',
    'I  click   "Save"',
    'I click "Save".',
    'i CLICK "save"',
  ])('%s matches, in Gherkin and in YAML', async (step) => {
    const project = formProject({
      'features/a.feature': `Feature: A\nScenario: B\nWhen\u00a0${step}\n`,
      'features/b.yaml': `scenarios:\n  - scenario: B\n    steps:\n      - ${step}\n`,
    });
    expect((await sentences(project)).flat()).toEqual(
      Array(2).fill('Clicks "Save" on the Form page.'),
    );
  });

  test('text inside a value stays as typed', async () => {
    const value = " A\u00a0 b\u200b “c” it's e\u0301. ";
    expect(
      await typed(
        formProject({ 'features/a.feature': feature({ A: `I fill "Note" with "${value}"` }) }),
      ),
    ).toEqual([value]);
  });
});

describe('outlines', () => {
  test('cells arrive intact', async () => {
    const project = formProject({
      'features/a.feature': String.raw`Feature: A
        Scenario Outline: B
          When I fill "Note" with "<price (net)>"
          Examples:
            | price (net)   |
            | a$$b          |
            | x$&y          |
            | say "hi"      |
            | a\|b          |
            | C:\\new       |
            | <price (net)> |`,
    });
    expect(await typed(project)).toEqual([
      'a$$b',
      'x$&y',
      'say "hi"',
      'a|b',
      'C:\\new',
      '<price (net)>',
    ]);
  });

  test('a placeholder is replaced in the title, twice in a step, in a table and in a doc string', async () => {
    const project = formProject({
      'features/a.feature': `
        Feature: A
          Scenario Outline: No. <n>
            When I send a POST request to "/<n>/<n>"
              | query | q | <n> |
              """
              <n> of <n>
              """
            Examples:
              | n |
              | 7 |
      `,
    });
    const [scenario] = JSON.parse(await project.narrative({ format: 'json' })).features[0]
      .scenarios;
    expect(scenario).toMatchObject({
      name: 'No. 7',
      steps: [
        {
          text: expect.stringContaining('"/7/7"'),
          table: [['query', 'q', '7']],
          docString: '7 of 7',
        },
      ],
    });
  });
});
