// Things of one name, told apart by their place, their neighbours or their row's words.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const logging = `<output></output><script>
  onclick = ({ target }) => { if (target.id) document.querySelector('output').textContent = 'Got ' + target.id + '.'; };
</script>`;
const card = (title) =>
  `<section style="border:1px solid;margin:1em"><h2>${title}</h2><p>Some words</p><button id=${title}>Edit</button></section>`;
const parcels = `<table aria-label=Parcels>
  <tr><th><input type=checkbox aria-label=All><th>Id<th><button id=sort>Town</button><th>State
  <tr><td><input type=checkbox><td>P1<td>Bath<td>Sent
  <tr><td><input type=checkbox><td>P2<td>Bathgate<td>Sent
  <tr><td><input type=checkbox><td>P3<td>York, mary.ann@x.org<td>Sent</table>`;
const table = { Parcels: { kind: 'table', key: 'Id' } };

await testSamples(inProcess, {
  'by place, in the order shown': {
    html: `<div style="display:flex;flex-direction:column-reverse"><button id=a>Edit</button><button id=b>Edit</button>
      <button id=c hidden>Edit</button><button id=d>Edit</button></div>${logging}`,
    elements: { Edit: 'button' },
    steps: [
      'I click the first "Edit" button',
      'I should see "Got d."',
      'I click the last "Edit"',
      'I should see "Got a."',
      ...holds('the third "Edit" button should be visible'),
      ...holds('the fourth "Edit" button should not be visible'),
      ['"Edit" should be visible', /matches 3 elements[^]*the second "Edit"/],
    ],
  },
  'by the words of its own section': {
    html: card('Billing') + card('Delivery') + '<section><h2>Notes</h2><p>None</section>' + logging,
    elements: { Edit: 'button' },
    steps: [
      'I click "Edit" near "Delivery"',
      'I should see "Got Delivery."',
      'I click "Edit" near "Billing"',
      'I should see "Got Billing."',
      ...unknown('"Edit" near "Payment" should be visible', /"Payment" does not show/),
      ['"Edit" near "Notes" should be visible', /./],
      ['"Edit" near "Some words" should be visible', /./],
    ],
  },
  'links to one real address are one': {
    html: `<a href=/help>Help</a> <a href=/help>Help</a> <a href=#>More</a> <a href=#>More</a>
      <a href=/a>Next</a> <a href=/b>Next</a>`,
    elements: { Help: 'link', More: 'link', Next: 'link' },
    steps: [
      '"Help" should be visible',
      ['"More" should be visible', /matches 2/],
      ['"Next" should be visible', /matches 2/],
    ],
  },
  'a row by its words': {
    html: parcels,
    elements: table,
    steps: [
      ...holds('the "Id" cell in the row containing "Bath" of "Parcels" should have text "P1"'),
      ...holds('the row containing "Leeds" of "Parcels" should not be visible'),
      ...unknown('the row containing "Sent" of "Parcels" should be visible', /3 rows contain/),
      ...unknown('the row containing "ann@x.org" of "Parcels" should be visible', /longer word/),
      ...unknown('the row containing "Yor" of "Parcels" should be visible', /longer word/),
    ],
  },
  "a row's checkbox, a header and a column": {
    html: parcels + logging,
    elements: table,
    steps: [
      'I check the "P2" row of "Parcels"',
      ...holds('the "P2" row of "Parcels" should be checked'),
      ...holds('the "P1" row of "Parcels" should not be checked'),
      'I click the "Town" header of "Parcels"',
      'I should see "Got sort."',
      ...holds('"Parcels" should not have the column "Weight"'),
      ...holds('every "State" cell of "Parcels" should have text "Sent"'),
      ['every "Town" cell of "Parcels" should have text "Bath"', /Only 1 of 3/],
      ['every "Town" cell of "Parcels" should not have text "Bath"', /Only 1 of 3/],
    ],
  },
  'a row with two checkboxes, and a table with no rows': {
    html: `<table aria-label=Rights><tr><th>Id<th>Read<th>Write<tr><td>Ada<td><input type=checkbox><td><input type=checkbox></table>
      <table aria-label=Parcels><tr><th>Id<th>State</table>`,
    elements: { ...table, Rights: 'table' },
    steps: [
      ...unknown('the "Ada" row of "Rights" should be checked', /has 2 checkboxes/),
      ...unknown('every "State" cell of "Parcels" should have text "Sent"', /no rows/),
    ],
  },
});
