import { describe, expect, test } from 'vitest';
import { entriesFor } from './entries.js';

const ownEntries = async (html) => (await entriesFor(html)).own;
const tableOf = (headers, rows) =>
  `<table aria-label=Issues><tr>${headers.map((each) => `<th>${each}`).join('')}${rows.map((cells) => `<tr>${cells.map((each) => `<td>${each}`).join('')}`).join('')}</table>`;

test.each([
  [
    'a count',
    '<a href=/p>Published (7)</a> <a href=/d>Drafts <small>12</small></a> <a href=/o>2 Open</a>',
    ['Published: link', 'Drafts: link', 'Open: link'],
  ],
  [
    'a hint',
    '<p><label>Files</label><span><input type=file> <span>(Maximum size: 5 MB)</span></span><p><label>Weight (in kg) <input></label><p>Due <input placeholder=yyyy-mm-dd>',
    ['Files: file', 'Weight: textbox', 'Due: textbox'],
  ],
  [
    'quoted data',
    `<button aria-label='Rename branch "main"'></button>`,
    [`Rename branch: { kind: button, css: 'button[aria-label^="Rename branch "]' }`],
  ],
  [
    "a count's singular, or an instruction to click",
    '<a href=/tags>1 Tag</a> <button title="Click here to sort"></button>',
    [
      `Tags: { kind: link, css: 'a[href$="/tags"]' }`,
      'Sort: { kind: button, name: Click here to sort }',
    ],
  ],
  [
    'the name of a record',
    '<h2>Orders of Ada</h2><table><tr><th>Item<th>Buyer<tr><td>Tea<td><a href=/users/1>Ada</a></table>',
    [
      'Orders:',
      '  kind: table',
      '  role: table',
      '  elements:',
      '    Buyer: { kind: link, role: link }',
    ],
  ],
  [
    'a class',
    '<button class="tw-no-underline jp-LauncherCard"></button><button class="px-2 btn-close"></button>',
    ['Close: { kind: button, css: button.btn-close }'],
  ],
  ["a record's heading", '<h1>Buoy adrift #12</h1>', ['Heading: { kind: heading, css: h1 }']],
])('a name does not hold %s', async (_, html, entries) => {
  expect(await ownEntries(html)).toEqual(entries);
});

test('a name keeps what tells it from its twin', async () => {
  expect(
    await ownEntries('<label>Phone (home) <input></label><label>Phone (work) <input></label>'),
  ).toEqual(['Phone (home): textbox', 'Phone (work): textbox']);
});

test('links to records share one entry, unless a label or what they count names them', async () => {
  const html = `<p>Added by <a href=/users/5>Imke Varga</a> <a href=/activity>20 minutes</a> ago to <a href=/imke/charts>charts</a>.
    <dl><dt>Assignee<dd><a href=/users/6>Jonas Holm</a></dl>
    <p><a href=/imke/charts/stars>12</a> <a href=/issues/7/edit>Edit</a> <a href=/user/sessions>Sessions</a>`;
  expect(await entriesFor(html)).toEqual({
    own: [
      'Assignee: value',
      `Stars: { kind: link, css: 'a[href$="/stars"]' }`,
      'Edit: link',
      'Sessions: link',
    ],
    site: ['Link: { kind: link, name: "${for}" }'],
  });
});

test('a link in the middle of a sentence is found by its words, and so is one that starts a mail', async () => {
  const html =
    '<p>Look for <a href=/loops>double</a> ones, or ask <a href=mailto:j@example.org>Jonas</a>. <a href=mailto:a@example.org>Contact us</a>';
  expect(await entriesFor(html)).toEqual({
    own: ['Contact us: link'],
    site: ['Link: { kind: link, name: "${for}" }'],
  });
});

test('buttons that show only a number share one entry', async () => {
  expect(await entriesFor('<button>14</button><button>15</button>')).toEqual({
    own: [],
    site: ['Button: { kind: button, name: "${for}" }'],
  });
});

test('a locator holds no host or port', async () => {
  const html =
    '<a href="http://127.0.0.1:8123/a/billing">More</a> <a href="http://127.0.0.1:8123/a/plans">More</a>';
  expect(await ownEntries(html)).toEqual([
    `More: { kind: link, name: More, css: 'a[href$="/billing"]' }`,
    `More link: { kind: link, name: More, css: 'a[href$="/plans"]' }`,
  ]);
});

test('twins are named in their sections, and a bar that stands twice is listed once', async () => {
  const bar = '<div><a href=/print>Print</a></div>';
  const filter = (name) => `<h3>By ${name}</h3><ul><li><a href="?${name}=1">Yes</a></ul>`;
  expect(await ownEntries(`${bar}${filter('rig')}${filter('pier')}${bar}`)).toEqual([
    'Print: link',
    ...['rig', 'pier'].flatMap((name) => [
      `By ${name}:`,
      '  kind: panel',
      `  xpath: "//h3[normalize-space()='By ${name}']/following-sibling::*[1]"`,
      '  elements:',
      '    Yes: link',
    ]),
  ]);
});

test('an item that only wraps a link is listed once, and tabs with no name one by one', async () => {
  const html = `<ul role=menu><li role=menuitem><a href=/r>Reply</a></ul>
    <div role=tablist><button role=tab>General</button><button role=tab>Colours</button></div>`;
  expect(await ownEntries(html)).toEqual(['Reply: link', 'General: tab', 'Colours: tab']);
});

