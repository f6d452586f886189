import { readFileSync, writeSync } from 'node:fs';
import path from 'node:path';
import type { PlaywrightTestConfig } from '@playwright/test';
import { isCi } from '../../base/ci.js';
import { packageFile } from '../../base/library.js';
import { suggest } from '../../base/names.js';
import { UsageError } from '../../base/problem.js';
import { CodeLoader } from '../../catalog/code.js';
import type { Environment } from '../../catalog/config-file.js';
import { loadConfig } from '../../catalog/config.js';
import { chooseEnvironment } from '../../catalog/environment.js';
import { chooseBrowser } from '../../run/browsers.js';
import { expandVariables } from '../../run/variables.js';
import { reportersFor } from './reporters.js';
import { shardMetadataKey, type ShardManifest } from './shards.js';
import { playwrightTest } from './playwright-host.js';
import { contextOptions } from './stub-runtime.js';
import type { StubSettings } from './stubs.js';

/** What `readthrough run` tells the Playwright that it starts. */
export interface LaunchSettings extends StubSettings {
  folder: string;
  reports: string;
  baseURL?: string;
  slowMo?: number;
  /** The browsers of a suite, which become projects. */
  browsers?: string[];
  needsBrowser: boolean;
  /** Those that tags name. */
  taggedBrowsers: string[];
  shard?: {
    current: number;
    total: number;
    blob: string;
    manifest: Omit<ShardManifest, 'projects'> & { projects?: string[] };
    timings: Record<string, number>;
  };
  /** Only reports are made, from the blobs of shards. */
  merging?: boolean;
  /** `verify` and `generate` report for themselves. */
  quiet?: boolean;
}

/** Stubs and this package are plain JavaScript, which Playwright need not transpile. */
export const untransformed = [
  '**/.readthrough/**',
  `**${packageFile('dist')
    .replaceAll('\\', '/')
    .replace(/^\w:/, '')
    .replace(/[[\](){}!+@*]/g, '?')}/**`,
];

/** Playwright's config for the run that READTHROUGH_RUN describes. */
export function runConfig(): PlaywrightTestConfig {
  try {
    return configFor(JSON.parse(readFileSync(process.env.READTHROUGH_RUN ?? '', 'utf8')) as LaunchSettings);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    writeSync(2, `${error.message}\n`);
    process.exit(2);
  }
}

function configFor(settings: LaunchSettings): PlaywrightTestConfig {
  const { root, folder, reports, shard } = settings;
  const config = loadConfig(root, new CodeLoader(root));
  if (settings.merging) return { testDir: root, reporter: reportersFor(settings, config) };
  const environment = chooseEnvironment(root, config, settings.env);
  const { baseURL, use, webServer } = expandVariables({ ...environment }, environment);
  const servers = [webServer || []].flat().map((server) => ({
    ...server,
    cwd: path.resolve(root, server.cwd ?? '.'),
    env: server.env && Object.fromEntries(Object.entries(server.env).map(([name, value]) => [name, String(value)])),
    wait:
      server.wait &&
      Object.fromEntries(Object.entries(server.wait).map(([stream, pattern]) => [stream, new RegExp(pattern)])),
  }));
  const [server] = servers;
  const served = server?.port ? `http://localhost:${server.port}` : server?.url && new URL(server.url).origin;
  const shared = {
    actionTimeout: 10_000,
    screenshot: 'only-on-failure',
    trace: 'on-first-retry',
    ...use,
    baseURL: settings.baseURL ?? baseURL ?? use?.baseURL ?? served,
  } as const;
  const projects = settings.browsers?.map(
    (name) => config.projects?.find((project) => project.name === name) ?? { name, browser: name },
  ) ??
    config.projects ?? [{ name: '' }];
  const headed = settings.headed ?? use?.headless === false;
  if (!use?.connectOptions)
    for (const name of settings.taggedBrowsers) chooseBrowser(name, playwrightTest(), { root, headed });

  return {
    testDir: root,
    outputDir: path.join(settings.quiet ? folder : reports, 'artifacts'),
    snapshotPathTemplate: path.join(reports, 'artifacts', '.baselines', '{arg}{ext}'),
    build: { external: untransformed },
    fullyParallel: true,
    forbidOnly: isCi(),
    timeout: config.timeout,
    retries: settings.quiet ? 0 : config.retries,
    workers: config.workers,
    expect: { timeout: config.expectTimeout },
    webServer: servers,
    metadata: shard
      ? {
          [shardMetadataKey(shard)]: {
            ...shard.manifest,
            projects: shard.manifest.projects ?? projects.map(({ name }) => name),
          },
        }
      : {},
    reporter: reportersFor(settings, config),
    projects: expandVariables(settings.quiet ? projects.slice(0, 1) : projects, environment).map(
      ({ name, browser, use: own }) => ({
        name,
        testDir: folder,
        testMatch: /\.spec\.js$/,
        use: withBrowser({ ...shared, ...own }, browser ?? (process.env.READTHROUGH_BROWSER || config.browser), {
          ...settings,
          headed,
        }),
      }),
    ),
  };
}

function withBrowser(
  use: NonNullable<Environment['use']>,
  named: string | undefined,
  { root, headed, needsBrowser, slowMo }: LaunchSettings & { headed: boolean },
): object {
  const { devices } = playwrightTest();
  if (use.device !== undefined && !Object.hasOwn(devices, use.device))
    throw new UsageError(`Playwright has no device "${use.device}".${suggest(use.device, Object.keys(devices))}`);
  const isChosen =
    use.connectOptions ?? process.env.PW_TEST_CONNECT_WS_ENDPOINT ?? use.channel ?? use.launchOptions?.executablePath;
  const fixed = {
    browserName: named === 'firefox' || named === 'webkit' ? named : use.browserName,
    channel: use.channel,
    executablePath: use.launchOptions?.executablePath,
  };
  const { executablePath, ...browser } =
    isChosen || !needsBrowser
      ? fixed
      : chooseBrowser(named ?? use.browserName ?? 'chromium', playwrightTest(), { root, headed });
  return {
    ...contextOptions(use),
    ...browser,
    launchOptions: { ...use.launchOptions, executablePath, ...(slowMo && { slowMo }) },
  };
}
