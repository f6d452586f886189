import { expect, test } from 'vitest';
import { formProject, sentences } from '../support/form.js';
import { feature } from '../support/project.js';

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
  expect(await sentences(project)).toEqual([
    ['Taps "Save" on the Form page.', 'Reloads the page.'],
  ]);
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
