// This race takes the CPU time of single steps on a page of 5,000 elements, in Node and the browser together.
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { median, programs, race, work, writeProject } from './measure.js';
import { chromiumOptions, peerConfig } from './peer-config.js';
import type { Races } from './table.js';

const orders = 435;
const repeats = 30;
const lastOrder = `Order ${orders - 1}`;

function times(count: number, each: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => each(index)).join('');
}

const order = (number: number): string =>
  `<tr><td><a href="/orders/${number}">Order ${number}</a><td><b>Customer ${number}</b><td><span class=state>Open</span>` +
  `<td>${number}.50<td><button type=button onclick="note()">Ship</button> <button type=button>Hold</button>`;

/** Each click and each entry changes the page, so that nobody can answer from an earlier reading. */
const page = `<!doctype html><html lang=en><title>Orders</title>
<script>let changes = 0; const note = () => (document.querySelector('#changes').textContent = ++changes + ' changes')</script>
<nav><ul>${times(60, (number) => `<li><a href="/sections/${number}">Section ${number}</a>`)}</ul></nav>
<main><h1>Orders</h1><p data-testid=state>All is in order</p><p id=changes></p>
<form>${times(25, (number) => `<p><label>Field ${number} <input oninput="note()"></label>`)}
<button type=button onclick="note()">Save</button></form>
<table aria-label=Orders><thead><tr><th>Order<th>Customer<th>State<th>Total<th>Actions<tbody>${times(orders, order)}</table></main>`;

const pageFile = `page: Orders
elements:
  Save: button
  Delete: button
  Field 24: textbox
  State: { kind: text, testId: state }
  Orders: { kind: table, elements: { Ship: button } }
`;

const button = (name: string): string => `getByRole('button', { name: '${name}', exact: true })`;
const rows = `page.getByRole('table', { name: 'Orders' }).getByRole('row')`;

/** Each step stands beside what Playwright's guide to locators would have one write for it. */
const steps: Record<string, string> = {
  'I click "Save"': `page.${button('Save')}.click()`,
  'I fill "Field 24" with "Ada"': `page.getByLabel('Field 24').fill('Ada')`,
  [`I click "Ship" in the "${lastOrder}" row of "Orders"`]: `${rows}.filter({ hasText: '${lastOrder}' }).${button('Ship')}.click()`,
  '"State" should have text "All is in order"': `expect(page.getByTestId('state')).toHaveText('All is in order')`,
  [`"Orders" should have ${orders} rows`]: `expect(${rows}).toHaveCount(${orders + 1})`,
  [`I should see "${lastOrder}"`]: `expect(page.getByText('${lastOrder}')).toBeVisible()`,
  'I should not see "Out of stock"': `expect(page.getByText('Out of stock')).toBeHidden()`,
  '"Delete" should not be visible': `expect(page.${button('Delete')}).toBeHidden()`,
};

/** This appends the milliseconds for which the machine's cores have been busy. */
const noteCpu = (file: string): string => `() => require('node:fs').appendFileSync('${file}',
  require('node:os').cpus().reduce((sum, { times }) => sum + times.user + times.sys + times.irq, 0) + '\\n')`;

function largePageSuite(name: string): string {
  const url = pathToFileURL(path.join(work, name, 'data/orders.html')).href;
  const launchOptions = chromiumOptions();
  // The first of the steps loads code into the page, and is not counted.
  const scenario = (step: string, index: number): string =>
    `Scenario: Step ${index}\n* I go to "file:data/orders.html"\n* ${step}\n* I note the CPU\n` +
    `${times(repeats, () => `* ${step}\n`)}* I note the CPU\n`;
  const spec = (code: string, index: number): string =>
    `test('Step ${index}', async ({ page }) => {\nawait page.goto('${url}');\nawait ${code};\nnoteCpu();\n` +
    `${times(repeats, () => `await ${code};\n`)}noteCpu();\n});\n`;
  return writeProject(name, {
    'readthrough.config.yaml': JSON.stringify({ use: { launchOptions } }),
    'data/orders.html': page,
    'pages/orders.yaml': pageFile,
    'steps/cpu.cjs': `exports.note = require('readthrough').defineKeyword({ phrase: 'I note the CPU', browser: false, run: ${noteCpu('ours.cpu')} });`,
    'features/orders.feature': `Feature: Orders\n${Object.keys(steps).map(scenario).join('')}`,
    'hand.config.cjs': peerConfig("'specs'", { launchOptions }),
    'specs/orders.spec.js':
      `const { test, expect } = require('@playwright/test');\nconst noteCpu = ${noteCpu('hand.cpu')};\n` +
      Object.values(steps).map(spec).join(''),
  });
}

/** This gives the median milliseconds of each step. The first round only warms up. */
function cpuOfSteps(file: string): number[] {
  const count = Object.keys(steps).length;
  const notes = readFileSync(file, 'utf8').trim().split('\n').map(Number);
  rmSync(file);
  const spans = notes.flatMap((note, index) => (index % 2 ? note - notes[index - 1]! : []));
  const ofStep = (step: number): number[] =>
    spans.slice(count).filter((_, index) => index % count === step);
  return Object.keys(steps).map((_, step) => median(ofStep(step)) / repeats);
}

export const largePageRaces: Races = {
  nodes(rounds) {
    const folder = largePageSuite('large-page');
    const shared = { folder, prints: new RegExp(`\\b${Object.keys(steps).length} passed`) };
    const oneWorker = ['--workers', '1'];
    const byHand = [programs.playwright, 'test', '--config', 'hand.config.cjs'];
    race(
      rounds,
      { ...shared, name: 'run', commands: [[programs.readthrough, 'run', ...oneWorker]] },
      { ...shared, name: 'hand-written Playwright', commands: [[...byHand, ...oneWorker]] },
    );

    const ours = cpuOfSteps(path.join(folder, 'ours.cpu'));
    const theirs = cpuOfSteps(path.join(folder, 'hand.cpu'));
    const row = (name: string, own: number, other: number): string =>
      `| ${name} | ${own.toFixed(0)} ms | hand-written Playwright: ${other.toFixed(0)} ms | ${(own / other).toFixed(2)} |`;
    const mean = (values: number[]): number =>
      values.reduce((sum, value) => sum + value) / values.length;
    return [
      row('CPU of a step among 5,000 elements, the mean of these', mean(ours), mean(theirs)),
      ...Object.keys(steps).map((step, index) => row(`\`${step}\``, ours[index]!, theirs[index]!)),
    ];
  },
};
