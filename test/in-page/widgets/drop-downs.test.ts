import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const entriesOf = (html) =>
  inPage(html, ({ entriesShownIn }, it) =>
    entriesShownIn(it).map(({ textContent }) => textContent),
  );
const closedList = '<div hidden><div>Print</div><div>Delete</div></div>';

test.each([
  [
    'links in list items',
    '<div id=it><ul><li><a href=#>Print</a><li><a href=#>Delete</a></ul></div>',
  ],
  ['links side by side', '<div id=it><a href=/a>Print</a> <a href=/b>Delete</a></div>'],
  ['plain lines', '<div id=it style=cursor:pointer><div>Print</div><div>Delete</div></div>'],
  [
    'buttons under a filter',
    '<div id=it><input><p><button>Print</button><p><button>Delete</button></div>',
  ],
  [
    'items with submenus',
    `<ul id=it><li><a href=#>Print</a>${closedList}<li><a href=#>Delete</a></ul>`,
  ],
  [
    'lines beside something hidden',
    `<div id=it><ul><li><a>Print</a><li><a>Delete</a></ul>${closedList}</div>`,
  ],
])('%s are an open list', async (_, html) => {
  expect(await entriesOf(html)).toEqual(['Print', 'Delete']);
});

test.each([
  '<ul id=it><li>Delete</ul>',
  '<div id=it style=position:absolute><button>Delete</button></div>',
  '<div id=it style=position:fixed>Delete</div>',
])('%s is an open list of one', async (html) => {
  expect(await entriesOf(html)).toEqual(['Delete']);
});

test.each([
  ['a face', '<div id=it><button>Red</button></div>'],
  ['a face and a closed list', `<div id=it><div>Red</div>${closedList}</div>`],
  ['a label above a choice', '<div id=it><label>Colour</label><div>Red</div></div>'],
  ['chips and a search field', '<div id=it><a>Red</a> <a>Blue</a> <input></div>'],
  [
    'a split button',
    '<div id=it><button>Merge</button><button aria-expanded=false>▾</button></div>',
  ],
])('%s is a closed drop-down', async (_, html) => {
  expect(await entriesOf(html)).toEqual([]);
});
