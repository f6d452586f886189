import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';
import { PaperApp } from './paper-app.js';

const page = `
  page: Form
  path: /
  elements:
    Name: textbox # the person's own
    Town: textbox
    Save: button
    Print: button
    Close: button
`;

function appWith(controls, scenarios, files = {}) {
  const project = new MemoryProject({
    'pages/form.yaml': page,
    'features/a.feature': feature(scenarios),
    ...files,
  });
  return new PaperApp(project, controls);
}

const field = { kind: 'textbox' };
const showing = (text, more) => ({ kind: 'button', shows: () => text, ...more });
const saving = ['I click "Save"', 'I should see "Saved"'];

test('a renamed button is renamed in its page file and its steps, with a proof', async () => {
  const app = appWith(
    { Store: showing('Saved'), Help: showing('Manual') },
    { A: saving, B: saving },
  );
  const { repairs, files, failing } = await app.repair();
  expect(repairs).toEqual([
    {
      file: 'pages/form.yaml',
      line: 6,
      text: 'Rename "Save" to "Store".',
      proof:
        'With it all 2 scenarios that reach it pass, features/a.feature:4 fails when its step is left out, and "Help" does not do as well.',
    },
  ]);
  expect(files['pages/form.yaml']).toBe(
    app.project.read('pages/form.yaml').replace('Save', 'Store'),
  );
  expect(files['features/a.feature']).toBe(
    app.project.read('features/a.feature').replaceAll('"Save"', '"Store"'),
  );
  expect(failing).toEqual([]);
});

test('likeness only orders: the candidate that passes wins over the one that looks alike', async () => {
  const app = appWith({ 'Save draft': showing('Draft'), Go: showing('Saved') }, { A: saving });
  expect((await app.repair()).edits).toEqual(['Rename "Save" to "Go".']);
  expect(app.used[0]).toBe('Save draft');
});

test('a removed button gets no stand-in, and only three things are ever tried for it', async () => {
  const others = Object.fromEntries([...'ABCDEF'].map((name) => [`Tab ${name}`, showing(name)]));
  const app = appWith(others, { A: saving, B: saving, C: saving, D: saving });
  const { repairs, reasons, failing } = await app.repair();
  expect([repairs, reasons, failing.length]).toEqual([[], ['removed'], 4]);
  expect(new Set(app.used).size).toBe(3);
});

test('what a page file names, or reads as destructive, is never tried', async () => {
  const app = appWith({ Print: showing('Saved'), 'Delete all': showing('Saved') }, { A: saving });
  const { unrepaired } = await app.repair();
  expect(app.used).toEqual([]);
  expect(unrepaired[0].text).toContain(
    '"Delete all" was not tried, since it reads as destructive.',
  );
});

test('a stand-in that passes only where anything would is not said to be the lost element', async () => {
  const app = appWith({ Help: showing('Manual') }, { A: ['"Save" should be visible'], B: saving });
  expect((await app.repair()).reasons).toEqual(['removed']);
});

test('two candidates that do equally well are no repair', async () => {
  const app = appWith({ Store: showing('Saved'), Go: showing('Saved') }, { A: saving });
  expect(await app.repair()).toMatchObject({ repairs: [], reasons: ['several-fit'], files: {} });
});

test('a stricter scenario overrules the candidate with which a lenient one has passed', async () => {
  const controls = { 'Save draft': showing('Saved'), Go: showing(['Saved', 'Sent']) };
  const app = appWith(controls, { Lenient: saving, Strict: [...saving, 'I should see "Sent"'] });
  expect((await app.repair()).edits).toEqual(['Rename "Save" to "Go".']);
});

test('a candidate with which one of the scenarios still fails is no repair', async () => {
  const app = appWith(
    { 'Save draft': showing('Saved') },
    { Lenient: saving, Strict: [...saving, 'I should see "Sent"'] },
  );
  const { repairs, unrepaired } = await app.repair();
  expect(repairs).toEqual([]);
  expect(unrepaired).toMatchObject([
    { reason: 'blocked', text: expect.stringContaining('Wrong about "Sent"') },
  ]);
});

test.each([
  ['no check follows', { Store: showing('Saved') }, ['I click "Save"']],
  ['it is only expected to be there', { Store: showing('') }, ['"Save" should be visible']],
  [
    'any field would hold the value',
    { Coupon: field },
    ['I fill "Name" with "Ada"', '"Name" should have value "Ada"'],
  ],
  [
    'anything that leads away would do',
    { Print: showing('Sheet'), Help: showing('Manual', { clears: true }) },
    ['I click "Print"', 'I click "Close"', 'I should not see "Sheet"'],
  ],
])('there is no proof where %s', async (_, controls, steps) => {
  const result = await appWith(controls, { A: steps }).repair();
  expect(result).toMatchObject({ repairs: [], reasons: ['unchecked'] });
  expect(result.failing).toHaveLength(1);
});

