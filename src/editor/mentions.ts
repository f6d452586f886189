// Code, specs and locale files name things in ways that no binder sees. A rename lists those places for a person.
import path from 'node:path';
import { nameKey } from '../base/names.js';
import { isInside } from '../base/paths.js';
import { overlap, rangeAt } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { findFiles, yamlExtension } from '../source/files.js';
import { textOfFile, type Edit } from './edits.js';

const anyCode = /(?<!\.d)\.[cm]?[jt]sx?$/i;
const specName = /\.(?:spec|test)\.\w+$/i;
/** Other code is the app's own, unless it uses this package or a spec's `app`. */
const usesReadthrough = /readthrough|\bapp\s*\.(?:page|steps)\(/;

/** Each match looks ahead from a quote, so that a value inside a quoted step is found too. The groups are the name. */
const quotedText = /(?=(['"`])((?:\\(?!")[^]|(?!\1)[^\\])+)\\?\1)/dg;
const bareKey = /(?:^|[{,])\s*()([^\s'"{,:][^{,:]*?)\s*:/dg;

export function unboundMentions(catalog: Catalog, name: string, edits: Edit[]): string[] {
  return filesThatMayName(catalog).flatMap(({ file, text }) => {
    const own = edits.filter(({ at }) => at.file === file);
    return text.split('\n').flatMap((lineText, index) => {
      const line = index + 1;
      const isLeft = ([start, end]: [number, number]): boolean =>
        !own.some(({ at }) => overlap(at, rangeAt({ file, line, column: start + 1 }, end - start)));
      const isMentioned = spansOf(name, lineText, yamlExtension.test(file)).some(isLeft);
      return isMentioned ? `${file}:${line} also has "${name}", and was left as it is.` : [];
    });
  });
}

/** As in a step, letter case and spacing do not count. A key in code is often just a property, so there case does. */
function spansOf(name: string, line: string, isYaml: boolean): [start: number, end: number][] {
  const longestLine = 2_000;
  if (line.length > longestLine) return [];
  const isName = ([, , text = '']: RegExpExecArray): boolean =>
    nameKey(text.replace(/\\(.)/g, '$1')) === nameKey(name);
  const keys = [...line.matchAll(bareKey)].filter((key) =>
    isYaml ? isName(key) : key[2] === name,
  );
  const matches = [...[...line.matchAll(quotedText)].filter(isName), ...keys];
  return matches.map(({ indices }) => indices?.[2] ?? [0, 0]);
}

function filesThatMayName({ root, texts, config }: Catalog): { file: string; text: string }[] {
  const { pages, steps, locales, reports } = config.folders;
  const isIn = (folder: string, file: string): boolean =>
    isInside(path.resolve(root, folder), path.resolve(root, file));
  const own = new Set([
    ...[pages, steps].flatMap((folder) => findFiles(texts, folder, anyCode)),
    ...findFiles(texts, locales, yamlExtension),
  ]);
  const others = findFiles(texts, '.', anyCode).filter((file) => !isIn(reports, file));
  return [...new Set([...own, ...others])].flatMap((file) => {
    const text = textOfFile(texts, file);
    return own.has(file) || specName.test(file) || usesReadthrough.test(text) ? { file, text } : [];
  });
}
