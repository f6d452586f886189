import { expect, test } from 'vitest';
import { diffMarkdown, diffText } from '../../../src/narrate/diff/format.js';
import { feature, shopFiles } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

const shop = () => new MemoryProject(shopFiles).commit();
const diff = (project) => diffText(project.changes());

test('tells an edit to a keyword once, with the scenarios it reaches', async () => {
  const project = shop().edit(
    'pages/shop.yaml',
    '"${tea}"\n',
    '"${tea}"\n    - I press "Enter" in "Search"\n',
  );
  await expect(diff(project)).toMatchFileSnapshot('../../narrate/changes/keyword.txt');
});

test("shows a keyword's changed clean-up beside its other changes", () => {
  const project = shop()
    .edit('pages/shop.yaml', '"${tea}"\n', '"${tea}"\n    - afterwards I click "Pay"\n')
    .commit();
  project.edit(
    'pages/shop.yaml',
    'afterwards I click "Pay"',
    'afterwards I click "Help"\n    - I reload the page',
  );
  expect(diff(project)).toMatch(/- +Clicks "Pay".*\n +\+ +Clicks "Help".*\n +\+ +Reloads/);
});

test.each([
  ['a budget', 'pages/fast.yaml', 'CLS: 0.1', 'CLS: 5', /- +CLS: 0.1\n +\+ +CLS: 5/],
  ['an expected address', 'pages/fast.yaml', '/fast', '/quick', /\+ +Address: \/quick/],
  [
    "a mock's file",
    'data/body.txt',
    'one',
    'two',
    /data\/body.txt has changed.\n +- one\n +\+ two/,
  ],
])('shows a change to %s, which no sentence holds', (_, file, from, to, shown) => {
  const project = shop().write({
    'pages/fast.yaml': 'page: Fast\npath: /fast\nbudgets: { CLS: 0.1 }\n',
    'data/body.txt': 'one',
    'features/fast.feature': feature({
      A: [
        'I mock GET requests to "/a" with the file "body.txt"',
        'I should be on the "Fast" page',
        'the "Fast" page should meet its budgets',
      ],
    }),
  });
  expect(diff(project.commit().edit(file, from, to))).toMatch(shown);
});

test('tells an edit to a data file once', async () => {
  await expect(diff(shop().edit('data/teas.yaml', 'Assam', 'Oolong'))).toMatchFileSnapshot(
    '../../narrate/changes/data.txt',
  );
});

test('Markdown of a huge change still fits a pull-request comment', () => {
  const many = Object.fromEntries(
    Array.from({ length: 2000 }, (_, n) => [`No. ${n}`, `I look for "${n}"`]),
  );
  const text = diffMarkdown(
    shop()
      .write({ 'features/many.feature': feature(many) })
      .changes(),
  );
  expect(text.length).toBeLessThan(65_536);
  expect(text).toMatch(/2000 added[^]*more changes did not fit/);
});
