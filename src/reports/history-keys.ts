// history.json knows a scenario by a key that stays the same from one run to the next.
import { createHash } from 'node:crypto';
import { UniqueTexts } from '../base/collections.js';
import type { ScenarioResult } from '../run/results.js';
import type { Scenario } from '../source/scenario.js';
import type { FinishedRun } from './finished-run.js';

export class HistoryKeys {
  /** The keys of outlines' rows, which end in the row's position, map to keys that end in a hash of its cells. */
  private readonly rows = new Map<string, string>();
  private readonly env: string | undefined;

  constructor({ files, env }: Pick<FinishedRun, 'files' | 'env'>) {
    this.env = env;
    const keys = new UniqueTexts();
    for (const scenario of files.flatMap(({ source }) => source.scenarios))
      if (scenario.example)
        this.rows.set(
          scenario.key,
          keys.take(byCells(scenario), (number) => `-${number}`),
        );
  }

  of({ key, project }: ScenarioResult): string {
    return [this.rows.get(key) ?? key, project, this.env && `env:${this.env}`]
      .filter(Boolean)
      .join('|');
  }

  /** An earlier release kept a row's results under its position, whatever the environment. */
  formerOf({ key, project }: ScenarioResult): string | undefined {
    if (this.env || !this.rows.has(key)) return undefined;
    return project ? `${key}|${project}` : key;
  }
}

function byCells({ key, example }: Scenario): string {
  const cells = [...(example?.cells ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
  const hash = createHash('sha256').update(JSON.stringify(cells)).digest('hex').slice(0, 12);
  return key.replace(/\d+$/, `row:${hash}`);
}
