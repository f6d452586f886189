import { describe, expect, test } from 'vitest';
import { Problems } from '../../../src/base/problem.js';
import { readLocale } from '../../../src/catalog/locales.js';
import { builtInKeywords } from '../../../src/keywords/index.js';
import { englishWords } from '../../../src/narrate/english.js';
import { diskTexts } from '../../../src/source/texts.js';
import { feature, repository } from '../../support/writing.js';
import { MemoryProject, sentences } from '../support/memory-project.js';
const slots = (text) =>
  [...new Set([...text.matchAll(/(?<!\b(?:one|other) )\{(\w+)(?=[},])/g)].map(([, name]) => name))]
    .sort()
    .join();
const rows = {
  'features/a.feature': feature({
    A: [
      '"Users" should have 1 row',
      '"Users" should have 2 rows',
      'I click "Delete" in the "Ada" row of "Users"',
    ],
  }),
};

describe.each(['de', 'ja'])('%s is complete', (code) => {
  const locale = readLocale(diskTexts(repository), `locales/${code}.yaml`, new Problems());
  const translated = (section) =>
    Object.fromEntries(
      [...locale[section]].map(([key, texts]) => [key, texts.map(({ text }) => slots(text))]),
    );

  test('every sentence, with the same values as in English', () => {
    const english = builtInKeywords.flatMap(({ name, says, saysNot }) => [
      [name, says],
      ...(saysNot ? [[`${name}.not`, saysNot]] : []),
    ]);
    expect(translated('sentences')).toEqual(
      Object.fromEntries(english.map(([key, texts]) => [key, [texts].flat().map(slots)])),
    );
  });

  test('every word', () => {
    expect(translated('words')).toEqual(
      Object.fromEntries(Object.entries(englishWords).map(([key, text]) => [key, [slots(text)]])),
    );
  });

  test('every choice that is made of words', () => {
    const choices = builtInKeywords.flatMap((keyword) =>
      Object.values(keyword.choices ?? {}).flat(),
    );
    expect(
      [...new Set(choices)].filter(
        (choice) => /[a-z]{2}/.test(choice) && !locale.choices.has(choice),
      ),
    ).toEqual([]);
  });
});

test.each(['en', 'de', 'ja'])('plurals and word order in %s', async (code) => {
  const project = new MemoryProject(rows).copy('test/projects/language', ['pages']);
  await expect(await project.narrative({ lang: code })).toMatchFileSnapshot(
    `../../projects/language/rows.${code}.txt`,
  );
});

test('a feature can be German throughout', async () => {
  const project = new MemoryProject({
    'readthrough.config.yaml': 'language: de\n',
    'locales/de.yaml': `
      phrases:
        open: ich die Seite {page} öffne
        click: ich auf {element} klicke
        expectVisible.not: ist {element} nicht sichtbar
      grammar:
        row: der Zeile {value} von
    `,
    'features/a.feature': `
      # language: de
      Funktionalität: Benutzer
        Szenario: Löschen
          Wenn ich die Seite "Users" öffne
          Und ich auf "Delete" in der Zeile "Ada" von "Users" klicke
          Dann ist "Save" nicht sichtbar
    `,
  }).copy('test/projects/language', ['pages']);
  await expect(await project.narrative()).toMatchFileSnapshot('../../projects/language/german.txt');
});

test('German gives the first and the last row their case, and leaves quoted text alone', async () => {
  const steps = [
    'I click the last row of "Users"',
    'I click "Delete" in the last row of "Users"',
    'the first row of "Users" should contain text "in die erste Zeile"',
  ];
  const project = new MemoryProject({ 'features/a.feature': feature({ A: steps }) });
  project.copy('test/projects/language', ['pages']);
  expect((await sentences(project, { lang: 'de' })).flat()).toEqual([
    expect.stringContaining('auf die letzte Zeile von „Users“'),
    expect.stringContaining('„Delete“ in der letzten Zeile von „Users“'),
    expect.stringMatching(/dass die erste Zeile von „Users“ .*„in die erste Zeile“/),
  ]);
});
