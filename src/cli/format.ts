// `readthrough format` indents Gherkin and aligns its tables.
import path from 'node:path';
import { changeFiles, type Change } from '../author/change-files.js';
import { limits } from '../base/limits.js';
import { relativeTo } from '../base/paths.js';
import { ProblemError, Problems, UsageError } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { isReadOnly } from '../base/replace-files.js';
import { plural } from '../base/text.js';
import { configIn, type Config } from '../catalog/config.js';
import { formatGherkin, formattable } from '../editor/format.js';
import { findFiles } from '../source/files.js';
import { editedBytes, textToEdit } from '../source/read-text.js';
import { diskTexts, type Texts } from '../source/texts.js';
import { print, reportProblems } from './support/output.js';

interface Formatting extends Change {
  problems: Problems;
}

export async function format(paths: string[], { check }: { check?: boolean }): Promise<number> {
  const root = process.cwd();
  const config = configIn(root);
  const places = paths.length > 0 ? paths : [config.folders.features];
  const all = new Set(places.flatMap((place) => filesAt(place, diskTexts(root))));

  const draft = (texts: Texts): Formatting => formatAll(all, texts, config);
  const { files, problems } = check
    ? draft(diskTexts(root))
    : await changeFiles(root, (texts) => withoutReadOnly(draft(texts), root));

  for (const file of files.keys()) print(`${check ? 'Not formatted' : 'Formatted'}: ${file}\n`);
  const hasErrors = reportProblems(root, problems);
  if (files.size === 0 && !hasErrors) print(`${plural(all.size, 'file')} already formatted.\n`);
  return hasErrors || (check && files.size > 0) ? 1 : 0;
}

function filesAt(place: string, texts: Texts): string[] {
  const kind = texts.kindOf(place);
  if (!kind) throw new UsageError(`There is no file or folder "${place}".`);
  if (kind === 'folder') return findFiles(texts, place, formattable);
  return formattable.test(place) ? [relativeTo(texts.root, place)] : [];
}

/** A file with a problem is left out, and the others are still formatted. */
function formatAll(all: Set<string>, source: Texts, { encoding, dialect }: Config): Formatting {
  const texts = { ...source, encoding };
  const problems = new Problems();
  const files = new Map<string, Buffer>();
  const formatOne = (file: string): void => {
    const text = textToEdit(texts, file);
    const formatted = formatGherkin(text, file, dialect ?? 'en', problems);
    if (formatted === undefined || formatted === text) return;
    const bytes = editedBytes(texts, file, formatted);
    if (bytes.length > limits.fileBytes) {
      const message = 'Formatted, this file would be too large to read. Split it.';
      throw new ProblemError('limit', startOf(file), message);
    }
    files.set(file, bytes);
  };
  for (const file of all) problems.attempt(() => formatOne(file));
  return { files, problems, isProved: true };
}

function withoutReadOnly(formatting: Formatting, root: string): Formatting {
  const { files, problems } = formatting;
  for (const file of files.keys()) {
    if (!isReadOnly(path.resolve(root, file))) continue;
    files.delete(file);
    const message = 'This file is read-only, so it was not formatted. Make it writable.';
    problems.error('unreadable-file', startOf(file), message);
  }
  return formatting;
}
