// This is the one way to run a Plan with something changed. Trials that are asked for together run in one round.
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../base/library.js';
import { Problems, UsageError } from '../base/problem.js';
import { stopSignals } from '../base/process.js';
import { planDigest } from '../hosts/playwright/stubs.js';
import { baseUrlOf } from '../launch/base-url.js';
import { playwrightFlags } from '../launch/flags.js';
import { Launch } from '../launch/launch.js';
import { isSetUp } from '../plan/bind/set-up.js';
import type { Plan } from '../plan/plan.js';
import { readFile, type Project } from '../project/project.js';
import { firstFailedStep } from '../run/evidence/causes.js';
import type { AttemptResult, RunResults } from '../run/results.js';
import type { Masker } from '../run/secrets/masker.js';
import { inboxOf } from '../run/settings/mail.js';
import type { RunSettings } from '../run/settings/settings.js';
import { listenerOf } from '../run/state/mail/inbox.js';
import { listenForMail } from '../run/state/mail/smtp.js';
import { RoundFolder, type Trial } from './round.js';
import { skippedTrial, type Change, type Draft, type TrialResult } from './trial.js';

export type RunTrial = (plan: Plan, change?: Change) => Promise<TrialResult>;

export interface TrialSetting {
  project: Project;
  settings: RunSettings;
  /** Only these are tried, so only their variables must be set. */
  plans: Plan[];
  /** If this is given, it runs before each round. */
  setUp: Plan | undefined;
  /** The project has these edits already, and the disk does not. */
  draft?: Draft;
  onProgress(done: number, asked: number): void;
}

/** The person has stopped the command, and the clean-ups have run. */
export class Interrupted extends Error {}

export class SetUpFailed extends UsageError {}

interface Request {
  plan: Plan;
  trial: Trial;
  resolve(result: TrialResult): void;
  reject(error: unknown): void;
}

const progressInterval = 250;

export class Trials {
  private readonly launch: Launch;
  private readonly round: RoundFolder;
  private readonly stopping = new AbortController();
  private readonly failedGroups = new Set<string | undefined>();
  private readonly scenarioKeys = new Map<string, string[]>();
  private queue: Request[] = [];
  private running: Promise<void> | undefined;
  private asked = 0;
  private done = 0;

  constructor(private readonly setting: TrialSetting) {
    const { project, settings, plans, setUp, draft } = setting;
    this.launch = new Launch(project.catalog, settings, { purpose: 'trial', plans, setUp, draft });
    const { folder } = this.launch.run;
    this.round = new RoundFolder(path.join(folder, 'round'));
    const module = JSON.stringify(packageFile('dist', 'trials.js'));
    const call = `declareTests(process.env.READTHROUGH_RUN, ${JSON.stringify(this.round.folder)})`;
    writeFileSync(path.join(folder, 'trials.spec.js'), `require(${module}).${call};\n`);
  }

  get masker(): Masker {
    return this.launch.masker;
  }

  get baseURL(): string | undefined {
    return baseUrlOf(this.setting.settings, this.launch.environment);
  }

  /** A signal ends the work with `Interrupted`. The trials cannot be used afterwards. */
  async during<Result>(work: (run: RunTrial) => Promise<Result>): Promise<Result> {
    const stop = (): void => this.stopping.abort();
    for (const signal of stopSignals) process.on(signal, stop);
    try {
      const { environment, run } = this.launch;
      const inbox = inboxOf(this.setting.project.catalog.config, environment, run);
      if (inbox && !listenerOf(inbox)) await listenForMail(inbox);
      return await work((plan, change) => this.run(plan, change));
    } finally {
      stop();
      await this.running;
      for (const signal of stopSignals) process.off(signal, stop);
      this.launch.close();
    }
  }

