// A guess may find a thing. It is never the only reason why something is absent, empty or not counted.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

/** It draws the rows in view `delay` milliseconds after it is scrolled, and can be scrolled past its end. */
const virtualList = (
  delay,
) => `<div id=box style=height:200px;overflow:auto><ul aria-label=Plots style=position:relative;height:1200px;margin:0></ul><p style=height:300px></div>
  <script>const draw = () => { const first = Math.floor(box.scrollTop / 30);
    box.firstChild.innerHTML = Array.from({ length: Math.min(8, 40 - first) }, (_, n) => '<li style=position:absolute;height:30px;top:' + (first + n) * 30 + 'px>Plot ' + (first + n + 1)).join('') };
  draw(); box.onscroll = () => setTimeout(draw, ${delay})</script>`;

await testSamples(
  inProcess,
  {
    'a row that reads like a notice': {
      html: '<ul aria-label=Notices><li>No parking available</ul>',
      elements: { Notices: 'list', Stated: { kind: 'list', name: 'Notices', row: { css: 'li' } } },
      steps: [
        ...unknown('"Notices" should be empty', /"No parking available" that may be data/),
        ['row 1 of "Notices" should be visible', /may be data/],
        'the "No parking available" row of "Notices" should be visible',
        '"Notices" should have at most 3 rows',
        '"Stated" should have 1 row',
      ],
    },
    'a row with a badge and a second line': {
      html: `<table aria-label=Books><tr><th>Title<th>Shelf<tr><td><a href=#>Emma</a> <small>New</small><td>A<p>Top
      <tr><td>Ulysses<p>James Joyce<td>B</table><ul aria-label=People><li><b>Ada</b> London</ul>`,
      elements: { Books: 'table', People: 'list' },
      steps: [
        'the "Shelf" cell in the "Ulysses" row of "Books" should have text "B"',
        ...holds('"Books" should have these rows\n| Title |\n| Emma |\n| Ulysses |'),
        ...unknown('"Books" should contain these rows\n| Shelf |\n| A |', /a cell shows more/),
        ...holds('"People" should contain these rows\n| Ada |'),
      ],
    },
    'a picture and a tag are something': {
      html: `<table aria-label=Dues><tr><th>Name<th>Paid<tr><td>Ada<td><svg width=9 height=9></svg><tr><td>Ben<td></table>
      <p id=note><svg width=9 height=9></svg></p>
      <p><span style=border:solid><span>red <button>×</button></span><input aria-label=Tags style=border:0></span>`,
      elements: { Dues: 'table', Note: { kind: 'text', css: '#note' }, Tags: 'textbox' },
      steps: [
        ...holds('the "Paid" cell in the "Ada" row of "Dues" should not be empty'),
        'the "Paid" cell in the "Ben" row of "Dues" should be empty',
        ...unknown('"Note" should be empty', /shows a picture/),
        ...holds('"Tags" should not be empty'),
      ],
    },
    'an option that reads like a notice': {
      html: `<button role=combobox aria-label=Rule aria-controls=list onclick="list.hidden = !list.hidden"><span class=placeholder>No entries</span></button>
      <p id=list role=listbox hidden><i role=option>No entries</i></p>`,
      elements: { Rule: 'select' },
      steps: [
        ...holds('"Rule" should have the option "No entries"'),
        ['"Rule" should be empty', /No entries/],
      ],
    },
    'rows that are not drawn': {
      html: virtualList(0),
      elements: { Plots: 'list', 'Plot 40': 'text', 'Plot 41': 'text' },
      steps: [
        ...holds('"Plots" should contain text "Plot 40"'),
        ['I should not see "Plot 40"', /Plot 40/],
        ['"Plot 40" should not be visible', /has not drawn/],
        'I should not see "Plot 41"',
        '"Plot 41" should not be visible',
      ],
    },
    'a few rows in a tall box': {
      html: '<div style=height:100px;overflow:auto><div style=height:2000px><ul aria-label=Plots><li>A<li>B<li>C<li>D</ul></div></div>',
      elements: { Plots: 'list' },
      steps: ['"Plots" should have 4 rows', 'I should not see "E"'],
    },
    'a virtual list that is slow to draw': {
      html: virtualList(250),
      elements: { Plots: 'list' },
      steps: holds('"Plots" should have 40 rows'),
    },
    'a choice that is drawn beside its field': {
      html: '<label for=skills>Skills</label><div role=combobox><select id=skills multiple hidden><option selected>HTML</select><b>HTML</b></div>',
      elements: { Skills: { kind: 'select', css: '#skills' } },
      steps: [
        ...holds('I should see "HTML" in "Skills"'),
        ...holds('"Skills" should have text "HTML"'),
      ],
    },
    'a list that lies over its read-only field': {
      html: `<div class=select-wrapper style=position:relative><input readonly value=Which? onclick="nextElementSibling.hidden = false">
      <ul hidden style=position:absolute;top:0;margin:0 onclick="hidden = true; previousElementSibling.value = fruit.value = event.target.textContent"><li>Apple<li>Pear<li>Plum</ul>
      <select id=fruit hidden><option value="">Which?<option>Apple<option>Pear<option>Plum</select></div><label>Fruit</label>`,
      elements: { Fruit: 'select' },
      steps: [
        '"Fruit" should be empty',
        'I select "Pear" in "Fruit"',
        ...holds('"Fruit" should have "Pear" selected'),
      ],
    },
    "a menu's button is none of its options": {
      html: `<button style=text-transform:uppercase onclick="nextElementSibling.hidden ^= 1">More</button><ul hidden style=position:absolute;margin:0><li>Print<li>Share</ul>`,
      elements: { More: 'menu' },
      steps: holds('"More" should not have the option "More"'),
    },
    'a field with a datalist': {
      html: '<label>Browser <input list=known></label><datalist id=known><option value=Safari><option value=Edge>By Microsoft</datalist>',
      elements: { Browser: 'combobox' },
      steps: [
        '"Browser" should be empty',
        ...holds('"Browser" should have the option "Safari"'),
        'I select "Edge" in "Browser"',
        ...holds('"Browser" should have value "Edge"'),
        ...holds('"Browser" should not have "Safari" selected'),
        ['I select "Lynx" in "Browser"', /no option "Lynx"/],
      ],
    },
    'thousands that a space sets apart, and Arabic digits': {
      html: '<p>12&#8239;250 hits<p>١٢٠<table><tr><td>7<td>500 g</table>',
      elements: { Page: { kind: 'panel', css: 'body' } },
      steps: [
        ...holds('I should not see "250 hits"'),
        ...holds('I should not see "250 hits" in "Page"'),
        'I should see "12 250 hits"',
        'I should see "500 g"',
        ...holds('I should not see "٢٠"'),
      ],
    },
    'a number inside a longer one': {
      html: '<p>11 items for £15.00<p>Order failed<p><a style=padding:4px>7</a><a style=padding:4px>8</a>',
      steps: [
        ...holds('I should not see "1 item"'),
        'I should see "£15"',
        'I should see "8"',
        ['I should not see "order failed"', /differs only in letter case/],
        'I should not see "ORDER FAIL"',
      ],
    },
    'an amount with a minus sign': {
      html: '<table><tr><th>Balance<td>-£5.00</table><p><button>-</button><span>3</span><button>+</button>',
      steps: [
        ...unknown('I should see "£5.00"', /only with a minus sign, as "-£5.00"/),
        'I should see "-£5.00"',
        'I should see "3"',
      ],
    },
    'a number from a German page': {
      html: `<p lang=de id=stock>1.234</p><button onclick="stock.textContent = '999'">Sell</button>`,
      elements: { Stock: { kind: 'text', css: '#stock' }, Sell: 'button' },
      steps: [
        'I remember the text of "Stock" as "before"',
        'I click "Sell"',
        ...holds('"Stock" should be less than "${before}"'),
        ...holds('the number "${before}" should be greater than 1000'),
      ],
    },
    'an icon glyph in a name': {
      html: `<style>button::before { content: '\\f0c7  ' }</style><button id=save>Save all</button>`,
      elements: { Save: { kind: 'button', css: '#save' } },
      steps: [
        ...holds('"Save" should have accessible name "Save all"'),
        '"Save" should not have accessible name "Save"',
      ],
    },
    'addresses with braces and escapes': {
      html: `<script>history.replaceState(null, '', '?id=7'); fetch('/caf%c3%a9/a%7Eb')</script>Hi`,
      steps: [
        'the URL should not be "/9?id={id}"',
        ...holds('a GET request to "/café/a~b" should have been sent'),
      ],
    },
    'the first byte, after the clock was moved': {
      html: 'Hi',
      before: ['the time is "2030-01-31 09:30"'],
      steps: ['I skip ahead 2 days', ...holds('the TTFB should be under 20000 within 5 seconds')],
    },
    'a growing list that takes longer than one limit': {
      html: `<ul id=feed aria-label=Feed style=height:100px;overflow:auto></ul><script>
      const more = () => feed.insertAdjacentHTML('beforeend', '<li style=height:110px>Post ' + (feed.children.length + 1));
      more(); more(); feed.onscroll = () => feed.scrollTop + 200 > feed.scrollHeight && more()</script>`,
      elements: { Feed: 'list' },
      steps: ['I scroll "Feed" until I should see "Post 12"'],
    },
  },
  { files: { 'readthrough.config.yaml': 'expectTimeout: 1500' } },
);
