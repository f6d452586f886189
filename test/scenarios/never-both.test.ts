// Over generated pages, no assertion passes together with its negation.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isFieldRun } from '../support/breadth.js';
import { serve } from '../support/servers.js';
import { inProcess } from './in-process.js';

const text = fc.constantFrom('Tea', 'TEA', 'Te&shy;a', 'Tea:', '1,234', '', 'Milk');
const style = fc.constantFrom(
  '',
  '',
  '',
  'display:none',
  'opacity:0',
  'visibility:hidden',
  'height:0;overflow:hidden',
  'text-transform:uppercase',
);
const piece = fc
  .tuple(
    fc.constantFrom(
      (words) => `<button>${words}</button>`,
      (words) => `<button disabled title=Tea>${words}</button>`,
      (words) => `<label>Tea <input value="${words}"></label>`,
      (words) => `<label><input type=checkbox checked>${words}</label>`,
      (words) => `<label>Tea <select><option>${words}<option>Milk</select></label>`,
      (words) => `<table aria-label=Tea><tr><th>Name<tr><td>${words}<tr><td>Milk</table>`,
      (words) => `<x-y><template shadowrootmode=open><button>${words}</button></template></x-y>`,
      (words) => `<iframe style=border:0 srcdoc="<button>${words}</button>"></iframe>`,
    ),
    text,
    style,
  )
  .map(([markup, words, css]) => `<div style="${css}">${markup(words)}</div>`);

const numRuns = isFieldRun ? 40 : 5;
const pages = fc.sample(fc.array(piece, { minLength: 2, maxLength: 6 }), { numRuns, seed: 13 });
const kinds = {
  Button: 'button',
  Field: 'textbox',
  Box: 'checkbox',
  Choice: 'select',
  Grid: 'table',
};
const elements = Object.fromEntries(
  Object.entries(kinds).map(([name, kind]) => [name, { kind, name: 'Tea' }]),
);
const checks = [
  'I should see "Tea"',
  '"Button" should be visible',
  '"Button" should be hidden',
  '"Button" should be enabled',
  '"Button" should have text "Tea"',
  '"Field" should have value "Tea"',
  '"Field" should be empty',
  '"Box" should be checked',
  '"Choice" should have "Tea" selected',
  '"Choice" should have the option "Milk"',
  '"Grid" should have 2 rows',
  '"Grid" should be sorted by "Name"',
  'the "Tea" row of "Grid" should be visible',
];

const { url } = await serve(
  Object.fromEntries(pages.map((pieces, index) => [`/${index}`, pieces.join('')])),
);
const pairs = checks.flatMap((check) => [check, check.replace('should', 'should not')]);
const steps = pairs.map((step) => `${step} within 1 ms (soft)`);
const scenarios = Object.fromEntries(
  pages.map((_, index) => [`Page ${index}`, [`I go to "/${index}"`, ...steps]]),
);
const files = { 'pages/any.yaml': JSON.stringify({ page: 'Any', elements }) };
const outcomeOf = inProcess({ files, scenarios, url });

test('an assertion and its negation never both pass', async () => {
  const verdicts = [];
  for (const title of Object.keys(scenarios)) {
    const { steps: results } = await outcomeOf(title);
    for (const [index, check] of checks.entries()) {
      const [should, shouldNot] = results.slice(1 + 2 * index).map(({ status }) => status);
      verdicts.push({ title, check, outcome: `${should} ${shouldNot}` });
    }
  }
  expect(verdicts.filter(({ outcome }) => outcome === 'passed passed')).toEqual([]);
  // True, false and unknown all occur, so the pages do put the assertions to the test.
  const outcomes = new Set(verdicts.map(({ outcome }) => outcome));
  expect([...outcomes].sort()).toEqual(['failed failed', 'failed passed', 'passed failed']);
});