  private run(plan: Plan, change: Change = {}): Promise<TrialResult> {
    const { project, draft: given = new Map() } = this.setting;
    const draft = new Map([...given, ...(change.draft ?? [])]);
    const trial: Trial = {
      number: ++this.asked,
      scenario: this.placeOf(plan),
      options: plan.options,
      needs: plan.needs,
      digest: draft.size > 0 ? undefined : planDigest(plan, project.catalog),
      change: { ...change, draft },
    };
    return new Promise((resolve, reject) => {
      this.queue.push({ plan, trial, resolve, reject });
      this.running ??= this.runRounds();
    });
  }

  private placeOf({ scenario }: Plan): Trial['scenario'] {
    if (isSetUp(scenario)) return undefined;
    const { file } = scenario.at;
    const keys =
      this.scenarioKeys.get(file) ??
      readFile(this.setting.project, file, new Problems()).scenarios.map(({ key }) => key);
    this.scenarioKeys.set(file, keys);
    return { file, index: keys.indexOf(scenario.key) };
  }

  private async runRounds(): Promise<void> {
    for (;;) {
      // Whoever has just got a result may ask for more, in time for this round.
      await new Promise(setImmediate);
      const requests = this.takeRound();
      if (requests.length > 0)
        await this.runRound(requests).catch((error: unknown) => {
          for (const { reject } of [...requests, ...this.queue.splice(0)]) reject(error);
        });
      await new Promise(setImmediate);
      if (this.queue.length === 0) break;
    }
    this.running = undefined;
  }

  /**
   * A suite may count on a fresh server, or on its set-up, to run a scenario again. Where it has either, a round is like
   * a run: it starts them anew, and has each scenario at most once.
   */
  private takeRound(): Request[] {
    const servers = [this.launch.environment.webServer || []].flat();
    const startsAnew = this.setting.setUp !== undefined || servers.length > 0;
    const waiting = this.queue.splice(0);
    const taken: Request[] = [];
    const plans = new Set<Plan>();
    for (const request of waiting) {
      const { group } = request.trial.change;
      if (group !== undefined && this.failedGroups.has(group)) this.settle(request, skippedTrial);
      else if (startsAnew && plans.has(request.plan)) this.queue.push(request);
      else taken.push(request);
      if (taken.at(-1) === request) plans.add(request.plan);
    }
    return taken;
  }

  private async runRound(requests: Request[]): Promise<void> {
    const { signal } = this.stopping;
    if (signal.aborted) throw new Interrupted();
    const { settings, onProgress } = this.setting;
    this.round.start(requests.map(({ trial }) => trial));
    rmSync(path.join(this.launch.run.folder, 'results.json'), { force: true });

    const tell = (): void => onProgress(this.done + this.round.countResults(), this.asked);
    const telling = setInterval(tell, progressInterval);
    const { results } = await this.launch
      .playwright('test', playwrightFlags(settings), { signal })
      .finally(() => clearInterval(telling));
    if (signal.aborted) throw new Interrupted();
    this.requireSetUp(results?.setUps?.[0]?.attempt);

    const found = requests.map(({ trial }) => this.round.resultOf(trial));
    if (!found.every((result) => result !== undefined))
      throw new UsageError(this.masker.mask(`Nothing could be tried. ${firstError(results)}`));
    for (const [index, result] of found.entries()) this.settle(requests[index]!, result);
    onProgress(this.done, this.asked);
  }

  private requireSetUp(attempt: AttemptResult | undefined): void {
    if (attempt?.status !== 'failed') return;
    const step = firstFailedStep(attempt);
    const reason = step?.clues?.text ?? step?.error ?? attempt.errors.join(' ');
    throw new SetUpFailed(this.masker.mask(`The set-up failed. ${reason}`));
  }

  private settle({ trial, resolve }: Request, result: TrialResult): void {
    this.done++;
    if (result.status === 'failed') this.failedGroups.add(trial.change.group);
    resolve(result);
  }
}

function firstError(results: RunResults | undefined): string {
  const ofTests = results?.scenarios.flatMap(({ attempts }) => attempts.at(-1)?.errors ?? []);
  return results?.errors[0] ?? ofTests?.[0] ?? "Playwright's output says why.";
}
