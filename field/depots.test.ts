// Trees, submenus, calendars, ranges, tags, drop zones, steppers, errors and detail lists, on real component libraries.
import { inProcess } from '../test/scenarios/in-process.js';
import { holds, testSamples, unknown } from '../test/support/samples.js';
import { routesFor } from './libraries/serve.js';

const elements = {
  Postcode: 'textbox',
  Town: 'textbox',
  'Pick-up': 'textbox',
  'Minimum price': 'slider',
  'Price to': 'slider',
  Tags: 'combobox',
  Tools: 'menu',
  Shelves: 'tree',
  'Drop labels here': 'file',
  Steps: { kind: 'tabs', css: '.steps' },
  Payment: 'button',
  Carrier: 'value',
  Weight: 'value',
  Note: 'value',
};

const stepsByControl = {
  errors: [
    ...holds('"Postcode" should be required'),
    ...holds('"Town" should not be required'),
    'I fill "Postcode" with "YO"',
    ...holds('"Postcode" should be invalid'),
    ...holds('"Postcode" should have the error "Too short"'),
    ['"Postcode" should have the error "As on the label"', /./],
    ...holds('"Town" should not be invalid'),
    ...holds('"Town" should not have the error "Too short"'),
    'I fill "Postcode" with "YO1 7HH"',
    ...holds('"Postcode" should not be invalid'),
    '"Postcode" should not have the error "Too short"',
  ],
  calendar: [
    'I fill "Pick-up" with "2028-02-29"',
    'I should see "Pick-up is now 2028-02-29."',
    'I fill "Pick-up" with "1 November 2027"',
    'I should see "Pick-up is now 2027-11-01."',
  ],
  range: [
    'I slide "Minimum price" to 3',
    'I slide "Price to" to 6',
    'I should see "Price is now 3 and 6."',
    ...holds('"Minimum price" should be equal to 3'),
  ],
  tags: [
    'I select "fragile" in "Tags"',
    'I select "cold" in "Tags"',
    'I should see "Tags is now fragile and cold."',
    ...holds('"Tags" should have "fragile" selected'),
    ...holds('"Tags" should not have "heavy" selected'),
  ],
  submenu: [
    ...holds('"Tools" should have the option "Print > Invoices"'),
    ...holds('"Tools" should not have the option "Print > Weigh"'),
    'I should not see "Tools is now"',
    'I select "Print > Labels" in "Tools"',
    'I should see "Tools is now Labels."',
    ['I select "Weigh > Labels" in "Tools"', /"Weigh" shows no submenu/],
  ],
  tree: [
    ...unknown('"Shelves" should have the option "N2"', /collapsed/),
    ...holds('"North" in "Shelves" should not be expanded'),
    'I expand "South" in "Shelves"',
    ...holds('"South" in "Shelves" should be expanded'),
    'I select "North > Cold > Top" in "Shelves"',
    'I should see "Shelf is now North/Cold/Top."',
    ...holds('"Shelves" should have "Cold > Top" selected'),
    ...holds('"Shelves" should not have "South > Top" selected'),
    ...holds('"Shelves" should not have the option "South > N2"'),
    'I collapse "South" in "Shelves"',
    '"South" in "Shelves" should not be expanded',
  ],
  ticks: [
    'I check "South > S1" in "Shelves"',
    'I should see "Ticked is now South/S1."',
    ...holds('"S1" in "Shelves" should be checked'),
    ...holds('"Yard" in "Shelves" should not be checked'),
  ],
  drop: ['I upload "label.txt" to "Drop labels here"', 'I should see "Label is now label.txt."'],
  stepper: [
    ...holds('"Steps" should have "Address" selected'),
    'I select "Packing" in "Steps"',
    'I should see "Step is now Packing."',
    ...holds('"Steps" should have "Packing" selected'),
    ...holds('"Steps" should not have "Address" selected'),
  ],
  stepButton: ['I click "Payment"', 'I should see "Step is now Payment."'],
  values: [
    ...holds('"Carrier" should have text "Pigeon"'),
    ...holds('"Weight" should be equal to 12'),
    ...holds('"Note" should be empty'),
  ],
};

const controlsByForm = {
  'ant-design.jsx': 'errors calendar range tags submenu tree ticks drop stepper stepButton values',
  'bootstrap.js': 'errors calendar values',
  'element-plus.js': 'errors calendar range tags submenu tree ticks drop stepper values',
  'flatpickr.js': 'calendar range tags drop',
  'jquery-ui.js': 'calendar submenu tree',
  'mantine.jsx': 'errors range tags submenu stepper stepButton',
  'mui.jsx': 'errors range tags tree stepper stepButton',
  'pikaday.js': 'calendar',
  'radix.jsx': 'calendar range submenu drop',
};

const samples = Object.entries(controlsByForm).flatMap(([form, controls]) => {
  const name = form.replace(/\.jsx?$/, '');
  const html = `<link rel=stylesheet href=${name}.css><footer></footer><main style=max-width:40em;margin:1em></main><script src=${name}.js></script>`;
  return controls
    .split(' ')
    .map((control) => [`${name}: ${control}`, { html, elements, steps: stepsByControl[control] }]);
});

await testSamples(inProcess, Object.fromEntries(samples), {
  routes: await routesFor(Object.keys(controlsByForm).map((form) => `depot/${form}`)),
  files: { 'data/label.txt': 'P1' },
});
