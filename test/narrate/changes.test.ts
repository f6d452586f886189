import { describe, expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';

const shop = () =>
  new Project({
    'pages/shop.yaml': `
        page: Shop
        path: /
        elements:
          Search: { kind: textbox, css: '#search' }
          Pay: button
          Help: link
        keywords:
          I look for {tea}:
            - I fill "Search" with "\${tea}"
      `,
    'data/teas.yaml': 'best: Assam\n',
    'features/shop.feature': feature(
      {
        Green: 'I look for "Sencha"',
        Best: 'I look for "${data.teas.best}"',
        Paying: ['I fill "Search" with "${data.teas.best}"', 'I click "Pay"'],
        Helping: ['I click "Help"', 'I remember "${fake.person.firstName}" as "name"'],
      },
      'Feature: Shop',
    ),
  }).commit();

const diff = async (project, ...args) => (await project.cli('diff', 'HEAD', ...args)).stdout;

describe('diff', () => {
  test('tells what was added, removed, renamed and changed', async () => {
    const project = shop()
      .edit(
        'features/shop.feature',
        'Scenario: Green\n    * I look for "Sencha"',
        'Scenario: Reloading\n    * I reload the page',
      )
      .edit('features/shop.feature', 'Helping', 'Getting help')
      .edit('features/shop.feature', 'I click "Pay"', 'I double-click "Pay"');
    await expect(await diff(project)).toMatchFileSnapshot('changes/scenarios.txt');
    await expect(await diff(project, '--format', 'markdown')).toMatchFileSnapshot('changes/scenarios.md');
    expect(JSON.parse(await diff(project, '--format', 'json')).renamed).toMatchObject([
      { from: 'Helping', name: 'Getting help' },
    ]);
    expect((await project.cli('diff', 'HEAD')).status).toBe(0);
    expect((await project.cli('diff', 'HEAD', '--exit-code')).status).toBe(1);
  });

  test('tells an edit to a keyword once, with the scenarios it reaches', async () => {
    const project = shop().edit('pages/shop.yaml', '"${tea}"\n', '"${tea}"\n    - I press "Enter" in "Search"\n');
    await expect(await diff(project)).toMatchFileSnapshot('changes/keyword.txt');
  });

  test("shows a keyword's changed clean-up beside its other changes", async () => {
    const project = shop().edit('pages/shop.yaml', '"${tea}"\n', '"${tea}"\n    - afterwards I click "Pay"\n').commit();
    project.edit('pages/shop.yaml', 'afterwards I click "Pay"', 'afterwards I click "Help"\n    - I reload the page');
    expect(await diff(project)).toMatch(/- +Clicks "Pay".*\n +\+ +Clicks "Help".*\n +\+ +Reloads/);
  });

  test.each([
    ['a budget', 'pages/fast.yaml', 'CLS: 0.1', 'CLS: 5', /- +CLS: 0.1\n +\+ +CLS: 5/],
    ['an expected address', 'pages/fast.yaml', '/fast', '/quick', /\+ +Address: \/quick/],
    ["a mock's file", 'data/body.txt', 'one', 'two', /"data\/body.txt"[^]*\+ +Content: /],
  ])('shows a change to %s, which no sentence holds', async (_, file, from, to, shown) => {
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
    expect(await diff(project.commit().edit(file, from, to))).toMatch(shown);
  });

  test('tells an edit to a data file once', async () => {
    await expect(await diff(shop().edit('data/teas.yaml', 'Assam', 'Oolong'))).toMatchFileSnapshot('changes/data.txt');
  });

  test('moving, rewriting in YAML and changing a selector are no change, and nothing is touched', async () => {
    const project = shop().edit('pages/shop.yaml', '#search', '.find').remove('features/shop.feature');
    project.write({
      'features/moved.yaml': `
        feature: Shop
        scenarios:
          - scenario: Helping
            steps: [click: Help, remember: { value: '\${fake.person.firstName}', name: name }]
          - { scenario: Green, steps: [I look for "Sencha"] }
          - { scenario: Best, steps: ['I look for "\${data.teas.best}"'] }
          - scenario: Paying
            steps:
              - fill: { element: Search, value: '\${data.teas.best}' }
              - click: Pay
      `,
    });
    const snapshot = () => project.files().map((file) => [file, project.read(file)]);
    const before = snapshot();
    expect(await project.cli('diff', 'HEAD', '--exit-code')).toMatchObject({
      status: 0,
      stdout: 'No change in behaviour.\n',
    });
    expect(snapshot()).toEqual(before);
  });

  test('Markdown of a huge change still fits a pull-request comment', async () => {
    const many = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`No. ${n}`, `I look for "${n}"`]));
    const text = await diff(shop().write({ 'features/many.feature': feature(many) }), '--format', 'markdown');
    expect(text.length).toBeLessThan(65_536);
    expect(text).toMatch(/2000 added[^]*more changes did not fit/);
  });

  test('an unknown ref cannot start', async () => {
    expect(await shop().cli('diff', 'nowhere')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no ref "nowhere"'),
    });
  });
});

describe('--changed', () => {
  const changed = async (project) => (await project.narrative('--changed', 'HEAD')).match(/(?<=Scenario: ).*/g) ?? [];

  test.each([
    ['a locator', 'pages/shop.yaml', '#search', '.find', ['Green', 'Best', 'Paying']],
    ['a kind', 'pages/shop.yaml', 'Help: link', 'Help: button', ['Helping']],
    [
      'a keyword',
      'pages/shop.yaml',
      'I fill "Search" with',
      'I press "Enter" in "Search"\n    - I fill "Search" with',
      ['Green', 'Best'],
    ],
    ['a data value', 'data/teas.yaml', 'Assam', 'Oolong', ['Best', 'Paying']],
    ['a step', 'features/shop.feature', 'Sencha', 'Matcha', ['Green']],
    ['only lines and comments', 'features/shop.feature', 'Feature', '# A comment\n\nFeature', []],
  ])('after editing %s', async (_, file, from, to, names) => {
    expect(await changed(shop().edit(file, from, to))).toEqual(names);
  });

  test.each([
    ['readthrough.config.yaml', 'timeout: 1000\n'],
    ['steps/helper.ts', 'export const helper = 1;\n'],
  ])('selects everything when %s changes', async (file, text) => {
    expect(await changed(shop().write({ [file]: text }))).toHaveLength(4);
  });

  test('a HAR file is taken to depend on the other data files', async () => {
    const project = shop().write({
      'data/a.har': '{}',
      'data/body.txt': 'one',
      'features/har.feature': feature({ Replay: 'I replay the HAR file "a.har"' }),
    });
    expect(await changed(project.commit().edit('data/body.txt', 'one', 'two'))).toEqual(['Replay']);
  });

  test('no change is a successful run', async () => {
    expect(await shop().cli('run', '--changed', 'HEAD')).toMatchObject({
      status: 0,
      stderr: 'No scenario has changed since HEAD.\n',
    });
  });
});
