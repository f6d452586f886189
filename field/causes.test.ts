// Ten versions of the demo shop have one to three faults each. The whole suite runs on each, and must name just those.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { faults, noise } from './faults/faults.js';
import { plantedShop } from './faults/planted-shop.js';

const versions = [
  ['orders cannot be stored'],
  ['"Add" is renamed'],
  ['the list of teas cannot be loaded', 'the terms give 14 days'],
  ['adding to the basket throws', 'delivery times cannot be loaded'],
  [
    "the tea's page throws as it loads",
    '"Place order" is renamed',
    'the total leaves out quantities',
  ],
  ['staff cannot sign in through the API', 'the checkout page is gone'],
  ['the office sends everyone to the sign-in', "the username's label is renamed"],
  ['a column of the customers is renamed', 'the terms give 14 days', 'orders cannot be stored'],
  ['noise', '"Add" is renamed', 'delivery times cannot be loaded'],
  [
    'noise',
    'the total leaves out quantities',
    "the username's label is renamed",
    'orders cannot be stored',
  ],
];

const sides = { app: "the app's fault", suite: "the suite's fault" };

test.each(versions.map((names, index) => [index + 1, names]))(
  'version %i: %s',
  async (number, names) => {
    const planted = names.flatMap((name) => faults[name] ?? []);
    const edits = names.map((name) => (name === 'noise' ? noise : faults[name].edit));
    const suite = await plantedShop(edits);
    // The noise rightly fails the scenarios that count requests or errors in the console.
    const tags = names.includes('noise')
      ? ['--tags', 'not @quiet-console and not @performance']
      : [];
    const { status, stdout } = await suite.cli('run', '--workers', '2', ...tags);
    keepForReading(number, stdout, suite);

    const causes = JSON.parse(suite.read('reports/causes.json'));
    const fits = ({ kind, text }, fault) =>
      kind === fault.kind && fault.cause.test(text) && text.includes(sides[fault.side ?? 'app']);
    expect(status).toBe(1);
    expect(causes.filter((cause) => !planted.some((fault) => fits(cause, fault)))).toEqual([]);
    expect(planted.map((fault) => causes.filter((cause) => fits(cause, fault)).length)).toEqual(
      planted.map(() => 1),
    );
  },
);

/** With FIELD_OUTPUT set to a folder, each run's output and narrative are kept there. */
function keepForReading(number, output, suite) {
  const folder = process.env.FIELD_OUTPUT;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, `${number}.txt`), output);
  writeFileSync(path.join(folder, `${number}.html`), suite.read('reports/narrative.html'));
}
