import { describe, expect, test } from 'vitest';
import { editedFiles } from '../../../src/editor/edits.js';
import { rename } from '../../../src/editor/rename.js';
import { dedent, feature } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

const shop = 'page: Shop\nelements:\n  Pay: button\n  Note: textbox\n';

function renamed(files, to = 'Buy now', from = 'Pay') {
  const project = new MemoryProject({ 'pages/shop.yaml': shop, ...files });
  const opened = project.open();
  const { name, at } = opened.catalog.pages.get('shop').elements.get(from.toLowerCase()).spec;
  const { edits, notes } = rename(opened, { type: 'element', name, definedAt: at }, to);
  for (const [file, bytes] of editedFiles(project.texts, edits)) project.files.set(file, bytes);
  const elements = [...project.open().catalog.pages.get('shop').elements.values()];
  const locators = Object.fromEntries(elements.map(({ spec }) => [spec.name, spec.locator.name]));
  return { read: (file) => project.read(file), notes, locators, problems: project.problems() };
}

describe('a definition that other elements share', () => {
  const definitions = {
    'in braces': 'Pay: &u { kind: button }\n  Cancel: *u',
    'as a kind': 'Pay: &u button\n  Cancel: *u',
    'as a block': 'Pay: &u # both\n    kind: button\n\n    later: true\n  Cancel: *u',
    'by a merge key': 'Pay: &u { kind: button }\n  Cancel:\n    <<: *u',
  };
  test.each(Object.entries(definitions))('%s: each still finds its own', (_, elements) => {
    const files = { 'pages/shop.yaml': `page: Shop\nelements:\n  ${elements}\n` };
    expect(renamed(files).locators).toEqual({ 'Buy now': 'Pay', Cancel: 'Cancel' });
    expect(renamed(files, 'Stop', 'Cancel').locators).toEqual({ Pay: 'Pay', Stop: 'Cancel' });
  });

  test('in code, the rename is refused', () => {
    const page = `
      import { definePage } from 'readthrough';
      const plain = { kind: 'button' };
      export default definePage({ page: 'Shop', elements: { Pay: plain, Cancel: plain } });
    `;
    const files = { 'pages/shop.yaml': '', 'pages/shop.ts': page };
    expect(() => renamed(files)).toThrow(
      /Nothing was renamed: "Cancel" .* would find something else/,
    );
  });
});

describe('only the cell that holds the name changes', () => {
  const outline = (examples) =>
    `Feature: A\n  Scenario Outline: <title>\n    * I click "<what>"\n    Examples:${examples}\n`;

  test('in Gherkin', () => {
    const table = (name) =>
      `\n      | title | what | more |\n      | Express: Pay | ${name} | Pay |`;
    const { read } = renamed({ 'features/a.feature': outline(table('Pay')) });
    expect(read('features/a.feature')).toBe(outline(table('Buy now')));
  });

  test.each([
    ['rows.csv', 'title,what\nPay,Pay\n', 'title,what\nPay,Buy now\n'],
    ['rows.csv', 'title;;what\r\nPay, now;Pay;Pay\r\n', 'title;;what\r\nPay, now;Pay;Buy now\r\n'],
    [
      'rows.csv',
      'title\twhat\n"Pay\n""Pay"""\t"Pay"\n',
      'title\twhat\n"Pay\n""Pay"""\t"Buy now"\n',
    ],
    ['rows.csv', 'sep=|\nwhat|title\nPay|"a\nPay"\n', 'sep=|\nwhat|title\nBuy now|"a\nPay"\n'],
    ['rows.yaml', '- title: Pay\n  what: Pay # Pay\n', '- title: Pay\n  what: Buy now # Pay\n'],
    [
      'rows.json',
      '[{"title":"Pay","what":"Note"},{"title":"Pay","what":"Pay"}]',
      '[{"title":"Pay","what":"Note"},{"title":"Pay","what":"Buy now"}]',
    ],
  ])('in %s: %j', (file, before, after) => {
    const { read } = renamed({
      'features/a.feature': outline(` ${file}`),
      [`data/${file}`]: before,
    });
    expect(read(`data/${file}`)).toBe(after);
  });

  test.each([
    ['rows.csv', 'title;what\nA;Pay\n', 'title;what\nA;"Buy; ""now"""\n'],
    ['rows.json', '[{"title":"A","what":"Pay"}]', '[{"title":"A","what":"Buy; \\"now\\""}]'],
  ])('and is escaped for %s', (file, before, after) => {
    const files = { 'features/a.feature': outline(` ${file}`), [`data/${file}`]: before };
    expect(renamed(files, 'Buy; "now"').read(`data/${file}`)).toBe(after);
  });

  test('and a data file that cannot be read stops the rename', () => {
    const files = { 'features/a.feature': outline(' rows.json'), 'data/rows.json': '[{},]' };
    expect(() => renamed(files)).toThrow('data/rows.json cannot be read');
  });

  test("in a step's table", () => {
    const form = (name) => feature({ A: ['I fill in the form', `| ${name} | Express: Note |`] });
    const { read } = renamed({ 'features/a.feature': form('Note') }, 'Remark', 'Note');
    expect(read('features/a.feature')).toBe(form('Remark'));
  });
});

test('a name that is passed to a keyword changes where it is written', () => {
  const steps = (name) => `
    feature: A
    scenarios:
      - scenario: A
        steps:
          - I hit "${name}" # Pay for it
          - >-
            I click
            "${name}"
          - hit:
              what: ${name}
  `;
  const keywords = `
    keywords:
      I hit {what:element}:
        name: hit
        steps:
          - I click "\${what}"
  `;
  const { read } = renamed({ 'features/a.yaml': steps('Pay'), 'steps/a.yaml': keywords });
  expect(read('features/a.yaml')).toBe(dedent(steps('Buy now')));
});

test.each(['Buy now', "Buy: it's due", 'Buy'])('a page in code takes the name %s', (name) => {
  const page = `
    import { definePage } from 'readthrough';
    export default definePage({ page: 'Shop', ready: 'Pay', elements: {
      // Pay: it was a link.
      Pay: { 'kind': 'button' },
    } });
  `;
  const { locators, problems } = renamed({ 'pages/shop.yaml': '', 'pages/shop.ts': page }, name);
  expect({ locators, problems }).toEqual({ locators: { [name]: 'Pay' }, problems: [] });
});

test('uses that no binder sees are listed', () => {
  const { notes } = renamed({
    'steps/code.js': "// Pay first.\nexport const find = ({ element }) => element('pay');\n",
    'locales/de.yaml': 'names: { Note: Notiz, Pay: Zahlen }\n',
    'tests/shop.spec.ts': `app.page('Shop').get("Pay");\napp.steps("I click \\"Pay\\"");\n'Payment';`,
    'src/app.ts': "export const label = 'Pay';",
  });
  expect(notes.map((note) => note.split(' ')[0]).sort()).toEqual([
    'locales/de.yaml:1',
    'steps/code.js:2',
    'tests/shop.spec.ts:1',
    'tests/shop.spec.ts:2',
  ]);
});
