import { expect, test } from 'vitest';
import { builtInKinds } from '../../../src/catalog/kinds.js';
import { inPage } from '../harness.js';

function search(html, kind, name) {
  const { roles, by } = builtInKinds().get(kind);
  const query = { by: by === 'text' ? 'text' : 'kind', name, kinds: [kind], roles };
  return inPage(
    html,
    ({ NameSearch }, _, asked) => {
      const result = new NameSearch([document.documentElement], asked, undefined);
      return {
        ids: result.found().map(({ id }) => id),
        hidden: result.hidden().length,
        nearMiss: result.nearMiss(),
      };
    },
    query,
  );
}

test.each([
  ['button', '<a id=it href=/ class="btn btn-link">Go</a>'],
  ['button', '<a id=it href=/ class=primary-button>Go</a>'],
  ['button', '<a id=it href=/ style="border:1px solid">Go</a>'],
  ['button', '<a id=it href=/ style="background:red;padding:4px">Go</a>'],
  ['button', '<div id=it style=cursor:pointer><b>Go</b></div>'],
  ['button', '<span id=it onclick="">Go</span>'],
  ['button', '<button id=it role=tab>Go</button>'],
  ['button', '<div id=it role=menuitem>Go</div>'],
  ['link', '<a id=it>Go</a>'],
  ['link', '<button id=it style=text-decoration:underline>Go</button>'],
  ['disclosure', '<details><summary id=it>Go</summary></details>'],
  ['disclosure', '<h3 id=it aria-expanded=false>Go</h3>'],
  ['textbox', '<p>Go</p><div id=it contenteditable></div>'],
  ['textbox', '<input id=it role=combobox placeholder=Go>'],
  ['textarea', '<input id=it placeholder=Go>'],
  ['password', '<input id=it placeholder=Go>'],
  ['select', '<p>Go</p><button id=it aria-haspopup=listbox>Red</button>'],
  ['select', '<label>Go <input id=it readonly></label>'],
  ['combobox', '<input id=it list=towns placeholder=Go>'],
  ['checkbox', '<div id=it role=switch>Go</div>'],
  ['switch', '<label><input id=it type=checkbox> Go</label>'],
  ['radio', '<div id=it role=menuitemradio>Go</div>'],
  ['menu', '<button>Go</button><ul id=it class=dropdown-menu><li>Print</ul>'],
  ['menuitem', '<ul class=dropdown-menu><li><a id=it href=/>Go</a></ul>'],
  ['file', '<input id=it type=file hidden aria-label=Go>'],
  ['image', '<canvas id=it title=Go></canvas>'],
  ['frame', '<h2>Go</h2><iframe id=it></iframe>'],
  ['panel', '<article id=it><h2>Go</h2></article>'],
  ['panel', '<div id=it><h2>Go</h2><p>Text</p></div>'],
  ['text', '<p id=it>Go <button>Undo</button></p>'],
])('a %s is found in %s', async (kind, html) => {
  expect((await search(html, kind, 'Go')).ids).toEqual(['it']);
});

test.each([
  ['button', '<a href=/ class=unbuttoned>Go</a>'],
  ['button', '<label style=cursor:pointer>Go</label>'],
  ['link', '<button>Go</button>'],
  ['checkbox', '<label><input type=radio> Go</label>'],
  ['text', '<p>Name <input value=Go></p>'],
  ['text', '<p>Go home</p>'],
])('no %s is found in %s', async (kind, html) => {
  expect((await search(html, kind, 'Go')).ids).toEqual([]);
});

test('a hidden select and its trigger are one control', async () => {
  const html =
    '<label id=size for=it>Size</label><select id=it hidden></select><div role=combobox aria-labelledby=size>Large</div>';
  expect((await search(html, 'select', 'Size')).ids).toEqual(['it']);
});

test('what has the name and does not show is counted apart', async () => {
  expect(await search('<button hidden>Go</button>', 'button', 'Go')).toMatchObject({
    ids: [],
    hidden: 1,
  });
});

test('a name that differs in case or punctuation is a near miss', async () => {
  expect(await search('<button>Log-In</button>', 'button', 'Log in')).toMatchObject({
    ids: [],
    nearMiss: 'Log-In',
  });
});

const hint = '<small>(at most 2 MB)</small>';
const data = '<table id=it><tr><th>A<th>B<tr><td>1<td>2</table>';
const filters = '<table><tr><td><input><td><input></table>';
const onVeil = (box) => `<div style=position:fixed;inset:0;background:#0008>${box}</div>`;

