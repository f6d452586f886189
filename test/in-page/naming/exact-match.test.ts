import { expect, test } from 'vitest';
import { builtInKinds } from '../../../src/catalog/kinds.js';
import { findExactly } from '../../../src/page/find.js';
import { exactQuery } from '../../../src/shared/exact-query.js';
import '../../page/browser.js';
import { inPage, page } from '../harness.js';

const html = `
  <button id=save>Save</button><button id=all>Save all</button><button id=gone hidden>Save</button>
  <div aria-hidden=true><button id=behind>Save</button></div>
  <label>Town <input id=town placeholder=Bath></label><input id=find type=search aria-label=Find>
  <label for=secret>Password</label><input id=secret type=password>
  <details><summary id=more>More</summary></details><button id=less aria-expanded=true>Less</button>
  <img id=logo alt=Logo width=9 height=9><iframe id=map title=Map></iframe>
  <p id=line><b id=total data-testid=total data-sku="a'1">Café  3</b></p><p id=other>Other</p>
  <x-y><template shadowrootmode=open><button id=inner class=deep>Inner</button>
    <input id=deep aria-label=Deep></template><input id=unslotted aria-label=Deep></x-y>
  <form><input name=querySelectorAll><input name=parentNode><p><b id=drawn role="switch" aria-label=Drawn>On</b></form>`;

test.each([
  ['button', { name: 'Save' }, ['save']],
  ['button', { name: 'save' }, []],
  ['button', { name: 'Inner' }, ['inner']],
  ['textbox', { name: 'Find' }, ['find']],
  ['textbox', { name: 'Deep' }, ['deep']],
  ['switch', { name: 'Drawn' }, ['drawn']],
  ['password', { name: 'Password' }, ['secret']],
  ['frame', { name: 'Map' }, ['map']],
  ['disclosure', { name: 'More' }, ['more']],
  ['disclosure', { name: 'Less' }, ['less']],
  ['text', { name: 'Cafe\u0301 3' }, ['total']],
  ['text', { role: 'searchbox' }, ['find']],
  ['text', { role: 'button', name: 'Save all' }, ['all']],
  ['textbox', { label: 'Town', placeholder: 'Bath' }, ['town']],
  ['textbox', { label: 'Find', placeholder: 'Bath' }, []],
  ['image', { altText: 'Logo' }, ['logo']],
  ['text', { testId: 'total' }, ['total']],
  ['text', { text: 'Café 3' }, ['total']],
  ['text', { css: 'p', text: 'Café 3' }, ['line']],
  ['text', { css: '.deep' }, ['inner']],
  ['text', { css: '[data-sku="${for}"]' }, ['total']],
  ['text', { xpath: "//b[@data-sku='${for}']" }, ['total']],
])('the reader and Playwright find the same %s by %j', async (kindName, locator, ids) => {
  const kind = builtInKinds().get(kindName);
  const byReader = await inPage(
    html,
    ({ matchExactly }, _, query) =>
      matchExactly(document.documentElement, query, 'data-testid').map(({ id }) => id),
    exactQuery(locator, kind, "a'1"),
  );
  const byPlaywright = await findExactly(page, locator, kind, "a'1").evaluateAll((all) =>
    all.map(({ id }) => id),
  );
  expect({ byReader, byPlaywright }).toEqual({ byReader: ids, byPlaywright: ids });
});

test.each([
  [499, 1],
  [500, 0],
])('a text of %i characters finds %i elements', async (length, count) => {
  const text = 'a'.repeat(length);
  const found = await inPage(
    `<p>${text}</p>`,
    ({ matchExactly }, _, query) => matchExactly(document.body, query, '').length,
    exactQuery({ text }, undefined, ''),
  );
  expect(found).toBe(count);
});

test.each([
  [
    'a heading that CSS numbers',
    '<style>h2::before{content:"1. "}</style><h2 id=a>People</h2><table aria-labelledby=a><tr><td>1</table>',
  ],
  ['two labels', '<b id=a>People</b><b id=b></b><table aria-labelledby="a b"><tr><td>1</table>'],
  [
    'its label, behind a modal',
    '<div aria-hidden=true><table aria-label=People><tr><td>1</table></div>',
  ],
])('a table is named exactly by %s', async (_, table) => {
  expect(
    await inPage(
      table,
      ({ tablesNamed }) => tablesNamed([document.body], ['table'], 'People').length,
    ),
  ).toBe(1);
});
