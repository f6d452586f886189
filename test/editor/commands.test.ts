import { once } from 'node:events';
import { chmodSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';

test('format keeps encoding and line ends, and --check changes nothing', async () => {
  const project = new Project({ 'features/broken.feature': 'Nonsense\n' });
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const file = project.path('features/a.feature');
  const untidy = utf16('Feature: É\n# why\nScenario: B\n* x\n|日本|b|\n|c|d|\n');
  writeFileSync(file, untidy);
  expect(await project.cli('format', '--check', 'features/a.feature')).toMatchObject({ status: 1 });
  expect(readFileSync(file)).toEqual(untidy);

  expect(await project.cli('format')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('broken.feature:1'),
  });
  expect(readFileSync(file)).toEqual(
    utf16('Feature: É\n  # why\n  Scenario: B\n    * x\n      | 日本 | b |\n      | c    | d |\n'),
  );
  expect(project.read('features/broken.feature')).toBe('Nonsense\n');
  expect(await project.cli('format', '--check', 'features/a.feature')).toMatchObject({ status: 0 });
});

const shop = () =>
  new Project({
    'pages/shop.yaml': `
      page: Shop # the front
      path: /
      elements:
        Pay: button
        Note: textbox
        Basket: { kind: link, leadsTo: Basket }
      ---
      page: Basket
      path: /basket
      ready: Pay
      elements:
        Pay: { kind: button, css: .pay }
    `,
    'steps/pay.yaml': 'keywords:\n  I pay up:\n    - I click "Pay" on the "Shop" page\n',
    'features/a.feature': `${feature({
      Pay: [
        'I open the "Shop" page',
        'I fill "Note" with "Pay"',
        'I click "Pay"',
        'I click "Basket"',
        'I click "Pay"',
      ],
    })}  Scenario Outline: Rows\n    * I open the "Shop" page\n    * I click "<what>"\n    Examples:\n      | what |\n      | Pay |\n`,
    'features/b.yaml':
      'feature: B\nscenarios:\n  - scenario: B\n    steps:\n      - open: Shop\n      - click: Pay\n      - expectPage: Basket\n',
  });

test('rename element changes each use that binds to it, and no other text', async () => {
  const project = shop();
  const before = project.read('features/a.feature');
  expect(
    await project.cli('rename', 'element', 'Pay', 'Buy: "now"', '--page', 'Shop'),
  ).toMatchObject({ status: 0 });
  expect(project.read('features/a.feature')).toBe(
    before
      .replace('I click "Pay"', 'I click "Buy: \\"now\\""')
      .replace('| Pay |', '| Buy: "now" |'),
  );
  expect(project.read('pages/shop.yaml')).toMatch(
    /kind: button, name: Pay \}[^]*ready: Pay\nelements:\n {2}Pay:/,
  );
  expect(await project.problems()).toEqual([]);
});

test('rename page leaves an element of the same name alone', async () => {
  const project = shop();
  expect(await project.cli('rename', 'page', 'Basket', 'Cart')).toMatchObject({ status: 0 });
  expect(project.read('pages/shop.yaml')).toContain(
    'Basket: { kind: link, leadsTo: Cart }\n---\npage: Cart\n',
  );
  expect(project.read('features/b.yaml')).toContain('expectPage: Cart');
  expect(project.read('features/a.feature')).toContain('I click "Basket"');
});

test.each([
  ['a name that is taken', 'Note', {}],
  ['a file that cannot be read', 'Buy', { 'features/c.feature': 'Nonsense\n' }],
])('%s stops a rename before any file changes', async (_, name, files) => {
  const project = shop().write(files).commit();
  expect((await project.cli('rename', 'element', 'Pay', name, '--page', 'Shop')).status).not.toBe(
    0,
  );
  expect(project.git('status', '--short')).toBe('');
});

test('format leaves a read-only file alone, and formats the others', async () => {
  const untidy = 'Feature: A\nScenario: B\n';
  const project = new Project({ 'features/a.feature': untidy, 'features/b.feature': untidy });
  chmodSync(project.path('features/a.feature'), 0o444);
  expect(await project.cli('format')).toMatchObject({
    status: 1,
    stdout: 'Formatted: features/b.feature\n',
    stderr: expect.stringContaining('This file is read-only'),
  });
  expect(project.read('features/a.feature')).toBe(untidy);
});

describe('a rename in many files', () => {
  const names = Array.from({ length: 600 }, (_, index) => `features/${index}.feature`);
  const steps = feature({ A: ['I click "Pay"', 'I fill "Note" with "a"'] });
  const many = () =>
    new Project({
      'pages/shop.yaml': 'page: Shop\nelements:\n  Pay: button\n  Note: textbox\n',
      ...Object.fromEntries(names.map((name) => [name, steps])),
    });
  const contents = (project) => [...new Set(project.files('features').map((f) => project.read(f)))];

  test('is not left half done by Ctrl-C', async () => {
    const project = many();
    const watcher = watch(project.path('features'));
    const renaming = project.start(['rename', 'element', 'Pay', 'Buy', '--page', 'Shop']);
    await once(watcher, 'change');
    watcher.close();
    await renaming.stop();
    expect(contents(project)).toEqual([steps.replace('Pay', 'Buy')]);
    expect(await project.problems()).toEqual([]);
  });

  test('takes turns with another', async () => {
    const project = many();
    await Promise.all([
      project.cli('rename', 'element', 'Pay', 'Buy', '--page', 'Shop'),
      project.cli('rename', 'element', 'Note', 'Remark', '--page', 'Shop'),
    ]);
    expect(contents(project)).toEqual([steps.replace('Pay', 'Buy').replace('Note', 'Remark')]);
  });
});