describe('in rows', () => {
  test("a control is named by its column or its action, and never by a row's data", async () => {
    const row = (id, subject) => [
      `<input type=checkbox aria-label="${subject}">`,
      `<a href=/issues/${id} class=subject>${subject}</a>`,
      '<a href=/users/5 class=user>Imke Varga</a>',
      `<button aria-label="Delete ${subject}"></button>`,
    ];
    const headers = ['<input type=checkbox>', '<a href=?sort=s>Subject</a>', 'Assignee', ''];
    expect(
      await ownEntries(tableOf(headers, [row(1, 'Buoy adrift'), row(2, 'Add the tides')])),
    ).toEqual([
      'Issues:',
      '  kind: table',
      '  elements:',
      '    Select: { kind: checkbox, role: checkbox }',
      '    Subject: { kind: link, css: a.subject }',
      '    Assignee: { kind: link, css: a.user }',
      `    Delete: { kind: button, css: 'button[aria-label^="Delete "]' }`,
      `Select all: { kind: checkbox, css: th input }`,
    ]);
  });

  test.each([
    [
      ['#', 'Priority', 'Subject'],
      [
        [1, 'High', 'Buoy'],
        [2, 'Low', 'Pier'],
      ],
      'Subject',
    ],
    [
      ['Status', 'Ship'],
      [
        ['Moored', 'Tern'],
        ['At sea', 'Skua'],
      ],
      'Ship',
    ],
    [['Id', 'Name'], [], 'Name'],
    [
      ['Login', 'First name'],
      [
        ['ada', 'Ada'],
        ['bob', 'Bob'],
      ],
      undefined,
    ],
    [
      ['Order', 'Status'],
      [
        [1001, 'Paid'],
        [1002, 'Open'],
      ],
      undefined,
    ],
    [['Date', 'User'], [['2031-05-09', 'Ada']], undefined],
  ])('a table with the columns %j and the rows %j has the key %s', async (headers, rows, key) => {
    expect(await ownEntries(tableOf(headers, rows))).toEqual([
      key ? `Issues: { kind: table, key: ${key} }` : 'Issues: table',
    ]);
  });

  test.each([
    [
      'of texts',
      '<h2>Files</h2><ul><li><b>notes</b> <small>3 days ago</small><li><b>tides</b> <small>5 days ago</small></ul>',
      ['Files: list'],
    ],
    [
      'of boxes that link to records',
      `<div id=search-results>${['Tern', 'Skua', 'Petrel'].map((name, id) => `<div class=hit><a href=/ships/${id}>${name}</a></div>`).join('')}</div>`,
      [
        'Search results:',
        '  kind: list',
        '  css: "#search-results"',
        '  row: { css: div.hit }',
        '  elements:',
        '    Name: { kind: link, role: link }',
      ],
    ],
  ])('a list %s is found, though its rows share no control', async (_, html, entries) => {
    expect(await ownEntries(html)).toEqual(entries);
  });

  test('a table that lays out a form is no table of data', async () => {
    const row = (name) =>
      `<tr><th><label for=${name}>${name}</label><td><input id=${name} type=checkbox> <button>Reset</button>`;
    expect(await ownEntries(`<table>${row('Hints')}${row('Keys')}</table>`)).toEqual(
      expect.arrayContaining(['Hints: checkbox', 'Keys: checkbox']),
    );
  });

  test('sections that are built alike are no list', async () => {
    const section = (title, names) =>
      `<div class=section><h2>${title}</h2><div>${names.map((name) => `<button>${name}</button>`).join('')}</div></div>`;
    const html = `<div>${section('Notebook', ['Python'])}${section('Other', ['Python', 'Terminal', 'Text', 'Help'])}</div>`;
    expect((await ownEntries(html)).slice(-3)).toEqual([
      'Terminal: button',
      'Text: button',
      'Help: button',
    ]);
  });
});

test.each([
  ['<nav><a href=/orders>Orders</a></nav>', true],
  ['<header><a href=/orders>Orders</a></header>', true],
  ['<div id=top-menu><a href=/orders>Orders</a></div>', true],
  ['<footer><a href=/orders>Orders</a></footer>', true],
  ['<main><nav><a href=/orders>Orders</a></nav></main>', false],
  ['<nav aria-label=Breadcrumb><a href=/orders>Orders</a></nav>', false],
  ['<article><header><a href=/orders>Orders</a></header></article>', false],
])('the link in %s belongs to the site: %s', async (html, isSiteWide) => {
  const { own, site } = await entriesFor(html);
  expect([own, site]).toEqual(isSiteWide ? [[], ['Orders: link']] : [['Orders: link'], []]);
});

test('a line of links at the top is navigation, though nothing marks it', async () => {
  const links = ['One', 'Two', 'Three'];
  const html = `<div>${links.map((name) => `<a href=/${name}>${name}</a>`).join(' ')}</div><h1>Desk</h1><button>Save</button>`;
  expect(await entriesFor(html)).toEqual({
    own: ['Save: button', 'Desk: heading'],
    site: links.map((name) => `${name}: link`),
  });
});

test("a page's element does not take the name of one of the site's", async () => {
  const html = '<nav><a href=/find>Search</a></nav><main><button>Search</button></main>';
  expect(await entriesFor(html)).toEqual({
    own: ['Search button: { kind: button, name: Search }'],
    site: ['Search: link'],
  });
});
