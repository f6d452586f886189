import { randomInt, randomUUID } from 'node:crypto';
import { UsageError } from '../base/problem.js';

/** What all workers of one run agree on. It holds the names of secrets, never their values. */
export interface RunSettings {
  root: string;
  id: string;
  seed: number;
  /** The reference date, in ISO form. */
  now: string;
  env?: string;
  language?: string;
  mocks?: boolean;
  storyboard?: boolean;
  secrets: string[];
  expectTimeout?: number;
  stateFolder: string;
}

export function parseSeed(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new UsageError(`A seed is a whole number, not "${text}".`);
  return Number(text);
}

export function parseNow(text: string): string {
  if (!/^\d{4}-\d\d-\d\d/.test(text) || Number.isNaN(Date.parse(text)))
    throw new UsageError(`"${text}" is not a date. Write it as 2030-01-31 or 2030-01-31T09:30:00Z.`);
  // A bare date would be midnight in UTC, which is the day before in half the world.
  return new Date(text.length === 10 ? `${text}T12:00` : text).toISOString();
}

/** Hosts with no command line of ours take these from READTHROUGH_SEED, READTHROUGH_NOW and READTHROUGH_ENV. */
export function drawRun({ seed, now, env }: { seed?: number; now?: string; env?: string } = {}): Pick<
  RunSettings,
  'id' | 'seed' | 'now' | 'env'
> {
  const { READTHROUGH_SEED, READTHROUGH_NOW, READTHROUGH_ENV } = process.env;
  return {
    id: randomUUID(),
    seed: seed ?? (READTHROUGH_SEED ? parseSeed(READTHROUGH_SEED) : randomInt(1, 1_000_000)),
    now: now ?? (READTHROUGH_NOW ? parseNow(READTHROUGH_NOW) : new Date().toISOString().replace(/\.\d+/, '')),
    env: env ?? (READTHROUGH_ENV || undefined),
  };
}
