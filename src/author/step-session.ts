// A step session performs steps one at a time, in a browser that stays open.
import { isDeepStrictEqual } from 'node:util';
import { messageOf, Problems, UsageError, type Problem } from '../base/problem.js';
import { place } from '../base/range.js';
import { quoted } from '../base/text.js';
import { isBuiltIn, traitsOf } from '../catalog/catalog.js';
import { forgetLoadedCode } from '../catalog/code.js';
import { activity } from '../page/activity/activity.js';
import { cancellable } from '../page/cancellation.js';
import { allSteps, isText, knownText, type Needs, type PlanStep } from '../plan/plan.js';
import type { Scope } from '../plan/scope.js';
import { openTexts, type Project } from '../project/project.js';
import { Attempt } from '../run/attempt.js';
import { BrowserState } from '../run/browser-state.js';
import { StepFailure } from '../run/failure.js';
import type { Host } from '../run/host.js';
import { secretNames } from '../run/settings/variables.js';
import { dialogs } from '../run/state/dialogs.js';
import { RunWorker } from '../run/worker.js';
import { stepsOf } from '../source/outline.js';
import type { Step } from '../source/scenario.js';
import { diskTexts, withUnsaved } from '../source/texts.js';
import { pagesOfElements } from './arrivals.js';
import type { Location } from './discoveries.js';
import { meansTheSame, withCells, writtenRow } from './filled-steps.js';
import { screenFactsOf } from './screen.js';
import { TypedBinder, type Bound } from './typed-binder.js';
import { readTypedStep, writtenStep, type WrittenStep } from './written-steps.js';

export interface Outcome {
  /** The sentences say what was done, in the narrative's words. */
  sentences: string[];
  /** A step is kept only if it passed. */
  kept?: WrittenStep;
  failure?: string;
  /** This is the message of a dialog that is waiting for an answer. */
  dialog?: string;
  /** The step uses the secrets of these names. */
  secrets?: string[];
}

interface Setting {
  /** Drafts are page files that are not on the disk yet. */
  drafts?: Map<string, Buffer>;
  /** This page is current, unless a step has already made one current. */
  page?: string;
}

export class StepSession {
  private readonly attempt: Attempt;
  readonly binder: TypedBinder;
  /** This is the project as its files are. A step may run in one that has new entries too. */
  private project: Project;
  /** This is the running step that a dialog has halted, if there is one. */
  private halted: Promise<unknown> | undefined;
  private current = new AbortController();

  constructor(
    private readonly worker: RunWorker,
    private readonly host: Host,
    file: string,
    private readonly appliedOptions: Needs['use'],
  ) {
    host.unappliedOptions = new Map();
    this.binder = new TypedBinder(host.baseURL);
    this.project = worker.project;
    this.attempt = new Attempt(worker, { key: 'try', file }, host);
  }

  get browser(): BrowserState {
    return this.attempt.runner.browser;
  }

  /** A check may be typed long after its cause, such as a download, so all built-in checks listen from the start. */
  async listen(): Promise<void> {
    const keywords = [...this.worker.project.catalog.keywords.values()];
    await this.attempt.runner.setUpFor(
      keywords.filter((each) => each.isAssertion && isBuiltIn(each)),
    );
  }

  /** The project is read anew, since its files may have been edited. */
  reload(drafts: Map<string, Buffer> = new Map()): void {
    const problems = new Problems();
    forgetLoadedCode();
    const project = openTexts(withUnsaved(diskTexts(this.worker.root), drafts), problems);
    const broken = problems.list().find(({ severity }) => severity === 'error');
    if (broken) throw new UsageError(`${place(broken.at)}: ${broken.message}`);
    this.project = project;
    this.worker.use(project);
  }

  async perform(typed: string, { drafts, page }: Setting = {}): Promise<Outcome> {
    try {
      this.reload(drafts);
      this.binder.startOn(page);
      const step = readTypedStep(typed, this.worker.project);
      this.current = new AbortController();
      return await cancellable(this.current.signal, () => this.run(step, {}));
    } catch (error) {
      if (error instanceof UsageError) return { sentences: [], failure: error.message };
      throw error;
    }
  }

  /** The step that is being performed fails at its next wait or action. */
  cancel(): void {
    this.current.abort();
  }

  /** The scenario runs up to the line, or to its first failure. With no line, all of it runs. */
  async replay(file: string, key: string, line: number | undefined): Promise<Outcome[]> {
    const scenario = this.worker.read(file).scenarios.find((each) => each.key === key);
    if (!scenario) throw new UsageError(`${file} has changed. Start again.`);
    const hooks = this.worker.project.catalog.config.hooks.filter((hook) =>
      hook.applies(scenario.tags),
    );
    const own = stepsOf(scenario);
    const end = own.findIndex(({ step }) => line !== undefined && step.at.line >= line);
    const steps = [
      ...hooks.flatMap(({ before }) => before).map((step) => ({ step, scope: { isHook: true } })),
      ...own
        .slice(0, end < 0 ? undefined : end)
        .map(({ step, example }) => ({ step, scope: { example } })),
    ];
    const outcomes: Outcome[] = [];
    for (const { step, scope } of steps) {
      const outcome = await this.run(step, scope);
      outcomes.push('isHook' in scope ? { ...outcome, kept: undefined } : outcome);
      if (outcome.failure !== undefined) break;
    }
    return outcomes;
  }

  /** This runs the clean-ups, and returns the failure if there was one. */
  async finish(): Promise<string | undefined> {
    const { open } = this.browser.state(dialogs);
    if (open) this.browser.claimDialog({ accept: false });
    this.browser.onDialogWaiting = undefined;
    this.browser.isDrivenByPerson = false;
    const failure = await this.attempt.runner.finish().then(() => undefined, reasonOf);
    return open ? `A dialog said ${quoted(open.message)}, and no step answered it.` : failure;
  }

