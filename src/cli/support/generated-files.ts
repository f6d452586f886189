import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { requireOurs, type Signature } from '../../base/ownership.js';
import { replaceFile } from '../../base/replace-files.js';
import { relativeTo } from '../../base/paths.js';
import { UsageError } from '../../base/problem.js';

export function contentOf(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  if (statSync(file).isDirectory())
    throw new UsageError(`${relativeTo(process.cwd(), file)} is a folder. Name a file with --out.`);
  if (!statSync(file).isFile()) return undefined;
  // git may check text out with Windows line ends.
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

/** A file is stale if its content on disk differs. Undefined content means that the file should not exist. */
export function staleFiles(files: Map<string, string | undefined>): string[] {
  return [...files.keys()].filter((file) => contentOf(file) !== files.get(file));
}

/** Only files with the signature are replaced, and nothing is written unless all can be. */
export function writeGenerated(files: Map<string, string | undefined>, signature: Signature): void {
  const stale = staleFiles(files);
  for (const file of stale)
    requireOurs(file, signature, 'Move it, or name another place with --out.');
  for (const file of stale) {
    const content = files.get(file);
    if (content === undefined) rmSync(file);
    else replaceFile(file, content);
  }
}
