import { relativeTo } from '../../base/paths.js';
import { Problems } from '../../base/problem.js';
import { place } from '../../base/range.js';
import { reachableSteps, type Plan, type PlanStep } from '../../plan/plan.js';
import { Attempt } from '../../run/attempt.js';
import type { Host } from '../../run/host.js';
import { plainError, refuseErrors } from '../../run/user-errors.js';
import type { RunWorker } from '../../run/worker.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { findFiles } from '../../source/files.js';
import { gherkinLibrary, parseGherkin } from '../../source/gherkin/parse.js';
import type { Scenario } from '../../source/scenario.js';

/** A BDD host runs this scenario. We bind all of it, and leave the steps that are not ours to the host. */
export class GuestScenario {
  readonly plan: Plan;
  private readonly problems: Problems;
  private readonly unknown: Set<string>;
  private waiting: PlanStep[] = [];
  private attempt?: Attempt;

  constructor(
    private readonly worker: RunWorker,
    scenario: Scenario,
  ) {
    // An unknown step is the host's, so its problem must be seen whatever the config says of it.
    const { severityOf } = worker.project.catalog;
    this.problems = new Problems({
      severityOf: (problem) => (problem.code === 'unknown-step' ? undefined : severityOf(problem)),
    });
    this.plan = worker.bind(scenario, this.problems);
    this.unknown = new Set(
      this.problems
        .list()
        .flatMap(({ code, at, related }) =>
          code === 'unknown-step' && !related?.some(({ relation }) => relation === 'caller')
            ? place(at)
            : [],
        ),
    );
  }

  /** A scenario is found by its file, and by the line of its title or its Examples row. */
  static at(worker: RunWorker, file: string, line: number): GuestScenario | undefined {
    const scenario = worker
      .read(relativeTo(worker.root, file))
      .scenarios.find(({ at }) => at.line === line);
    const guest = scenario && new GuestScenario(worker, scenario);
    return guest?.writtenSteps.some((step) => guest.isOurs(step)) ? guest : undefined;
  }

  get writtenSteps(): PlanStep[] {
    return this.plan.steps.filter(({ origin }) => origin !== 'hook');
  }

  isOurs(step: PlanStep): boolean {
    return step.idle !== 'host' && !this.unknown.has(place(step.at));
  }

  async begin(host: Host): Promise<void> {
    const { scenario, needs, steps } = this.plan;
    refuseErrors(
      this.problems.list().filter(({ at }) => !this.unknown.has(place(at))),
      this.worker.root,
    );
    if (this.worker.project.catalog.config.setup.length > 0)
      throw plainError(
        'The config has "setup:", which this host cannot run once for all its workers. Use `readthrough run`, or move those steps to a hook.',
      );
    const reason =
      'The host has already made the browser context. Set this in its own config, or run the scenario with `readthrough run`.';
    const unappliedOptions = new Map(Object.keys(needs.use).map((option) => [option, reason]));
    this.attempt = new Attempt(
      this.worker,
      { key: scenario.key, file: scenario.at.file },
      { ...host, unappliedOptions, sharesPage: true },
    );
    this.waiting = (await this.attempt.runner.begin(steps)).filter((step) => this.isOurs(step));
    while (this.waiting[0]?.origin === 'hook') await this.next();
  }

  async next(): Promise<void> {
    const step = this.waiting.shift();
    if (!step || !this.attempt)
      throw plainError(
        'Readthrough has no further step in this scenario. Was the feature changed during the run?',
      );
    await this.attempt.runner.runStep(step);
    if (this.waiting.length === 0) this.attempt.runner.conclude();
  }

  async finish(): Promise<void> {
    await this.attempt?.runner.finish();
  }
}

export interface Registration {
  pattern: RegExp;
  fixtures: string[];
}

/**
 * Each keyword gets one step definition, which matches exactly the texts that the features use for it.
 * A looser pattern could not distinguish our steps from the host's, or would make them ambiguous.
 */
export function registrations(worker: RunWorker): {
  steps: Registration[];
  hookFixtures: string[];
} {
  const { texts, config, keywords } = worker.project.catalog;
  const fixturesOf = (steps: PlanStep[]): string[] =>
    reachableSteps(steps).flatMap(
      ({ keyword }) => keywords.get(keyword)?.definition.fixtures ?? [],
    );
  const groups = new Map<string, { texts: Set<string>; fixtures: Set<string> }>();
  const owners = new Map<string, string>();
  const hookFixtures = new Set<string>();
  for (const file of findFiles(texts, config.folders.features, /\.feature(?:\.md)?$/i)) {
    const source = worker.read(file);
    // The host matches the texts that Gherkin's own compiler gives.
    const feature = parseGherkin(
      source.text,
      file,
      config.dialect ?? 'en',
      new Problems(),
    )?.feature;
    const pickles = new Map(
      gherkinLibrary()
        .compile({ feature, comments: [] }, file, () => '')
        .map((pickle) => [pickle.location?.line, pickle]),
    );
    for (const scenario of source.scenarios) {
      const guest = new GuestScenario(worker, scenario);
      for (const name of fixturesOf(guest.plan.steps.filter(({ origin }) => origin === 'hook')))
        hookFixtures.add(name);
      guest.writtenSteps.forEach((step, index) => {
        const text = pickles.get(scenario.at.line)?.steps[index]?.text;
        if (text === undefined || !guest.isOurs(step)) return;
        const owner = owners.get(text) ?? step.keyword;
        const group = groups.get(owner) ?? { texts: new Set(), fixtures: new Set() };
        owners.set(text, owner);
        groups.set(owner, group);
        group.texts.add(text);
        for (const name of fixturesOf([step])) group.fixtures.add(name);
      });
    }
  }
  const steps = [...groups.values()].map(({ texts, fixtures }) => ({
    pattern: new RegExp(`^(?:${[...texts].map(escapeRegExp).join('|')})$`),
    fixtures: [...fixtures],
  }));
  return { steps, hookFixtures: [...hookFixtures] };
}
