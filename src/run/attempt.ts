import type { StepResult } from './results.js';
import type { Knowledge } from '../narrate/show.js';
import { StepFailure } from './failure.js';
import { Performance } from './step-runner.js';
import { Resolver } from './resolve.js';
import type { Stage } from './host.js';
import { asText } from '../plan/values/fakes.js';
import { allSteps, type PlanStep } from '../plan/plan.js';
import { messageOf } from '../base/problem.js';
import type { Company } from './worker.js';
import { expandVariables } from './variables.js';

export type HostStage = Pick<
  Stage,
  | 'expect'
  | 'page'
  | 'request'
  | 'browserName'
  | 'browserLabel'
  | 'testInfo'
  | 'fixtures'
  | 'baseURL'
  | 'contextOptions'
  | 'testIdAttribute'
  | 'unappliedOptions'
  | 'attach'
> & {
  /** Shows a sentence as a step in the host's own report. */
  report?(
    sentence: string,
    location: { file: string; line: number; column: number },
    body: () => Promise<void>,
  ): Promise<void>;
};

/** One attempt at one scenario: performs it, tells it, and records what happened to each sentence. */
export class Take {
  readonly performance: Performance;
  readonly results: StepResult[] = [];
  private readonly resolver: Resolver;
  private readonly byStep = new Map<PlanStep, StepResult>();
  private indexes = new Map<PlanStep, number>();
  private depth = 0;

  constructor(
    private readonly company: Company,
    { key, file }: { key: string; file: string },
    private readonly host: HostStage,
    { isGuest = false } = {},
  ) {
    const { settings, project, environment, narrator } = company;
    const { testInfo } = host;
    const draw = { seed: settings.seed, key, retry: testInfo?.retry ?? 0, now: new Date(settings.now) };
    this.resolver = new Resolver(
      draw,
      `${settings.id} ${testInfo?.project.name} ${testInfo?.repeatEachIndex}`,
      environment.lookUp,
    );
    const expectTimeout = settings.expectTimeout ?? project.catalog.config.expectTimeout ?? 5_000;
    const stage: Stage = {
      ...host,
      isGuest,
      baseURL: host.baseURL ?? expandVariables(environment.baseURL, environment),
      expect: host.expect.configure({ timeout: expectTimeout }),
      expectTimeout,
      stateFolder: settings.stateFolder,
      observe: (step, perform) => this.observe(step, perform),
      sentence: (step) => narrator.sentence(step, this.known()).text,
      elementName: (element) => narrator.element(element, this.known()),
      note: (step, text) => void ((this.byStep.get(step) ?? { notes: [] }).notes ??= []).push(text),
      picture: settings.storyboard ? (step, image) => this.keepPicture(step, image) : undefined,
    };
    this.performance = new Performance(project.catalog, stage, this.resolver, file);
  }

  /** Names the steps whose results are kept. Those with which a role signs in are not among them. */
  record(steps: PlanStep[]): void {
    this.indexes = new Map(allSteps(steps).map((step, index) => [step, index]));
  }

  /** The scenario has ended, so a sentence that is still running was cut off. */
  cutOff(): void {
    for (const result of this.results) if (result.status === 'interrupted') result.duration = Date.now() - result.start;
    this.depth = 0;
  }

  private known(): Knowledge {
    const actual: Knowledge['actual'] = (part) => {
      try {
        return asText(this.resolver.part(part));
      } catch {
        // It has no value yet, or never got one.
        return undefined;
      }
    };
    return { draw: this.resolver.draw, actual };
  }

  private async observe(step: PlanStep, perform: () => Promise<void>): Promise<void> {
    const { narrator } = this.company;
    const sentence = narrator.sentence(step, { draw: this.resolver.draw });
    const index = this.indexes.get(step);
    const result: StepResult = {
      index: index ?? -1,
      sentence: sentence.text,
      depth: this.depth,
      status: 'interrupted',
      start: Date.now(),
      duration: 0,
    };
    if (index !== undefined) {
      const { text, short, table, docString } = narrator.sentence(step, this.known());
      result.actual = { text, short, table, docString };
      this.byStep.set(step, result);
      this.results.push(result);
    }
    const { line, column } = step.at;
    this.depth++;
    try {
      await (this.host.report?.(sentence.text, { file: this.company.absolute(step.at.file), line, column }, perform) ??
        perform());
      result.status = step.steps?.some((inner) => this.byStep.get(inner)?.status === 'failed') ? 'failed' : 'passed';
    } catch (error) {
      result.status = 'failed';
      if (!step.steps) result.error = error instanceof StepFailure ? error.plain : messageOf(error);
      throw error;
    } finally {
      this.depth = Math.max(0, this.depth - 1);
      result.duration = Date.now() - result.start;
    }
  }

  private async keepPicture(step: PlanStep, body: Buffer): Promise<void> {
    const result = this.byStep.get(step);
    if (!result) return;
    result.picture = `_step-${result.index}`;
    await this.host.attach(result.picture, { body, contentType: 'image/jpeg' });
  }
}
