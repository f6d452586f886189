// What `repair` writes reads as one rename, and as nothing weaker.
import { expect, test } from 'vitest';
import { entriesOf } from '../../../src/narrate/diff/format.js';
import { feature } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

function entriesAfter(filesWith, from, to) {
  const changes = new MemoryProject(filesWith(from)).commit().write(filesWith(to)).changes();
  return entriesOf(changes).map(({ label, subject }) => `${label}: ${subject}`);
}

const pageWith = (entry) => ({ 'pages/form.yaml': `page: Form\npath: /\nelements:\n  ${entry}\n` });
const unlisted = { 'readthrough.config.yaml': 'unlistedElements: allow\n' };

test('an element whose name and label change together', () => {
  const files = (name) => ({
    ...pageWith(`${name} field: { kind: textbox, label: ${name} }`),
    'features/a.feature': feature({ A: `"${name} field" should have value "York"` }),
  });
  expect(entriesAfter(files, 'Town', 'City')).toEqual([
    'Changed: "Town field" on the Form page was renamed to "City field".',
  ]);
});

test("a column, in its table's key, in steps and in keywords", () => {
  const files = (name) => ({
    ...pageWith(`Users: { kind: table, key: ${name} }`),
    'steps/own.yaml': `keywords:\n  users should be in order:\n    - '"Users" should be sorted by "${name}"'\n`,
    'features/a.feature': feature({
      A: [
        `the "${name}" cell in row 1 of "Users" should have text "Ada"`,
        'users should be in order',
      ],
      B: ['"Users" should have these rows', `| ${name} |`, '| Ada |'],
    }),
  });
  expect(entriesAfter(files, 'Name', 'Person')).toEqual([
    'Changed: The column "Name" of "Users" was renamed to "Person".',
  ]);
});

test('a check that moves to a column which others read already is no rename', () => {
  const cell = (name) => `the "${name}" cell in row 1 of "Users" should have text "1"`;
  const files = (name) => ({
    ...pageWith('Users: table'),
    'features/a.feature': feature({ A: cell(name), B: ['I reload the page', cell('Rank')] }),
  });
  expect(entriesAfter(files, 'Orders', 'Rank')[0]).toMatch(/^Weaker: No longer checked/);
});

test('an unlisted element that steps act on', () => {
  const files = (name) => ({
    ...unlisted,
    'features/a.feature': feature({
      A: [`I click the "${name}" button`, `the "${name}" button should be disabled`],
    }),
  });
  expect(entriesAfter(files, 'Save', 'Store')).toEqual([
    'Changed: The "Save" button was renamed to "Store".',
  ]);
});

test('to expect another unlisted element is no rename', () => {
  const files = (name) => ({
    ...unlisted,
    'features/a.feature': feature({
      A: `the "${name}" button should be visible`,
      B: `the "${name}" button should be enabled`,
    }),
  });
  expect(entriesAfter(files, 'Save', 'Help')[0]).toMatch(/^Weaker: No longer checked/);
});
