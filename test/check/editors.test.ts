import { Ajv } from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { Project } from '../support/project.js';

const own = new Project().copy('.', [
  'features',
  'pages',
  'steps',
  'data',
  'locales',
  'schemas',
  'readthrough.config.yaml',
]);
const compile = (file) =>
  new Ajv({ strictTypes: false, strictRequired: false }).compile(JSON.parse(own.read(file)));

beforeAll(() => own.cli('schema'));

test.each([
  ['scenario', /^features\/[^/]*\.yaml$/],
  ['page', /^pages\/.*\.yaml$/],
  ['keywords', /^steps\//],
  ['locale', /^locales\//],
  ['config', /^readthrough\.config/],
])(
  "the shipped %s schema and the project's own accept the repository's files",
  async (name, pattern) => {
    const documents = own
      .files()
      .filter((file) => pattern.test(file))
      .flatMap((file) => parseAllDocuments(own.read(file)));
    expect(documents).not.toEqual([]);
    for (const validate of [
      compile(`schemas/${name}.schema.json`),
      compile(`.readthrough/schemas/${name}.schema.json`),
    ])
      for (const document of documents)
        expect(validate(document.toJS()) || validate.errors).toBe(true);
  },
);

test("the project's schema completes its names and refuses an unknown keyword or parameter", async () => {
  const { definitions } = JSON.parse(own.read('.readthrough/schemas/scenario.schema.json'));
  expect(definitions.pageName.anyOf[0].enum).toContain('Checkout');
  expect(definitions.elementName.anyOf[0].enum).toContain('Card number');
  const validate = compile('.readthrough/schemas/scenario.schema.json');
  const accepts = (step) => validate({ scenarios: [{ scenario: 'A', steps: [step] }] });
  expect(
    [{ buy: 'Assam' }, { by: 'Assam' }, { fill: { element: 'Email', valu: 'x' } }].map(accepts),
  ).toEqual([true, false, false]);
});

test('keywords lists the steps that mention a word, with an example', async () => {
  const { stdout } = await own.cli('keywords', 'basket');
  expect(stdout).toMatch(
    /I put \{tea\} in the basket\n.*YAML: buy\n.*Example: I put "tea" in the basket\n.*pages\/shop.yaml/,
  );
  expect(stdout).not.toContain('I reload');
  const ofRows = (await own.cli('keywords', 'row')).stdout;
  expect(ofRows).toContain('these rows');
  expect(ofRows).toMatch(/^Lists and tables\n\n {2}\{element\} should have \{count\} row/);
  expect(ofRows.match(/^Lists and tables$/gm)).toHaveLength(1);
  expect(ofRows).toContain('I double-click');
  expect(ofRows).not.toContain('I clear the cookies');
  expect(await own.cli('keywords', 'dailog')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "dialog"?'),
  });
});
