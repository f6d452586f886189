// A round is one start of Playwright. The command and the workers exchange its trials and results as files.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Plan } from '../plan/plan.js';
import type { Change, TrialResult } from './trial.js';

export interface Trial extends Pick<Plan, 'options' | 'needs'> {
  /** No two trials of one command have the same number, and so none have the same values. */
  number: number;
  /** The scenario is at this index of its file. The set-up has none. */
  scenario?: { file: string; index: number };
  /** The Plan had this `planDigest` when the command began. A draft changes it. */
  digest?: string;
  change: Change;
}

const resultEnding = '.result';

/** Answers and sign-ins hold the app's tokens, so only the folder's owner can read them. */
export class RoundFolder {
  constructor(readonly folder: string) {}

  start(trials: Trial[]): void {
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileSync(this.file('trials'), serialize(trials));
  }

  trials(): Trial[] {
    return deserialize(readFileSync(this.file('trials'))) as Trial[];
  }

  saveResult({ number, change: { group } }: Trial, result: TrialResult): void {
    writeFileSync(this.file(number + resultEnding), serialize(result));
    if (group !== undefined && result.status === 'failed') writeFileSync(this.markOf(group), '');
  }

  resultOf({ number }: Trial): TrialResult | undefined {
    const file = this.file(number + resultEnding);
    return existsSync(file) ? (deserialize(readFileSync(file)) as TrialResult) : undefined;
  }

  countResults(): number {
    return readdirSync(this.folder).filter((name) => name.endsWith(resultEnding)).length;
  }

  hasGroupFailed({ change: { group } }: Trial): boolean {
    return group !== undefined && existsSync(this.markOf(group));
  }

  /** Any text can be the key. */
  placeFor(key: string): string {
    return this.file(createHash('sha256').update(key).digest('hex').slice(0, 16));
  }

  private markOf(group: string): string {
    return this.placeFor(`group ${group}`);
  }

  private file(name: string): string {
    return path.join(this.folder, name);
  }
}
