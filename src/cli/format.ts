// `readthrough format` indents Gherkin and aligns its tables.
import path from 'node:path';
import { replaceFile } from '../base/ownership.js';
import { relativeTo } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import { configIn } from '../catalog/config.js';
import { formatGherkin, formattable } from '../editor/format.js';
import { decode, encodeLike } from '../source/decode.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import { print, reportProblems } from './support/output.js';

export function format(paths: string[], { check }: { check?: boolean }): number {
  const root = process.cwd();
  const texts = diskTexts(root);
  const config = configIn(root);
  const filesOf = (place: string): string[] => {
    if (!texts.kindOf(place)) throw new UsageError(`There is no file or folder "${place}".`);
    return texts.kindOf(place) === 'folder'
      ? findFiles(texts, place, formattable)
      : [relativeTo(root, place)].filter((file) => formattable.test(file));
  };
  const files = new Set((paths.length > 0 ? paths : [config.folders.features]).flatMap(filesOf));

  const problems = new Problems();
  let changed = 0;
  for (const file of files)
    problems.attempt(() => {
      const original = texts.read(file);
      const text = decode(original, file, new Problems(), config.encoding);
      const formatted = formatGherkin(text, file, config.dialect ?? 'en', problems);
      if (formatted === undefined || formatted === text) return;
      if (!check)
        replaceFile(
          path.resolve(root, file),
          encodeLike(original, formatted, file, config.encoding),
        );
      print(`${check ? 'Not formatted' : 'Formatted'}: ${file}\n`);
      changed++;
    });

  const hasErrors = reportProblems(root, problems);
  if (changed === 0 && !hasErrors) print(`${plural(files.size, 'file')} already formatted.\n`);
  return hasErrors || (check && changed > 0) ? 1 : 0;
}
