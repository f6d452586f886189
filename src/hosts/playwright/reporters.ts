import { createRequire } from 'node:module';
import path from 'node:path';
import type { ReporterDescription } from '@playwright/test';
import type { Config } from '../../catalog/config.js';
import { packageFile } from '../../base/library.js';
import { UsageError } from '../../base/problem.js';

import type { LaunchSettings } from './run-config.js';

/** Reporters that write under reports/, for a run and for a merge alike. Ours is first, to name files before the others see them. */
function fileReporters(reports: string, options: object): ReporterDescription[] {
  return [
    [packageFile('dist', 'reporter.cjs'), options],
    ['html', { outputFolder: path.join(reports, 'playwright'), open: 'never' }],
    [
      'junit',
      { outputFile: path.join(reports, 'junit.xml'), stripANSIControlSequences: true, includeProjectInTestName: true },
    ],
    ['json', { outputFile: path.join(reports, 'results.json') }],
  ];
}

function resolveReporter(root: string, name: string): string {
  try {
    return createRequire(path.join(root, 'package.json')).resolve(name);
  } catch {
    throw new UsageError(`The reporter "${name}" in the config cannot be found. Install it, or correct its path.`);
  }
}

export function reportersFor(
  { root, folder, reports, shard, quiet, merging }: LaunchSettings,
  config: Config,
): ReporterDescription[] {
  const options = {
    output: path.join(folder, 'results.json'),
    shard: shard && { ...shard, manifest: undefined },
    quiet,
  };
  const [ours, ...files] = fileReporters(reports, options);
  if (quiet) return [ours!];
  const own = (config.reporter ?? []).map(([name, more]): ReporterDescription => [
    /^\w+$/.test(name) ? name : resolveReporter(root, name),
    more,
  ]);
  const prints = own.some(([name]) => /^(?:list|line|dot|failures)$/.test(name));
  return [
    ours!,
    ...(prints ? [] : [[merging ? 'dot' : 'list'] as const]),
    ...(process.env.GITHUB_ACTIONS ? [['github'] as const] : []),
    ...files.filter(([name]) => !own.some(([other]) => other === name)),
    ...(shard ? [['blob', { outputFile: shard.blob }] as const] : []),
    ...own,
  ];
}
