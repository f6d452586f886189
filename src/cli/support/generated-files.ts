import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../../base/paths.js';
import { UsageError } from '../../base/problem.js';

export function contentOf(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  if (statSync(file).isDirectory())
    throw new UsageError(`${relativeTo(process.cwd(), file)} is a folder. Name a file with --out.`);
  // git may check text out with Windows line ends.
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

/**
 * The files whose content on disk is another. No content means that the file should not be there.
 */
export function staleFiles(files: Map<string, string | undefined>): string[] {
  return [...files.keys()].filter((file) => contentOf(file) !== files.get(file));
}

/**
 * With a `marker`, only files that hold it are replaced, and nothing is written unless all can be.
 */
export function writeGenerated(files: Map<string, string | undefined>, marker?: string): void {
  const stale = staleFiles(files);
  if (marker !== undefined) for (const file of stale) refuseForeign(file, marker);
  for (const file of stale) {
    const content = files.get(file);
    mkdirSync(path.dirname(file), { recursive: true });
    if (content === undefined) rmSync(file);
    else writeFileSync(file, content);
  }
}

function refuseForeign(file: string, marker: string): void {
  const content = contentOf(file);
  if (content === undefined || content.includes(marker)) return;
  throw new UsageError(
    `${relativeTo(process.cwd(), file)} was not written by Readthrough, so it is left as it is. ` +
      'Move it, or name another place with --out.',
  );
}
