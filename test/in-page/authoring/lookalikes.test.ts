import { expect, test } from 'vitest';
import { inPage } from '../harness.js';
import { vocabularyWith } from './vocabulary.js';

/** The scope is the element with the id "it", or else the page. */
function lookalikes(html, name, kind, locator = { name }, more = {}) {
  const none = { texts: [], inner: [], neighbours: [], named: { inPage: [], inScope: [] } };
  return inPage(
    html,
    ({ lookalikesOf }, it, [lost, vocabulary]) =>
      lookalikesOf(lost, it ?? document.documentElement, vocabulary),
    [{ name, kind, locator, ...none, ...more }, vocabularyWith()],
  );
}

const entries = async (...args) =>
  (await lookalikes(...args)).map(({ definition: { kind, locator } }) => ({ kind, ...locator }));

test('the things of its kind that show are listed, and one of another kind only with its very words', async () => {
  const html =
    '<button>Store</button><button hidden>Gone</button><a href=/a>Save</a> <a href=/b>Help</a><input aria-label=Note>';
  expect(await entries(html, 'Save', 'button')).toEqual([
    { kind: 'link', name: 'Save' },
    { kind: 'button', name: 'Store' },
  ]);
});

test('a password field and a plain field never stand in for each other', async () => {
  const html = '<label>Password <input></label><label>Secret <input type=password></label>';
  expect(await entries(html, 'Password', 'password', { name: 'Code' })).toEqual([
    { kind: 'password', name: 'Secret' },
  ]);
  expect(await entries(html, 'Secret', 'textbox')).toEqual([{ kind: 'textbox', name: 'Password' }]);
});

test('a locator stays of its sort: words by the same key, and markup for markup', async () => {
  const html = '<label>City <input id=city></label>';
  expect(await entries(html, 'Town', 'textbox', { label: 'Town' })).toEqual([
    { kind: 'textbox', label: 'City' },
  ]);
  expect(await entries(html, 'Town', 'textbox', { css: '#town' })).toEqual([
    { kind: 'textbox', css: '#city' },
  ]);
});

test('a text is found where the expected words are, and never by them', async () => {
  const html = '<p>Hello</p><p class=notice><b>Saved</b></p>';
  expect(await entries(html, 'Message', 'text', { css: '.toast' }, { texts: ['Saved'] })).toEqual([
    { kind: 'text', css: 'p.notice' },
  ]);
});

test('what the scenario has typed is no text, and a link is no list', async () => {
  const html = '<div class=field><input value=Lamp></div><a href=/issues>Issues</a>';
  expect(await entries(html, 'Heading', 'text', { css: 'h1' }, { texts: ['Lamp'] })).toEqual([]);
  expect(await entries(html, 'Issues', 'list', { css: '#all' })).toEqual([]);
});

test('a list is where its rows are, though it has only one', async () => {
  const html =
    '<ul id=menu><li>Open<li>Closed</ul><div id=tickets><div class=item>Leak</div></div>';
  const found = await lookalikes(
    html,
    'Issues',
    'list',
    { css: '#all' },
    { row: { css: '.item' } },
  );
  expect(found.map(({ definition, heldShare }) => [definition.locator, heldShare])).toEqual([
    [{ css: '#tickets' }, 1],
    [{ css: '#menu' }, 0],
  ]);
});

test('a value follows its label', async () => {
  const html = '<dl><dt>Sent by<dd>Pigeon<dt>Town<dd>York</dl>';
  expect(await entries(html, 'Carrier', 'value', undefined, { texts: ['Pigeon'] })).toEqual([
    { kind: 'value', name: 'Sent by' },
  ]);
});

test("in a row, a locator holds none of the row's data", async () => {
  const row = (name, id) => `<tr ${id}><td>${name}<td><button>Remove ${name}</button>`;
  const html = `<table><tr><th>Name<th>Actions${row('Ada', 'id=it')}${row('Bob')}</table>`;
  const found = await lookalikes(html, 'Delete', 'button', undefined, { isInRow: true });
  expect(found.map(({ words }) => words)).toEqual(['Remove']);
  expect(JSON.stringify(found[0].definition)).not.toContain('Ada');
});

test('a button is not called after its column, so what it says is not lost', async () => {
  const row = (name, id) => `<tr ${id}><td>${name}<td><button>Remove ${name}</button>`;
  const html = `<table><tr><th>Name<th>Handling${row('Ada', 'id=it')}${row('Bob')}</table>`;
  const [{ words, shown }] = await lookalikes(html, 'Edit', 'button', undefined, { isInRow: true });
  expect([words, shown]).toEqual([undefined, 'Remove Ada']);
});

test('each of several twins gets a locator of its own', async () => {
  const html = '<header><button>Save</button></header><form><button>Save</button></form>';
  expect(await entries(html, 'Save', 'button', undefined, { hasTwins: true })).toEqual([
    { kind: 'button', name: 'Save', css: 'header button' },
    { kind: 'button', name: 'Save', css: 'form button' },
  ]);
});

test('it says what a page file names, what looks dangerous, and what the markup tells', async () => {
  const html =
    '<span id=wrap><button>Print</button></span><button class=btn-danger>Go</button><button id=save-note>Keep</button>';
  const named = { inPage: [{ kind: 'button', locator: { css: '#wrap' } }], inScope: [] };
  expect(await lookalikes(html, 'Save', 'button', undefined, { named })).toMatchObject([
    { words: 'Print', isNamed: true },
    { words: 'Go', isNamed: false, looksDangerous: true },
    { words: 'Keep', looksDangerous: false, marks: 'save-note' },
  ]);
});

test("a table's columns come with their cells, and a list's rows with a locator", async () => {
  const table = '<table id=it><tr><th>Name<th>Town<tr><td>Ada<td>York</table>';
  expect(await inPage(table, ({ columnSamplesOf }, it) => columnSamplesOf(it))).toEqual([
    { name: 'Name', texts: ['Ada'] },
    { name: 'Town', texts: ['York'] },
  ]);
  const cards = ['Assam', 'Sencha', 'Matcha'].map(
    (tea) => `<div class=tea><a href=/teas/${tea}>${tea}</a> <b>€4</b></div>`,
  );
  expect(
    await inPage(`<div id=it>${cards.join('')}</div>`, ({ rowLocatorsOf }, it) =>
      rowLocatorsOf(it),
    ),
  ).toEqual([{ css: 'div.tea' }]);
});
