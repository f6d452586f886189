import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const namesOf = (html) => inPage(html, (reader, it) => reader.namesOf(it));

test.each([
  ['a label that wraps it', '<label>Size <select id=it><option>Large</select></label>', ['Size']],
  ['a hidden label', '<label for=it hidden>Size</label><input id=it>', ['Size']],
  [
    'a label that points at a div',
    '<label for=it>Size</label><div id=it role=combobox>Large</div>',
    ['Size'],
  ],
  ['its placeholder', '<input id=it placeholder=Search>', ['Search']],
  [
    'the picture in it',
    '<button id=it><svg width=9 height=9><title>Close</title></svg></button>',
    ['Close'],
  ],
  ['its words less a shortcut', '<button id=it>Save <kbd>S</kbd></button>', ['Save S', 'Save']],
  [
    'its caption',
    '<h2>Shop</h2><table id=it><caption>Orders</caption><tr><td>1</table>',
    ['Orders'],
  ],
  ['the heading in it', '<h1>Shop</h1><section id=it><h2>Billing</h2>Visa</section>', ['Billing']],
  [
    "a dialog's first line",
    '<div id=it role=dialog><div>Delete it?</div><div>This is for good.</div></div>',
    ['Delete it?'],
  ],
  [
    'the button that opened it',
    '<button aria-controls=it>More</button><p>x</p><ul id=it role=menu><li>Print</ul>',
    ['More'],
  ],
])('an element is named by %s', async (_, html, names) => {
  expect([...new Set(await namesOf(html))]).toEqual(names);
});

test.each([
  'title',
  'data-original-title',
  'data-bs-original-title',
  'data-bs-title',
  'data-tooltip',
])('a tooltip in %s names a button', async (attribute) => {
  expect(await namesOf(`<button id=it ${attribute}=Delete>×</button>`)).toContain('Delete');
});

test("a custom element's label names the field in its shadow root", async () => {
  const html =
    '<label for=it>Town</label><hr><input><x-input id=it><template shadowrootmode=open><input></template></x-input>';
  expect(
    await inPage(html, ({ labelNamesOf }, it) => labelNamesOf(it.shadowRoot.firstChild)),
  ).toEqual(['Town']);
});

test('words beside a field do not name it when it has a label that shows', async () => {
  expect(await namesOf('<label for=it>Town</label><p>Optional</p><input id=it>')).toEqual(['Town']);
});
