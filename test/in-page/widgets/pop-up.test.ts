import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const trigger =
  '<div id=it role=combobox aria-controls=list style=position:absolute;top:0;left:0;width:200px;height:30px>Any</div>';
const floating = (top, content) =>
  `<div style=position:absolute;left:0;width:200px;top:${top}px>${content}</div>`;
const listBox = (...options) =>
  floating(
    300,
    `<div id=list role=listbox>${options.map((option) => `<div role=option ${option}</div>`).join('')}</div>`,
  );

/** `before` is on the page all along, and `opened` comes when the select opens. */
const optionsAfterOpening = (opened, before = '') =>
  inPage(
    trigger + before,
    (reader, it, html) => {
      reader.noteBeforeOpening(reader.asSelectWidget(it));
      document.body.insertAdjacentHTML('beforeend', html);
      reader.startReading();
      return reader.popUpOptionsOf(reader.asSelectWidget(it)).map(({ textContent }) => textContent);
    },
    opened,
  );

test.each([
  ['the list that it controls', listBox('>Red', '>Blue')],
  [
    'options that float anywhere',
    floating(300, '<div role=option>Red</div><div role=option>Blue</div>'),
  ],
  ['list items with no roles', floating(30, '<ul><li>Red<li>Blue</ul>')],
  ['lines with no roles', floating(30, '<div><div>Red</div><div>Blue</div></div>')],
  [
    'lines beside a stand-in for screen readers',
    floating(300, '<div id=list role=listbox></div><div><div>Red</div><div>Blue</div></div>'),
  ],
])("a select's options are %s", async (_, opened) => {
  expect(await optionsAfterOpening(opened)).toEqual(['Red', 'Blue']);
});

test('what floated before it opened is not its list', async () => {
  expect(await optionsAfterOpening('', floating(30, '<ul><li>Red<li>Blue</ul>'))).toEqual([]);
});

test.each([
  ['<ul><li>Red<li>Blue</ul>', true],
  ['Choose a colour', false],
])(
  '%s, floating right after a button with no state, is its open list: %s',
  async (html, isOpen) => {
    const button = '<button id=it style=height:22px>Colour</button>';
    expect(
      await inPage(
        button + floating(30, html),
        ({ openListOf }, it) => openListOf(it) !== undefined,
      ),
    ).toBe(isOpen);
  },
);

test.each([
  [24, 2],
  [25, 0],
])('a list with no roles at %i px has %i options', async (distance, count) => {
  expect(
    await optionsAfterOpening(floating(30 + distance, '<ul><li>Red<li>Blue</ul>')),
  ).toHaveLength(count);
});

test.each([
  [65, 20, ['Red', 'Blue']],
  [64, 20, ['Colours', 'Red', 'Blue']],
  [65, 50, ['Colours', 'Red', 'Blue']],
])(
  'a part of %i px under a header of %i px gives the options %j',
  async (body, header, options) => {
    const list = `<div style=height:${header}px>Colours</div><div style=height:${body}px><div>Red</div><div>Blue</div></div>`;
    expect(await optionsAfterOpening(floating(30, list))).toEqual(options);
  },
);

test('parts that stand side by side are one option', async () => {
  expect(await optionsAfterOpening(floating(30, '<span>Red</span><span>3</span>'))).toEqual([
    'Red3',
  ]);
});

test('tabs above the options are none, and a group of lines is no line', async () => {
  const list =
    '<div><a href=#>Warm</a> <a href=#>Cold</a></div><div><div>Red</div><div>Blue</div></div><a href=#>All</a>';
  expect(await optionsAfterOpening(floating(30, list))).toEqual(['Red', 'Blue', 'All']);
});

test('the radio buttons of a dialog that it opens are its options', async () => {
  const dialog =
    '<h2>Colour</h2><button role=radio>Red</button><button role=radio>Blue</button><button>OK</button>';
  expect(await optionsAfterOpening(floating(300, dialog))).toEqual(['Red', 'Blue']);
});
