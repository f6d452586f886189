// This file writes a page file's YAML: a whole new file, or new elements inside one that people have edited.
import path from 'node:path';
import type * as YAML from 'yaml';
import { groupBy } from '../base/collections.js';
import { nameKey } from '../base/names.js';
import { printable } from '../base/printing.js';
import { UsageError } from '../base/problem.js';
import { isReadOnly } from '../base/replace-files.js';
import type { Catalog, Page } from '../catalog/catalog.js';
import type { ElementDefinition } from '../shared/definitions.js';
import { yamlExtension } from '../source/files.js';
import { textToEdit } from '../source/read-text.js';
import { yamlLibrary, yamlNodes } from '../source/yaml/parse.js';
import { unshield } from '../source/yaml/shield.js';

/** An addition is a new element. `within` names the known containers that it is in. */
export interface Addition {
  within: string[];
  name: string;
  definition: string | ElementDefinition;
}

/** A value is an element's definition or a part of one: a scalar, or a mapping of further values. */
type Value = string | boolean | object;

/** Plain text starts with a letter, goes on with letters, digits and harmless signs, and does not end in a space. */
const plainText = /^\p{L}[\p{L}\p{N} _.()/?!-]*(?<! )$/u;
/** Such a text is easier to read in single quotes. */
const selectorWithQuotes = /^[ -&(-~]*="[ -&(-~]*$/;
const switchOrNull = /^(?:true|false|null)$/i;
const plainPath = /^\/[\w./-]*$/;

/** Only the plainest text goes without quotes, so that nothing from a page can be read as YAML. */
function scalar(text: string): string {
  if (plainText.test(text) && !switchOrNull.test(text)) return text;
  return selectorWithQuotes.test(text) ? `'${text}'` : JSON.stringify(text);
}

/** The value is written on one line, with mappings in braces. */
export function flow(value: Value): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return scalar(value);
  const entries = Object.entries(value).map(([key, item]) => flowEntry(key, item));
  return `{ ${entries.join(', ')} }`;
}

function flowEntry(key: string, value: Value): string {
  return `${scalar(key)}: ${flow(value)}`;
}

/** A simple element takes one line, and one that holds others takes a block. */
function entryLines(key: string, value: Value): string[] {
  const isBlock =
    typeof value === 'object' && (key === 'elements' || Object.hasOwn(value, 'elements'));
  if (!isBlock) return [flowEntry(key, value)];
  const inner = Object.entries(value).flatMap(([name, item]) => entryLines(name, item));
  return [`${scalar(key)}:`, ...inner.map((line) => `  ${line}`)];
}

function byName(additions: Addition[]): Record<string, Value> {
  return Object.fromEntries(additions.map(({ name, definition }) => [name, definition]));
}

function linesOf(entries: Record<string, Value>): string[] {
  return Object.entries(entries).flatMap(([key, value]) => entryLines(key, value));
}

/** A new page starts with these keys. */
export interface PageHead {
  page: string;
  path?: string;
  role?: string;
}

export function newPageFile(
  { page, path: address, role }: PageHead,
  additions: Addition[],
): string {
  const spelt =
    address === undefined || plainPath.test(address) ? address : JSON.stringify(address);
  const lines = [
    flowEntry('page', page),
    ...(spelt === undefined ? [] : [`path: ${spelt}`]),
    ...(role === undefined ? [] : [flowEntry('role', role)]),
    ...(additions.length > 0 ? entryLines('elements', byName(additions)) : []),
  ];
  return `${lines.join('\n')}\n`;
}

/** "Order details" goes to `pages/order-details.yaml`. */
export function fileForPage(name: string, { config }: Catalog): string {
  const words = nameKey(name).match(/[\p{L}\p{N}]+/gu);
  if (!words) throw new UsageError('A page needs a name with letters or digits, such as Login.');
  return path.posix.join(config.folders.pages, `${words.join('-')}.yaml`);
}

/** A file of another page may have the name already, and `planned` holds those that are about to be written. */
export function unusedFileForPage(
  name: string,
  catalog: Catalog,
  planned: ReadonlyMap<string, unknown>,
): string {
  const isUsed = (file: string): boolean =>
    planned.has(file) || Boolean(catalog.texts.kindOf(file));
  let file = fileForPage(name, catalog);
  for (let number = 2; isUsed(file); number++) file = fileForPage(`${name} ${number}`, catalog);
  return file;
}

/** The element is spelt as a step would name it, such as `"Save" in "Address"`. */
export function spellAddition({ within, name }: Addition): string {
  const innermostFirst = [name, ...within.toReversed()];
  return printable(innermostFirst.map((each) => `"${each}"`).join(' in '));
}

/** A page that is written in code, or whose file is read-only, gives undefined. */
export function editableText({ at: { file } }: Page, { root, texts }: Catalog): string | undefined {
  const isEditable = yamlExtension.test(file) && !isReadOnly(path.resolve(root, file));
  return isEditable ? textToEdit(texts, file) : undefined;
}

/**
 * This only inserts text, so that people's edits, comments and layout stay. `left` holds the additions that
 * have no place in this file.
 */
