import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PlaywrightTestConfig } from '@playwright/test';
import { chooseEnvironment } from '../../catalog/environment.js';
import { openProject, planFiles } from '../../project/project.js';
import { messageOf, Problems, UsageError } from '../../base/problem.js';
import { chooseBrowser } from '../../run/browsers.js';
import { plainly, refuseErrors } from '../../run/worker.js';
import { inheritedRun, isDryRun } from '../../run/shared-run.js';
import { secretNames, variablesOf } from '../../run/variables.js';
import { watchProject } from '../../project/watch.js';
import { untransformed } from './run-config.js';
import { playwrightTest } from './playwright-host.js';
import { writeSettings, writeStubFolder, writeStubs, type StubSettings } from './stubs.js';

export interface ReadthroughOptions {
  /** The folder that holds features/ and pages/. The config's own by default. */
  root?: string;
  /** The Playwright projects that run scenarios. By default, all that have no `testMatch` of their own. */
  projects?: string[];
}

type Project = NonNullable<PlaywrightTestConfig['projects']>[number];

const stubPattern = /[\\/]\.readthrough[\\/]scenarios[\\/].*\.spec\.js$/;

/** Adds a project's scenarios to a Playwright config, beside its specs. */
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
  const folders = [...new Set(testDirs)].map((testDir) => path.join(testDir, '.readthrough', 'scenarios'));
  if (process.env.TEST_WORKER_INDEX === undefined) {
    const sync = (): ReturnType<typeof syncStubs> => plainly(root, () => syncStubs(root, folders, config));
    const watched = sync();
    if (process.argv.some((argument) => /^(?:--ui|test-server)/.test(argument)))
      void watchProject(
        root,
        () => watched,
        () => reportFailure(sync),
        false,
      );
  }

  const adapt = <Settings extends Project | Config>(settings: Settings, isChosen: boolean): Settings => {
    const testMatch = settings.testMatch ?? config.testMatch;
    const testIgnore = [settings.testIgnore ?? config.testIgnore ?? []].flat();
    const use = withFoundBrowser({ ...config.use, ...settings.use }, root);
    // The stubs are ignored by git, and Playwright follows .gitignore where it was given no testDir.
    return {
      ...settings,
      use,
      ...(isChosen
        ? { respectGitIgnore: false, testMatch: testMatch && [testMatch, stubPattern].flat() }
        : { testIgnore: [...testIgnore, stubPattern] }),
    };
  };
  return {
    ...(config.projects
      ? { ...config, projects: config.projects.map((project) => adapt(project, runsScenarios(project))) }
      : adapt(config, true)),
    build: { ...config.build, external: [...(config.build?.external ?? []), ...untransformed] },
    ...(isDryRun() && { webServer: undefined }),
  };
}

function syncStubs(
  root: string,
  folders: string[],
  config: PlaywrightTestConfig,
): ReturnType<typeof openProject>['catalog']['config']['folders'] {
  const problems = new Problems();
  const project = openProject(root, problems);
  const files = [...planFiles(project, {}, problems)];
  refuseErrors(problems.list(), root);
  const own = project.catalog.config;
  const run = inheritedRun(root);
  const variables = variablesOf(
    files.flatMap(({ plans }) => plans),
    own,
    chooseEnvironment(root, own, run.env),
  );
  const headed = process.argv.some((argument) => /^--(?:headed|debug)/.test(argument));
  const settings: StubSettings = {
    ...run,
    secrets: secretNames(variables),
    expectTimeout: config.expect?.timeout,
    fixtures: own.fixtures,
    dryRun: isDryRun(),
    headed,
  };
  process.env.READTHROUGH_RUN = writeSettings(run.stateFolder, settings);
  for (const folder of folders) {
    writeStubFolder(folder);
    writeStubs(folder, files, settings);
  }
  return own.folders;
}

/** A machine without Playwright's own browser still runs, on one that it has. */
function withFoundBrowser(use: NonNullable<Project['use']>, root: string): Project['use'] {
  const isChosen = use.channel ?? use.launchOptions?.executablePath ?? use.connectOptions;
  if (isChosen || (use.browserName ?? use.defaultBrowserType ?? 'chromium') !== 'chromium') return use;
  try {
    const headed = use.headless === false || process.argv.some((argument) => /^--(?:headed|debug)/.test(argument));
    const { executablePath } = chooseBrowser(process.env.READTHROUGH_BROWSER || 'chromium', playwrightTest(), {
      root,
      headed,
    });
    return executablePath ? { ...use, launchOptions: { ...use.launchOptions, executablePath } } : use;
  } catch (error) {
    // Playwright says so itself, if a test needs a browser.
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

function callerFolder(): string {
  const original = Error.prepareStackTrace;
  const holder: { stack?: string } = {};
  Error.prepareStackTrace = (_, [caller]) => caller?.getFileName();
  Error.captureStackTrace(holder, withReadthrough);
  const file = holder.stack;
  Error.prepareStackTrace = original;
  return file ? path.dirname(file.startsWith('file:') ? fileURLToPath(file) : file) : process.cwd();
}
