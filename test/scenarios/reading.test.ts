// What a person reads on a page, also under a strict policy and a fake clock.
import { describe } from 'vitest';
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const column = (cells) =>
  `<table aria-label=Stock><tr><th>Item${cells.map((cell) => `<tr><td>${cell}`).join('')}</table>`;
const inShadow = (text) => `<x-cell><template shadowrootmode=open>${text}</template></x-cell>`;
const stock = { Stock: 'table' };
const virtualList = `<div id=box role=list aria-label=Log style="height:100px;overflow:auto"><div id=all style="height:4000px;position:relative"></div></div>
<script>(box.onscroll = () => {
  const first = Math.floor(box.scrollTop / 20);
  all.innerHTML = Array.from({ length: Math.min(7, 200 - first) }, (_, n) =>
    '<div role=listitem style="position:absolute;height:20px;top:' + (first + n) * 20 + 'px">Entry ' + (first + n + 1) + '</div>').join('');
})()</script>`;

await testSamples(inProcess, {
  'values, generated text and shadow DOM': {
    html: `<style>b::after{content:"Required"}</style><input value=Typed><input type=submit value=Order><b></b>${inShadow('Deep')}`,
    steps: ['Typed', 'Order', 'Required', 'Deep'].flatMap((text) =>
      holds(`I should see "${text}"`),
    ),
  },
  'marks that take no room, and curled quotes': {
    html: '<p>Ver&shy;sand &#8206;it’s&nbsp;he&#8203;re</p>',
    steps: holds(`I should see "Versand it's here"`),
  },
  'both spellings under text-transform': {
    html: '<p style=text-transform:uppercase>Sold out</p>',
    steps: [...holds('I should see "SOLD OUT"'), ...holds('I should see "Sold out"')],
  },
  'what does not show': {
    html: `<p style=opacity:0>Faded</p><div style="height:0;overflow:hidden">Folded</div><select><option>A<option>Closed</select>
      <details><summary>More</summary>Inside</details><p aria-hidden=true>Shown</p>`,
    steps: [
      ...['Faded', 'Folded', 'Closed', 'Inside'].flatMap((text) =>
        holds(`I should not see "${text}"`),
      ),
      ...holds('I should see "Shown"'),
    ],
  },
  'what is scrolled out of sight still counts': {
    html: '<div style="height:20px;overflow:auto"><p style=height:90px></p><p>Below</p></div><div style=display:contents>Bare</div>',
    steps: [...holds('I should see "Below"'), ...holds('I should see "Bare"')],
  },
  'a fixed child of a clipped parent': {
    html: '<div style="height:0;overflow:hidden"><p style="position:fixed;top:0">Toast</p></div>',
    steps: holds('I should see "Toast"'),
  },
  'a visible child of a hidden parent': {
    html: '<div style=visibility:hidden>No <b style=visibility:visible>Yes</b></div>',
    steps: [...holds('I should see "Yes"'), ...holds('I should not see "No"')],
  },
  'a column of inputs': {
    html: column(['<input value=b>', '<input value=a>']),
    elements: stock,
    steps: holds('"Stock" should not be sorted by "Item"'),
  },
  'a column in shadow DOM': {
    html: column([inShadow('b'), inShadow('a')]),
    elements: stock,
    steps: holds('"Stock" should not be sorted by "Item"'),
  },
  'an empty-state row': {
    html: '<table aria-label=Stock><tr><th>Item<th>Price<tr><td colspan=2>No data</table>',
    elements: stock,
    steps: holds('"Stock" should have 0 rows'),
  },
  'rows in the order shown': {
    html: '<ul aria-label=Queue style="display:flex;flex-direction:column-reverse"><li>Old<li>New</ul>',
    elements: { Queue: 'list' },
    steps: holds('the first row of "Queue" should have text "New"'),
  },
  'a virtual list': {
    html: virtualList,
    elements: { Log: 'list' },
    steps: [
      '"Log" should have 200 rows',
      ...holds('the "Entry 150" row of "Log" should be visible'),
    ],
  },
  'a virtual list that drops the room for its last rows before it draws them': {
    html: `<div id=box role=list aria-label=Log style="height:100px;overflow:auto"><div id=rows></div><div id=room></div></div>
      <script>const draw = (count) => (rows.innerHTML = Array.from({ length: count }, (_, n) => '<div role=listitem style=height:20px>Entry ' + n + '</div>').join(''));
      const afterFrames = (count, then) => (count ? requestAnimationFrame(() => afterFrames(count - 1, then)) : then());
      (box.onscroll = () => {
        room.style.height = box.scrollTop ? 0 : '400px';
        if (box.scrollTop) afterFrames(4, () => draw(30));
        else draw(10);
      })()</script>`,
    elements: { Log: 'list' },
    steps: [['"Log" should not have 30 rows', /Actual: +30 rows/]],
  },
  'a virtual list that jumps past some rows': {
    html: `${virtualList}<script>let last = 0; addEventListener('scroll', () => {
      if (last === 0 && box.scrollTop > 0) box.scrollTop += 100;
      last = box.scrollTop }, true)</script>`,
    elements: { Log: 'list' },
    steps: [['"Log" should not have 200 rows', /Actual: +200 rows/]],
  },
  'a missing element': {
    html: '<p>Hello</p>',
    elements: { Total: { kind: 'text', css: '#total' } },
    steps: unknown('"Total" should have text "5"', /"Total" was not found/),
  },
  'a disabled fieldset': {
    html: '<fieldset disabled><button>Pay</button></fieldset>',
    elements: { Pay: 'button' },
    steps: holds('"Pay" should be disabled'),
  },
});

const strict = {
  'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'",
};
describe('under a strict policy, with a fixed clock', async () => {
  await testSamples(
    inProcess,
    {
      'reads, acts and waits': {
        html: `<label>* Name <input></label>${column(['a', 'b'])}`,
        elements: { ...stock, Name: 'textbox' },
        before: ['the time is "2030-01-31 09:30"'],
        steps: [
          'I fill "Name" with "Ada"',
          ...holds('I should see "Ada"'),
          ...holds('"Stock" should have 2 rows'),
          'the load time should be under 60000',
        ],
      },
    },
    { headers: strict },
  );
});
