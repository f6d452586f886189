// A paper app stands in for the browser, so that the logic of `repair` is tested without one.
import { Problems } from '../../../src/base/problem.js';
import { elementsOf, knownText } from '../../../src/plan/plan.js';
import { openTexts, planFiles, setUpOf } from '../../../src/project/project.js';
import { withUnsaved } from '../../../src/source/texts.js';
import { Repairer } from '../../../src/trials/repair/repairer.js';
import { numberedSteps } from '../../../src/trials/steps.js';
import { skippedTrial } from '../../../src/trials/trial.js';
import { elementCandidates } from '../../../src/trials/worker/candidates.js';

const plansOf = (project) =>
  [...planFiles(project, {}, new Problems())].flatMap(({ plans }) => plans);

/**
 * `controls` maps each control's words to its kind, and to a function from what has been typed to the text that it
 * then shows. One with `after` is there only once that text shows.
 */
export class PaperApp {
  /** These are the words of the controls that were used, and the titles of the scenarios that ran. */
  used = [];
  /** Each of these is an element's name, and the control that was used for it. */
  usedFor = [];
  runs = [];

  constructor(project, controls) {
    Object.assign(this, { project, controls });
  }

  async repair({ only, first = [] } = {}) {
    const project = this.project.open();
    const all = plansOf(project);
    const titled = (titles) => all.filter(({ scenario }) => titles.includes(scenario.name));
    const run = async (plan, change = {}) => this.run(plan, change);
    const selected = only ? titled(only) : all;
    const request = {
      project,
      all,
      setUp: setUpOf(project),
      selected,
      first: titled(first),
      run,
      onCandidates() {},
    };
    const result = await new Repairer(request).repair();
    const files = Object.fromEntries([...result.draft].map(([file, text]) => [file, String(text)]));
    const reasons = result.unrepaired.map(({ reason }) => reason);
    return { ...result, files, reasons, edits: result.repairs.map(({ text }) => text) };
  }

  run({ scenario }, { draft = [], leftOut = [] }) {
    const project = openTexts(withUnsaved(this.project.texts, draft), new Problems());
    const plan = plansOf(project).find((each) => each.scenario.key === scenario.key);
    const state = { typed: {}, shown: [] };
    this.runs.push(scenario.name);
    for (const { number, step } of numberedSteps(plan)) {
      const failure =
        leftOut.includes(number) || step.steps ? undefined : this.perform(step, state, project);
      if (failure)
        return {
          ...skippedTrial,
          status: 'failed',
          failure: { step: number, at: step.at, ...failure },
        };
    }
    return { ...skippedTrial, status: 'passed' };
  }

  perform(step, { typed, shown }, project) {
    const [spec] = elementsOf(step);
    const value = step.args.value && knownText(step.args.value.value);
    if (!spec)
      return shown.includes(value) === !step.not ? undefined : { text: `Wrong about "${value}".` };

    const there = Object.entries(this.controls).filter(
      ([, { kind, after }]) => kind === spec.kind && (!after || shown.includes(after)),
    );
    const [words, control] = there.find(([name]) => name === spec.locator.name) ?? [];
    if (!control)
      return { text: `"${spec.name}" was not found.`, loss: lossOf(spec, there, project) };
    if (step.keyword === 'expectValue')
      return typed[words] === value ? undefined : { text: 'Another value.' };
    if (step.keyword === 'expectVisible') return undefined;
    this.used.push(words);
    this.usedFor.push(`${spec.name}: ${words}`);
    typed[words] = value;
    if (control.clears) shown.length = 0;
    if (control.shows) shown.push(...[control.shows(typed)].flat());
  }
}

function lossOf({ kind, locator }, there, { catalog }) {
  const listed = [...catalog.pages.values()].flatMap(({ elements }) => [...elements.values()]);
  const things = there.map(([words, { marks = '' }]) => ({
    words,
    definition: { kind, locator: { name: words } },
    shown: words,
    marks,
    heldShare: 0,
    isNamed: listed.some(({ spec }) => spec.locator.name === words),
  }));
  const lost = { kind, words: locator.name, marks: '', mayHarm: kind === 'button' };
  return {
    position: 0,
    part: 'element',
    address: '/',
    isElsewhere: false,
    ...elementCandidates(things, lost),
  };
}
