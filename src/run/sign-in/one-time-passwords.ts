// A server refuses a one-time password that has been used, so each period's code is handed out once in a run.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { TOTP } from 'otpauth';
import { lazy } from '../../base/library.js';
import { codeOf } from '../../base/problem.js';
import { isText, type Part, type PlanStep, type Tree } from '../../plan/plan.js';

const otp = lazy<typeof import('otpauth')>('otpauth');

/** The period is in milliseconds. */
export const usualPeriod = 30_000;

/** The result names the keys from which the step makes one-time passwords. */
export function keysUsedBy({ args, table = [], docString }: PlanStep): string[] {
  const trees = [...Object.values(args).filter(isText), ...table.flat(), docString];
  return [...new Set(trees.flatMap((tree) => (tree ? keysInTree(tree) : [])))];
}

function keysInTree(tree: Tree): string[] {
  if (isText(tree)) return tree.value.flatMap(keysInPart);
  const inner = tree.type === 'items' ? tree.items : tree.fields.map(([, field]) => field);
  return inner.flatMap(keysInTree);
}

function keysInPart(part: Part): string[] {
  if (typeof part === 'string') return [];
  if (part.type === 'record') return keysInTree(part.tree);
  if (part.type === 'encoded') return part.value.flatMap(keysInPart);
  return part.type === 'totp' ? [part.name] : [];
}

export function generatorFor(key: string, name: string): TOTP {
  try {
    const generator = key.startsWith('otpauth://')
      ? (otp().URI.parse(key) as TOTP)
      : new (otp().TOTP)({ secret: key.replace(/\s/g, '') });
    generator.generate();
    return generator;
  } catch {
    throw new Error(
      `${name} is not a one-time-password key. It holds Base32 text or an otpauth:// address.`,
    );
  }
}

/** This claims the first period from `now` on that no worker has claimed for this key, and returns its start. */
export function claimPeriod(
  { secret, period = 30 }: TOTP,
  stateFolder: string,
  now: number,
): number {
  mkdirSync(stateFolder, { recursive: true, mode: 0o700 });
  const name = createHash('sha256').update(secret.hex).digest('hex').slice(0, 16);
  for (let counter = Math.floor(now / 1000 / period); ; counter++) {
    try {
      writeFileSync(path.join(stateFolder, `code-${name}-${counter}`), '', { flag: 'wx' });
      return counter * period * 1000;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}
