import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PlaywrightTestConfig, ReporterDescription } from '@playwright/test';
import { isCi } from '../../base/ci.js';
import { packageFile } from '../../base/library.js';
import { messageOf, Problems, UsageError } from '../../base/problem.js';
import type { Config as OwnConfig } from '../../catalog/config.js';
import { chooseEnvironment } from '../../catalog/environment.js';
import { changedSince } from '../../project/changed.js';
import { revealSubmoduleChanges } from '../../project/git.js';
import { openProject, planFiles, setUpOf } from '../../project/project.js';
import { watchProject } from '../../project/watch.js';
import { chooseBrowser } from '../../run/settings/browsers.js';
import { resolveSettings } from '../../run/settings/settings.js';
import { inheritedRun, isDryRun } from '../../run/settings/shared-run.js';
import { secretNames, variablesOf } from '../../run/settings/variables.js';
import { plainly, refuseErrors } from '../../run/user-errors.js';
import { diskTexts } from '../../source/texts.js';
import { gitIgnoredIn } from './git-ignored.js';
import { playwrightTest } from './playwright-host.js';
import { setUpHooks } from './set-up-record.js';
import { writeRunFile, writeStubFolder, writeStubs, type StubSources } from './stubs.js';
import { untransformed } from './untransformed.js';

export interface ReadthroughOptions {
  /** The root holds features/ and pages/. It is relative to the Playwright config's folder, which is the default. */
  root?: string;
  /** These Playwright projects run the scenarios. By default, every project without its own `testMatch` does. */
  projects?: string[];
}

type Project = NonNullable<PlaywrightTestConfig['projects']>[number];

/** The pattern matches any spec under .readthrough/scenarios/. */
const stubPattern = /[\\/]\.readthrough[\\/]scenarios[\\/].*\.spec\.js$/;

/** This returns a copy of the Playwright config that runs the project's scenarios beside its specs. */
export function withReadthrough<Config extends PlaywrightTestConfig>(
  config: Config,
  options: ReadthroughOptions = {},
): Config {
  const configFolder = callerFolder();
  const root = path.resolve(configFolder, options.root ?? '.');
  const runsScenarios = (project: Project): boolean =>
    options.projects?.includes(project.name ?? '') ?? project.testMatch === undefined;
  const testDirs = (config.projects ?? [{}])
    .filter(runsScenarios)
    .map((project) => path.resolve(configFolder, project.testDir ?? config.testDir ?? '.'));
  const folders = [...new Set(testDirs)].map((testDir) =>
    path.join(testDir, '.readthrough', 'scenarios'),
  );
  const isWorker = process.env.TEST_WORKER_INDEX !== undefined;
  const hasSetUp = !isWorker && keepStubsCurrent(root, folders, config).setup.length > 0;

  const adapt = <Settings extends Project | Config>(
    settings: Settings,
    isChosen: boolean,
  ): Settings => {
    const testMatch = settings.testMatch ?? config.testMatch;
    const testIgnore = [settings.testIgnore ?? config.testIgnore ?? []].flat();
    const use = withFoundBrowser({ ...config.use, ...settings.use }, root);
    if (!isChosen) return { ...settings, use, testIgnore: [...testIgnore, stubPattern] };
    const testDir = settings.testDir ?? config.testDir;
    const followsGitIgnore =
      settings.respectGitIgnore ?? config.respectGitIgnore ?? testDir === undefined;
    const gitIgnored =
      followsGitIgnore && !isWorker ? gitIgnoredIn(path.resolve(configFolder, testDir ?? '.')) : [];
    return {
      ...settings,
      use,
      respectGitIgnore: false,
      testIgnore: [...testIgnore, ...gitIgnored],
      testMatch: testMatch && [testMatch, stubPattern].flat(),
    };
  };
  const projects = config.projects?.map((project) => adapt(project, runsScenarios(project)));
  const adapted = projects ? { ...config, projects } : adapt(config, true);
  return {
    ...adapted,
    reporter: withOurReporter(config.reporter),
    build: { ...config.build, external: [...(config.build?.external ?? []), ...untransformed] },
    ...(isDryRun() ? { webServer: undefined } : hasSetUp && withSetUp(config)),
  };
}

/** Our set-up comes after the team's own, and cleans up before the team's teardown. */
function withSetUp({
  globalSetup = [],
  globalTeardown = [],
}: PlaywrightTestConfig): PlaywrightTestConfig {
  return {
    globalSetup: [globalSetup, setUpHooks.globalSetup].flat(),
    globalTeardown: [setUpHooks.globalTeardown, globalTeardown].flat(),
  };
}

