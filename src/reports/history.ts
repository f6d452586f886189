// history.json keeps the last results of each scenario, so that a report can show what is new.
import { existsSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { replaceFile } from '../base/replace-files.js';
import type { Trend } from '../narrate/html/model.js';
import type { Outcome } from '../narrate/outcomes.js';
import { hasFailedInQuarantine, type ScenarioResult } from '../run/results.js';
import type { FinishedRun } from './finished-run.js';
import { HistoryKeys } from './history-keys.js';

const version = 1;
const kept = 20;
const letters = { passed: 'p', failed: 'f', flaky: 'k' };
/** A scenario is unsteady if its kept results change between pass and fail this many times. */
const unsteadyChanges = 3;
/** A scenario that has passed this many times running counts as steady again. */
export const steadyPasses = 10;

export class History {
  /** Each scenario has a letter for each result, oldest first. */
  private readonly results = new Map<string, string>();
  /** Each scenario that a merge has recorded maps to the time at which it began, so that it is not recorded twice. */
  private readonly merged = new Map<string, number>();
  private readonly keys: HistoryKeys;
  private readonly file: string;
  private state: 'ours' | 'damaged' | 'foreign' = 'ours';

  constructor(folder: string, run: Pick<FinishedRun, 'results' | 'files' | 'env' | 'isMerged'>) {
    this.file = path.join(folder, 'history.json');
    this.keys = new HistoryKeys(run);
    if (existsSync(this.file)) this.read();
    // Repeats may have run in any order, and on any shard.
    const inOrder = run.results.scenarios.toSorted((one, other) => startOf(one) - startOf(other));
    for (const scenario of inOrder)
      if (!scenario.isUnfinished && scenario.outcome !== 'skipped')
        this.add(scenario, run.isMerged);
  }

  private add(scenario: ScenarioResult, isMerged = false): void {
    const key = this.keys.of(scenario);
    const start = startOf(scenario);
    if (isMerged && start <= (this.merged.get(key) ?? -1)) return;
    if (isMerged) this.merged.set(key, start);

    const formerKey = this.keys.formerOf(scenario) ?? key;
    const before = this.results.get(key) ?? this.results.get(formerKey) ?? '';
    if (formerKey !== key) this.results.delete(formerKey);
    this.results.set(key, (before + letterOf(scenario)).slice(-kept));
  }

  /** It has passed only on a retry, or has gone back and forth, and has not become steady since. */
  isFlaky(scenario: ScenarioResult): boolean {
    const all = this.lettersOf(scenario);
    return !this.isSteady(scenario) && (all.includes('k') || changesIn(all) >= unsteadyChanges);
  }

  isSteady(scenario: ScenarioResult): boolean {
    return this.lettersOf(scenario).endsWith('p'.repeat(steadyPasses));
  }

  /** The record reads "7 of 9", and counts the passes that needed no retry. */
  recordOf(scenario: ScenarioResult): string {
    const all = this.lettersOf(scenario);
    return `${all.replace(/[^p]/g, '').length} of ${all.length}`;
  }

  /** The history ends with this run's result. */
  of(scenario: ScenarioResult): { trend?: Trend; history?: Outcome[] } {
    const all = this.lettersOf(scenario);
    const trend = trendOf(all);
    const outcomeOf = (letter: string): Outcome =>
      (['passed', 'failed', 'flaky'] as const).find((outcome) => letters[outcome] === letter) ??
      'notRun';
    return trend ? { trend, history: [...all].map(outcomeOf) } : {};
  }

  /** This returns a notice for the user if the file was damaged or is not ours. */
  save(): string | undefined {
    if (this.state === 'foreign')
      return 'history.json in the reports folder is not one that this release knows, so it is left as it is.';
    const aside = `${this.file}.damaged-${Date.now()}`;
    if (this.state === 'damaged') renameSync(this.file, aside);
    const scenarios = Object.fromEntries(this.results);
    const merged = this.merged.size > 0 ? Object.fromEntries(this.merged) : undefined;
    replaceFile(this.file, `${JSON.stringify({ version, scenarios, merged }, null, 1)}\n`);
    return this.state === 'damaged'
      ? `The history was damaged, and starts anew. The old file is now ${path.basename(aside)}.`
      : undefined;
  }

  private lettersOf(scenario: ScenarioResult): string {
    const hasRun = scenario.outcome !== 'skipped' && !scenario.isUnfinished;
    return hasRun ? (this.results.get(this.keys.of(scenario)) ?? '') : '';
  }

  private read(): void {
    try {
      const stored = JSON.parse(readFileSync(this.file, 'utf8')) as {
        version?: unknown;
        scenarios?: object;
        merged?: object;
      } | null;
      if (stored?.version !== version) return void (this.state = 'foreign');
      for (const [key, results] of Object.entries(stored.scenarios ?? {}))
        if (/^[pfk]+$/.test(results as string)) this.results.set(key, String(results));
      for (const [key, start] of Object.entries(stored.merged ?? {}))
        if (typeof start === 'number') this.merged.set(key, start);
    } catch (error) {
      this.state = error instanceof SyntaxError ? 'damaged' : 'foreign';
    }
  }
}

function startOf({ attempts }: ScenarioResult): number {
  return attempts[0]?.start ?? 0;
}

/** The history of a quarantined scenario has what it really did. */
function letterOf(scenario: ScenarioResult): string {
  const { outcome } = scenario;
  if (outcome === 'quarantined') return hasFailedInQuarantine(scenario) ? 'f' : 'p';
  return outcome === 'skipped' ? '' : letters[outcome];
}

function changesIn(results: string): number {
  const verdicts = results.replaceAll('k', 'p');
  return [...verdicts].filter((letter, index) => index > 0 && letter !== verdicts[index - 1])
    .length;
}

function trendOf(results: string): Trend | undefined {
  const verdicts = results.replaceAll('k', 'p');
  if (changesIn(results) >= unsteadyChanges) return 'unsteady';
  if (verdicts.endsWith('pf')) return 'newlyFailing';
  if (results.endsWith('fp')) return 'fixed';
  return results.slice(0, -1).includes('k') ? 'unsteady' : undefined;
}
