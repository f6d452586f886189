import type { Measurement } from './measure.js';

/** Each gives rows of the table. */
export type Races = Record<string, (rounds: number) => string[] | Promise<string[]>>;

interface Ratios {
  time: number;
  memory?: number;
}

export const header = '| Work | Ours | Against | Ratio |\n| --- | --- | --- | --- |';

export function row(
  work: string,
  ours: Measurement,
  others: Measurement[],
  { time, memory }: Ratios,
): string {
  const figures = ({ seconds, megabytes }: Measurement): string =>
    `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  const ratio = time.toFixed(2) + (memory ? `; memory ${memory.toFixed(2)}` : '');
  const against = others.map((other) => `${other.name}: ${figures(other)}`).join('; ');
  return `| ${[work, figures(ours), against, ratio].join(' | ')} |`;
}
