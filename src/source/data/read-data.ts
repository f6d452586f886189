import type { Problems } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import { readText } from '../read-text.js';
import type { Texts } from '../texts.js';
import { entriesOf, itemsOf, type Node } from '../tree.js';
import { parseYaml } from '../yaml/parse.js';
import { hasMoreRowsThan, parseCsv } from './csv.js';
import { parseJson } from './json.js';

export const dataExtension = /\.(?:ya?ml|json|csv)$/i;

export function isCsv(file: string): boolean {
  return /\.csv$/i.test(file);
}

export function readData(texts: Texts, file: string, problems: Problems): Node {
  return parseData(readText(texts, file, problems), file);
}

export function parseData(text: string, file: string): Node {
  if (isCsv(file)) return parseCsv(text, file);
  // JSON is YAML too, and that parser keeps positions and every digit of a number.
  if (isJson(file)) parseJson(text, file);
  return joinDocuments(parseYaml(text, file), file);
}

/** This needs far less time and memory than reading the records would. It may miss some, but counts none too many. */
export function hasMoreRecordsThan(limit: number, text: string, file: string): boolean {
  const isTooShort = text.length < 2 * limit;
  if (isTooShort) return false;
  if (isCsv(file)) return hasMoreRowsThan(limit, text);
  if (isJson(file)) return Object.keys(parseJson(text, file) ?? {}).length > limit;
  const indent = /^( *)[^\s#]/m.exec(text)?.[1] ?? '';
  const startsOfRecords = new RegExp(`^${indent}(?:- |[\\w"'][^\\n]*:)`, 'gm');
  return (text.match(startsOfRecords)?.length ?? 0) > limit && !/^---/m.test(text.slice(1));
}

function isJson(file: string): boolean {
  return /\.json$/i.test(file);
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
