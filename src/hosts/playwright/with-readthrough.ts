import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PlaywrightTestConfig } from '@playwright/test';
import { messageOf, Problems, UsageError } from '../../base/problem.js';
import type { Folders } from '../../catalog/config-types.js';
import { chooseEnvironment } from '../../catalog/environment.js';
import { openProject, planFiles } from '../../project/project.js';
import { watchProject } from '../../project/watch.js';
import { chooseBrowser } from '../../run/browsers.js';
import { resolveSettings } from '../../run/settings.js';
import { inheritedRun, isDryRun } from '../../run/shared-run.js';
import { plainly, refuseErrors } from '../../run/user-errors.js';
import { secretNames, variablesOf } from '../../run/variables.js';
import { diskTexts } from '../../source/texts.js';
import { playwrightTest } from './playwright-host.js';
import { untransformed } from './run-config.js';
import { writeRunFile, writeStubFolder, writeStubs } from './stubs.js';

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
  const folders = [...new Set(testDirs)].map((testDir) =>
    path.join(testDir, '.readthrough', 'scenarios'),
  );
  if (process.env.TEST_WORKER_INDEX === undefined) {
    const sync = (): Folders => plainly(root, () => syncStubs(root, folders, config));
    const watched = sync();
    if (process.argv.some((argument) => /^(?:--ui|test-server)/.test(argument)))
      void watchProject(
        root,
        () => watched,
        () => reportFailure(sync),
        false,
      );
  }

  const adapt = <Settings extends Project | Config>(
    settings: Settings,
    isChosen: boolean,
  ): Settings => {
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
      ? {
          ...config,
          projects: config.projects.map((project) => adapt(project, runsScenarios(project))),
        }
      : adapt(config, true)),
    build: { ...config.build, external: [...(config.build?.external ?? []), ...untransformed] },
    ...(isDryRun() && { webServer: undefined }),
  };
}

/** Checks the project and writes its stubs. Returns the folders that they are made from. */
function syncStubs(root: string, stubFolders: string[], config: PlaywrightTestConfig): Folders {
  const problems = new Problems();
  const project = openProject(root, problems);
  const files = [...planFiles(project, {}, problems)];
  refuseErrors(problems.list(), root);
  const { catalog } = project;
  const flags = { expectTimeout: config.expect?.timeout, dryRun: isDryRun(), headed: isHeaded() };
  const fresh = resolveSettings(catalog, flags);
  // UI mode loads the config again and again. The run stays the same one, with today's config.
  const inherited = inheritedRun(fresh);
  const { id, seed, now } = inherited.settings;
  const settings = { ...fresh, id, seed, now };
  const plans = files.flatMap((file) => file.plans);
  const variables = variablesOf(
    plans,
    catalog.config,
    chooseEnvironment(diskTexts(root), catalog.config, settings.env),
  );
  const run = { ...inherited, settings, secrets: secretNames(variables) };
  process.env.READTHROUGH_RUN = writeRunFile(run.stateFolder, run);
  for (const folder of stubFolders) {
    writeStubFolder(folder);
    writeStubs(folder, files, settings);
  }
  return catalog.config.folders;
}

function isHeaded(): boolean {
  return process.argv.some((argument) => /^--(?:headed|debug)/.test(argument));
}

/** A machine without Playwright's own browser still runs, on one that it has. */
function withFoundBrowser(use: NonNullable<Project['use']>, root: string): Project['use'] {
  const isChosen = use.channel ?? use.launchOptions?.executablePath ?? use.connectOptions;
  if (isChosen || (use.browserName ?? use.defaultBrowserType ?? 'chromium') !== 'chromium')
    return use;
  try {
    const headed = use.headless === false || isHeaded();
    const { executablePath } = chooseBrowser(
      process.env.READTHROUGH_BROWSER || 'chromium',
      playwrightTest(),
      {
        root,
        headed,
      },
    );
    return executablePath
      ? { ...use, launchOptions: { ...use.launchOptions, executablePath } }
      : use;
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