  /** Nothing can be read from a page while a dialog is open. */
  async location(): Promise<Location> {
    const { page } = this.browser;
    const isReadable = !this.browser.state(dialogs).open;
    const screen = isReadable ? await screenFactsOf(page).catch(() => undefined) : undefined;
    return { address: page.url(), screen };
  }

  /** From here on a person answers dialogs. The result is the page that is current. */
  handOver(): string | undefined {
    this.browser.isDrivenByPerson = true;
    return this.binder.page;
  }

  /** An action waits for the page to settle anyway, and by then the browser may be at another address. */
  private async bind(source: Step, scope: Partial<Scope>): Promise<Bound & { location: Location }> {
    const { binder, project, browser } = this;
    const plain = binder.bind(source, scope, project);
    if (!binder.dependsOnLocation(plain))
      return { ...plain, location: { address: browser.page.url() } };
    if (!this.isCheck(plain.step) && !browser.state(dialogs).open)
      await browser.state(activity).settle(browser.page, 'action');
    const location = await this.location();
    return { ...binder.bindAt(location, plain, source, scope, project), location };
  }

  private isCheck({ keyword }: PlanStep): boolean | undefined {
    return this.project.catalog.keywords.get(keyword)?.isAssertion;
  }

  private asWritten(source: Step, step: PlanStep, { example }: Partial<Scope>): WrittenStep {
    if (!example) return writtenStep(source);
    const filled = withCells(source, example);
    if (meansTheSame(filled, this.binder.bind(filled, {}, this.project).step, step))
      return writtenStep(filled);
    return { ...writtenStep(source), row: writtenRow(example) };
  }

  private async run(source: Step, scope: Partial<Scope>): Promise<Outcome> {
    const bound = await this.bind(source, scope);
    const { step, binding, mistakes, newPaths } = bound;
    if (mistakes.length > 0)
      return { sentences: [], failure: mistakes.map(withLookHint).join('\n') };
    this.worker.use(bound.project);
    this.noteUnapplied(binding.needs.use);
    const written = this.asWritten(source, step, scope);

    const secrets = secretNames(binding.needs.variables);
    this.worker.hideSecrets(secrets);

    const { results } = this.attempt;
    const before = results.length;
    const failure = await this.runBound(step).then(() => undefined, reasonOf);
    const sentences = results
      .slice(before)
      .flatMap(({ actual, sentence, depth, notes = [] }) => [
        `${'  '.repeat(depth)}${actual?.text ?? sentence}`,
        ...notes,
      ]);
    const dialog = this.browser.state(dialogs).open?.message;
    if (failure !== undefined) {
      this.browser.dropDialogClaims();
      return { sentences, failure, dialog, secrets };
    }
    // A check may have waited for its page to open.
    const isCheck = this.isCheck(step);
    const location = isCheck && newPaths.length > 0 ? await this.location() : bound.location;
    this.binder.keep(bound, location);
    const current = newPaths.length > 0 ? this.pageAt(location) : step.page;
    const pages = { current, ofElements: pagesOfElements(step, current) };
    const hasClearPassword = Object.values(step.args).some(
      (each) => isText(each) && each.hidden && knownText(each.value),
    );
    if (hasClearPassword)
      sentences.push(
        'The password would be saved as it is. To keep it out, write "${secret.NAME}", and set NAME in .env.',
      );
    return { sentences, dialog, secrets, kept: { ...written, isCheck, pages } };
  }

  private pageAt(location: Location): string {
    return this.binder.discoveries.draft(this.project.catalog).pageAt(location);
  }

  private noteUnapplied(use: Needs['use']): void {
    const reason =
      'The browser is open already. Put this step into a scenario, and start with `readthrough try FILE:LINE`.';
    for (const [option, value] of Object.entries(use)) {
      if (isDeepStrictEqual(value, this.appliedOptions[option]))
        this.host.unappliedOptions?.delete(option);
      else this.host.unappliedOptions?.set(option, reason);
    }
  }

  /** The promise settles when the step ends, or when a dialog halts it. */
  private async runBound(step: PlanStep): Promise<void> {
    const { runner } = this.attempt;
    const state = this.browser.state(dialogs);
    const first = allSteps([step]).find(({ steps }) => !steps);
    const isAboutDialog = first && traitsOf(first, this.worker.project.catalog).isAboutDialog;
    if (state.open && !isAboutDialog)
      throw new Error(
        `A dialog says ${quoted(state.open.message)}. Answer it first, with "I accept the dialog" or "I dismiss the dialog".`,
      );
    // Nothing can be read from a page while a dialog is open.
    if (state.open && first) first.ready = undefined;

    const dialogOpens = new Promise<'halted'>(
      (resolve) => (this.browser.onDialogWaiting = () => resolve('halted')),
    );
    this.attempt.keepResultsOf([step]);
    const running = runner
      .announce([step])
      .then(() => runner.runStep(step))
      .then(() => runner.conclude());
    if ((await Promise.race([running, dialogOpens])) === 'halted') {
      this.attempt.cutOff();
      // The click has been made, though it may time out while a person types the answer.
      this.halted = running.catch((error: unknown) => (step.steps ? error : undefined));
    } else if (this.halted && !state.open) {
      const failure = await Promise.race([this.halted, dialogOpens]);
      if (failure === 'halted') return;
      this.halted = undefined;
      if (failure) throw failure;
    }
  }
}

function withLookHint({ code, message }: Problem): string {
  return code === 'unknown-element'
    ? `${message} \`look\` lists the names on the screen.`
    : message;
}

function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join('\n');
  return error instanceof StepFailure ? error.plain : messageOf(error);
}
