// This file loads a team's own step definitions, which are written for cucumber-js or playwright-bdd.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import path from 'node:path';
import { lazy, packageFile } from '../base/library.js';
import { UsageError, type Problem, type Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { codeExtension } from './code.js';

const glob = lazy<typeof import('tinyglobby')>('tinyglobby');

export interface TeamStep {
  /** The pattern is a Cucumber expression, or a regular expression if `flags` is set. */
  pattern: string;
  flags?: string;
  host?: 'cucumber-js' | 'playwright-bdd';
  at?: Range;
}

export interface TeamSteps {
  steps: TeamStep[];
  /** Each of the team's own parameter types is mapped by name to its regular expressions. */
  parameterTypes: Record<string, string[]>;
  /** The paths are relative to the project. */
  files: string[];
}

/** hosts/bdd/collect-steps.ts produces this result. */
export interface Collected extends Omit<TeamSteps, 'files'> {
  problems: Problem[];
  /** Each file that was loaded is listed with the time of its last change. */
  loaded: [file: string, changedAt: number][];
}

const collectingTime = 60_000;

/**
 * The team's code runs in a process of its own, with stand-ins for the hosts. So it registers
 * nothing, and starts no hook.
 */
export function loadTeamSteps(root: string, globs: string[], problems: Problems): TeamSteps {
  if (globs.length === 0) return { steps: [], parameterTypes: {}, files: [] };
  const found = glob().globSync(globs, {
    cwd: root,
    ignore: globs.some((each) => each.includes('node_modules')) ? [] : ['**/node_modules/**'],
  });
  const files = found.filter((file) => codeExtension.test(file)).sort();
  if (files.length === 0)
    throw new UsageError(
      `"stepDefinitions" in the config finds no files: ${globs.join(', ')}. Correct its globs.`,
    );

  const { steps, parameterTypes, problems: own } = collected(root, files);
  for (const problem of own) problems.add(problem);
  return { steps, parameterTypes, files };
}

/**
 * The result is cached outside the project, so that the files are not loaded again for every worker
 * of a run and every save in an editor.
 */
function collected(root: string, files: string[]): Collected {
  const folder = path.join(tmpdir(), `readthrough-steps-${userInfo().uid}`);
  const collector = packageFile('dist', 'collect-steps.js');
  const key = JSON.stringify([root, files, statSync(collector).mtimeMs]);
  const cache = path.join(
    folder,
    `${createHash('sha256').update(key).digest('hex').slice(0, 24)}.json`,
  );
  const read = (): Collected | undefined =>
    existsSync(cache) ? (JSON.parse(readFileSync(cache, 'utf8')) as Collected) : undefined;

  const known = read();
  const isCurrent = known?.loaded.every(
    ([file, changedAt]) => statSync(file, { throwIfNoEntry: false })?.mtimeMs === changedAt,
  );
  if (known && isCurrent && known.problems.length === 0) return known;

  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { status, stderr } = spawnSync(process.execPath, [collector, cache], {
    cwd: root,
    input: JSON.stringify(files),
    encoding: 'utf8',
    timeout: collectingTime,
  });
  const fresh = status === 0 ? read() : undefined;
  if (!fresh)
    throw new UsageError(
      `The files in "stepDefinitions" could not be loaded. ${stderr.trim().slice(-500)}`,
    );
  return fresh;
}
