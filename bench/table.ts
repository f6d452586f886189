import type { Measurement } from './measure.js';

/** Each gives rows of the table. */
export type Races = Record<string, (rounds: number) => string[] | Promise<string[]>>;

interface Ratios {
  time: number;
  memory?: number;
}

export const header = '| Work | Ours | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |';

export function row(
  work: string,
  ours: Measurement,
  others: Measurement[],
  ratios: Ratios,
  target?: Ratios,
): string {
  const figures = ({ seconds, megabytes }: Measurement): string =>
    `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  const spell = ({ time, memory }: Ratios): string =>
    time.toFixed(2) + (memory ? `; memory ${memory.toFixed(2)}` : '');
  const isMet =
    target && ratios.time <= target.time && (ratios.memory ?? 0) <= (target.memory ?? Infinity);
  const against = others.map((other) => `${other.name}: ${figures(other)}`).join('; ');
  const verdict = target ? `${spell(target)}: ${isMet ? 'met' : '**missed**'}` : 'none';
  return `| ${[work, figures(ours), against, spell(ratios), verdict].join(' | ')} |`;
}
