// This file makes the Playwright config of `readthrough run` from the project's config.
import type { PlaywrightTestConfig } from '@playwright/test';
import { readFileSync, writeSync } from 'node:fs';
import path from 'node:path';
import { secretsNamedIn } from '../author/secrets.js';
import { isCi } from '../base/ci.js';
import { mapValues } from '../base/collections.js';
import { suggest } from '../base/names.js';
import { UsageError } from '../base/problem.js';
import { outlastClosedOutput } from '../base/process.js';
import { isOtherBrowser } from '../catalog/browsers.js';
import { configIn, type Config } from '../catalog/config.js';
import type { Environment } from '../catalog/config-types.js';
import { chooseEnvironment } from '../catalog/environment.js';
import { defaultTimeLimits } from '../catalog/time-limits.js';
import { browserOfDevice, playwrightTest } from '../hosts/playwright/playwright-host.js';
import { newSetUpRecord, setUpHooks } from '../hosts/playwright/set-up-record.js';
import { contextOptions } from '../hosts/playwright/stub-runtime.js';
import { untransformed } from '../hosts/playwright/untransformed.js';
import { chooseBrowser, releasedFirefoxPrefs } from '../run/settings/browsers.js';
import type { RunSettings } from '../run/settings/settings.js';
import { expandVariables } from '../run/settings/variables.js';
import { diskTexts } from '../source/texts.js';
import { baseUrlOf } from './base-url.js';
import { browserOutlastsSignals, leaveSignalsToCommand } from './interruptions.js';
import { isQuiet, type LaunchedRun } from './launch.js';
import { reportersFor } from './reporters.js';
import { shardMetadataKey, type ShardManifest } from './shards.js';

type Use = NonNullable<Environment['use']>;
type WebServer = Extract<PlaywrightTestConfig['webServer'], unknown[]>[number];
type ConfiguredProject = NonNullable<Config['projects']>[number];

