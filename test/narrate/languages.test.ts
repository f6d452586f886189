import { describe, expect, test } from 'vitest';
import { readLocale } from '../../src/catalog/locales.js';
import { builtInKeywords } from '../../src/keywords/index.js';
import { englishWords } from '../../src/narrate/english.js';
import { Problems } from '../../src/base/problem.js';
import { formProject, sentences } from '../support/form.js';
import { feature, Project, repository } from '../support/project.js';

const slots = (text) =>
  [...new Set([...text.matchAll(/(?<!\b(?:one|other) )\{(\w+)(?=[},])/g)].map(([, name]) => name))].sort().join();

describe.each(['de', 'ja'])('%s is complete', (code) => {
  const locale = readLocale(repository, `locales/${code}.yaml`, new Problems());
  const translated = (section) =>
    Object.fromEntries([...locale[section]].map(([key, texts]) => [key, texts.map(({ text }) => slots(text))]));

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
    const choices = builtInKeywords.flatMap((keyword) => Object.values(keyword.choices ?? {}).flat());
    expect([...new Set(choices)].filter((choice) => /[a-z]{2}/.test(choice) && !locale.choices.has(choice))).toEqual(
      [],
    );
  });
});

const rows = {
  'features/a.feature': feature({
    A: ['"Users" should have 1 row', '"Users" should have 2 rows', 'I click "Delete" in the "Ada" row of "Users"'],
  }),
};

test.each(['en', 'de', 'ja'])('plurals and word order in %s', async (code) => {
  const project = new Project(rows).copy('test/projects/language', ['pages']);
  await expect(await project.narrative('--lang', code)).toMatchFileSnapshot(`../projects/language/rows.${code}.txt`);
});

test('a project translates its names, overrides a sentence and adds a language', async () => {
  const project = formProject({
    'features/a.feature': feature({ A: ['I click "Save"', 'I reload the page'] }),
    'locales/en.yaml': 'sentences:\n  click: Taps {element}\n',
    'locales/fr.yaml': `
      names: { Save: Enregistrer, Form: Formulaire }
      sentences:
        click: Clique sur {element}
      words:
        where: '{sentence} sur la page {page}'
    `,
  });
  expect(await sentences(project)).toEqual([['Taps "Save" on the Form page.', 'Reloads the page.']]);
  expect(await sentences(project, '--lang', 'fr')).toEqual([
    ['Clique sur "Enregistrer" sur la page Formulaire.', 'Reloads the page.'],
  ]);
  expect((await project.cli('narrate', '--lang', 'xx')).status).toBe(2);
});

test('a formatter gets page, element, action and value', async () => {
  const project = formProject({
    'features/a.feature': feature({
      A: ['I fill "Note" with "tea"', 'I fill "Password" with "sesame"', 'I reload the page'],
    }),
    'readthrough.config.yaml': 'formatter: words.ts\n',
    'words.ts':
      "export default ({ page, element, action, value }) => (element ? [page, element, action, value].join('/') : undefined);",
  });
  expect(await sentences(project)).toEqual([
    ['Form/Note/fill/tea', 'Form/Password/fill/a hidden value', 'Reloads the page.'],
  ]);
});

test('a feature can be German throughout', async () => {
  const project = new Project({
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
  await expect(await project.narrative()).toMatchFileSnapshot('../projects/language/german.txt');
});