test.each([
  ['link', 'its name less a count', '<a id=it href=/>Go (7)</a>'],
  ['link', 'its name after a count', '<a id=it href=/>7 Go</a>'],
  ['link', 'its name beside a badge', '<a id=it href=/>Go <b style=background:gold>New</b></a>'],
  ['link', 'its title above a description', '<a id=it href=/><h3>Go</h3><p>Far away</p></a>'],
  ['menuitem', 'its name less a key', '<p id=it role=menuitem>Go F2</p>'],
  ['button', 'its name less an ellipsis', '<button id=it>Go…</button>'],
  [
    'button',
    'its picture beside a count',
    '<button id=it><svg aria-label=Go width=9 height=9></svg> <span>3 new</span></button>',
  ],
  [
    'button',
    'a tooltip on its wrapper',
    '<span title=Go><button id=it><svg width=9 height=9></svg></button></span>',
  ],
  ['button', 'the words of a tab', '<div id=it role=tab>Go</div>'],
  ['heading', 'its words before a link', '<h2 id=it>Go (Total: 2) <a href=/>Add</a></h2>'],
  [
    'password',
    'a label that also holds a link',
    '<label for=it>Go <a href=/>Forgotten?</a></label><input id=it type=password>',
  ],
  ['textbox', 'a label with a unit', '<label>Go (km) <input id=it></label>'],
  [
    'textbox',
    'its column',
    '<table><tr><th>Who<th>Go<tr><td><input><td><tr><td><input><td><input id=it></table>',
  ],
  [
    'textarea',
    'the legend above its toolbar',
    '<fieldset><legend>Go</legend><div><p><a href=#>Bold</a></p><p><textarea id=it></textarea></div></fieldset>',
  ],
  [
    'file',
    'a label before it and a hint after it',
    `<p><label>Go</label> <span><input id=it type=file> ${hint}</span>`,
  ],
  [
    'textbox',
    'the header of its row, past a select',
    '<table><tr><th>Go<td><select></select><td><input id=it></table>',
  ],
  [
    'textbox',
    'its own words under a shared label',
    '<label for=it>When</label><p>Go: <input id=it>',
  ],
  [
    'textarea',
    'the heading above its form',
    '<h2>Go</h2><form><div><div><div><div><div><textarea id=it></textarea></form>',
  ],
  [
    'select',
    'the heading above its filter',
    '<h2>Go</h2><p><input placeholder=Filter></p><select id=it multiple></select>',
  ],
  [
    'heading',
    'its words before a link in brackets',
    '<h2 id=it>Go<span><i>[</i><a href=/>edit</a><i>]</i></span></h2>',
  ],
  [
    'panel',
    'a title that is no heading',
    '<div id=it><div class=card-header>Go</div><p>Far</p></div>',
  ],
  ['disclosure', 'a link within the page', '<a id=it href=#more>Go</a>'],
  ['link', 'the words of an entry that is always there', '<p id=it role=option>Go</p>'],
  [
    'button',
    'the words that show, before a tooltip',
    '<button title=Go>?</button><button id=it>Go:</button>',
  ],
  ['button', 'its words before a price', '<button id=it>Go – $15.00</button>'],
  [
    'button',
    'its words before a price with no space',
    '<button id=it>Go<span style=margin:8px>$9</span></button>',
  ],
  ['button', 'its words before a count of things', '<button id=it>Go · 2 items</button>'],
  ['button', 'its words before its state', '<button id=it>Go: <b>Far</b></button>'],
  [
    'button',
    'the label of a hidden field',
    '<label id=it class=btn>Go<input type=file hidden></label>',
  ],
  ['textbox', 'a label that says it is optional', '<label>Go - optional <input id=it></label>'],
  [
    'link',
    'its words after white initials',
    '<a id=it href=/ style=color:#777><b style=background:#000;color:#fff>JD</b> Go</a>',
  ],
  [
    'link',
    'unseen words beside a count',
    '<a id=it href=/><b>2</b><i style=position:absolute;clip:rect(0,0,0,0)>Go</i></a>',
  ],
  [
    'dialog',
    'the heading of a drawer',
    'Far<div id=it style="position:fixed;inset:0 0 0 70%;background:#fff;box-shadow:0 0 9px"><h2>Go</h2><button>Pay</button></div>',
  ],
  [
    'list',
    'the heading over its boxes, past a bar of links',
    '<div><h2>Go</h2><ul style=display:flex><li><a href=/a>Day</a><li><a href=/b>Week</a></ul></div><div id=it><div>Ada</div><div>Bob</div></div>',
  ],
  [
    'textbox',
    'a label over a hint',
    '<div><b>Go</b><br><small>How far</small></div><div><input id=it placeholder=Miles></div>',
  ],
  [
    'panel',
    'a heading with a button under it in its header',
    '<div id=it style=border:solid><div><h5>Go</h5><button>Refresh</button></div><div>Far</div></div>',
  ],
  [
    'panel',
    'a heading and subtitle with a button beside them',
    '<div id=it><div style=display:flex><div><h2>Go</h2><p>Where</p></div><button>Add</button></div><ul><li>Far</ul></div>',
  ],
  [
    'panel',
    'the first of two headings in a card',
    '<div style=border:solid><div id=it><h3>Go</h3><p>Far</p></div><div><h3>Stay</h3><p>Here</p></div></div>',
  ],
  [
    'panel',
    'a heading whose box has other words after it',
    '<div><div id=it><h3>Go</h3><p>Far</p></div><p>Other</p></div>',
  ],
  [
    'dialog',
    'its title, where only its parts are filled',
    '<div style="position:fixed;inset:0;background:#0008"><div id=it style=margin:99px><div style=background:#fff>Go</div><div style=background:#fff>Far</div></div></div>',
  ],
  [
    'switch',
    'the words before a label of its states',
    '<div>Go <label>Off<input id=it type=checkbox>On</label></div>',
  ],
  [
    'switch',
    'unseen words in a label of its state',
    '<input id=it type=checkbox><label for=it><i style=position:absolute;clip:rect(0,0,0,0)>Go</i><b>No</b></label>',
  ],
  ['button', 'its words, though its role is link', '<button id=it role=link>Go</button>'],
  [
    'panel',
    'a heading in a header with a shadow',
    '<div id=it><header style="box-shadow:0 1px"><h5>Go</h5><button>Add</button></header><p>Far</div>',
  ],
  ['select', 'its prompt', '<select id=it><option value="">-- Go --<option>Far</select>'],
  [
    'select',
    "the label of its row's tick box",
    '<table><tr><td><label><input type=checkbox>Go</label><td><select id=it></select><td><select></select></table>',
  ],
  ['select', 'its own face', '<div id=it role=combobox>Go: far</div>'],
  [
    'select',
    'its label, with no role',
    '<label>Go</label><div id=it tabindex=0>Far</div><ul hidden><li>Far<li>Near</ul>',
  ],
  [
    'radiogroup',
    'the words before its buttons',
    '<p>Go</p><div id=it><label><input type=radio>Far</label><label><input type=radio>Near</label></div>',
  ],
  [
    'tabs',
    'the heading above, with no roles',
    '<h2>Go</h2><div id=it><a class=active>Far</a> <a>Near</a></div>',
  ],
  ['table', 'a heading with a count', `<h2>Go (2)</h2>${data}`],
  [
    'table',
    'the heading above its filters',
    `<h2>Go</h2>${filters}<fieldset><legend>More</legend></fieldset>${data}`,
  ],
  [
    'list',
    'the heading above its tabs',
    '<h2>Go</h2><ul style=display:flex><li><a>A</a><li><a>B</a></ul><ul id=it><li>Tea</ul>',
  ],
  [
    'dialog',
    'its title, with no role',
    onVeil('<div id=it style=background:#fff;margin:99px><b>Go</b><p>Sure?</div>'),
  ],
  [
    'menu',
    'its own face',
    '<div id=it role=menu aria-haspopup>Go<div hidden><p role=menuitem>Far</div></div>',
  ],
  [
    'menu',
    'the button that it hangs from',
    '<p style=margin:0><b aria-haspopup=true>Go</b></p><div id=it style=position:absolute><a style=display:block>Far</a><a>Near</a></div>',
  ],
])('a %s is found by %s', async (kind, _, html) => {
  expect((await search(html, kind, 'Go')).ids).toEqual(['it']);
});

