import type * as YAML from 'yaml';
import { nameKey } from '../base/names.js';
import { shield, unshield } from '../source/yaml/shield.js';
import { yamlLibrary } from '../source/yaml/parse.js';
import type { Survey } from './survey.js';

type Addition = Survey['additions'][number];

/** Only the plainest text goes without quotes, so that nothing from a page can be read as YAML. */
function scalar(text: string): string {
  return /^\p{L}[\p{L}\p{N} _.()/?!-]*(?<! )$/u.test(text) && !/^(?:true|false|null)$/i.test(text)
    ? text
    : JSON.stringify(text);
}

function flow(value: unknown): string {
  if (typeof value === 'string') return scalar(value);
  return `{ ${Object.entries(value as object)
    .map(([key, item]) => `${scalar(key)}: ${flow(item)}`)
    .join(', ')} }`;
}

/** One line for a simple element, and a block for one that holds others. */
function entryLines(key: string, value: unknown): string[] {
  if (
    typeof value === 'string' ||
    (key !== 'elements' && !Object.hasOwn(value as object, 'elements'))
  )
    return [`${scalar(key)}: ${flow(value)}`];
  return [
    `${scalar(key)}:`,
    ...Object.entries(value as object).flatMap(([inner, item]) =>
      entryLines(inner, item).map((line) => `  ${line}`),
    ),
  ];
}

export function newPageFile(name: string, { path, additions }: Survey): string {
  const elements = Object.fromEntries(
    additions.map((addition) => [addition.name, addition.definition]),
  );
  return [
    `page: ${scalar(name)}`,
    `path: ${/^\/[\w./-]*$/.test(path) ? path : JSON.stringify(path)}`,
    ...entryLines('elements', elements),
    '',
  ].join('\n');
}

/** Inserts text and changes nothing else, so that edits, comments and layout stay. `left` have no place in this file. */
export function addElements(
  original: string,
  page: string,
  additions: Addition[],
): { text: string; left: Addition[] } {
  let text = original;
  const left = additions.filter((addition) => {
    const edited = insert(text, page, addition);
    text = edited ?? text;
    return edited === undefined;
  });
  return { text, left };
}

function insert(
  text: string,
  page: string,
  { within, name, definition }: Addition,
): string | undefined {
  const { parseAllDocuments, isMap, isScalar } = yamlLibrary();
  const keyOf = (node: unknown): string | undefined =>
    isScalar(node) ? nameKey(unshield(String(node.value))) : undefined;
  const at = (node: unknown, key: string): YAML.ParsedNode | null | undefined =>
    isMap(node)
      ? (node as YAML.YAMLMap.Parsed).items.find((pair) => keyOf(pair.key) === nameKey(key))?.value
      : undefined;
  const document = parseAllDocuments(shield(text), { schema: 'failsafe' }).find(
    ({ contents }) => keyOf(at(contents, 'page')) === nameKey(page),
  );
  const holder = within.reduce<YAML.ParsedNode | null | undefined>(
    (node, container) => at(at(node, 'elements'), container),
    document?.contents,
  );
  const elements = at(holder, 'elements');
  const splice = (start: number, end: number, inserted: string): string =>
    text.slice(0, start) +
    inserted.replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n') +
    text.slice(end);
  const indentAt = (offset: number): string =>
    ' '.repeat(
      text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset).replace('\ufeff', '').length,
    );
  const below = (offset: number, lines: string[], indent: string): string => {
    const end = offset + text.slice(offset).search(/\r?\n|$/);
    return splice(end, end, lines.map((line) => `\n${indent}${line}`).join(''));
  };
  const endOf = (node: YAML.ParsedNode): number => {
    const last = isMap(node) && !node.flow ? node.items.at(-1) : undefined;
    return last ? endOf(last.value ?? last.key) : text.slice(0, node.range[1]).trimEnd().length;
  };
  const append = (map: YAML.YAMLMap.Parsed, key: string, value: unknown): string => {
    if (!map.flow) return below(endOf(map), entryLines(key, value), indentAt(map.range[0]));
    const last = map.items.at(-1);
    const end = last ? endOf(last.value ?? last.key) : map.range[0] + 1;
    return splice(end, end, `${last ? ',' : ''} ${scalar(key)}: ${flow(value)}`);
  };

  if (isScalar(holder))
    return splice(
      holder.range[0],
      holder.range[1],
      flow({ kind: holder.value, elements: { [name]: definition } }),
    );
  if (!isMap(holder) || at(holder, '<<')) return undefined;
  if (isMap(elements)) return append(elements, name, definition);
  if (elements === undefined) return append(holder, 'elements', { [name]: definition });
  return keyOf(elements) === '' && !holder.flow
    ? below(elements!.range[0], entryLines(name, definition), `${indentAt(holder.range[0])}  `)
    : undefined;
}
