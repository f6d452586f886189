// One page file and the same steps, on real component libraries. Each form tells what its library has handed to the app.
import { inProcess } from '../test/scenarios/in-process.js';
import { holds, testSamples } from '../test/support/samples.js';
import { routesFor } from './libraries/serve.js';

const elements = {
  Tea: 'select',
  Extras: 'select',
  Garden: 'select',
  Delivery: 'textbox',
  Notes: 'textarea',
  Gift: 'checkbox',
  Express: 'switch',
  Size: 'radiogroup',
  Strength: 'slider',
  Details: { kind: 'tabs', role: 'tablist' },
  Returns: 'disclosure',
  More: 'menu',
  Empty: 'button',
  'Empty the basket?': { kind: 'dialog', elements: { Yes: 'button' } },
  Stock: 'table',
};

const tick = (name) => [
  `"${name}" should not be checked`,
  `I check "${name}"`,
  `I should see "${name} is now true."`,
  ...holds(`"${name}" should be checked`),
];
const choice = (name, chosen, other) => [
  `I select "${chosen}" in "${name}"`,
  `I should see "${name} is now ${chosen}."`,
  ...holds(`"${name}" should have "${chosen}" selected`),
  `"${name}" should not have "${other}" selected`,
];

const stepsByControl = {
  select: [
    '"Tea" should be empty',
    ...holds('"Tea" should have the option "Sencha"'),
    'I should not see "Tea is now"',
    ...choice('Tea', 'Assam', 'Assam Gold'),
    'I select "Earl Grey, decaf" in "Tea"',
    ...holds('"Tea" should not have "Earl Grey" selected'),
    ['I select "Sensha" in "Tea"', /There is no option "Sensha"/],
  ],
  multiple: [
    'I select these options in "Extras"\n| Honey |\n| Milk |',
    'I select "Milk" in "Extras"',
    'I should see "Extras is now Honey and Milk."',
    ...holds('"Extras" should have "Milk" selected'),
    ...holds('"Extras" should not have "Lemon" selected'),
  ],
  long: [
    '"Garden" should have the option "Garden 97"',
    ...choice('Garden', 'Garden 97', 'Garden 9'),
  ],
  date: [
    ...holds('"Delivery" should be empty'),
    'I fill "Delivery" with "2031-05-09"',
    'I should see "Delivery is now 2031-05-09."',
    ...holds('"Delivery" should have value "2031-05-09"'),
    'I clear "Delivery"',
    '"Delivery" should be empty',
  ],
  editor: [
    '"Notes" should be empty',
    'I fill "Notes" with "Ring twice"',
    'I fill "Notes" with "Knock"',
    'I should see "Notes is now Knock."',
    ...holds('"Notes" should have value "Knock"'),
    'I clear "Notes"',
    '"Notes" should be empty',
  ],
  checkbox: tick('Gift'),
  switch: tick('Express'),
  radios: choice('Size', 'Pot', 'Cup'),
  tabs: choice('Details', 'Brewing', 'Origin'),
  slider: [
    'I set "Strength" to "7"',
    'I should see "Strength is now 7."',
    ...holds('"Strength" should have value "7"'),
  ],
  disclosure: [
    'I should not see "Send it back"',
    'I expand "Returns"',
    'I should see "Send it back"',
    ...holds('"Returns" should be expanded'),
  ],
  menu: [
    ...holds('"More" should have the option "Print"'),
    ...holds('"More" should be hidden'),
    'I should not see "More is now"',
    'I select "Share" in "More"',
    'I should see "More is now Share."',
  ],
  dialog: [
    '"Empty the basket?" should be hidden',
    'I click "Empty"',
    ...holds('"Empty the basket?" should be visible'),
    'I click "Yes" in "Empty the basket?"',
    'I should see "Basket is now empty."',
    '"Empty the basket?" should disappear',
  ],
  table: [
    ...holds('"Stock" should have 100 rows'),
    ...holds('"Stock" should not be sorted by "Kilos"'),
    'the "Kilos" cell in the "Garden 90" row of "Stock" should have text "9"',
    ['I should not see "Garden 100" in "Stock"', /Garden 100/],
    ['I should not see "Garden 100"', /Garden 100/],
  ],
};

const selects = 'select multiple long';
const panels = 'menu dialog tabs disclosure';
const controlsByForm = {
  'ag-grid.js': 'table',
  'ant-design.jsx': `${selects} checkbox switch radios slider ${panels} table`,
  'bootstrap.js': `${selects} checkbox ${panels}`,
  'choices.js': `${selects} date editor`,
  'codemirror.js': 'editor',
  'element-plus.js': `${selects} checkbox switch radios slider ${panels} table`,
  'fluent-ui.jsx': `${selects} checkbox switch radios slider ${panels}`,
  'headless-ui.jsx': `${selects} checkbox switch radios ${panels}`,
  'ionic.js': `${selects} checkbox switch tabs`,
  'mantine.jsx': `${selects} checkbox switch radios slider ${panels}`,
  'material-web.js': 'select long checkbox switch slider menu dialog',
  'mui.jsx': `${selects} date checkbox switch radios slider ${panels} table`,
  'primereact.jsx': `${selects} checkbox switch dialog tabs disclosure`,
  'quill.js': 'editor',
  'radix.jsx': `select long checkbox switch radios slider ${panels}`,
  'react-aria.jsx': `${selects} date checkbox menu`,
  'react-select.jsx': selects,
  'shoelace.js': selects,
  'tinymce.js': 'editor',
  'tiptap.js': 'editor',
  'tom-select.js': `${selects} table`,
  'vuetify.js': `${selects} checkbox switch radios slider ${panels}`,
};

const samples = Object.entries(controlsByForm).flatMap(([form, controls]) => {
  const name = form.replace(/\.jsx?$/, '');
  const html = `<link rel=stylesheet href=${name}.css><footer></footer><main style=max-width:40em;margin:1em></main><script src=${name}.js></script>`;
  return controls
    .split(' ')
    .map((control) => [`${name}: ${control}`, { html, elements, steps: stepsByControl[control] }]);
});

await testSamples(inProcess, Object.fromEntries(samples), {
  routes: await routesFor(Object.keys(controlsByForm)),
});
