import { nameKey } from '../../base/names.js';
import { Problems } from '../../base/problem.js';
import { place, type Range } from '../../base/range.js';
import type { Catalog, Keyword } from '../../catalog/catalog.js';
import { stepsOf } from '../../source/outline.js';
import type { Scenario, Step } from '../../source/scenario.js';
import { HostSteps } from '../match/host-steps.js';
import { StepReader } from '../match/step-reader.js';
import { optionsOf } from '../options.js';
import type { Plan, PlanStep, SetUpPlan } from '../plan.js';
import { newBinding, type Binding, type Scope } from '../scope.js';
import { unknownValue } from '../values/expressions.js';
import { StepBinder } from './bind-step.js';
import { warnOfSkipping } from './chromium-only.js';
import { refuseWhatNeedsTest, setUpScenario, shareVariables } from './set-up.js';

/**
 * A Binder makes a Plan from a Scenario and the Catalog. It does so even where there are problems,
 * and the steps that could not be bound are then idle.
 */
export class Binder {
  readonly reader: StepReader;
  readonly hostSteps: HostSteps;
  private readonly reached = new Set<Keyword>();
  private shared: Binding['variables'] | undefined;

  constructor(
    private readonly catalog: Catalog,
    problems: Problems,
  ) {
    this.reader = new StepReader(catalog, problems);
    this.hostSteps = new HostSteps(catalog);
  }

  bind(
    scenario: Scenario,
    problems: Problems,
    { mocks = true, onName }: { mocks?: boolean; onName?: Binding['onName'] } = {},
  ): Plan {
    const options = optionsOf(scenario, problems);
    // A manual scenario's steps are prose, so nothing in them is a mistake, and they check no keyword.
    const found = options.manual ? new Problems() : problems;
    const binding = newBinding(this.catalog, found, {
      draft: options.draft && place(scenario.definition.at),
      mocksOff: !mocks || options['no-mocks'],
      sharedVariables: this.sharedVariables(),
    });
    binding.onName = onName;
    const binder = this.stepBinder(binding, options.manual ? new Set() : this.reached);
    const hooks = this.catalog.config.hooks.filter((hook) => hook.applies(scenario.tags));
    const fromHook = (step: Step): PlanStep => ({
      ...binder.bind(step, { callers: [], isHook: true }),
      origin: 'hook',
    });
    const { background } = scenario.definition;
    const steps: PlanStep[] = [];
    found.attempt(() => {
      steps.push(...hooks.flatMap((hook) => hook.before.map(fromHook)));
      stepsOf(scenario).forEach(({ step, example }, index) => {
        const bound = binder.bind(step, { example, callers: [] });
        if (index < background.length) bound.origin = 'background';
        steps.push(bound);
      });
      for (const { after } of hooks) {
        if (after[0]) steps.push(afterHook(after[0].at, after.map(fromHook)));
      }
    });
    const plan = { scenario, options, steps, needs: binding.needs };
    warnOfSkipping(plan, this.catalog.config, found);
    return plan;
  }

  /** The result is undefined if the config has no `setup:`. No hook applies to it. */
  bindSetUp(
    problems: Problems,
    { mocks = true, onName }: { mocks?: boolean; onName?: Binding['onName'] } = {},
  ): SetUpPlan | undefined {
    const [first, ...others] = this.catalog.config.setup;
    if (!first) return undefined;
    const scenario = setUpScenario([first, ...others]);
    const binding = newBinding(this.catalog, problems, { mocksOff: !mocks });
    binding.onName = onName;
    const binder = this.stepBinder(binding);
    const bindStep = (step: Step): PlanStep => binder.bind(step, { callers: [], isHook: true });
    const steps = problems.attempt(() => scenario.definition.steps.map(bindStep)) ?? [];
    refuseWhatNeedsTest(steps, this.catalog, problems);

    const { variables, shared } = shareVariables(binding.variables);
    this.shared ??= structuredClone(variables);
    return { scenario, options: {}, steps, needs: binding.needs, shared };
  }

  /** Some callers bind steps one at a time. Each step then sees the effects of those before it. */
  open(problems: Problems): {
    binding: Binding;
    bind: (step: Step, scope?: Partial<Scope>) => PlanStep;
  } {
    const binding = newBinding(this.catalog, problems, { sharedVariables: this.sharedVariables() });
    const binder = this.stepBinder(binding);
    return { binding, bind: (step, scope) => binder.bind(step, { callers: [], ...scope }) };
  }

  /** Keywords that no scenario reached are checked as far as is possible without a caller. */
  checkUnreached(problems: Problems, onlyFile?: string): void {
    for (const keyword of this.catalog.keywords.values()) {
      if (!keyword.at || !keyword.steps || this.reached.has(keyword)) continue;
      if (onlyFile !== undefined && keyword.at.file !== onlyFile) continue;
      const found = new Problems();
      this.bindAlone(keyword, found);
      for (const problem of found.list()) {
        // A caller may remember a name before it calls.
        const dependsOnCaller =
          problem.code === 'unknown-variable' && problem.subject !== undefined;
        problems.add({
          ...problem,
          related: problem.related?.slice(0, -1),
          severity: dependsOnCaller ? 'warning' : problem.severity,
        });
      }
    }
  }

  /** A project's composite keyword is bound here without a caller, so its arguments are unknown. */
  bindAlone(keyword: Keyword, problems: Problems, onName?: Binding['onName']): PlanStep {
    const { at, parameters, page, definition } = keyword;
    if (!at) throw new TypeError(`"${keyword.id}" is built in, and cannot be bound alone.`);
    const { binding, bind } = this.open(problems);
    binding.pageUnknown = true;
    binding.onName = onName;
    const names = [...parameters.keys(), ...(definition.eachField ? ['field', 'value'] : [])];
    const scope = {
      parameters: new Map(names.map((name) => [nameKey(name), unknownValue(name)])),
      ownPage: page === undefined ? undefined : this.catalog.pages.get(nameKey(page)),
      callers: [{ keyword, at }],
    };
    const steps = problems.attempt(() => keyword.steps?.map((step) => bind(step, scope)));
    const args = Object.fromEntries(
      [...parameters.keys()].map((name) => [name, scope.parameters.get(nameKey(name))!]),
    );
    return { keyword: keyword.id, at, written: '', phrase: 0, args, steps };
  }

  /** Each binding gets a copy, since a value that reaches a password field is marked as hidden. */
  private sharedVariables(): Binding['variables'] | undefined {
    if (!this.shared) this.bindSetUp(new Problems());
    return this.shared && structuredClone(this.shared);
  }

  private stepBinder(binding: Binding, reached = this.reached): StepBinder {
    return new StepBinder(this.reader, binding, this.hostSteps, reached);
  }
}

function afterHook(at: Range, steps: PlanStep[]): PlanStep {
  return {
    keyword: 'afterwards',
    at,
    written: '',
    phrase: 0,
    args: {},
    deferred: true,
    isAfterHook: true,
    origin: 'hook',
    steps,
  };
}
