// This file writes a name in place of another, escaped as each kind of file needs.
import { UsageError } from '../base/problem.js';
import { comparePositions, overlap, partOf, place, type Range } from '../base/range.js';
import { codeExtension } from '../catalog/code.js';
import { isCsv } from '../source/data/read-data.js';
import { yamlExtension } from '../source/files.js';
import type { Texts } from '../source/texts.js';
import { escapeExpressions, quote, tokenize } from '../source/tokens.js';
import { keysAndScalarsIn } from '../source/tree.js';
import { parseYaml } from '../source/yaml/parse.js';
import { textOfFile, type Edit } from './edits.js';

/** A plain name needs no quotes or escapes in a step, a table or YAML. */
export const plainName = /^\p{L}[\p{L}\p{M}\p{N} _.()/?!-]*$/u;

/** The edits put `name` at these places of one file. */
export function writeName(texts: Texts, file: string, places: Range[], name: string): Edit[] {
  const isCode = codeExtension.test(file);
  if (plainName.test(name) && !isCode) return places.map((at) => ({ at, text: name }));
  const text = textOfFile(texts, file);
  if (yamlExtension.test(file) || /\.json$/i.test(file))
    return writeInYaml(text, file, places, name);

  const lines = text.split('\n');
  return places.map((at) => {
    const before = lines[at.line - 1]?.slice(0, at.column - 1) ?? '';
    if (isCode) return { at, text: inCode(name, before, at) };
    return { at, text: isCsv(file) ? inCsv(name, before) : inGherkin(name, before) };
  });
}

/** In each of these functions, `before` is the line up to the old name. */
function inGherkin(name: string, before: string): string {
  const isCell = before.trimStart().startsWith('|');
  return isCell ? escapeExpressions(name).replace(/[\\|]/g, '\\$&') : quote(name).slice(1, -1);
}

function inCsv(name: string, before: string): string {
  const escaped = name.replaceAll('"', '""');
  return before.endsWith('"') ? escaped : `"${escaped}"`;
}

const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
/** The group is the quote that opens a whole string, and not a value inside a step. */
const startOfString = /(?:^|[:{,([])\s*(['"`])$/;

function inCode(name: string, before: string, at: Range): string {
  const isBareKey = !/['"`]$/.test(before);
  if (isBareKey) return identifier.test(name) ? name : JSON.stringify(name);
  if (plainName.test(name)) return name;
  const mark = startOfString.exec(before)?.[1];
  if (mark === undefined)
    throw new UsageError(
      `${place(at)} would need this name escaped twice. Choose one of letters, digits and spaces.`,
    );
  return name.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
}

/** Each scalar that holds a place is written anew, in double quotes. */
function writeInYaml(text: string, file: string, places: Range[], name: string): Edit[] {
  const scalars = new Map(
    parseYaml(text, file)
      .flatMap(keysAndScalarsIn)
      .map((scalar) => [`${scalar.at.line}:${scalar.at.column}`, scalar]),
  );
  return [...scalars.values()].flatMap(({ text: value, at, plain }) => {
    const own = places.filter((each) => overlap(each, at));
    if (own.length === 0) return [];
    const isWhole = own.some((each) => comparePositions(each, at) === 0);
    const tokens = tokenize(value).filter(({ offset, length }) =>
      own.some((each) => overlap(each, partOf(at, offset, length))),
    );
    const inStep = tokens.reduceRight(
      (step, { offset, length }) =>
        step.slice(0, offset) + quote(name) + step.slice(offset + length),
      value,
    );
    const quotes = plain ? 0 : 1;
    return {
      at: { ...at, column: at.column - quotes, endColumn: at.endColumn + quotes },
      text: JSON.stringify(isWhole ? name : inStep),
    };
  });
}
