import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('..', import.meta.url));
export const work = path.join(repository, 'bench/.work');
export const programs = {
  readthrough: 'node_modules/readthrough/dist/cli.js',
  playwright: path.join(repository, 'node_modules/@playwright/test/cli.js'),
  bddgen: path.join(repository, 'node_modules/.bin/bddgen'),
  cucumber: path.join(repository, 'node_modules/.bin/cucumber-js'),
};

export interface Contender {
  name: string;
  folder: string;
  /** Arguments of `node`, run one after another and timed together. */
  commands: string[][];
  /** What its output must hold, to show that it did the whole job. */
  prints: RegExp;
}

export interface Measurement {
  name: string;
  seconds: number;
  megabytes: number;
}

/** A fresh project with Readthrough installed. Other packages are found in the repository, above it. */
export function writeProject(name: string, files: Record<string, string>): string {
  const folder = path.join(work, name);
  rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
  for (const part of ['package.json', 'dist', 'locales'])
    cpSync(path.join(repository, part), path.join(folder, 'node_modules/readthrough', part), {
      recursive: true,
    });
  return folder;
}

function once({ name, folder, commands, prints }: Contender): Measurement {
  for (const leftover of [
    '.readthrough',
    '.features-gen',
    'reports',
    'node_modules/.cache',
    'peaks',
  ])
    rmSync(path.join(folder, leftover), { recursive: true, force: true });
  const peaks = path.join(folder, 'peaks');
  const env = {
    ...process.env,
    BENCH_PEAKS: peaks,
    JITI_FS_CACHE: 'false',
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(repository, 'bench/peak.cjs'))}`,
  };
  const started = performance.now();
  const runs = commands.map((args) =>
    spawnSync(process.execPath, args, { cwd: folder, env, maxBuffer: 2 ** 30 }),
  );
  const seconds = (performance.now() - started) / 1000;
  const output = runs.map(({ stdout, stderr }) => `${stdout}${stderr}`).join('');
  if (runs.some(({ status }) => status !== 0) || !prints.test(output))
    throw new Error(`${name} did not do its work in ${folder}:\n${output.slice(-3000)}`);
  return {
    name,
    seconds,
    megabytes: Math.max(...readFileSync(peaks, 'utf8').split('\n').map(Number)) / 1024,
  };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** Takes turns, so that a busy moment of the machine hits all alike. The first round only warms the disk and peers' caches. */
export function race<const All extends Contender[]>(
  rounds: number,
  ...all: All
): { [Index in keyof All]: Measurement } {
  const results = Array.from({ length: rounds + 1 }, () => all.map(once)).slice(1);
  return all.map(({ name }, index) => ({
    name,
    seconds: median(results.map((round) => round[index]!.seconds)),
    megabytes: median(results.map((round) => round[index]!.megabytes)),
  })) as { [Index in keyof All]: Measurement };
}
