import path from 'node:path';
import { printable } from '../base/printing.js';
import { messageOf } from '../base/problem.js';
import { translate } from '../base/reasons.js';
import type { Knowledge } from '../narrate/show.js';
import { allSteps, type PlanStep } from '../plan/plan.js';
import { asText } from '../plan/values/fakes.js';
import { AuditLog } from './audit-log.js';
import { ScenarioDates } from './dates.js';
import { evidenceLines } from './evidence/evidence-lines.js';
import { StepFailure } from './failure.js';
import type { Host } from './host.js';
import { Resolver } from './resolve.js';
import type { StepResult } from './results.js';
import { inboxOf } from './settings/mail.js';
import { readSharedValues } from './settings/shared-values.js';
import { expandVariables } from './settings/variables.js';
import { StepRunner } from './step-runner.js';
import type { RunWorker } from './worker.js';

/** An attempt runs one scenario once, narrates it, and records what happened to each sentence. */
export class Attempt {
  readonly runner: StepRunner;
  readonly results: StepResult[] = [];

  readonly audit: AuditLog | undefined;
  private readonly stepErrors: string[] = [];
  readonly resolver: Resolver;
  private readonly resultOf = new Map<PlanStep, StepResult>();
  private indexOf = new Map<PlanStep, number>();
  private depth = 0;

  constructor(
    private readonly worker: RunWorker,
    { key, file }: { key: string; file: string },
    private readonly host: Host,
  ) {
    const { run, environment } = worker;
    const { settings } = run;
    const { testInfo } = host;
    const draw = {
      seed: settings.seed,
      key,
      retry: testInfo?.retry ?? host.retry ?? 0,
      now: new Date(settings.now),
    };
    const runId = `${settings.id} ${testInfo?.project.name} ${testInfo?.repeatEachIndex}`;
    this.resolver = new Resolver(
      draw,
      runId,
      (name) => worker.environment.lookUp(name),
      new ScenarioDates(draw.now, host.timezoneId),
      () => readSharedValues(run),
    );
    this.audit = settings.audit ? new AuditLog() : undefined;
    this.runner = new StepRunner({
      get catalog() {
        return worker.project.catalog;
      },
      get labels() {
        return worker.labelsFor(host);
      },
      run,
      file,
      resolver: this.resolver,
      audit: this.audit,
      inbox: () => inboxOf(worker.project.catalog.config, environment, run),
      mask: (text) => worker.masker.mask(text),
      host: {
        ...host,
        baseURL: host.baseURL ?? expandVariables(environment.baseURL, environment),
        expect: host.expect.configure({ timeout: settings.expectTimeout }),
      },
      reporter: {
        around: (step, perform) => this.recordStep(step, perform),
        sentence: (step) => worker.narrator.sentence(step, this.knowledge()).text,
        elementName: (element) => worker.narrator.element(element, this.knowledge()),
        note: (step, text) => this.addNote(step, text),
        noteBlankPage: (step) =>
          void Object.assign(this.resultOf.get(step) ?? {}, { wasBlank: true }),
        picture: settings.storyboard ? (step, image) => this.keepPicture(step, image) : undefined,
      },
    });
  }

  /** Results are kept only for these steps. The steps with which a role signs in are not among them. */
  keepResultsOf(steps: PlanStep[]): void {
    this.indexOf = new Map(allSteps(steps).map((step, index) => [step, index]));
  }

  /** These error messages add nothing to `results`, so reports leave them out. */
  get narratedErrors(): string[] {
    return [...new Set([...this.stepErrors, ...this.runner.summaries])];
  }

  /** The scenario has ended, so a sentence that is still running was cut off. */
  cutOff(): void {
    for (const result of this.results)
      if (result.status === 'interrupted') result.duration = Date.now() - result.start;
    this.depth = 0;
  }

  /** A step may still be running after a time-out, and must not change what was recorded. */
  freezeResults(): void {
    for (const [index, result] of this.results.entries()) this.results[index] = { ...result };
  }

  /** The scenario has run out of time. The result tells what else went wrong, and is empty if nothing did. */
  async explainCutOff(): Promise<string> {
    const [step, result] =
      [...this.resultOf].findLast(([, { status }]) => status === 'interrupted') ?? [];
    if (!step || !result) return '';
    const seen = translate`The scenario ran out of time during this step.`;
    result.clues = await this.runner.evidence.cluesTo({ step, seen });
    return printable(evidenceLines(result.clues, seen).join('\n'));
  }

  private knowledge(): Knowledge {
    const actual: Knowledge['actual'] = (part) => {
      try {
        return asText(this.resolver.part(part));
      } catch {
        // The part has no value yet, or never got one.
        return undefined;
      }
    };
    return { draw: this.resolver.draw, actual };
  }

  private async recordStep(step: PlanStep, perform: () => Promise<void>): Promise<void> {
    const result = this.startResult(step);
    const { file, line, column } = step.at;
    const location = { file: path.resolve(this.worker.root, file), line, column };
    this.depth++;
    try {
      await (this.host.report?.(result.sentence, location, perform) ?? perform());
      const hasSoftFailure = step.steps?.some(
        (inner) => this.resultOf.get(inner)?.status === 'failed',
      );
      result.status = hasSoftFailure ? 'failed' : 'passed';
    } catch (error) {
      result.status = 'failed';
      result.isAssertion = this.worker.project.catalog.keywords.get(step.keyword)?.isAssertion;
      if (!step.steps) result.error = error instanceof StepFailure ? error.plain : messageOf(error);
      if (!step.steps && error instanceof StepFailure) result.clues = error.clues;
      if (this.resultOf.has(step)) this.stepErrors.push(messageOf(error));
      throw error;
    } finally {
      this.depth = Math.max(0, this.depth - 1);
      result.duration = Date.now() - result.start;
    }
  }

  private startResult(step: PlanStep): StepResult {
    const { narrator } = this.worker;
    const index = this.indexOf.get(step);
    const result: StepResult = {
      index: index ?? -1,
      sentence: narrator.sentence(step, { draw: this.resolver.draw }).text,
      depth: this.depth,
      status: 'interrupted',
      start: Date.now(),
      duration: 0,
    };
    if (index === undefined) return result;
    const { text, short, table, docString } = narrator.sentence(step, this.knowledge());
    result.actual = { text, short, table, docString };
    this.resultOf.set(step, result);
    this.results.push(result);
    return result;
  }

  private addNote(step: PlanStep, text: string): void {
    const result = this.resultOf.get(step);
    if (result) result.notes = [...(result.notes ?? []), text];
  }

  private async keepPicture(step: PlanStep, body: Buffer): Promise<void> {
    const result = this.resultOf.get(step);
    if (!result) return;
    result.picture = `_step-${result.index}`;
    await this.host.attach(result.picture, { body, contentType: 'image/jpeg' });
  }
}