export function addElements(
  original: string,
  page: string,
  additions: Addition[],
): { text: string; left: Addition[] } {
  let text = original;
  const left: Addition[] = [];
  for (const group of groupBy(additions, ({ within }) => within.join('\n')).values()) {
    const edited = insert(text, page, group[0]?.within ?? [], byName(group));
    if (edited === undefined) left.push(...group);
    else text = edited;
  }
  return { text, left };
}

/** The role goes below the page's path. A page that is written on one line, or has a role, stays as it is. */
export function addRole(text: string, page: string, role: string): string {
  const holder = findHolder(text, page, []);
  const above = valueAt(holder, 'path');
  if (!yamlLibrary().isMap(holder) || holder.flow || !above) return text;
  if (valueAt(holder, 'role') !== undefined) return text;
  const indent = indentAt(text, holder.range[0]);
  return insertBelow(text, endOf(text, above), [flowEntry('role', role)], indent);
}

/** An entry is removed only if it has a line to itself, with no comment on or above that. Else the result is undefined. */
export function removeElement(text: string, page: string, name: string): string | undefined {
  const elements = valueAt(findHolder(text, page, []), 'elements');
  if (!yamlLibrary().isMap(elements) || elements.flow || elements.anchor) return undefined;
  const pair = elements.items.find(({ key }) => keyOf(key) === nameKey(name));
  if (!pair?.value || pair.value.anchor) return undefined;

  const lineStart = text.lastIndexOf('\n', pair.key.range[0]) + 1;
  const end = endOf(text, pair.value);
  const rest = /^[ \t]*(?:\r?\n|$)/.exec(text.slice(end))?.[0];
  const lineAbove = text.slice(0, lineStart).trimEnd().split('\n').at(-1) ?? '';
  const isPlain = !text.slice(lineStart, end).includes('\n') && !lineAbove.trim().startsWith('#');
  return rest !== undefined && isPlain ? splice(text, lineStart, end + rest.length, '') : undefined;
}

/** A missing key gives `undefined`, and a key with no value at all gives `null`. */
type Found = YAML.ParsedNode | null | undefined;

function insert(
  text: string,
  page: string,
  within: string[],
  added: Record<string, Value>,
): string | undefined {
  const { isMap, isScalar } = yamlLibrary();
  const holder = findHolder(text, page, within);
  // What an anchor names is also part of other elements or pages.
  if (holder?.anchor || valueAt(holder, 'elements')?.anchor) return undefined;

  // A container that is written as only its kind becomes a mapping.
  if (isScalar(holder)) {
    const [start, end] = holder.range;
    return splice(text, start, end, flow({ kind: holder.value, elements: added }));
  }
  // Its elements may come from a merge key, and a key of its own would hide them.
  if (!isMap(holder) || valueAt(holder, '<<')) return undefined;
  const elements = valueAt(holder, 'elements');
  if (isMap(elements)) return append(text, elements, added);
  if (elements === undefined) return append(text, holder, { elements: added });
  const isBlank = elements !== null && keyOf(elements) === '';
  if (!isBlank || holder.flow) return undefined;
  const indent = `${indentAt(text, holder.range[0])}  `;
  return insertBelow(text, elements.range[0], linesOf(added), indent);
}

/** The holder is the innermost container that `within` names, or else the page itself. */
function findHolder(text: string, page: string, within: string[]): Found {
  let holder: Found = yamlNodes(text).find(
    (document) => keyOf(valueAt(document, 'page')) === nameKey(page),
  );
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

/** The entries go at the end of `map`, in the style that it is written in. */
function append(text: string, map: YAML.YAMLMap.Parsed, entries: Record<string, Value>): string {
  const [start] = map.range;
  if (!map.flow)
    return insertBelow(text, endOf(text, map), linesOf(entries), indentAt(text, start));
  const last = map.items.at(-1);
  const end = last ? endOf(text, last.value ?? last.key) : start + 1;
  const separator = last ? ', ' : ' ';
  return splice(
    text,
    end,
    end,
    separator +
      Object.entries(entries)
        .map(([key, value]) => flowEntry(key, value))
        .join(', '),
  );
}

/** This is the offset after the node's last character. A block's own range may include comments below it. */
function endOf(text: string, node: YAML.ParsedNode): number {
  const last = yamlLibrary().isMap(node) && !node.flow ? node.items.at(-1) : undefined;
  if (last) return endOf(text, last.value ?? last.key);
  return text.slice(0, node.range[1]).trimEnd().length;
}

/** This returns the spaces that indent a new line to the column of `offset`. */
function indentAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
  return ' '.repeat(offset - lineStart);
}

const endOfLine = /\r?\n|$/;

/** The lines go below the line that holds `offset`. */
function insertBelow(text: string, offset: number, lines: string[], indent: string): string {
  const end = offset + text.slice(offset).search(endOfLine);
  const inserted = lines.map((line) => `\n${indent}${line}`).join('');
  return splice(text, end, end, inserted);
}

/** The inserted text gets the file's own line ends. */
function splice(text: string, start: number, end: number, inserted: string): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return text.slice(0, start) + inserted.replaceAll('\n', lineEnd) + text.slice(end);
}
