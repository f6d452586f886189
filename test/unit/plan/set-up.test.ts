// The config's `setup:` is checked, narrated and compared like any steps.
import { expect, test } from 'vitest';
import { listUnlisted } from '../../../src/author/listing/list-unlisted.js';
import { editedFiles } from '../../../src/editor/edits.js';
import { rename } from '../../../src/editor/rename.js';
import { textSignature } from '../../../src/narrate/signatures.js';
import { Fingerprints } from '../../../src/project/fingerprint.js';
import { setUpOf } from '../../../src/project/project.js';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

const config = 'readthrough.config.yaml';
const project = () =>
  formProject({
    [config]: `
      setup:
        - I remember "\${new.user}" as "user"
        - I remember "Assam" as "tea"
        - the shop is stocked
        - I should see "Stocked"
        - afterwards I click "Save"
    `,
    'data/factories.yaml': 'user:\n  defaults: { name: "Ada ${unique}", city: Leeds }\n',
    'steps/shop.yaml': 'keywords:\n  the shop is stocked:\n    - I open the "Form" page\n',
    'features/a.feature': feature({ A: 'I fill "Note" with "${user.name}, ${user.city}, ${tea}"' }),
  }).commit();

test('it is narrated once, and scenarios use what it remembers', async () => {
  const text = await project().narrative();
  expect(text).toMatch(
    /^Set-up, once before all scenarios:\n {2}Remembers .*\n[^]* {2}Afterwards:\n {4}Clicks "Save".*\n\nFeature: /,
  );
  expect(text).toContain('Inputs "‹user.name›, Leeds, Assam" in "Note"');
  expect(textSignature.file(text)).toBe(true);
  expect(JSON.parse(await project().narrative({ format: 'json' })).setup).toHaveLength(5);
  expect(await project().narrative({ format: 'markdown' })).toMatch(
    /## Set-up, once[^]*Stocked[^]*## Feature/,
  );
});

test.each([
  [config, 'click "Save"', 'click "Sve"', `${config}:6 unknown-element`],
  [
    config,
    'I should see "Stocked"',
    'the page should look like "shop"',
    `${config}:5 misplaced-step`,
  ],
  ['features/a.feature', 'user.city', 'user.town', 'features/a.feature:3 unknown-variable'],
])('check finds in %s that %s has become %s', (file, from, to, expected) => {
  const problems = project().edit(file, from, to).problems();
  expect(problems.map((each) => `${each.file}:${each.line} ${each.code}`)).toEqual([expected]);
});

test('diff tells an edit once, and a removed check as weaker', () => {
  const { weaker, shared, other } = project()
    .edit(config, '  - I should see "Stocked"\n', '')
    .changes();
  expect(weaker).toEqual([
    { file: config, text: expect.stringMatching(/^No longer checked: .*"Stocked"/) },
  ]);
  expect(shared).toMatchObject([{ cause: 'The set-up', scenarios: [{ name: 'A' }] }]);
  expect(other).toEqual([]);
});

test('diff tells a set-up that is new', () => {
  const plain = formProject({ 'features/a.feature': feature({ A: 'I click "Save"' }) }).commit();
  const { shared } = plain.write({ [config]: 'setup:\n  - I go to "/reset"\n' }).changes();
  expect(shared).toMatchObject([
    { cause: 'The set-up', lines: [{ sign: '+', text: 'Navigates to "/reset".' }] },
  ]);
});

test('an edit of a keyword that only the set-up uses changes every scenario', () => {
  const fingerprintIn = (files) => {
    const opened = files.open();
    return new Fingerprints(opened.catalog, setUpOf(opened)).of(files.plans()[0]);
  };
  const edited = project().edit('steps/shop.yaml', 'I open the "Form" page', 'I go to "/stock"');
  expect(fingerprintIn(project())).toBe(fingerprintIn(project()));
  expect(fingerprintIn(edited)).not.toBe(fingerprintIn(project()));
});

test('rename reaches it', () => {
  const files = project();
  const opened = files.open();
  const { name, at } = opened.catalog.pages.get('form').elements.get('save').spec;
  const { edits } = rename(opened, { type: 'element', name, definedAt: at }, 'Store');
  expect(editedFiles(files.texts, edits).get(config).toString()).toContain(
    'afterwards I click "Store"',
  );
});

test('check --fix lists its elements', () => {
  const files = project().edit(config, 'I should see "Stocked"', 'I click the "Restock" button');
  expect(listUnlisted(files.texts).files.get('pages/form.yaml').toString()).toContain(
    'Restock: button',
  );
});
