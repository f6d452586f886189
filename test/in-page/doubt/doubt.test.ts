import { expect, test } from 'vitest';
import { builtInKinds } from '../../../src/catalog/kinds.js';
import { inPage } from '../harness.js';

/** This says what becomes of looking for "Orders": it is found, in doubt, or absent. */
function outcomeOf(kind, html) {
  const { roles, by } = builtInKinds().get(kind);
  const query = { by: by === 'text' ? 'text' : 'kind', name: 'Orders', kinds: [kind], roles };
  return inPage(
    html,
    ({ NameSearch, doubtAbout }, _, asked) => {
      const search = new NameSearch([document.documentElement], asked, undefined);
      if (search.found().length > 0) return 'found';
      return doubtAbout(search) ? 'in doubt' : 'absent';
    },
    query,
  );
}

const boxes =
  '<div><div class=row style=display:flex;gap:3em><p>1<p>Ada</div><div class=row style=display:flex;gap:3em><p>2<p>Ben</div></div>';
const table = '<table><tr><th>No<th>Who<tr><td>1<td>Ada</table>';

test.each([
  ['button', 'a plain link', '<a href=/>Orders</a>'],
  ['button', 'the first of two lines', '<button>Orders<br>today</button>'],
  ['button', 'something to tab to', '<div tabindex=0>Orders</div>'],
  [
    'button',
    'the caption of an icon',
    '<p><button><svg width=9 height=9></svg></button> <span>Orders</span>',
  ],
  ['link', 'followed by a figure', '<a href=/>Orders 12</a>'],
  [
    'radiogroup',
    'a heading above toggle buttons',
    '<h3>Orders</h3><p><button aria-pressed=true>All</button><button aria-pressed=false>Mine</button>',
  ],
  ['link', 'a button', '<button>Orders</button>'],
  ['menuitem', 'a link', '<nav><a href=/>Orders</a></nav>'],
  [
    'textbox',
    'a label in a grid',
    '<div style="display:grid;grid-template-columns:15em 15em;gap:9px"><p>Town</p><p>Orders</p><input><input></div>',
  ],
  ['textbox', 'a button beside a field with no name', '<input><button>Orders</button>'],
  [
    'textarea',
    'a label above a frame',
    '<label>Orders</label><div><iframe sandbox></iframe></div>',
  ],
  [
    'select',
    'a label beside a box that is clicked',
    '<label>Orders</label> <span style=cursor:pointer>Newest</span>',
  ],
  ['select', 'a plain button', '<button>Orders</button>'],
  ['select', 'a field that suggests', '<label>Orders <input list=all></label>'],
  ['select', 'what a select with no label shows', '<select><option>Orders</select>'],
  [
    'checkbox',
    'a label beside a box that is clicked',
    '<p><i style=display:inline-block;width:9px;height:9px;cursor:pointer></i> Orders',
  ],
  ['switch', 'a toggle button', '<button aria-pressed=false>Orders</button>'],
  ['file', 'a button', '<button>Orders</button>'],
  ['table', 'a heading above rows of boxes', `<h2>Orders</h2>${boxes}`],
  ['list', 'a heading above a table', `<h2>Orders</h2>${table}`],
  ['list', 'a title above cards', `<div><b>Orders</b></div>${boxes}`],
  [
    'dialog',
    'a box that floats over the page',
    '<p>Some text<div style=position:fixed;left:0;top:0;width:60px;height:50px;background:#fff><b>Orders</b><br>Sure?</div>',
  ],
  [
    'dialog',
    'the second line of a dialog',
    '<div role=dialog aria-label=Question><p>Step 2<p>Orders<p>Sure?</div>',
  ],
  ['panel', 'the title of a card', '<div style="border:1px solid"><div>Orders</div><p>None</div>'],
  ['button', 'followed by a dash and a remark', '<button>Orders – last week</button>'],
  [
    'dialog',
    'the title of a banner',
    'Far<div style="position:fixed;bottom:0;left:0;background:#ddd"><h3>Orders</h3><p>None</div>',
  ],
  [
    'switch',
    'a label beside a button like a pill',
    '<div style=display:flex><div><p>Orders<p>By mail</div><button style=width:44px;height:24px;margin:auto></button></div>',
  ],
  [
    'radiogroup',
    'a label before buttons, one of them marked',
    '<div><label>Orders</label><div><button>All</button><button class=active>Mine</button></div></div>',
  ],
  [
    'list',
    'the heading over one card',
    '<h3>Orders</h3><div><div style=border:solid><b>Ada</b><p>Tea</div></div>',
  ],
  [
    'panel',
    'the words under a figure',
    '<div style=border:solid><div>0</div><div>Orders</div></div>',
  ],
  [
    'heading',
    'the title of a card',
    '<div style=border:solid><div>Orders</div><div>12</div></div>',
  ],
  [
    'disclosure',
    'a header with an icon',
    '<div style=display:flex>Orders<button style=margin-left:auto;height:20px></button></div>',
  ],
  ['heading', 'large words', '<div style=font-size:2em>Orders</div>'],
  [
    'menu',
    'a button that says it is open',
    '<button aria-haspopup=true aria-expanded=true>Orders</button>',
  ],
  ['text', 'words with a count', '<p>Orders (3)'],
  ['image', 'its caption', '<figure><canvas></canvas><figcaption>Orders</figcaption></figure>'],
])('a %s is not absent where its name is %s', async (kind, _, html) => {
  expect(await outcomeOf(kind, html)).toBe('in doubt');
});