test('a value that only shows somewhere proves no field of a page that has other unlisted ones', async () => {
  const steps = ['I fill "Town" with "York"', 'I click "Save"', 'I should see "York"'];
  const Save = { kind: 'button', shows: ({ Biography }) => Biography };
  const removed = await appWith({ Biography: field, Website: field, Save }, { A: steps }).repair();
  expect(removed).toMatchObject({ repairs: [], reasons: ['unchecked'] });
  const renamed = await appWith({ Biography: field, Save }, { A: steps }).repair();
  expect(renamed.edits).toEqual(['Rename "Town" to "Biography".']);
});

test('nor does it prove the only unlisted field, if that was built as something else', async () => {
  const steps = ['I fill "Town" with "York"', 'I click "Save"', 'I should see "York"'];
  const Save = { kind: 'button', shows: ({ Fax }) => Fax };
  const app = appWith({ Fax: { ...field, marks: 'user-fax' }, Save }, { A: steps });
  expect(await app.repair()).toMatchObject({ repairs: [], reasons: ['unchecked'] });
});

test('a button that publishes is not pressed in place of one that saves', async () => {
  const app = appWith({ Publish: showing('Saved') }, { A: saving });
  expect(await app.repair()).toMatchObject({ repairs: [], reasons: ['removed'] });
  expect(app.used).toEqual([]);
});

test('such weak checks do prove a candidate that is like what was lost', async () => {
  const app = appWith(
    { 'Full name': field },
    { A: ['I fill "Name" with "Ada"', '"Name" should have value "Ada"'] },
  );
  expect((await app.repair()).edits).toEqual(['Rename "Name" to "Full name".']);
});

const fillingIn = [
  'I fill "Name" with "Ada"',
  'I fill "Town" with "York"',
  'I click "Save"',
  'I should see "Ada of York"',
];

test('several breaks in one scenario are mended together, also where the first guess is wrong', async () => {
  const Go = { kind: 'button', shows: ({ Who, Where }) => `${Who} of ${Where}` };
  const { edits, files } = await appWith(
    { Where: field, Who: field, Go },
    { A: fillingIn },
  ).repair();
  expect(edits.toSorted()).toEqual([
    'Rename "Name" to "Who".',
    'Rename "Save" to "Go".',
    'Rename "Town" to "Where".',
  ]);
  expect(files['pages/form.yaml']).toContain("Who: textbox # the person's own\n");
});

test('two fields that could as well be exchanged are not mended', async () => {
  const Save = { kind: 'button', shows: (typed) => (typed.One && typed.Two ? 'Ada of York' : '') };
  const { repairs, reasons } = await appWith(
    { One: field, Two: field, Save },
    { A: fillingIn },
  ).repair();
  expect(repairs).toEqual([]);
  expect(reasons).toContain('several-fit');
});

test('a rename is not proved by a scenario that then misses something removed, and both are told', async () => {
  const app = appWith({ 'Full name': field, Town: field }, { A: fillingIn });
  expect(await app.repair()).toMatchObject({ repairs: [], reasons: ['blocked', 'removed'] });
});

test('one scenario is mended while another stays broken', async () => {
  const app = appWith(
    { Store: showing('Saved') },
    { A: saving, B: ['I click "Print"', 'I should see "Sheet"'] },
  );
  const { edits, reasons, failing } = await app.repair();
  expect([edits, reasons]).toEqual([['Rename "Save" to "Store".'], ['removed']]);
  expect(failing.map(({ plan }) => plan.scenario.name)).toEqual(['B']);
});

const printing = ['I click "Print"', 'I should see "Sheet"'];

test('a scenario that then misses something else stands in the way, unless that is known to be lost too', async () => {
  const scenarios = { A: saving, B: [...saving, ...printing] };
  const controls = { Store: showing('Saved') };
  expect(await appWith(controls, scenarios).repair()).toMatchObject({
    repairs: [],
    reasons: ['blocked', 'removed'],
  });

  const { repairs, failing } = await appWith(controls, { ...scenarios, C: printing }).repair();
  expect(repairs).toMatchObject([
    { proof: expect.stringContaining('1 scenario passes (1 more only misses something else)') },
  ]);
  expect(failing).toHaveLength(2);
});

