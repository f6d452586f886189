import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const factsOf = (html, context) =>
  inPage(html, ({ optionFactsOf }, it, given) => optionFactsOf(it, given), context);

test.each([
  'No results found',
  'No options',
  'Loading...',
  'Searching…',
  'Please enter 2 or more characters',
  'Type to search',
  'Start typing',
])('"%s" is a notice only where it is the one option', async (text) => {
  const option = `<p id=it role=option>${text}</p>`;
  expect((await factsOf(option, { isAlone: true })).isNotice).toBe(true);
  expect((await factsOf(option, { isAlone: false })).isNotice).toBe(false);
});

test.each(['v-list-subheader', 'dropdown-header', 'ant-select-item-group', 'group-title'])(
  'the class "%s" makes a heading of a line, but not of an option with a role',
  async (name) => {
    expect((await factsOf(`<p id=it class=${name}>Warm`)).isNotice).toBe(true);
    expect((await factsOf(`<p id=it class=${name} role=option>Warm`)).isNotice).toBe(false);
  },
);

test.each([
  ['<p id=it aria-selected=false class=selected>Red', false],
  ['<li id=it><input type=checkbox checked> Red', true],
  ['<a id=it aria-current=page>Red</a>', true],
  ['<a id=it class="item checked">Red</a>', true],
  ['<li class=is-active><a id=it>Red</a>', true],
  ['<a id=it class=not-active>Red</a>', undefined],
  ['<a id=it>Red</a>', undefined],
])('%s is chosen: %s', async (html, isSelected) => {
  expect((await factsOf(html, { inPlace: true })).isSelected).toBe(isSelected);
});

test('in a drop-down, "active" says where the keys are, and not what is chosen', async () => {
  expect((await factsOf('<a id=it class=active>Red</a>')).isSelected).toBeUndefined();
});

test.each([
  '<li id=it role=tab title=Red><svg width=9 height=9></svg></li>',
  '<p id=it>Red <small>default</small></p>',
  '<p id=it>Red (12)</p>',
])('%s is called Red', async (html) => {
  expect((await factsOf(html)).labels).toContain('Red');
});
