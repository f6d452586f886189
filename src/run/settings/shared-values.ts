// What the set-up has remembered reaches every worker in a file, which goes with the run's other working files.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { SharedRun } from './shared-run.js';

export type SharedValues = Map<string, unknown>;

const fileOf = ({ stateFolder }: SharedRun): string => path.join(stateFolder, 'set-up');

export function saveSharedValues(run: SharedRun, values: SharedValues): void {
  mkdirSync(run.stateFolder, { recursive: true, mode: 0o700 });
  writeFileSync(fileOf(run), serialize(values), { mode: 0o600 });
}

/** The result is undefined unless the set-up has passed in this run. */
export function readSharedValues(run: SharedRun): SharedValues | undefined {
  const file = fileOf(run);
  return existsSync(file) ? (deserialize(readFileSync(file)) as SharedValues) : undefined;
}