test.each([
  ['button', 'words in a sentence', '<p style=cursor:pointer>All <kbd>Orders</kbd> are late.'],
  ['button', 'a longer name', '<button>Orders of today</button>'],
  ['button', 'a heading', '<h1>Orders</h1><button>Add</button>'],
  [
    'textbox',
    'the heading of another section',
    '<section><h3>Orders</h3>Closed.</section><input placeholder=Mail>',
  ],
  [
    'button',
    'a heading with an icon far off',
    '<div style=display:flex><h5>Orders</h5><button style=margin-left:auto></button></div>',
  ],
  [
    'dialog',
    'the title in a top bar',
    'Far<div style="position:fixed;inset:0 0 auto 99px;background:#ddd"><h3>Orders</h3></div>',
  ],
  [
    'button',
    'a cell of a row that is clicked',
    '<table><tr style=cursor:pointer><td>Orders<td>2</table>',
  ],
  [
    'button',
    "a tick box's label",
    '<label style=cursor:pointer><input type=checkbox> Orders</label>',
  ],
  ['button', 'a badge on a link', '<a href=/>Inbox <small>Orders</small></a>'],
  [
    'button',
    'a link, while the button is hidden',
    '<a href=/>Orders</a><button hidden>Orders</button>',
  ],
  ['button', 'hidden', '<a href=/ hidden>Orders</a>'],
  ['link', 'a page number that is switched off', '<span>Orders</span> <a href=/>Next</a>'],
  ['textbox', 'the label of a value', '<table><tr><th>Orders<td>12<tr><th>Town<td><input></table>'],
  ['textbox', 'a heading above a labelled field', '<h2>Orders</h2><label>Town <input></label>'],
  ['textbox', "a tick box's label", '<label><input type=checkbox> Orders</label>'],
  [
    'textbox',
    'a button beside a labelled field',
    '<input placeholder=Town><button>Orders</button>',
  ],
  ['select', 'the label of a plain field', '<label>Orders <input></label>'],
  ['select', "another select's choice", '<label>Show <select><option>Orders</select></label>'],
  ['select', 'a header that sorts', '<table><tr><th style=cursor:pointer>Orders</table>'],
  ['textbox', 'a label that ends in a number', '<label>Orders 2 <input></label>'],
  [
    'dialog',
    'the one card of a page',
    '<div style="position:absolute;inset:30%;background:#fff;border:solid"><h1>Orders</h1></div>',
  ],
  ['select', 'a link', '<a href=/orders>Orders</a>'],
  ['select', 'a heading above a button', '<h2>Orders</h2><button>Add</button>'],
  ['table', 'a link', `<a href=/>Orders</a><h2>Returns</h2>${table}`],
  ['table', "a column's header", '<table><tr><th>Orders<th>Who<tr><td>1<td>Ada</table>'],
  ['table', 'a heading above a notice', `<h2>Orders</h2><p>None so far.</p>${boxes}`],
  [
    'list',
    'a heading above the footer',
    '<main><h2>Orders</h2></main><footer><ul><li>Help<li>Jobs</ul></footer>',
  ],
  ['dialog', 'the button that opens it', '<button>Orders</button>'],
  [
    'dialog',
    "a sidebar's heading",
    '<div style=position:fixed;left:0;top:0;bottom:0;background:#eee><h2>Orders</h2></div>',
  ],
  ['heading', 'a link', '<a href=/ style=font-size:2em>Orders</a>'],
  ['heading', 'plain words', '<p>Orders'],
  [
    'panel',
    'a link',
    '<nav style=background:#eee><p><a href=/>Orders</a><p><a href=/>Help</a></nav>',
  ],
  ['menu', 'its button, while it is closed', '<button aria-haspopup=true>Orders</button>'],
])('a %s is absent where its name is only %s', async (kind, _, html) => {
  expect(await outcomeOf(kind, html)).toBe('absent');
});
