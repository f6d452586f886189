import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Catalog } from '../../catalog/catalog.js';
import { digest } from '../../hosts/playwright/stubs.js';
import type { Sharding } from '../../launch/shards.js';
import { isSkipped } from '../../plan/options.js';
import type { PlannedFile } from '../../project/project.js';
import { blobFile } from '../../reports/report-folder.js';
import { readTimings } from '../../reports/timings.js';
import type { RunSettings } from '../../run/settings/settings.js';

/** This gathers what a shard needs to know of the whole run. Without `--shard` it gives undefined. */
export function shardingOf(
  catalog: Catalog,
  files: PlannedFile[],
  { shard }: RunSettings,
): Sharding | undefined {
  if (!shard) return undefined;
  const all = files.flatMap(({ plans }) => plans);
  const focused = all.filter(({ options }) => options.only && !isSkipped(options));
  const selected = (focused.length > 0 ? focused : all).map(({ scenario }) => scenario.key);
  const digests = files.map(({ source }) => digest(source));
  const sources = createHash('sha256').update(digests.join()).digest('hex');
  const blob = blobFile(path.resolve(catalog.root, catalog.config.folders.reports), shard);
  return { ...shard, blob, timings: readTimings(catalog), selected, sources };
}
