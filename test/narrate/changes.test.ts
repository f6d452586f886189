import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { shopFiles } from '../support/writing.js';

const shop = () => new Project(shopFiles).commit();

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
    await expect(await diff(project, '--format', 'markdown')).toMatchFileSnapshot(
      'changes/scenarios.md',
    );
    expect(JSON.parse(await diff(project, '--format', 'json')).renamed).toMatchObject([
      { from: 'Helping', name: 'Getting help' },
    ]);
    expect((await project.cli('diff', 'HEAD')).status).toBe(0);
    expect((await project.cli('diff', 'HEAD', '--exit-code')).status).toBe(1);
  });

  test('moving and rewriting in YAML are no change, and nothing is touched', async () => {
    const project = shop().remove('features/shop.feature');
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

  test('a new locator is told without its selector, and is no change for --exit-code', async () => {
    const { status, stdout } = await shop()
      .edit('pages/shop.yaml', '#search', '.find')
      .cli('diff', 'HEAD', '--exit-code');
    expect([status, stdout.includes('.find')]).toEqual([0, false]);
    expect(stdout).toContain('"Search" on the Shop page is found in another way');
  });

  test('--fail-on weaker, and JSON, tell a weakening from another change', async () => {
    const project = shop().edit('features/shop.feature', 'Sencha', 'Matcha');
    expect((await project.cli('diff', 'HEAD', '--fail-on', 'weaker')).status).toBe(0);
    project.edit('features/shop.feature', '  Scenario: Paying', '  @skip\n  Scenario: Paying');
    const { status, stdout } = await project.cli(
      'diff',
      'HEAD',
      '--fail-on',
      'weaker',
      '--format',
      'json',
    );
    expect([status, JSON.parse(stdout).weaker]).toEqual([
      1,
      [{ text: expect.stringMatching(/no longer runs.*Paying/), file: 'features/shop.feature' }],
    ]);
  });

  test('--fail-on review also fails on an expectation that cannot be ranked, in any language', async () => {
    const project = shop()
      .edit('features/shop.feature', 'I click "Pay"', 'I should see "Paid"')
      .commit();
    project.edit('features/shop.feature', '"Paid"', '"Sent"');
    expect((await project.cli('diff', 'HEAD', '--fail-on', 'weaker')).status).toBe(0);
    expect(await project.cli('diff', 'HEAD', '--fail-on', 'review', '--lang', 'de')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Bitte durchsehen: .*\n\n.*erwartet etwas anderes/),
    });
  });

  test('HTML shows a baseline before and after, and code and hidden values are told', async () => {
    const keyword = (body) =>
      `import { defineKeyword } from 'readthrough';\nimport { help } from '../help.js';\nexport default defineKeyword({ phrase: 'I brew', run: () => ${body} });\n`;
    const project = new Project({
      'pages/a.yaml': 'page: A\nelements: { PIN: password }\n',
      'steps/brew.ts': keyword('help(1)'),
      'help.ts': 'export const help = () => 1;\n',
      'features/a.feature':
        'Feature: <b>\n  Scenario: A\n    * I brew\n    * I fill "PIN" with "1234"\n    * the page should look like "a"\n',
      'features/a.baselines/a-chromium-linux.png': '\0before',
    }).commit();
    project.write({
      'steps/brew.ts': keyword('help(2)'),
      'help.ts': 'export const help = () => 2;\n',
      'features/a.baselines/a-chromium-linux.png': '\0after',
    });
    const html = await diff(project.edit('features/a.feature', '1234', '9876'), '--format', 'html');
    for (const shown of [
      btoa('\0before'),
      btoa('\0after'),
      'I brew&#34; has changed',
      'help.ts has changed',
      'A hidden value',
      '&#60;b&#62; › A',
    ])
      expect(html).toContain(shown);
    expect(html).not.toContain('9876');
  });

  test('an unknown ref cannot start', async () => {
    expect(await shop().cli('diff', 'nowhere')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no ref "nowhere"'),
    });
  });
});

describe('--changed', () => {
  const changed = async (project) =>
    (await project.narrative('--changed', 'HEAD')).match(/(?<=Scenario: ).*/g) ?? [];

  test.each([
    ['readthrough.config.yaml', 'timeout: 1000\n'],
    ['steps/helper.ts', 'export const helper = 1;\n'],
  ])('selects everything when %s changes', async (file, text) => {
    expect(await changed(shop().write({ [file]: text }))).toHaveLength(4);
  });

  test('selects the scenarios that an edit reaches', async () => {
    expect(await changed(shop().edit('data/teas.yaml', 'Assam', 'Oolong'))).toEqual([
      'Best',
      'Paying',
    ]);
  });

  test('no change is a successful run', async () => {
    expect(await shop().cli('run', '--changed', 'HEAD')).toMatchObject({
      status: 0,
      stderr: 'No scenario has changed since HEAD.\n',
    });
  });
});
