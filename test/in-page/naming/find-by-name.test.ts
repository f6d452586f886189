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