test('nor does one that would pass with a stand-in for what no check notices', async () => {
  const controls = { Store: showing('Saved'), Town: field, Who: field };
  const app = appWith(controls, { A: saving, B: [...saving, 'I fill "Name" with "Ada"'] });
  expect(await app.repair()).toMatchObject({
    edits: ['Rename "Save" to "Store".'],
    reasons: ['unchecked'],
  });
});

test('one control does not stand in for two that were lost', async () => {
  const app = appWith(
    { Store: showing('Saved') },
    { A: saving, B: ['I click "Print"', 'I should see "Saved"'] },
  );
  expect(await app.repair()).toMatchObject({
    edits: ['Rename "Save" to "Store".'],
    reasons: ['several-fit'],
  });
});

test('a scenario that can pass only once proves nothing, though every later trial fails', async () => {
  let isFirst = true;
  const Go = { kind: 'button', shows: () => (isFirst ? ((isFirst = false), 'Saved') : 'Exists') };
  expect(await appWith({ Go }, { A: saving }).repair()).toMatchObject({
    repairs: [],
    reasons: ['blocked'],
  });
});

test('after a wrong click, nothing is tried for what is then missing', async () => {
  const controls = { Help: showing('Manual'), Vote: showing('Voted', { after: 'Manual' }) };
  const app = appWith(controls, {
    A: ['I click "Save"', 'I click "Print"', 'I should see "Sheet"'],
  });
  expect((await app.repair()).reasons).toEqual(['removed']);
  expect(app.used).not.toContain('Vote');
});

test('it begins with the known failures, so that the others do not wait for the same element', async () => {
  const app = appWith({ Store: showing('Saved') }, { A: saving, B: saving });
  await app.repair({ first: ['B'] });
  expect(app.runs.slice(0, 3)).toEqual(['B', 'B', 'A']);
});

test('a scenario outside the selection is renamed too, but never run', async () => {
  const app = appWith({ Store: showing('Saved') }, { A: saving, B: saving });
  const { repairs, files } = await app.repair({ only: ['A'] });
  expect(app.runs).not.toContain('B');
  expect(repairs[0].proof).toContain('also used by 1 scenario that did not run');
  expect(files['features/a.feature']).not.toContain('"Save"');
});

test('a name that is an expected value too is kept, and only its locator changes', async () => {
  const outline = `
    Feature: Test
      Scenario Outline: A
        * I click "<word>"
        * I should see "<word>"
        Examples:
          | word |
          | Save |
  `;
  const app = appWith({ Store: showing('Save') }, {}, { 'features/a.feature': outline });
  const { files } = await app.repair();
  expect(Object.keys(files)).toEqual(['pages/form.yaml']);
  expect(files['pages/form.yaml']).toContain('Save: { kind: button, name: Store }');
});

test('a scenario that proves an unlisted element proves it for the others on that page', async () => {
  const click = 'I click the "Keep" button';
  const app = appWith(
    { Go: showing('Saved') },
    { A: [click, 'I should see "Saved"'], B: [click] },
    { 'readthrough.config.yaml': 'unlistedElements: allow\n' },
  );
  expect(await app.repair()).toMatchObject({ failing: [], unrepaired: [] });
});

test('to rule out an exchange, no harmless step presses a destructive control', async () => {
  const deleting = ['I click "Delete"', 'I should see "Gone"'];
  const controls = { Store: showing('Saved'), Remove: showing('Gone') };
  const app = appWith(controls, {
    Both: [...saving, ...deleting],
    Saving: saving,
    Deleting: deleting,
  });
  app.project.edit('pages/form.yaml', 'Close: button', 'Delete: button');
  expect((await app.repair()).repairs).toHaveLength(2);
  expect(app.usedFor).not.toContain('Save: Remove');
});

test('what the set-up still finds is not edited', async () => {
  const config = 'setup: [I click "Save"]\n';
  const app = appWith(
    { Store: showing('Saved') },
    { A: saving },
    { 'readthrough.config.yaml': config },
  );
  expect(await app.repair()).toMatchObject({ repairs: [], reasons: ['not-editable'] });
});

test('an unlisted element is renamed in its own steps', async () => {
  const steps = ['I click the "Keep" button', 'I should see "Keep"'];
  const app = appWith(
    { Store: showing('Keep') },
    { A: steps },
    { 'readthrough.config.yaml': 'unlistedElements: allow\n' },
  );
  const { files } = await app.repair();
  expect(files).toEqual({
    'features/a.feature': feature({ A: ['I click the "Store" button', steps[1]] }),
  });
});
