import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ProblemError, Problems } from '../base/problem.js';
import { startOf } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import type { RunResults } from '../run/results.js';
import { parseJson } from '../source/data/read-data.js';
import { readText } from '../source/read-text.js';
import { diskTexts } from '../source/texts.js';

/** Milliseconds by scenario key. */
type Timings = Record<string, number>;

function read(root: string, file: string): Timings {
  if (!existsSync(path.resolve(root, file))) return {};
  const { version, scenarios } = (parseJson(readText(diskTexts(root), file, new Problems()), file) ?? {}) as {
    version?: unknown;
    scenarios?: object;
  };
  if (version === 1 && scenarios && Object.values(scenarios).every((duration) => typeof duration === 'number'))
    return scenarios as Timings;
  throw new ProblemError(
    'invalid-data',
    startOf(file),
    'These are not timings of version 1. Delete the file; the next run writes it anew.',
  );
}

const recordedFile = ({ config }: Catalog): string => path.posix.join(config.folders.reports, 'timings.json');

export function readTimings(catalog: Catalog): Timings {
  return read(catalog.root, catalog.config.timings ?? recordedFile(catalog));
}

/** Keeps the durations of scenarios that did not run this time. */
export function recordTimings(catalog: Catalog, { scenarios }: RunResults): void {
  const earlier = new Problems().attempt(() => read(catalog.root, recordedFile(catalog)));
  const measured = scenarios.flatMap(({ key, attempts }) =>
    attempts.filter(({ status }) => status === 'passed').map(({ duration }) => [key, duration] as const),
  );
  const sorted = Object.entries({ ...earlier, ...Object.fromEntries(measured) }).sort(([a], [b]) => (a < b ? -1 : 1));
  const file = path.resolve(catalog.root, recordedFile(catalog));
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(
    `${file}.${process.pid}`,
    `${JSON.stringify({ version: 1, scenarios: Object.fromEntries(sorted) }, null, 2)}\n`,
  );
  renameSync(`${file}.${process.pid}`, file);
}
