import { messageOf, ProblemError, type Problems } from '../../base/problem.js';
import { rangeInText, startOf } from '../../base/range.js';
import { readText } from '../read-text.js';
import type { Texts } from '../texts.js';
import { entriesOf, itemsOf, type Node } from '../tree.js';
import { parseYaml } from '../yaml/parse.js';
import { parseCsv } from './csv.js';

export const dataExtension = /\.(?:ya?ml|json|csv)$/i;

export function isCsv(file: string): boolean {
  return /\.csv$/i.test(file);
}

export function readData(texts: Texts, file: string, problems: Problems): Node {
  const text = readText(texts, file, problems);
  if (isCsv(file)) return parseCsv(text, file);
  // JSON is YAML too, and that parser keeps positions and every digit of a number.
  if (/\.json$/i.test(file)) parseJson(text, file);
  return joinDocuments(parseYaml(text, file), file);
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const at = rangeInText(text, offsetOfMistake(error, text), file);
    const message =
      'This is not valid JSON. Look here for a comment, a stray or missing comma, or a wrong quote.';
    throw new ProblemError('invalid-data', at, message);
  }
}

/** The usual mistakes are a comma before a closing bracket, a wrong quote, and a comment. */
const usualJsonMistake = /,\s*[\]}]|['“”]|\/\//;

/** Node names a position for some mistakes only. */
function offsetOfMistake(error: unknown, text: string): number {
  const named = /position (\d+)/.exec(messageOf(error))?.[1];
  return named === undefined ? Math.max(0, text.search(usualJsonMistake)) : Number(named);
}

/** Several documents are one mapping when their keys differ, and one list otherwise. */
export function joinDocuments(documents: Node[], file: string): Node {
  const at = startOf(file);
  if (documents.length === 1 && documents[0]) return documents[0];
  const entries = documents.flatMap(entriesOf);
  const keysDiffer = new Set(entries.map(({ key }) => key.text)).size === entries.length;
  const areMappings = documents.every(({ type }) => type === 'map');
  if (keysDiffer && areMappings) return { type: 'map', entries, at };
  return { type: 'list', items: documents.flatMap(itemsOf), at };
}
