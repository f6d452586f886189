// This file reads the new baselines from a run's reports. Those may come from another machine, so nothing in them is trusted.
import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../base/problem.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import { newBaselinesIndex, type NewBaseline, type NewBaselinesIndex } from './new-baselines.js';

export interface FoundBaseline extends NewBaseline {
  /** The content is undefined if its file is missing or damaged. */
  content: Buffer | undefined;
}

const pngStart = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const pngEnd = Buffer.from('IEND\xae\x42\x60\x82', 'latin1');

/** `folder` holds a run's reports, or has those of each shard somewhere below it. */
export function readNewBaselines(folder: string): FoundBaseline[] {
  const runs = existsSync(path.join(folder, 'summary.md'))
    ? [folder]
    : findFiles(diskTexts(path.resolve(folder)), '.', /(?:^|\/)summary\.md$/).map((file) =>
        path.join(folder, path.dirname(file)),
      );
  if (runs.length === 0)
    throw new UsageError(
      `${folder} has no reports of a finished run. Run the scenarios first, or name the folder of CI's reports with --from.`,
    );
  const indexes = runs.map((run) => path.join(run, newBaselinesIndex)).filter(existsSync);
  return indexes.flatMap((index) =>
    entriesOf(index).map((entry) => ({ ...entry, content: contentOf(entry, path.dirname(index)) })),
  );
}

function entriesOf(index: string): NewBaseline[] {
  const isEntry = (entry: Partial<NewBaseline> | null): boolean =>
    [entry?.file, entry?.source, entry?.seenAt].every(
      (field) => typeof field === 'string' && !field.includes('\0'),
    );
  try {
    const { version, baselines } = JSON.parse(
      readFileSync(index, 'utf8').trimStart(),
    ) as NewBaselinesIndex;
    if (version === 1 && baselines.every(isEntry)) return baselines;
  } catch {
    // The error below says what to do, whatever is wrong with the file.
  }
  throw new UsageError(
    `${index} is damaged, or from a later release. Fetch the reports again, or run again.`,
  );
}

/** A link or a path could lead to any file of this machine. */
function contentOf({ file, source }: NewBaseline, folder: string): Buffer | undefined {
  const saved = path.join(folder, path.basename(source));
  if (!lstatSync(saved, { throwIfNoEntry: false })?.isFile()) return undefined;
  const content = readFileSync(saved);
  const isWhole = file.endsWith('.png')
    ? content.subarray(0, pngStart.length).equals(pngStart) &&
      content.subarray(-pngEnd.length).equals(pngEnd)
    : isUtf8(content) && /^\s*- /.test(content.toString());
  return isWhole ? content : undefined;
}
