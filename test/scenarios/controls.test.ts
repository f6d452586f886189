// Values, trees, submenus, calendars, drop zones, tags, ranges and errors in plain markup. field/ has real libraries.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const output = `<output></output><script>
  const say = (text) => (document.querySelector('output').textContent = text);
</script>`;

const branch = (name, children) =>
  `<li role=treeitem aria-expanded=false><span>${name}</span><ul role=group hidden>${children}</ul>`;
const leaf = (name) => `<li role=treeitem aria-selected=false><span>${name}</span>`;

const calendar = `<label>Day <input readonly onclick="show(2027, 0)"></label>
  <div id=picker role=dialog hidden style="position:absolute;background:#fff"></div><script>
  function show(year, month) {
    const first = new Date(year, month);
    const days = Array.from({ length: new Date(year, month + 1, 0).getDate() }, (_, index) => index + 1);
    const cell = (day) => (day % 7 === 1 ? '<tr>' : '') + '<td><button ' + (day === 13 ? 'disabled' : '') + '>' + day + '</button>';
    picker.hidden = false;
    picker.innerHTML = '<button aria-label="Previous month">‹</button><b>' + first.toLocaleString('en', { month: 'long', year: 'numeric' })
      + '</b><button aria-label="Next month">›</button><table role=grid>' + days.map(cell).join('') + '</table>';
    picker.onclick = ({ target }) => {
      if (target.ariaLabel) return show(year, month + (target.ariaLabel.startsWith('Next') ? 1 : -1));
      document.querySelector('input').value = new Date(year, month, target.textContent).toLocaleDateString('sv');
      picker.hidden = true;
    };
  }</script>`;

await testSamples(
  inProcess,
  {
    'a value beside its label': {
      html: `<a href=#>Town</a><dl><dt>Carrier<dd>Pigeon</dl><table><tr><th>Weight:<td>12 kg<tr><th>Note<td></table>
        <p><b>Town:</b> Bath</p><div><div>Owner</div><div>Ada</div></div>`,
      elements: Object.fromEntries(
        ['Carrier', 'Weight', 'Note', 'Town', 'Owner', 'Price'].map((name) => [name, 'value']),
      ),
      steps: [
        ...holds('"Carrier" should have text "Pigeon"'),
        ...holds('"Weight" should be equal to 12'),
        ...holds('"Note" should be empty'),
        ...holds('"Town" should have text "Bath"'),
        ...holds('"Owner" should have text "Ada"'),
        ...unknown('"Price" should have text "1"', /not found/),
      ],
    },
    'a value under a bold label, and a label with none': {
      html: '<table><tr><td><b>From</b><td><b>To</b><tr><td>York<td>Bath</table><a href=#>Notes</a>',
      elements: { From: 'value', Notes: 'value' },
      steps: [
        ...holds('"From" should have text "York"'),
        ...unknown('"Notes" should be visible', /not as a label with a value/),
      ],
    },
    'tags beside a plain input, and a field with none': {
      html: `<label for=tags>Colours</label><div><span>red <button aria-label="Remove red">×</button></span><input id=tags value=green></div>
        <label>Town <input value=Bath></label>`,
      elements: { Colours: 'textbox', Town: 'textbox' },
      steps: [
        ...holds('"Colours" should have "red" selected'),
        ...holds('"Colours" should not have "green" selected'),
        ...unknown('"Town" should have "Bath" selected', /shows no tags/),
      ],
    },
    "a group's error, and good news": {
      html: `<fieldset><legend>Plan</legend><label><input type=radio name=a> Basic</label><label><input type=radio name=a> Full</label><p class=error>Pick a plan</p></fieldset>
        <div><label>Name <input aria-describedby=ok></label><p id=ok role=alert style=color:green>Name is free</p></div>`,
      elements: { Plan: 'radiogroup', Name: 'textbox' },
      steps: [
        ...holds('"Plan" should have the error "Pick a plan"'),
        ...holds('"Name" should not be invalid'),
      ],
    },
    'a tree': {
      html: `<ul role=tree aria-label=Shelves>${branch('North', leaf('Top'))}${branch('South', leaf('Top'))}</ul><script>
        onclick = ({ target }) => {
          const node = target.closest('[role=treeitem]');
          const group = node.querySelector('ul');
          if (group) node.ariaExpanded = String(!(group.hidden = !group.hidden));
          else node.ariaSelected = 'true';
        };</script>`,
      elements: { Shelves: 'tree' },
      steps: [
        ...holds('"Top" in "Shelves" should not be visible'),
        'I select "South > Top" in "Shelves"',
        ...holds('"South" in "Shelves" should be expanded'),
        ...holds('"North" in "Shelves" should not be expanded'),
        ...holds('"Shelves" should have "South > Top" selected'),
        'I expand "North" in "Shelves"',
        ...holds('"Shelves" should not have "North > Top" selected'),
      ],
    },
    'a submenu, and an item whose name looks like a path': {
      html: `<ul role=menu aria-label=Tools>
        <li role=menuitem aria-haspopup=menu onmouseenter="sub.hidden = false">Print</li>
        <li role=menuitem onclick="say('Sorted')">A &gt; Z</ul>
        <ul id=sub role=menu hidden style="position:absolute;left:20em;top:0"><li role=menuitem onclick="say('Printed')">Labels</ul>${output}`,
      elements: { Tools: 'menu' },
      steps: [
        'I select "A > Z" in "Tools"',
        'I should see "Sorted"',
        'I select "Print > Labels" in "Tools"',
        'I should see "Printed"',
      ],
    },
    'a read-only date field': {
      html: calendar,
      elements: { Day: 'textbox' },
      steps: [
        'I fill "Day" with "2027-03-09"',
        '"Day" should have value "2027-03-09"',
        ['I fill "Day" with "2026-12-13"', /does not offer/],
      ],
    },
    'a drop zone with no file field': {
      html: `<div style="border:2px dashed;padding:2em" ondragover="return false"
        ondrop="say('Got ' + event.dataTransfer.files[0].name);return false">Drop labels here</div>${output}`,
      elements: { 'Drop labels here': 'file' },
      steps: ['I upload "label.txt" to "Drop labels here"', 'I should see "Got label.txt"'],
    },
    'a box that takes no file': {
      html: '<div id=box style="border:2px dashed;padding:2em">Labels</div>',
      elements: { Labels: { kind: 'file', css: '#box' } },
      steps: [['I upload "label.txt" to "Labels"', /no dropped file|no file chooser/]],
    },
    'tags and the two thumbs of a range': {
      html: `<label for=tags>Tags</label><div style="border:1px solid"><span class=tag>cold <button aria-label="Remove cold">×</button></span><input id=tags style=border:0></div>
        <fieldset><legend>Price</legend><input type=range value=20><input type=range value=80></fieldset>`,
      elements: { Tags: 'combobox', 'Minimum price': 'slider', 'Maximum price': 'slider' },
      steps: [
        ...holds('"Tags" should have "cold" selected'),
        ...holds('"Tags" should not have "heavy" selected'),
        'I slide "Maximum price" to 60',
        ...holds('"Maximum price" should have value "60"'),
        ...holds('"Minimum price" should have value "20"'),
      ],
    },
    "a field's error is not its hint, nor its neighbour's": {
      html: `<div><label>Postcode * <input aria-invalid=true aria-describedby="a b"></label><small id=a>As on the label</small><p id=b class=error>Too short</p></div>
        <div><label>Town <input></label></div>`,
      elements: { Postcode: 'textbox', Town: 'textbox' },
      steps: [
        ...holds('"Postcode" should be required'),
        ...holds('"Postcode" should have the error "Too short"'),
        ['"Postcode" should have the error "As on the label"', /./],
        ...holds('"Town" should not be invalid'),
        ...holds('"Town" should not have the error "Too short"'),
      ],
    },
  },
  {
    files: {
      'data/label.txt': 'A label',
      'readthrough.config.yaml': 'use: { actionTimeout: 1500 }',
    },
  },
);