/** Our reporter makes reports name a scenario's file in place of its stub. */
function withOurReporter(
  configured: PlaywrightTestConfig['reporter'] = isCi() ? 'dot' : 'list',
): ReporterDescription[] {
  const ours = packageFile('dist', 'reporter.cjs');
  // `--reporter` replaces the config's reporters, but Playwright adds the one that this variable names.
  if (hasArgument('--reporter')) process.env.PW_TEST_REPORTER ??= ours;
  return [[ours], ...(typeof configured === 'string' ? [[configured] as const] : configured)];
}

/** Playwright's `--only-changed` knows only what specs import, so we add the files that scenarios depend on. */
function changesForOnlyChanged(project: ReturnType<typeof openProject>): StubSources['changesFor'] {
  const index = process.argv.findIndex((argument) => argument.startsWith('--only-changed'));
  if (index < 0) return undefined;
  const [flag = '', next] = process.argv.slice(index);
  const ref = flag.split('=')[1] ?? (next && !next.startsWith('-') ? next : 'HEAD');
  const { hasChanged, files, submodules } = changedSince(ref, project, undefined);
  // Playwright asks git only of the repository at the top.
  if (submodules.length > 0) revealSubmoduleChanges(project.catalog.root);
  const changes = [...files, ...submodules].map((file) => path.resolve(project.catalog.root, file));
  return ({ plans }) => (plans.some(hasChanged) ? changes : []);
}

/** The stubs are written at once. In UI mode or for an editor, they are rewritten whenever the project changes. */
function keepStubsCurrent(
  root: string,
  stubFolders: string[],
  config: PlaywrightTestConfig,
): OwnConfig {
  const sync = (): OwnConfig => plainly(root, () => syncStubs(root, stubFolders, config));
  const own = sync();
  const onChange = (): void => reportFailure(sync);
  if (hasArgument('--ui', 'test-server'))
    void watchProject(root, () => own.folders, onChange, false);
  return own;
}

/** This checks the project and writes its stubs. It returns the project's own config. */
function syncStubs(root: string, stubFolders: string[], config: PlaywrightTestConfig): OwnConfig {
  const problems = new Problems();
  const project = openProject(root, problems);
  const files = [...planFiles(project, {}, problems)];
  refuseErrors(problems.list(), root);
  const { catalog } = project;
  const flags = { expectTimeout: config.expect?.timeout, dryRun: isDryRun(), headed: isHeaded() };
  const fresh = resolveSettings(catalog, flags);
  // UI mode loads the config again and again. The run keeps its id, seed and date, and takes the latest config.
  const inherited = inheritedRun(fresh);
  const { id, seed, now } = inherited.settings;
  const settings = { ...fresh, id, seed, now };
  const plans = [setUpOf(project) ?? [], files.flatMap((file) => file.plans)].flat();
  const environment = chooseEnvironment(diskTexts(root), catalog.config, settings.env);
  const variables = variablesOf(plans, catalog.config, environment);
  const run = { ...inherited, settings, secrets: secretNames(variables) };
  process.env.READTHROUGH_RUN = writeRunFile(run.stateFolder, run);
  const changesFor = changesForOnlyChanged(project);
  for (const folder of stubFolders) {
    writeStubFolder(folder);
    writeStubs(folder, { catalog, files, changesFor }, settings);
  }
  return catalog.config;
}

function hasArgument(...starts: string[]): boolean {
  return process.argv.some((argument) => starts.some((start) => argument.startsWith(start)));
}

function isHeaded(): boolean {
  return hasArgument('--headed', '--debug');
}

/** A machine without Playwright's own browser still runs, on one that it has. */
function withFoundBrowser(use: NonNullable<Project['use']>, root: string): Project['use'] {
  const isChosen = use.channel ?? use.launchOptions?.executablePath ?? use.connectOptions;
  const engine = use.browserName ?? use.defaultBrowserType ?? 'chromium';
  if (isChosen || engine !== 'chromium') return use;
  try {
    const name = process.env.READTHROUGH_BROWSER || 'chromium';
    const headed = use.headless === false || isHeaded();
    const { executablePath } = chooseBrowser(name, playwrightTest(), { root, headed });
    if (!executablePath) return use;
    return { ...use, launchOptions: { ...use.launchOptions, executablePath } };
  } catch (error) {
    // Playwright reports the missing browser itself, if a test needs one.
    if (error instanceof UsageError) return use;
    throw error;
  }
}

function reportFailure(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    process.stderr.write(`${messageOf(error)}\n`);
  }
}

/** The stack reveals the folder of the config file that called `withReadthrough`. */
function callerFolder(): string {
  const original = Error.prepareStackTrace;
  const holder: { stack?: string } = {};
  Error.prepareStackTrace = (_, [caller]) => caller?.getFileName();
  Error.captureStackTrace(holder, withReadthrough);
  const file = holder.stack;
  Error.prepareStackTrace = original;
  if (!file) return process.cwd();
  return path.dirname(file.startsWith('file:') ? fileURLToPath(file) : file);
}
