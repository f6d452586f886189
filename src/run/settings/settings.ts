// Flags, suite, environment variables and config are resolved here, once, into RunSettings.
// To add an option of `run`: declare its flag in cli/program.ts, add it below, and read it where it acts.
import { randomInt, randomUUID } from 'node:crypto';
import { suggest } from '../../base/names.js';
import { UsageError } from '../../base/problem.js';
import type { Catalog } from '../../catalog/catalog.js';
import { suiteOf, usesMocks } from '../../catalog/suites.js';
import { defaultTimeLimits } from '../../catalog/time-limits.js';
import { parseNow, parseSeed } from './seed.js';

/** Only the command line sets these options, and they are passed on as they are. */
interface PlainOptions {
  storyboard?: boolean;
  audit?: boolean;
  slowMo?: number;
  shard?: { current: number; total: number };
  lastFailed?: boolean;
  trace?: string;
  updateSnapshots?: boolean;
  ui?: boolean;
  uiPort?: number;
  debug?: boolean;
}

/** A command line or a host asks for a run with these flags. */
export interface RunFlags extends PlainOptions {
  suite?: string;
  env?: string;
  baseUrl?: string;
  headed?: boolean;
  seed?: number;
  now?: string;
  lang?: string;
  mocks?: boolean;
  workers?: string;
  retries?: number;
  maxFailures?: number;
  repeatEach?: number;
  shuffle?: boolean;
  failOnFlakyTests?: boolean;
  project?: string[];
  /** A host's own limit wins over the config's. */
  expectTimeout?: number;
  dryRun?: boolean;
}

/** The settings are plain data that reaches every process of a run. Nothing changes them once resolved. */
export interface RunSettings extends Readonly<PlainOptions> {
  readonly root: string;
  /** The id differs between runs, even when they share a seed. */
  readonly id: string;
  readonly seed: number;
  /** The reference date is in ISO form. */
  readonly now: string;
  readonly env: string | undefined;
  /** This address wins over the environment's. */
  readonly baseURL: string | undefined;
  readonly language: string;
  readonly mocks: boolean;
  readonly expectTimeout: number;
  readonly workers: number | string | undefined;
  readonly retries: number | undefined;
  /** With 0, the run goes on whatever fails. */
  readonly maxFailures: number;
  readonly repeatEach: number;
  readonly shuffle: boolean;
  readonly failOnFlakyTests: boolean;
  /** If this is undefined, `use.headless` decides. */
  readonly headed: boolean | undefined;
  /** The run is in UI mode, where a person starts the scenarios. */
  readonly isInteractive: boolean;
  /** A suite's browsers become Playwright projects. */
  readonly browsers: string[] | undefined;
  /** Only these projects run. If this is undefined, all do. */
  readonly projects: string[] | undefined;
  /** This names the module that exports the project's Playwright fixtures. */
  readonly fixtures: string | undefined;
  /** In a dry run, scenarios are only listed. */
  readonly dryRun: boolean;
}

/** A flag wins over a READTHROUGH_ variable and the suite, and those over the config. */
export function resolveSettings(
  { root, config }: Pick<Catalog, 'root' | 'config'>,
  flags: RunFlags = {},
): RunSettings {
  const suite = suiteOf(config, flags.suite);
  const { storyboard, slowMo, shard, lastFailed, trace, updateSnapshots, ui, uiPort, debug } =
    flags;
  refuseUnknownProjects(flags.project, suite.browsers ?? config.projects?.map(({ name }) => name));
  refusePartialAddress(flags.baseUrl);
  return {
    root,
    id: randomUUID(),
    seed: flags.seed ?? fromEnvironment('READTHROUGH_SEED', parseSeed) ?? randomInt(1, 1_000_000),
    now: flags.now ?? fromEnvironment('READTHROUGH_NOW', parseNow) ?? thisSecond(),
    env: flags.env ?? suite.env ?? fromEnvironment('READTHROUGH_ENV', String),
    baseURL: flags.baseUrl,
    language: flags.lang ?? config.language ?? 'en',
    mocks: usesMocks(flags, suite),
    expectTimeout: flags.expectTimeout ?? config.expectTimeout ?? defaultTimeLimits.check,
    workers: countOrShare(flags.workers) ?? config.workers,
    retries: flags.retries ?? suite.retries ?? config.retries,
    maxFailures: flags.maxFailures ?? suite.maxFailures ?? 0,
    repeatEach: flags.repeatEach ?? suite.repeatEach ?? 1,
    shuffle: flags.shuffle ?? suite.shuffle ?? false,
    failOnFlakyTests: flags.failOnFlakyTests ?? suite.failOnFlakyTests ?? false,
    headed: flags.headed ?? debug,
    isInteractive: ui ?? uiPort !== undefined,
    browsers: suite.browsers,
    projects: flags.project,
    fixtures: config.fixtures,
    dryRun: flags.dryRun ?? false,
    audit: flags.audit,
    storyboard,
    slowMo,
    shard,
    lastFailed,
    trace,
    updateSnapshots,
    ui,
    uiPort,
    debug,
  };
}

function fromEnvironment<Value>(name: string, parse: (text: string) => Value): Value | undefined {
  const text = process.env[name];
  return text ? parse(text) : undefined;
}

/** Playwright's config takes a count only as a number, and a share of the cores as text: "50%". */
function countOrShare(workers: string | undefined): number | string | undefined {
  return workers === undefined || workers.endsWith('%') ? workers : Number(workers);
}

function thisSecond(): string {
  return new Date().toISOString().replace(/\.\d+/, '');
}

function refuseUnknownProjects(wanted: string[] = [], known: string[] = []): void {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const fix = suggest(unknown, known) || ' Add it under "projects:" in the config.';
  throw new UsageError(`There is no project "${unknown}".${fix}`);
}

function refusePartialAddress(baseUrl: string | undefined): void {
  if (baseUrl === undefined) return;
  const hasScheme = /^(?:https?|file):\/\//i.test(baseUrl);
  if (hasScheme && URL.canParse(baseUrl)) return;
  throw new UsageError(
    `--base-url takes a full address, such as http://localhost:3000, not "${baseUrl}".`,
  );
}
