import { expect, test } from 'vitest';
import { Narrator } from '../../../src/narrate/narrator.js';
import { Problems } from '../../../src/base/problem.js';
import { planFiles } from '../../../src/project/project.js';
import { MutantWording } from '../../../src/trials/mutate/findings.js';
import { Mutator } from '../../../src/trials/mutate/mutator.js';
import { numberedSteps } from '../../../src/trials/steps.js';
import { skippedTrial } from '../../../src/trials/trial.js';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

/** "Save" sends a write. `statusOf` gives a trial's status from its scenario's title and the changed step. */
async function mutated(files, statusOf = () => 'passed', headers = {}) {
  const project = formProject(files).open();
  const plans = [...planFiles(project, {}, new Problems())].flatMap((file) => file.plans);
  const tried = [];
  const run = async (plan, { leftOut: [leftOut] = [], dropsWritesOf } = {}) => {
    const steps = numberedSteps(plan);
    const changed = steps[leftOut ?? dropsWritesOf]?.step.written.replace(/^(\*|Given|When) /, '');
    const trial =
      changed && `${plan.scenario.name}: ${leftOut === undefined ? 'drop' : 'skip'} ${changed}`;
    if (trial) tried.push(trial);
    const saves = steps.filter(({ step }) => step.written.endsWith('I click "Save"'));
    const writes = saves.map(({ number }) => ({
      step: number,
      label: 'PUT /note',
      route: '',
      hasStored: true,
      answer: { headers },
    }));
    const status = statusOf(plan.scenario.name, trial);
    const failure =
      status === 'passed' ? undefined : { step: 0, at: plan.scenario.at, text: 'It exists.' };
    return {
      status,
      failure,
      hasIntervened: status === 'stopped',
      footprint: { ...skippedTrial.footprint, writes },
    };
  };
  const result = await new Mutator(run, project.catalog, () => {}).mutate(plans);
  const wording = new MutantWording(new Narrator(project.catalog), project.catalog);
  const findings = result.unnoticed.map(({ mutant, passed }) => wording.unnoticed(mutant, passed));
  return { ...result, trials: tried, findings };
}

const scenarios = (all) => ({ 'features/a.feature': feature(all) });
const saving = [
  'I open the "Form" page',
  'I fill "Note" with "Tea ${unique}"',
  'I click "Save"',
  'I should see "Saved"',
];

test("a save that nothing reads back is told in the narrative's words, with the missing check", async () => {
  const { findings, tried } = await mutated(scenarios({ Saving: saving }), (_, trial) =>
    trial?.includes('skip') ? 'failed' : 'passed',
  );
  expect(tried).toBe(3);
  expect(findings).toEqual([
    {
      file: 'features/a.feature',
      line: 5,
      change: 'write-dropped',
      text: [
        'Clicks "Save" on the Form page. If its PUT /note never reaches the server, "Saving" stays green.',
        'No check reads back what was saved. Add steps such as:',
        '  When I reload the page',
        '  Then "Note" should have value "Tea ${unique}"',
      ].join('\n'),
    },
  ]);
});

test('a scenario that does reload is told that it may see what was there before', async () => {
  const { findings } = await mutated(
    scenarios({ A: [...saving, 'I reload the page', 'I should see "Tea"'] }),
  );
  expect(findings.at(-1).text).toContain('what an earlier run has left');
});

test('where the save leads elsewhere, a reload is not advised', async () => {
  const { findings } = await mutated(scenarios({ A: saving }), undefined, { location: '/thanks' });
  expect(findings.at(-1).text).toContain('Open a page that shows it');
});

test('a value that is checked, and was there before, is told apart from one that is not checked', async () => {
  const entering = ['I open the "Form" page', 'I fill "Note" with "Tea"'];
  const { findings } = await mutated(
    scenarios({ A: entering, B: [...entering, '"Note" should have value "Tea"'] }),
  );
  expect(findings.map(({ text }) => text.split('\n')[1])).toEqual([
    'Check where the value ends up, or what it changes. For example:',
    'Its value is checked, but was there before. Enter another, such as one with ${unique} in it.',
  ]);
});

test('opening, conditions, API steps, hooks, sign-in and clean-ups are left alone', async () => {
  const config = `
    roles: { ada: { signIn: [I sign in] } }
    hooks: [{ before: ['I click "Save"'], after: ['I click "Save"'] }]
  `;
  const steps = [
    'I am signed in as "ada"',
    'I sign in',
    'afterwards I click "Save"',
    'whenever "Café" appears, I click "Café"',
    'I set the cookie "a" to "b"',
    'the time is "2030-01-01 10:00"',
    'I mock GET requests to "/a" with status 500',
    'I send a POST request to "/a"',
    'I go offline',
    'I reload the page',
    'I go back',
    'I hover over "Café"',
  ];
  const keywords = 'keywords:\n  I sign in:\n    - I click "Save"\n';
  const { trials } = await mutated({
    ...scenarios({ A: steps }),
    'readthrough.config.yaml': config,
    'steps/own.yaml': keywords,
  });
  expect(trials).toEqual(['A: skip I hover over "Café"']);
});

const shared = {
  'features/a.feature': `
    Feature: Test
      Background:
        Given I click "Café"
      Scenario: A
        * I should see "a"
      Scenario: B
        * I should see "b"
  `,
};

test('an action that scenarios share is one change, and the first that notices ends it', async () => {
  const { trials, tried, findings } = await mutated(shared, (_, trial) =>
    trial ? 'failed' : 'passed',
  );
  expect([trials, tried, findings]).toEqual([['A: skip I click "Café"'], 1, []]);
});

test('it is unnoticed only if no scenario notices', async () => {
  expect(
    (await mutated(shared, (name, trial) => (trial && name === 'B' ? 'failed' : 'passed')))
      .findings,
  ).toEqual([]);
  expect((await mutated(shared)).findings).toMatchObject([
    { line: 3, text: expect.stringContaining('"A" and 1 other scenario stay green') },
  ]);
});

test('a comment makes a step optional, or turns one change off', async () => {
  const text = `
    Feature: Test
      Scenario: A
        # readthrough: optional
        * I save
        # readthrough: write-dropped off
        * I click "Save"
  `;
  const { trials } = await mutated({
    'features/a.feature': text,
    'steps/own.yaml': 'keywords:\n  I save:\n    - I click "Save"\n',
  });
  expect(trials).toEqual(['A: skip I click "Save"']);
});

test('a scenario that passes only once notices nothing by failing', async () => {
  let runs = 0;
  const { tried, unjudged } = await mutated(scenarios({ A: ['I click "Café"'] }), () =>
    runs++ === 0 ? 'passed' : 'failed',
  );
  expect([tried, unjudged.map(({ why }) => why)]).toEqual([0, ['unsteady']]);
});

test('a red scenario is not changed, and a trial that was stopped is not judged', async () => {
  const statusOf = (name, trial) => (name === 'Red' ? 'failed' : trial ? 'stopped' : 'passed');
  const { trials, red, unjudged, tried } = await mutated(
    scenarios({ Red: ['I click "Café"'], B: ['I click "Café"'] }),
    statusOf,
  );
  expect([trials, red.length, unjudged[0].why, tried]).toEqual([
    ['B: skip I click "Café"'],
    1,
    'stopped',
    0,
  ]);
});
