import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const choiceIn = (html) => inPage(html, ({ choiceFactsOf }, it) => choiceFactsOf(it, 'Colour'));
const labelsOf = ({ options }) => options.map(({ labels }) => labels[0]);

test.each([
  ['native', '<select id=it><option>Red<option selected>Blue</select>'],
  [
    'inline',
    '<fieldset id=it><label><input type=radio> Red</label><label><input type=radio checked> Blue</label></fieldset>',
  ],
  [
    'inline',
    '<div id=it role=tablist><b role=tab>Red</b><b role=tab aria-selected=true>Blue</b></div>',
  ],
  [
    'inline',
    '<div id=it role=listbox><p role=option>Red</p><p role=option aria-selected=true>Blue</p></div>',
  ],
  ['inline', '<ul id=it class=dropdown-menu><li>Red<li class=result-selected>Blue<li><hr></ul>'],
])('a %s choice: %s', async (shape, html) => {
  const choice = await choiceIn(html);
  expect([choice.shape, labelsOf(choice), choice.chosen]).toEqual([
    shape,
    ['Red', 'Blue'],
    [['Blue']],
  ]);
});

test('a class does not choose an option that has a role', async () => {
  expect(
    (await choiceIn('<div id=it role=listbox><p role=option class=selected>Red</p></div>')).chosen,
  ).toEqual([]);
});

test('tabs inside a tab panel belong to another set', async () => {
  const html = '<div id=it><b role=tab>Red</b><div role=tabpanel><b role=tab>Dark</b></div></div>';
  expect(labelsOf(await choiceIn(html))).toEqual(['Red']);
});

test('what is typed into a combobox is its choice', async () => {
  expect(await choiceIn('<input id=it role=combobox value=Mauve>')).toMatchObject({
    shape: 'popUp',
    chosen: [['Mauve']],
    isTyped: true,
    hasSearch: true,
  });
});

test.each([
  ['Red', 'plain'],
  ['Blue', 'described'],
  ['Green', undefined],
])('the option named %s is %s', async (label, id) => {
  const html = `<div id=it role=listbox><div role=option><p>Red</p><p>dark</p></div><div role=option id=plain>Red</div>
    <div role=option id=described><p>Blue</p><p>3 left</p></div></div>`;
  expect(
    await inPage(html, ({ optionNamed }, it, wanted) => optionNamed(it, wanted)?.id, label),
  ).toBe(id);
});
