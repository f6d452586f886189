import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../base/library.js';
import type { Catalog } from '../catalog/catalog.js';
import { chooseEnvironment, type ChosenEnvironment } from '../catalog/environment.js';
import { writeRunFile, writeStubFolder } from '../hosts/playwright/stubs.js';
import type { Plan } from '../plan/plan.js';
import type { RunResults } from '../run/results.js';
import { Masker } from '../run/secrets/masker.js';
import { takeSlot, type RunSlot } from '../run/settings/cache-folder.js';
import type { RunSettings } from '../run/settings/settings.js';
import type { SharedRun } from '../run/settings/shared-run.js';
import { requireVariables, secretNames, variablesOf } from '../run/settings/variables.js';
import { diskTexts } from '../source/texts.js';
import { runPlaywrightProcess, type ProcessOptions } from './playwright-process.js';
import type { Sharding } from './shards.js';

/** A request says why Playwright is started, and with what. */
export interface LaunchRequest {
  /** `inspect` serves the authoring commands, and `trial` serves `repair` and `mutate`. `merge` only makes reports from shards' blobs. */
  purpose: 'run' | 'inspect' | 'trial' | 'merge';
  /** These Plans will run, so their variables and secrets must be set. */
  plans: Pick<Plan, 'options' | 'needs'>[];
  /** If this is given, it runs first. */
  setUp?: Plan;
  /** The set-up runs with these contents in place of their files. */
  draft?: ReadonlyMap<string, Buffer>;
  sharding?: Sharding;
}

/** The Playwright process that we start reads this from the file that READTHROUGH_RUN names. */
export interface LaunchedRun extends SharedRun {
  readonly purpose: LaunchRequest['purpose'];
  /** The folder holds the stubs and the saved sign-ins. */
  readonly folder: string;
  readonly reports: string;
  /** Some scenario needs the config's browser. */
  readonly needsBrowser: boolean;
  /** The scenarios' tags name these browsers. */
  readonly taggedBrowsers: string[];
  readonly hasSetUp: boolean;
  readonly sharding?: Sharding;
}

/** Playwright then works in the background of a command, and writes no report. */
export function isQuiet({ purpose }: LaunchedRun): boolean {
  return purpose === 'inspect' || purpose === 'trial';
}

/** A launch starts Playwright, with a folder of its own. */
export class Launch {
  readonly masker = new Masker();
  readonly run: LaunchedRun;
  readonly environment: ChosenEnvironment;
  private readonly slot: RunSlot;
  private readonly runFile: string;

  constructor(
    { root, config }: Catalog,
    settings: RunSettings,
    { purpose, plans: scenarios, setUp, draft, sharding }: LaunchRequest,
  ) {
    const plans = setUp ? [setUp, ...scenarios] : scenarios;
    const environment = chooseEnvironment(diskTexts(root), config, settings.env);
    this.environment = environment;
    const inUse = settings.baseURL ? { ...environment, baseURL: undefined } : environment;
    const variables = purpose === 'merge' ? [] : variablesOf(plans, config, inUse);
    requireVariables(variables, environment, settings.env);
    const secrets = secretNames(variables);
    for (const name of secrets) this.masker.add(environment.lookUp(name));

    this.slot = takeSlot(root);
    const { folder, number } = this.slot;
    // A second run at the same time must not clear the first one's reports.
    const ownReports = path.resolve(
      root,
      config.folders.reports,
      number > 1 ? `run-${number}` : '',
    );
    // What a trial's steps write goes with its folder.
    const reports = purpose === 'trial' ? folder : ownReports;
    const browsers = plans
      .filter(({ needs }) => needs.browser)
      .map(({ options }) => options.browser);
    this.run = {
      settings,
      secrets,
      purpose,
      folder,
      reports,
      hasSetUp: setUp !== undefined,
      draft: draft && [...draft].map(([file, content]) => [file, content.toString('base64')]),
      sharding,
      stateFolder: path.join(folder, 'state'),
      // An open session of `mcp` has the port, and lends its inbox.
      inboxFolder: process.env.READTHROUGH_INBOX ?? path.join(folder, 'mail'),
      owner: process.pid,
      needsBrowser: settings.isInteractive || browsers.includes(undefined),
      taggedBrowsers: [...new Set(browsers.filter((name) => name !== undefined))],
    };
    this.runFile = writeRunFile(folder, this.run);
    writeStubFolder(folder);
  }

  async playwright(
    command: string,
    args: string[],
    { standby, signal }: Pick<ProcessOptions, 'standby' | 'signal'> = {},
  ): Promise<{ status: number; results: RunResults | undefined }> {
    const env = {
      READTHROUGH_RUN: this.runFile,
      // Users' TypeScript is loaded by us, so Playwright need not start its module loader in every process.
      PW_DISABLE_TS_ESM: '1',
      READTHROUGH_DRY_RUN: undefined,
    };
    const config = ['--config', packageFile('dist', 'playwright.config.cjs')];
    const options = {
      cwd: this.run.settings.root,
      env,
      masker: this.masker,
      isInBackground: isQuiet(this.run),
      standby,
      signal,
    };
    const status = await runPlaywrightProcess([command, ...config, ...args], options);
    return { status, results: this.readResults() };
  }

  close(): void {
    this.slot.release();
  }

  private readResults(): RunResults | undefined {
    const file = path.join(this.run.folder, 'results.json');
    return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as RunResults) : undefined;
  }
}