test.each([
  ['button', 'a longer name', '<button>Go far</button>'],
  [
    'textbox',
    'the heading of another section',
    '<section><h3>Go</h3><p>Closed.</p></section><footer><input></footer>',
  ],
  [
    'textbox',
    'the label of a value above it',
    '<div><b>Go</b><p>ada</p></div><div><input placeholder=Note></div>',
  ],
  [
    'button',
    'a picture that is hidden',
    '<button><img alt=Stop width=9 height=9><img alt=Go hidden></button>',
  ],
  ['panel', 'the name of a part of it', '<main>Far <button aria-label=Go>?</button></main>'],
  ['tabs', 'the name of one tab', '<div role=tablist><button role=tab title=Go>?</button></div>'],
  ['button', 'a name in two lines', '<button>Go<br>far</button>'],
  ['link', 'a name that ends in a number', '<a href=/>Go 2</a>'],
  ['textbox', 'the heading above its own label', '<h2>Go</h2><p><label>Name <input></label>'],
  [
    'table',
    'the heading above another table',
    `<h2>Go</h2><p>Text</p>${data.replace('id=it', 'hidden')}<h2>Stay</h2>${data}`,
  ],
])('no %s is found by %s', async (kind, _, html) => {
  expect((await search(html, kind, 'Go')).ids).toEqual([]);
});

test('a whole name wins over a lesser one', async () => {
  expect(
    (await search('<button>Go (2)</button><button id=it>Go:</button>', 'button', 'Go')).ids,
  ).toEqual(['it']);
});

test('the work of finding a field grows no faster than its form', async () => {
  const lookUpsAmong = (fields) =>
    inPage(
      `<form>${Array.from({ length: fields }, (_, n) => `<span>Field ${n}</span><input>`).join('')}</form>`,
      ({ NameSearch }) => {
        let reads = 0;
        const { get } = Map.prototype;
        Map.prototype.get = function (key) {
          reads++;
          return get.call(this, key);
        };
        const query = { by: 'kind', name: 'Missing', kinds: ['textbox'], roles: ['textbox'] };
        new NameSearch([document.body], query, undefined).found();
        Map.prototype.get = get;
        return reads;
      },
    );
  expect((await lookUpsAmong(500)) / (await lookUpsAmong(50))).toBeLessThan(11);
});
