import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { ReporterDescription } from '@playwright/test';
import { packageFile } from '../base/library.js';
import { replaceFile } from '../base/replace-files.js';
import { UsageError } from '../base/problem.js';
import type { Config } from '../catalog/config.js';
import { isQuiet, type LaunchedRun } from './launch.js';

const terminalReporters = ['list', 'line', 'dot', 'failures'];

/** A run and a merge get the same reporters. Ours is first, so that it names files before the others see them. */
export function reportersFor(run: LaunchedRun, config: Config): ReporterDescription[] {
  const { purpose, folder, reports, sharding } = run;
  const quiet = isQuiet(run);
  const shard = sharding && {
    current: sharding.current,
    total: sharding.total,
    timings: sharding.timings,
  };
  const ours: ReporterDescription = [packageFile('dist', 'reporter.cjs'), { folder, shard, quiet }];
  if (quiet) return [ours];

  const configured = (config.reporter ?? []).map(([name, options], index): ReporterDescription => [
    loadable(run, resolveReporter(run.settings.root, name), index),
    withPathsIn(run.settings.root, options),
  ]);
  const isConfigured = (name: string): boolean => configured.some(([other]) => other === name);
  const reporters: ReporterDescription[] = [ours];
  if (process.env.GITHUB_ACTIONS) reporters.push(['github']);
  reporters.push(...fileReporters(reports).filter(([name]) => !isConfigured(name)));
  if (sharding) reporters.push(['blob', { outputFile: sharding.blob }]);
  if (terminalReporters.some(isConfigured)) return [...reporters, ...configured];
  const terminal = purpose === 'merge' ? 'dot' : 'list';
  return [...reporters, ...configured, [packageFile('dist', 'fold-failures.cjs')], [terminal]];
}

/** Playwright resolves a reporter's paths from its config's folder, which is in this package. */
function withPathsIn(root: string, given: unknown): object {
  const options = (given ?? {}) as object;
  const { outputFile } = options as { outputFile?: unknown };
  const file = typeof outputFile === 'string' && { outputFile: path.resolve(root, outputFile) };
  return { ...options, ...file, configDir: root };
}

/** We load users' TypeScript ourselves, as Playwright runs without its module loader. */
function loadable({ folder, settings }: LaunchedRun, reporter: string, index: number): string {
  if (!/\.[cm]?ts$/.test(reporter)) return reporter;
  const [runtime, root, file] = [
    packageFile('dist', 'stub-runtime.js'),
    settings.root,
    reporter,
  ].map((each) => JSON.stringify(each));
  const standIn = path.join(folder, `reporter-${index}.cjs`);
  replaceFile(standIn, `module.exports = require(${runtime}).defaultExportOf(${root}, ${file});\n`);
  return standIn;
}

function fileReporters(reports: string): ReporterDescription[] {
  return [
    ['html', { outputFolder: path.join(reports, 'playwright'), open: 'never' }],
    [
      'junit',
      {
        outputFile: path.join(reports, 'junit.xml'),
        stripANSIControlSequences: true,
        includeProjectInTestName: true,
      },
    ],
    ['json', { outputFile: path.join(reports, 'results.json') }],
  ];
}

function resolveReporter(root: string, name: string): string {
  const isBuiltIn = /^\w+$/.test(name);
  if (isBuiltIn) return name;
  try {
    const file = ['', '.ts']
      .map((extension) => path.resolve(root, name + extension))
      .find((each) => /\.[cm]?ts$/.test(each) && existsSync(each));
    return file ?? createRequire(path.join(root, 'package.json')).resolve(name);
  } catch {
    throw new UsageError(
      `The reporter "${name}" in the config cannot be found. Install it, or correct its path.`,
    );
  }
}
