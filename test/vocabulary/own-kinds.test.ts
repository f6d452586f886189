// A project's own controls, and those that cannot be read.
import { holds, testSamples, unknown } from '../support/samples.js';
import { throughCli } from '../support/through-cli.js';

const files = {
  'steps/kinds.ts': `
    import { defineKeyword, defineKind } from 'readthrough';

    export const swatches = defineKind({
      name: 'swatches',
      like: 'select',
      choose: (element, colour) => element.getByTitle(colour).click(),
      chosen: (element) => element.getAttribute('data-colour'),
      options: (element) => element.locator('i').evaluateAll((all) => all.map(({ title }) => title)),
    });
    export const cards = defineKind({ name: 'cards', like: 'list', rows: (element) => element.locator('p') });
    export const dial = defineKind({ name: 'dial' });
    export const turn = defineKeyword({
      phrase: 'I select {value} in {element}',
      kinds: ['dial'],
      run: (_, { element, value }) => element.evaluate((it, text) => (it.textContent = 'Turned to ' + text), value),
    });
  `,
};
const size = '<label>Size <select><option>S<option>M</select></label>';

await testSamples(
  throughCli,
  {
    'choose, chosen and options': {
      html: `${size}<div id=c onclick="dataset.colour = event.target.title"><i title=Red>■</i><i title=Blue>■</i></div>`,
      elements: { Colour: { kind: 'swatches', css: '#c' }, Size: 'select' },
      steps: [
        '"Colour" should be empty',
        'I select "Blue" in "Colour"',
        ...holds('"Colour" should have "Blue" selected'),
        ...holds('"Colour" should have value "Blue"'),
        ...holds('"Colour" should have the option "Red"'),
        'I select "M" in "Size"',
      ],
    },
    rows: {
      html: '<div id=c><p>One</p><p>Two</p></div>',
      elements: { Cards: { kind: 'cards', css: '#c' } },
      steps: [...holds('"Cards" should have 2 rows'), 'the "Two" row of "Cards" should be visible'],
    },
    'a keyword for one kind leaves the built-in step to the others': {
      html: `${size}<p>Off</p>`,
      elements: { Heat: { kind: 'dial', css: 'p' }, Size: 'select' },
      steps: [
        'I select "High" in "Heat"',
        'I should see "Turned to High"',
        'I select "M" in "Size"',
        '"Size" should have value "M"',
      ],
    },
    'a select that springs back': {
      html: size.replace('<select', `<select onchange="value = 'S'"`),
      elements: { Size: 'select' },
      steps: [['I select "M" in "Size"', /shows "S"/]],
    },
    'a group with nothing to read': {
      html: '<div role=radiogroup aria-label=Size><b>S</b></div>',
      elements: { Size: 'radiogroup' },
      steps: unknown('"Size" should have "S" selected', /no radio buttons/),
    },
    'a list with no roles': {
      html: `<label>Tea <input readonly id=t onclick="teas.hidden = false"></label>
        <div id=teas hidden style="position:absolute;width:200px" onclick="t.value = event.target.textContent; hidden = true"><div>Assam</div><div>Sencha</div></div>`,
      elements: { Tea: 'select' },
      steps: ['I select "Sencha" in "Tea"', ...holds('"Tea" should have "Sencha" selected')],
    },
    'ten thousand rows': {
      html: `<table aria-label=Log><tr><th>Name<th>Size${Array.from({ length: 10_000 }, (_, index) => `<tr><td>File ${index}<td>${index}`).join('')}</table>`,
      elements: { Log: 'table' },
      steps: [
        '"Log" should have 10000 rows',
        'the "Size" cell in the "File 9990" row of "Log" should have text "9990"',
      ],
    },
  },
  { files },
);
