/**
 * The shard, counted from 0, of each item: longest first, each to the shard with the least work so far.
 * Every shard computes this from the same input, so each item lands in exactly one.
 */
export function balance(durations: (number | undefined)[], shards: number): number[] {
  const known = durations.filter((duration) => duration !== undefined).sort((a, b) => a - b);
  const typical = known[Math.floor(known.length / 2)] ?? 1;
  // No item is free, or one shard could take several while another stays empty.
  const items = durations.map((duration, index) => ({ index, weight: Math.max(1, duration ?? typical) }));
  const loads = Array<number>(Math.min(shards, items.length)).fill(0);
  const assigned: number[] = [];
  for (const { index, weight } of items.sort((a, b) => b.weight - a.weight || a.index - b.index)) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest]! += weight;
    assigned[index] = lightest;
  }
  return assigned;
}
