// The set-up's results travel in the config's `metadata`, which reaches every reporter, and a merge too.
import { packageFile } from '../../base/library.js';
import type { AttemptResult } from '../../run/results.js';

export interface SetUpRecord {
  attempt?: AttemptResult;
  /** It has failed before the scenarios, and not only in a clean-up. */
  hasBlockedRun?: boolean;
}

const keyPrefix = 'readthrough set-up';

export const setUpHooks = {
  globalSetup: packageFile('dist', 'set-up.cjs'),
  globalTeardown: packageFile('dist', 'clean-up.cjs'),
};

/** `shard` tells apart the records that a merge unites, as in "2/3". */
export function newSetUpRecord(shard = ''): Record<string, SetUpRecord> {
  return { [keyPrefix + shard]: {} };
}

/** The records are keyed by their shards. */
export function setUpRecordsIn(metadata: Record<string, unknown>): Map<string, SetUpRecord> {
  const entries = Object.entries(metadata).filter(([key]) => key.startsWith(keyPrefix));
  return new Map(
    entries.map(([key, record]) => [key.slice(keyPrefix.length), record as SetUpRecord]),
  );
}
