import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const openerIn = (html) =>
  inPage(html, ({ openerOf, widgetFor }, it) => {
    const { element, by } = openerOf(widgetFor(it));
    return `${by} ${element.id}`;
  });

test.each([
  ['a button', '<button id=it>More</button>', 'click it'],
  ['a link to nowhere', '<a id=it href=#>More</a>', 'click it'],
  ['a link to a page', '<a id=it href=/more aria-haspopup=true>More</a>', 'hover it'],
  [
    'a link that Bootstrap takes over',
    '<a id=it href=/more data-bs-toggle=dropdown>More</a>',
    'click it',
  ],
  ['a link that deletes', '<a id=it href=# data-method=delete>More</a>', 'hover it'],
  ['a button that sends its form', '<form><button id=it>More</button></form>', 'hover it'],
  ['the face in a wrapper', '<div id=it><button id=face>More</button></div>', 'click face'],
  [
    'a split button',
    '<div id=it><button>Merge</button><button id=arrow aria-expanded=false>▾</button></div>',
    'click arrow',
  ],
  [
    'a select that is full of a link',
    '<div id=it role=combobox><a href=/x style=display:block>Red</a></div>',
    'keys it',
  ],
])('%s is opened safely', async (_, html, opener) => {
  expect(await openerIn(html)).toBe(opener);
});
