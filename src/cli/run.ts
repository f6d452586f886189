import { rmSync } from 'node:fs';
import path from 'node:path';
import type { LaunchSettings } from '../hosts/playwright/run-config.js';
import { writeStubs } from '../hosts/playwright/stubs.js';
import { watchProject } from '../project/watch.js';
import { Narrator } from '../narrate/narrator.js';
import type { RunResults } from '../run/results.js';
import { isSkipped } from '../plan/options.js';
import { openProject } from '../project/project.js';
import { suggest } from '../base/names.js';
import { messageOf, Problems, UsageError } from '../base/problem.js';
import { narrate } from './narrate.js';
import { Launch, type VisitOptions } from './support/launching.js';
import { tell, tellProblems } from './support/output.js';
import { sweepSecrets, writeRunReports } from '../reports/write-reports.js';
import { Selector, suiteOf, type SelectOptions } from './support/selection.js';
import { recordTimings } from '../reports/timings.js';
import { playwrightFlags } from './support/playwright-flags.js';
import { shardOf } from './support/sharding.js';

export interface RunOptions extends SelectOptions, VisitOptions {
  dryRun?: boolean;
  workers?: string;
  retries?: number;
  shard?: { current: number; total: number };
  project?: string[];
  lastFailed?: boolean;
  lang?: string;
  trace?: string;
  storyboard?: boolean;
  updateSnapshots?: boolean;
  slowMo?: number;
  ui?: boolean;
  uiPort?: number;
  debug?: boolean;
}

export async function run(paths: string[], options: RunOptions): Promise<number> {
  if (options.dryRun) return narrate(paths, options);
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  const { catalog } = project;
  const suite = suiteOf(catalog.config, options.suite);
  const { language } = new Narrator(catalog, options.lang);
  const selector = new Selector(catalog.config, paths, options);
  const files = [...selector.plans(project, problems)];
  if (tellProblems(root, problems)) return 1;
  // An empty shard still leaves its blob, for the merge.
  if (files.length === 0 && !options.shard) return 0;
  refuseUnknownProjects(options.project, suite.browsers ?? catalog.config.projects?.map(({ name }) => name));

  const active = files.flatMap(({ plans }) => plans).filter((plan) => !isSkipped(plan.options));
  const launch = new Launch(catalog, active, {
    ...options,
    env: options.env ?? suite.env,
    headed: options.headed ?? options.debug,
  });
  try {
    const { settings } = launch;
    const isInteractive = options.ui ?? options.uiPort !== undefined;
    Object.assign(settings, {
      language: language.code,
      mocks: selector.selection.mocks,
      storyboard: options.storyboard,
      slowMo: options.slowMo,
      browsers: suite.browsers,
      needsBrowser: isInteractive || active.some((plan) => plan.needs.browser && !plan.options.browser),
      taggedBrowsers: [...new Set(active.flatMap((plan) => (plan.needs.browser && plan.options.browser) || []))],
    });
    settings.shard = shardOf(catalog, files, settings, options);
    writeStubs(settings.folder, files, settings);
    if (isInteractive)
      await watchProject(
        root,
        () => catalog.config.folders,
        () => refreshStubs(selector, settings),
        false,
      );
    removeOldReports(settings);

    const replay = `readthrough run --seed ${settings.seed} --now ${settings.now}`;
    tell(`Seed ${settings.seed}. For the same values again, add: --seed ${settings.seed} --now ${settings.now}`);
    const { status, results } = await launch.playwright(
      'test',
      playwrightFlags({ ...options, retries: options.retries ?? suite.retries }),
    );
    sweepSecrets(launch);
    if (isInteractive) return status;
    if (!results || (status === 1 && !hasStarted(results))) return status === 130 ? status : 2;
    writeRunReports(project, files, results, launch, replay);
    // Shards must all balance by the same timings, so only their merge records any.
    if (!options.shard) recordTimings(catalog, results);
    return status;
  } finally {
    launch.close();
  }
}

function hasStarted({ scenarios }: RunResults): boolean {
  return scenarios.some(({ attempts }) => attempts.length > 0);
}

function refuseUnknownProjects(wanted: string[] = [], known: string[] = []): void {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(
      `There is no project "${unknown}".${suggest(unknown, known) || ' Add it under "projects:" in the config.'}`,
    );
}

/** A run that cannot start must not leave the last one's results to be taken for its own. */
function removeOldReports({ reports, shard }: LaunchSettings): void {
  const files = ['junit.xml', 'results.json', 'run.log', 'summary.md'].map((name) => path.join(reports, name));
  for (const file of [...files, ...(shard ? [shard.blob] : [])]) rmSync(file, { force: true });
}

/** UI mode outlasts edits, and watches the stubs. */
function refreshStubs(selector: Selector, settings: LaunchSettings): void {
  try {
    const problems = new Problems();
    const files = [...selector.plans(openProject(settings.root, problems), problems)];
    if (!tellProblems(settings.root, problems)) writeStubs(settings.folder, files, settings);
  } catch (error) {
    tell(messageOf(error));
  }
}
