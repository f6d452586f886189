import { expect, test } from 'vitest';
import { exampleOf } from '../../../src/cli/keywords.js';
import { completionsAt } from '../../../src/editor/completion.js';
import { inPersonOf } from '../../../src/plan/match/person.js';
import { tokenize } from '../../../src/source/tokens.js';
import { feature } from '../../support/writing.js';
import { formProject, sentences } from '../support/memory-project.js';

const ownKeywords = `
  keywords:
    I apply the coupon {code}: ['I fill "Note" with "\${code}"']
    I empty my basket: [I click "Save"]
    I quickly save and go back: [I click "Save", I go back]
    I have {count} note(s): [I click "Save"]
    I delete the file: [I click "Save"]
`;

function projectWith(steps, files = {}) {
  return formProject({
    'steps/own.yaml': ownKeywords,
    'features/a.feature': feature({ A: steps }),
    ...files,
  });
}

const withoutWriting = (plans) =>
  JSON.stringify(
    plans.map(({ steps }) => steps),
    (key, value) => (key === 'at' || key === 'written' ? undefined : value),
  );

test.each([
  ['the user clicks the "Save" button', 'I click the "Save" button'],
  ['The user clicks on "Save".', 'I click on "Save"'],
  ['clicks "Save"', 'I click "Save"'],
  ['Click "Save"', 'I click "Save"'],
  ['they double-click "Save"', 'I double-click "Save"'],
  ['we go back', 'I go back'],
  ['he goes to "/a"', 'I go to "/a"'],
  ['she presses "Enter"', 'I press "Enter"'],
  ['she focuses "Note"', 'I focus "Note"'],
  [
    'she should not see "her notes" within 2 seconds',
    'I should not see "her notes" within 2 seconds',
  ],
  ['applies the coupon "A"', 'I apply the coupon "A"'],
  ['she empties her basket', 'I empty my basket'],
  ['they empty their basket', 'I empty my basket'],
  ['the user quickly saves and goes back', 'I quickly save and go back'],
  ['he has 2 notes', 'I have 2 notes'],
  ['afterwards she clicks "Save"', 'afterwards I click "Save"'],
  ['he reloads the page until he should see "A"', 'I reload the page until I should see "A"'],
])('%s has the Plan of: %s', (step, inFirstPerson) => {
  const [project, model] = [projectWith(step), projectWith(inFirstPerson)];
  expect([...project.problems(), ...model.problems()]).toEqual([]);
  expect(withoutWriting(project.plans())).toBe(withoutWriting(model.plans()));
});

test.each(['the user', 'she', 'they', 'goes'])(
  'every built-in step that starts with "I" can be said in the person of "%s"',
  (model) => {
    const { catalog, binder } = formProject().open();
    const keywords = [...catalog.keywords.values()].filter((each) => /^I /.test(exampleOf(each)));
    const idsFor = (step) => binder.reader.matchText(step).map(({ keyword }) => keyword.id);
    const steps = keywords.map((keyword) => inPersonOf(tokenize(model), exampleOf(keyword)));
    expect(steps.filter((step) => step.startsWith('I '))).toEqual([]);
    expect(steps.map(idsFor)).toEqual(keywords.map(({ id }) => [id]));
  },
);

test('only a verb loses its ending', () => {
  expect(projectWith('the user deletes the files').problems()).toMatchObject([
    { code: 'unknown-step' },
  ]);
});

test("a project's keyword with the very words wins", async () => {
  const own = 'keywords:\n  the user clicks {element}: { says: Ours, steps: [I go back] }\n';
  const project = projectWith(['the user clicks "Save"', 'she clicks "Save"'], {
    'steps/more.yaml': own,
  });
  expect(await sentences(project)).toEqual([
    ['Ours on the Form page:', 'Clicks "Save" on the Form page.'],
  ]);
});

test("a host's step with the very words wins", () => {
  const project = projectWith(['the user clicks "Save"', 'she clicks "Save"'], {
    'readthrough.config.yaml': "hostSteps: ['the user clicks {string}']\n",
  });
  expect(project.plans()[0].steps).toMatchObject([{ idle: 'host' }, { keyword: 'click' }]);
});

test('a change of person is no change', () => {
  const project = projectWith(['I apply the coupon "A"', 'I should see "B"']).commit();
  const unchanged = project.changes();
  project.write({
    'features/a.feature': feature({ A: ['applies the coupon "A"', 'she should see "B"'] }),
  });
  expect(project.changes()).toEqual(unchanged);
});

test.each([
  ['the user clikcs "Save"', 'Did you mean: the user clicks "Save"'],
  ['she navigates to "/a"', 'Did you mean: she goes to "/a"'],
  ['confirms the JavaScript alert', 'Did you mean: accepts the dialog'],
  ['the user sees "A"', 'Did you mean: the user should see "A"'],
  ['"Saved" is not shown on the page', 'Did you mean: I should not see "Saved"'],
  ['waits for 6 seconds', 'Say what to wait for'],
  ['the admin clicks "Save"', 'No keyword matches'],
])('%s is told: %s', (step, advice) => {
  expect(projectWith(step).problems()).toMatchObject([
    { message: expect.stringContaining(advice) },
  ]);
});

test('a mistake in a name is reported at that name', () => {
  expect(projectWith('the user clicks "Svae"').problems()).toMatchObject([
    { code: 'unknown-element', column: '    * the user clicks '.length + 1 },
  ]);
});

test.each([
  ['Reloads the page', 'warning'],
  ['Wehn the user clicks "Save"', 'error'],
])('the description "%s" gets: %s', (line, severity) => {
  const text = `Feature: A\nScenario: B\n${line}\n* I click "Save"\n`;
  expect(formProject({ 'features/a.feature': text }).problems()).toMatchObject([
    { code: 'ignored-step', severity },
  ]);
});

test.each([
  ['the user app', 'the user applies the coupon "code"'],
  ['she em', 'she empties her basket'],
  ['they cl', 'they click on "element"'],
  ['cli', 'clicks on "element"'],
  ['I cl', 'I click on "element"'],
  ['the user clicks "', 'Save'],
  ['fills the "', 'Note'],
])('the editor completes %s with: %s', (typed, label) => {
  const file = 'features/a.feature';
  const project = projectWith(typed);
  const open = {
    load: () => ({ project: project.open() }),
    documents: new Map([[file, project.read(file)]]),
    texts: () => project.texts,
  };
  const { items } = completionsAt(open, { file, line: 3, column: `    * ${typed}`.length + 1 });
  expect(items.map((item) => item.label)).toContain(label);
});
