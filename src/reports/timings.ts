// timings.json records how long each scenario took, so that shards can be balanced.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { marked, mayReplace } from '../base/ownership.js';
import { replaceFile } from '../base/replace-files.js';
import { ProblemError, Problems } from '../base/problem.js';
import { startOf } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import type { RunResults } from '../run/results.js';
import { parseJson } from '../source/data/json.js';
import { readText } from '../source/read-text.js';
import { diskTexts } from '../source/texts.js';

/** Durations are in milliseconds, and are keyed by the scenario's key. */
type Timings = Record<string, number>;

interface TimingsFile {
  version: 1;
  scenarios: Timings;
}

function read(root: string, file: string): Timings {
  if (!existsSync(path.resolve(root, file))) return {};
  const text = readText(diskTexts(root), file, new Problems());
  const content = parseJson(text, file);
  if (isTimingsFile(content)) return content.scenarios;
  const message =
    'These are not timings of version 1. Delete the file; the next run writes it anew.';
  throw new ProblemError('invalid-data', startOf(file), message);
}

function isTimingsFile(content: unknown): content is TimingsFile {
  if (typeof content !== 'object' || content === null) return false;
  if (!('version' in content) || content.version !== 1) return false;
  if (!('scenarios' in content) || !content.scenarios) return false;
  return Object.values(content.scenarios).every((duration) => typeof duration === 'number');
}

const recordedFile = ({ config }: Catalog): string =>
  path.posix.join(config.folders.reports, 'timings.json');

export function readTimings(catalog: Catalog): Timings {
  return read(catalog.root, catalog.config.timings ?? recordedFile(catalog));
}

/** Scenarios that did not pass this time keep their earlier durations. */
export function recordTimings(catalog: Catalog, { scenarios }: RunResults): void {
  const earlier = new Problems().attempt(() => read(catalog.root, recordedFile(catalog)));
  const durations = new Map(Object.entries(earlier ?? {}));
  for (const { key, attempts } of scenarios) {
    const passed = attempts.findLast(({ status }) => status === 'passed');
    if (passed) durations.set(key, passed.duration);
  }
  const sorted = [...durations].sort(([a], [b]) => (a < b ? -1 : 1));
  const content: TimingsFile = { version: 1, scenarios: Object.fromEntries(sorted) };
  const file = path.resolve(catalog.root, recordedFile(catalog));
  if (mayReplace(file, marked('"scenarios"')))
    replaceFile(file, `${JSON.stringify(content, null, 2)}\n`);
}
