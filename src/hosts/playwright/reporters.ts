import { createRequire } from 'node:module';
import path from 'node:path';
import type { ReporterDescription } from '@playwright/test';
import { packageFile } from '../../base/library.js';
import { UsageError } from '../../base/problem.js';
import type { Config } from '../../catalog/config.js';
import type { LaunchedRun } from './launch.js';

const terminalReporters = ['list', 'line', 'dot', 'failures'];

/** Playwright's reporters for a run and for a merge alike. Ours is first, to name files before the others see them. */
export function reportersFor(run: LaunchedRun, config: Config): ReporterDescription[] {
  const { purpose, folder, reports, sharding } = run;
  const isQuiet = purpose === 'inspect';
  const shard = sharding && {
    current: sharding.current,
    total: sharding.total,
    timings: sharding.timings,
  };
  const ours: ReporterDescription = [
    packageFile('dist', 'reporter.cjs'),
    { output: path.join(folder, 'results.json'), shard, quiet: isQuiet },
  ];
  if (isQuiet) return [ours];

  const configured = (config.reporter ?? []).map(([name, options]): ReporterDescription => [
    resolveReporter(run.settings.root, name),
    options,
  ]);
  const isConfigured = (name: string): boolean => configured.some(([other]) => other === name);
  const reporters: ReporterDescription[] = [ours];
  if (!terminalReporters.some(isConfigured)) reporters.push([purpose === 'merge' ? 'dot' : 'list']);
  if (process.env.GITHUB_ACTIONS) reporters.push(['github']);
  reporters.push(...fileReporters(reports).filter(([name]) => !isConfigured(name)));
  if (sharding) reporters.push(['blob', { outputFile: sharding.blob }]);
  return [...reporters, ...configured];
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
    return createRequire(path.join(root, 'package.json')).resolve(name);
  } catch {
    throw new UsageError(
      `The reporter "${name}" in the config cannot be found. Install it, or correct its path.`,
    );
  }
}
