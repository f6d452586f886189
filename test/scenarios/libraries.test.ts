// One page file, on real component libraries.
import path from 'node:path';
import { build } from 'esbuild';
import { holds, testSamples } from '../support/samples.js';
import { inProcess } from './in-process.js';

const { outputFiles } = await build({
  entryPoints: ['react-aria.jsx', 'shoelace.js', 'tom-select.js'].map((name) =>
    path.join(import.meta.dirname, 'forms', name),
  ),
  bundle: true,
  write: false,
  outdir: '/',
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
});
const types = { '.js': 'text/javascript; charset=utf-8', '.css': 'text/css' };
const routes = Object.fromEntries(
  outputFiles.map((file) => [
    file.path,
    (_, response) =>
      response.writeHead(200, { 'content-type': types[path.extname(file.path)] }).end(file.text),
  ]),
);

const elements = {
  Tea: 'select',
  Extras: 'select',
  Garden: 'select',
  Day: 'textbox',
  Gift: 'checkbox',
  More: 'menu',
  Share: 'menuitem',
  Stock: 'table',
};
const on = (library, steps) => ({
  html: `<link rel=stylesheet href=${library}.css><footer></footer><main></main><script src=${library}.js></script>`,
  elements,
  steps,
});

const selects = {
  'a single select': [
    '"Tea" should be empty',
    ...holds('"Tea" should have the option "Sencha"'),
    'I select "Assam" in "Tea"',
    'I should see "Tea is now Assam."',
    ...holds('"Tea" should have value "Assam"'),
    'I select "Earl Grey, decaf" in "Tea"',
    ...holds('"Tea" should not have "Earl Grey" selected'),
    ['I select "Sensha" in "Tea"', /There is no option "Sensha"/],
  ],
  'a multiple select': [
    'I select these options in "Extras"\n| Honey |\n| Milk |',
    'I select "Milk" in "Extras"',
    'I should see "Extras is now Honey and Milk."',
    ...holds('"Extras" should have "Milk" selected'),
    ...holds('"Extras" should not have "Lemon" selected'),
  ],
  'a long list': [
    ...holds('"Garden" should have the option "Garden 117"'),
    'I select "Garden 117" in "Garden"',
    'I should see "Garden is now Garden 117."',
  ],
};

const onEach = ['react-aria', 'shoelace', 'tom-select'].flatMap((library) =>
  Object.entries(selects).map(([title, steps]) => [`${library}: ${title}`, on(library, steps)]),
);

await testSamples(
  inProcess,
  {
    ...Object.fromEntries(onEach),
    'a date in segments': on('react-aria', [
      ...holds('"Day" should be empty'),
      'I fill "Day" with "2031-05-09"',
      'I should see "Day is now 2031-05-09."',
      ...holds('"Day" should have value "5/9/2031"'),
      'I clear "Day"',
      '"Day" should be empty',
    ]),
    'a checkbox for screen readers only': on('react-aria', [
      'I check "Gift"',
      'I should see "Gift is now true."',
    ]),
    'a menu': on('react-aria', [
      ...holds('"More" should have the option "Print"'),
      ...holds('"More" should be hidden'),
      'I select "Share" in "More"',
      'I should see "More is now Share."',
      '"Share" should be hidden',
    ]),
    'a virtual grid with a pinned column': on('tom-select', [
      ...holds('"Stock" should have 120 rows'),
      ...holds('"Stock" should not be sorted by "Kilos"'),
      'the "Kilos" cell in the "Garden 110" row of "Stock" should have text "9"',
    ]),
  },
  { routes },
);