/** The config is for the run that READTHROUGH_RUN describes. */
export function runConfig(): PlaywrightTestConfig {
  // Every process of the run loads its config.
  leaveSignalsToCommand();
  outlastClosedOutput();
  try {
    return configFor(
      JSON.parse(readFileSync(process.env.READTHROUGH_RUN ?? '', 'utf8')) as LaunchedRun,
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    writeSync(2, `${error.message}\n`);
    process.exit(2);
  }
}

function configFor(run: LaunchedRun): PlaywrightTestConfig {
  const { settings, folder, reports, purpose } = run;
  const { root } = settings;
  // The config is read again, because one in TypeScript may hold what JSON cannot carry, and any may hold secrets.
  const config = configIn(root);
  const reporter = reportersFor(run, config);
  if (purpose === 'merge') return { testDir: root, reporter };

  const environment = chooseEnvironment(diskTexts(root), config, settings.env);
  const { use, webServer } = expandVariables({ ...environment }, environment);
  const servers = [webServer || []].flat().map((server) => serverIn(root, server));
  // Someone who is writing a scenario often has the app running already.
  if (purpose === 'inspect' || process.env.READTHROUGH_REUSE_SERVER)
    for (const server of servers) server.reuseExistingServer = true;
  const sharedUse: Use = {
    actionTimeout: defaultTimeLimits.action,
    screenshot: 'only-on-failure',
    trace: 'on-first-retry',
    ...use,
    // No report would show them, and they may hold what a person types.
    ...(isQuiet(run) && ({ screenshot: 'off', trace: 'off', video: 'off' } as const)),
    baseURL: baseUrlOf(settings, environment),
  };
  const headed = settings.headed ?? use?.headless === false;
  // A browser that a tag names and that is missing stops the run here, not in the middle.
  if (!use?.connectOptions)
    for (const name of run.taggedBrowsers) chooseBrowser(name, playwrightTest(), { root, headed });

  const isInspection = purpose === 'inspect';
  const projects = expandVariables(projectsOf(config, settings), environment);
  const defaultBrowser = process.env.READTHROUGH_BROWSER || config.browser;
  return {
    testDir: root,
    outputDir: path.join(isInspection ? folder : reports, 'artifacts'),
    snapshotPathTemplate: path.join(reports, 'artifacts', '.baselines', '{arg}{ext}'),
    build: { external: untransformed },
    fullyParallel: true,
    forbidOnly: isCi(),
    timeout: config.timeout,
    retries: isQuiet(run) ? 0 : settings.retries,
    workers: isInspection ? 1 : settings.workers,
    expect: { timeout: settings.expectTimeout },
    webServer: servers,
    ...(run.hasSetUp && setUpHooks),
    // An address with a secret in it is left out of the reports.
    metadata: {
      ...shardMetadata(run, projects),
      ...setUpMetadata(run),
      baseURL:
        secretsNamedIn(String(settings.baseURL ?? environment.baseURL ?? environment.use?.baseURL))
          .length > 0
          ? undefined
          : sharedUse.baseURL?.replace(/\/\/[^/]*@/, '//'),
    },
    reporter,
    projects: (isQuiet(run) ? firstChosen(projects, settings) : projects).map((project) => ({
      name: project.name,
      testDir: folder,
      testMatch: /\.spec\.js$/,
      use: withBrowser(
        { ...sharedUse, ...project.use },
        browserOf(project, { ...sharedUse, ...project.use }, defaultBrowser),
        run,
        headed,
      ),
    })),
  };
}

/** A suite's browser is the config's project of that name, or else a project of its own. */
function projectsOf({ projects }: Config, { browsers }: RunSettings): ConfiguredProject[] {
  if (!browsers) return projects ?? [{ name: '' }];
  return browsers.map(
    (name) => projects?.find((project) => project.name === name) ?? { name, browser: name },
  );
}

function firstChosen(all: ConfiguredProject[], { projects }: RunSettings): ConfiguredProject[] {
  return all.filter(({ name }) => projects?.includes(name) ?? true).slice(0, 1);
}

function browserOf(
  project: ConfiguredProject,
  { device }: Use,
  defaultBrowser: string | undefined,
): string | undefined {
  const ofDevice = browserOfDevice(device);
  const named = project.browser ?? defaultBrowser;
  const engine = isOtherBrowser(named) ? named : 'chromium';
  if (ofDevice === undefined || ofDevice === engine) return named;
  if (project.browser === undefined) return ofDevice;
  throw new UsageError(
    `The project "${project.name}" has the browser ${named} and the device "${device}", which is another browser. Remove one.`,
  );
}

/** Playwright would look for the certificates beside its config, which is in this package. */
function certificatesIn(root: string, { clientCertificates }: Use): Use {
  const absolute = (file: string | undefined): string | undefined =>
    file && path.resolve(root, file);
  const resolved = clientCertificates?.map((each) => ({
    ...each,
    certPath: absolute(each.certPath),
    keyPath: absolute(each.keyPath),
    pfxPath: absolute(each.pfxPath),
  }));
  return resolved ? { clientCertificates: resolved } : {};
}

/** YAML gives numbers and text where Playwright wants text and patterns. */
function serverIn(root: string, server: WebServer): WebServer {
  const { cwd = '.', env, wait } = server;
  return {
    ...server,
    cwd: path.resolve(root, cwd),
    env: env && mapValues(env, String),
    wait: wait && mapValues(wait, (pattern) => new RegExp(pattern)),
  };
}

/** Where a person drives the browser, nothing reads the set-up's results. */
function setUpMetadata({ hasSetUp, purpose, settings, sharding }: LaunchedRun): object | undefined {
  if (!hasSetUp || purpose === 'inspect' || settings.isInteractive) return undefined;
  return newSetUpRecord(sharding && `${sharding.current}/${sharding.total}`);
}

function shardMetadata(
  { sharding, settings }: LaunchedRun,
  all: ConfiguredProject[],
): Record<string, ShardManifest> {
  if (!sharding) return {};
  const { selected, sources } = sharding;
  const {
    seed,
    language,
    mocks,
    env,
    repeatEach,
    projects = all.map(({ name }) => name),
  } = settings;
  return {
    [shardMetadataKey(sharding)]: {
      selected,
      projects,
      sources,
      seed,
      language,
      mocks,
      env,
      repeatEach,
    },
  };
}

function withBrowser(
  use: Use,
  named: string | undefined,
  run: LaunchedRun,
  headed: boolean,
): object {
  const { root, slowMo } = run.settings;
  const { devices } = playwrightTest();
  if (use.device !== undefined && !Object.hasOwn(devices, use.device))
    throw new UsageError(
      `Playwright has no device "${use.device}".${suggest(use.device, Object.keys(devices))}`,
    );
  const isRemote = use.connectOptions ?? process.env.PW_TEST_CONNECT_WS_ENDPOINT;
  const isChosen = isRemote ?? use.channel ?? use.launchOptions?.executablePath;
  const asConfigured = {
    browserName: isOtherBrowser(named) ? named : use.browserName,
    channel: use.channel,
    executablePath: use.launchOptions?.executablePath,
  };
  const { executablePath, ...browser } =
    isChosen || !run.needsBrowser
      ? asConfigured
      : chooseBrowser(named ?? use.browserName ?? 'chromium', playwrightTest(), { root, headed });
  return {
    ...contextOptions(use),
    ...certificatesIn(root, use),
    ...browser,
    launchOptions: {
      ...browserOutlastsSignals,
      ...use.launchOptions,
      executablePath,
      ...(use.channel?.startsWith('moz-firefox') && {
        firefoxUserPrefs: { ...releasedFirefoxPrefs, ...use.launchOptions?.firefoxUserPrefs },
      }),
      ...(slowMo && { slowMo }),
    },
  };
}
