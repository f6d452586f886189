/**
 * The result has each item's shard, counted from 0. Items go, longest first, to the shard with the least work so far.
 * Every shard computes this from the same input, so each item lands in exactly one.
 */
export function balance(durations: (number | undefined)[], shards: number): number[] {
  const known = durations.filter((duration) => duration !== undefined).sort((a, b) => a - b);
  const typical = known[Math.floor(known.length / 2)] ?? 1;
  // Every item weighs at least 1, or one shard could take several while another stays empty.
  const items = durations.map((duration, index) => ({
    index,
    weight: Math.max(1, duration ?? typical),
  }));
  const loads = Array<number>(Math.min(shards, items.length)).fill(0);
  const assigned: number[] = [];
  const longestFirst = items.toSorted((a, b) => b.weight - a.weight || a.index - b.index);
  for (const { index, weight } of longestFirst) {
    const leastLoad = Math.min(...loads);
    const lightest = loads.indexOf(leastLoad);
    loads[lightest] = leastLoad + weight;
    assigned[index] = lightest;
  }
  return assigned;
}

export interface TimedShard {
  /** Shards are counted from 1. */
  current: number;
  total: number;
  /** Durations are in milliseconds, by scenario key. */
  timings: Record<string, number>;
}

/** A shard is one part of a run that is spread over machines. */
export interface Sharding extends TimedShard {
  /** The shard writes its blob report to this file. */
  blob: string;
  /** These are the keys of the scenarios of all shards. */
  selected: string[];
  /** This is a hash of the scenario files. */
  sources: string;
}

/** Each shard records this about the whole run in its blob report, so that a merge can check that it is complete. */
export interface ShardManifest {
  /** These are the keys of the scenarios of all shards. */
  selected: string[];
  projects: string[];
  /** This is a hash of the scenario files. */
  sources: string;
  seed: number;
  language?: string;
  mocks?: boolean;
  env?: string;
  repeatEach?: number;
}

const metadataPrefix = 'readthrough shard ';

export function shardMetadataKey({ current, total }: { current: number; total: number }): string {
  return `${metadataPrefix}${current}/${total}`;
}

export function manifestsIn(
  metadata: Record<string, unknown>,
): (ShardManifest & { current: number; total: number })[] {
  return Object.entries(metadata).flatMap(([key, manifest]) => {
    if (!key.startsWith(metadataPrefix)) return [];
    const [current = 0, total = 0] = key.slice(metadataPrefix.length).split('/').map(Number);
    return { ...(manifest as ShardManifest), current, total };
  });
}
