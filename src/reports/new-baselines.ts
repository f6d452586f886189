// A run leaves what it saw in place of each baseline in a folder of its reports, for `readthrough accept`.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { place } from '../base/range.js';
import { contentOnDisk, replaceFile } from '../base/replace-files.js';
import type { RunResults } from '../run/results.js';

export interface NewBaseline {
  /** The baseline's path is relative to the project. */
  file: string;
  /** The name is that of a file beside the index. */
  source: string;
  /** The scenario at this place saw it. */
  seenAt: string;
  /** The scenario at this place names the same baseline, and saw something else. */
  disputedAt?: string;
  /** This is the digest of the baseline that the run compared with, if there was one. */
  replaces?: string;
}

export interface NewBaselinesIndex {
  version: 1;
  baselines: NewBaseline[];
}

export const newBaselinesIndex = 'artifacts/new-baselines/index.json';

interface Finding {
  file: string;
  key: string;
  at: string;
  /** A baseline that fitted has no content. */
  content: Buffer | undefined;
}

/** A missing file has no digest. Git may have changed the line ends of a structure on its way to another machine. */
export function digestOfBaseline(file: string): string | undefined {
  const content = contentOnDisk(file)?.toString('latin1').replaceAll('\r\n', '\n');
  return content === undefined ? undefined : createHash('sha256').update(content).digest('hex');
}

export function removeNewBaselines(reports: string): void {
  const index = path.join(reports, newBaselinesIndex);
  if (existsSync(index)) rmSync(path.dirname(index), { recursive: true, force: true });
}

export function writeNewBaselines(reports: string, root: string, results: RunResults): void {
  const index = path.join(reports, newBaselinesIndex);
  const baselines: NewBaseline[] = [];
  for (const [file, findings] of groupBy(findingsOf(results), (finding) => finding.file)) {
    const seen = findings.find(({ content }) => content);
    if (!seen?.content) continue;
    const { content } = seen;
    // The repeats of one scenario may differ by less than its tolerance, so they dispute only by fitting.
    const other = findings.find(
      (each) => !each.content || (each.key !== seen.key && !each.content.equals(content)),
    );
    const source = `${baselines.length + 1}-${path.posix.basename(file)}`;
    replaceFile(path.join(path.dirname(index), source), content);
    const replaces = digestOfBaseline(path.resolve(root, file));
    baselines.push({ file, source, seenAt: seen.at, disputedAt: other?.at, replaces });
  }
  if (baselines.length > 0)
    replaceFile(
      index,
      `${JSON.stringify({ version: 1, baselines } satisfies NewBaselinesIndex, null, 2)}\n`,
    );
}

/** Only a scenario's last attempt counts. One that is known to fail shows the fault, which must not become a baseline. */
function findingsOf({ scenarios }: RunResults): Finding[] {
  return scenarios.flatMap((scenario) => {
    const { baselines = [], status } = scenario.attempts.at(-1) ?? {};
    const isKnownFailure = scenario.outcome === 'passed' && status !== 'passed';
    if (isKnownFailure) return [];
    return baselines.flatMap(({ file, path: saved, base64 }) => {
      if (saved && !existsSync(saved)) return [];
      const attached = base64 ? Buffer.from(base64, 'base64') : undefined;
      const content = saved ? readFileSync(saved) : attached;
      return { file, key: scenario.key, at: place(scenario), content };
    });
  });
}
