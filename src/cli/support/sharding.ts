import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Catalog } from '../../catalog/catalog.js';
import type { LaunchSettings } from '../../hosts/playwright/run-config.js';
import { digest } from '../../hosts/playwright/stubs.js';
import { isSkipped } from '../../plan/options.js';
import type { PlannedFile } from '../../project/project.js';
import { readTimings } from '../../reports/timings.js';
import type { RunOptions } from '../run.js';

export function shardOf(
  catalog: Catalog,
  files: PlannedFile[],
  { seed, language, mocks }: LaunchSettings,
  { shard, project }: RunOptions,
): LaunchSettings['shard'] {
  if (!shard) return undefined;
  const all = files.flatMap(({ plans }) => plans);
  const focused = all.filter(({ options }) => options.only && !isSkipped(options));
  const selected = (focused.length > 0 ? focused : all).map(({ scenario }) => scenario.key);
  const sources = createHash('sha256')
    .update(files.map(({ source }) => digest(source)).join())
    .digest('hex');
  const blob = path.resolve(
    catalog.root,
    catalog.config.folders.reports,
    'blob',
    `shard-${shard.current}-of-${shard.total}.zip`,
  );
  return {
    ...shard,
    blob,
    timings: readTimings(catalog),
    manifest: { selected, projects: project, sources, seed, language, mocks },
  };
}
