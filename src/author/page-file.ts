// Writes a page file's YAML: a whole new file, or new elements inside one that people have edited.
import type * as YAML from 'yaml';
import { nameKey } from '../base/names.js';
import { shield, unshield } from '../source/yaml/shield.js';
import { yamlLibrary } from '../source/yaml/parse.js';
import type { Survey } from './survey.js';

type Addition = Survey['additions'][number];

/** An element's definition or a part of one: text, or a mapping of further values. */
type Value = string | object;

/** A letter, then letters, digits and harmless signs, with no space at the end. */
const plainText = /^\p{L}[\p{L}\p{N} _.()/?!-]*(?<! )$/u;
const switchOrNull = /^(?:true|false|null)$/i;
const plainPath = /^\/[\w./-]*$/;

/** Only the plainest text goes without quotes, so that nothing from a page can be read as YAML. */
function scalar(text: string): string {
  return plainText.test(text) && !switchOrNull.test(text) ? text : JSON.stringify(text);
}

/** On one line, with mappings in braces. */
function flow(value: Value): string {
  if (typeof value === 'string') return scalar(value);
  const entries = Object.entries(value).map(([key, item]) => flowEntry(key, item));
  return `{ ${entries.join(', ')} }`;
}

function flowEntry(key: string, value: Value): string {
  return `${scalar(key)}: ${flow(value)}`;
}

/** One line for a simple element, and a block for one that holds others. */
function entryLines(key: string, value: Value): string[] {
  const isBlock =
    typeof value !== 'string' && (key === 'elements' || Object.hasOwn(value, 'elements'));
  if (!isBlock) return [flowEntry(key, value)];
  const inner = Object.entries(value).flatMap(([name, item]) => entryLines(name, item));
  return [`${scalar(key)}:`, ...inner.map((line) => `  ${line}`)];
}

export function newPageFile(name: string, { path, additions }: Survey): string {
  const elements = Object.fromEntries(
    additions.map((addition) => [addition.name, addition.definition]),
  );
  return [
    `page: ${scalar(name)}`,
    `path: ${plainPath.test(path) ? path : JSON.stringify(path)}`,
    ...entryLines('elements', elements),
    '',
  ].join('\n');
}

/**
 * Inserts text and changes nothing else, so that edits, comments and layout stay. `left` have no
 * place in this file.
 */
export function addElements(
  original: string,
  page: string,
  additions: Addition[],
): { text: string; left: Addition[] } {
  let text = original;
  const left: Addition[] = [];
  for (const addition of additions) {
    const edited = insert(text, page, addition);
    if (edited === undefined) left.push(addition);
    else text = edited;
  }
  return { text, left };
}

/** `undefined` where a key is missing, and `null` where it has no value at all. */
type Found = YAML.ParsedNode | null | undefined;

function insert(
  text: string,
  page: string,
  { within, name, definition }: Addition,
): string | undefined {
  const { isMap, isScalar } = yamlLibrary();
  const holder = findHolder(text, page, within);
  const added = { [name]: definition };
  // A container that is written as only its kind becomes a mapping.
  if (isScalar(holder)) {
    const [start, end] = holder.range;
    return splice(text, start, end, flow({ kind: holder.value, elements: added }));
  }
  // Its elements may come from a merge key, and a key of its own would hide them.
  if (!isMap(holder) || valueAt(holder, '<<')) return undefined;
  const elements = valueAt(holder, 'elements');
  if (isMap(elements)) return append(text, elements, name, definition);
  if (elements === undefined) return append(text, holder, 'elements', added);
  const isBlank = elements !== null && keyOf(elements) === '';
  if (!isBlank || holder.flow) return undefined;
  const indent = `${indentAt(text, holder.range[0])}  `;
  return insertBelow(text, elements.range[0], entryLines(name, definition), indent);
}

/** The page, or the innermost of the containers `within` it. */
function findHolder(text: string, page: string, within: string[]): Found {
  const documents = yamlLibrary().parseAllDocuments(shield(text), { schema: 'failsafe' });
  const document = documents.find(
    ({ contents }) => keyOf(valueAt(contents, 'page')) === nameKey(page),
  );
  let holder: Found = document?.contents;
  for (const container of within) holder = valueAt(valueAt(holder, 'elements'), container);
  return holder;
}

function keyOf(node: Found): string | undefined {
  return yamlLibrary().isScalar(node) ? nameKey(unshield(String(node.value))) : undefined;
}

function valueAt(node: Found, key: string): Found {
  if (!yamlLibrary().isMap(node)) return undefined;
  return node.items.find((pair) => keyOf(pair.key) === nameKey(key))?.value;
}

/** Adds a last entry to `map`, in the style that it is written in. */
function append(text: string, map: YAML.YAMLMap.Parsed, key: string, value: Value): string {
  const [start] = map.range;
  if (!map.flow)
    return insertBelow(text, endOf(text, map), entryLines(key, value), indentAt(text, start));
  const last = map.items.at(-1);
  const end = last ? endOf(text, last.value ?? last.key) : start + 1;
  const separator = last ? ', ' : ' ';
  return splice(text, end, end, separator + flowEntry(key, value));
}

/** The offset after its last character. A block's own range may take in comments below it. */
function endOf(text: string, node: YAML.ParsedNode): number {
  const last = yamlLibrary().isMap(node) && !node.flow ? node.items.at(-1) : undefined;
  if (last) return endOf(text, last.value ?? last.key);
  return text.slice(0, node.range[1]).trimEnd().length;
}

/** The spaces that bring a new line to the column of `offset`. */
function indentAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
  const before = text.slice(lineStart, offset).replace('\ufeff', '');
  return ' '.repeat(before.length);
}

const endOfLine = /\r?\n|$/;

/** Puts `lines` below the line that holds `offset`. */
function insertBelow(text: string, offset: number, lines: string[], indent: string): string {
  const end = offset + text.slice(offset).search(endOfLine);
  const inserted = lines.map((line) => `\n${indent}${line}`).join('');
  return splice(text, end, end, inserted);
}

/** What is inserted gets the file's own line ends. */
function splice(text: string, start: number, end: number, inserted: string): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return text.slice(0, start) + inserted.replaceAll('\n', lineEnd) + text.slice(end);
}
