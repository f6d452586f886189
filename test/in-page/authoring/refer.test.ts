import { expect, test } from 'vitest';
import { inPage } from '../harness.js';
import { vocabularyWith } from './vocabulary.js';

const pathTo = (html, known) =>
  inPage(
    html,
    ({ Referrer }, _, vocabulary) =>
      new Referrer(vocabulary).to({ element: document.querySelector('[is]') }),
    vocabularyWith(known),
  );
const known = (name, kind, locator, more) => ({
  page: 'Shop',
  name,
  kind,
  locator,
  needsFor: false,
  elements: [],
  ...more,
});

test.each([
  ['its name', '<button is>Save</button>', 'Save', { kind: 'button', name: 'Save' }],
  ['its name, as a tab', '<b role=tab is>Red</b>', 'Red', { kind: 'tab', name: 'Red' }],
  [
    'its test id',
    '<p data-testid=orderTotal is>3</p>',
    'Order total',
    { kind: 'text', testId: 'orderTotal' },
  ],
  ['its id', '<p id=order-total is>3</p>', 'Order total', { kind: 'text', css: '#order-total' }],
  ['a rare role', '<p role=status is>Saved</p>', 'Status', { kind: 'text', role: 'status' }],
  ['a stable class', '<p class="css-1x price" is>3</p>', 'Price', { kind: 'text', css: 'p.price' }],
  ['its place', '<p>2</p><p is>3</p>', 'Text', { kind: 'text', css: 'body > p:nth-of-type(2)' }],
])('a new element is defined by %s', async (_, html, name, definition) => {
  const [segment, ...rest] = await pathTo(html);
  expect([segment.name, segment.definition, rest]).toEqual([name, definition, []]);
});

test.each(['fa', 'bi', 'mdi', 'icon', 'glyphicon', 'octicon', 'lucide'])(
  'a button with no words is named by its icon from %s',
  async (prefix) => {
    const [{ name }] = await pathTo(
      `<button class="btn-primary" is><i class=${prefix}-trash></i></button>`,
    );
    expect(name).toBe('Delete');
  },
);

test.each(['btn', 'button-small', 'icon-only'])('the class %s names nothing', async (name) => {
  expect((await pathTo(`<button class="${name} remove" is></button>`))[0].name).toBe('Remove');
});

test('a name of over 80 characters is cut at a word, and its locator is whole', async () => {
  const words = 'word '.repeat(18).trim();
  expect(await pathTo(`<button is>${words}</button>`)).toMatchObject([
    { name: 'word '.repeat(16).trim(), definition: { name: words } },
  ]);
});

test('one of two buttons with one name is named inside its panel', async () => {
  const panel = (title, mark) =>
    `<section aria-label=${title}><h2>${title}</h2><button ${mark}>Edit</button></section>`;
  const path = await pathTo(`${panel('Billing', '')}<hr><hr>${panel('Delivery', 'is')}`);
  expect(path.map(({ name }) => name)).toEqual(['Delivery', 'Edit']);
});

test("a row's button is reached through its table and row", async () => {
  const html =
    '<table aria-label=People><tr><th>Name<th>Do<tr><td>Ada<td><button>Edit</button><tr><td>Bob<td><button is>Edit</button></table>';
  expect((await pathTo(html)).map(({ type, name }) => `${type} ${name}`)).toEqual([
    'new People',
    'row Bob',
    'new Edit',
  ]);
});

test('what a page file names already keeps that name', async () => {
  expect(
    await pathTo('<button class=go is>Save</button>', [known('Submit', 'button', { css: '.go' })]),
  ).toMatchObject([{ type: 'known', name: 'Submit' }]);
});

test.each([
  [4, 'known'],
  [5, 'new'],
])('a value for ${for} that is %i wrappers away gives a %s element', async (levels, type) => {
  const buy = known('Buy', 'button', { css: '[data-sku="${for}"] button' }, { needsFor: true });
  const [segment] = await pathTo(
    `<div data-sku=A1>${'<div>'.repeat(levels)}<button is>Buy</button>`,
    [buy],
  );
  expect([segment.type, segment.for]).toEqual([type, type === 'known' ? 'A1' : undefined]);
});
