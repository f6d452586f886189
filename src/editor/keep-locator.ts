// An element that is found by its name must still be found after a rename, so it gets its old name as its locator.
import { comparePositions, rangeAt, type Position, type Range } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { elementsInReach } from '../plan/bind/lookup.js';
import { yamlExtension } from '../source/files.js';
import { escapeExpressions } from '../source/tokens.js';
import { child, entriesOf, type Entry, type Node } from '../source/tree.js';
import { entryOfElement, withQuotes } from './element-entry.js';
import { endOfRange, insertion, textOfFile, type Edit } from './edits.js';
import type { Named } from './name-uses.js';
import { plainName } from './write-name.js';

export function keepLocator(catalog: Catalog, { name, definedAt }: Named): Edit[] {
  const spec = elementsInReach([], catalog).find(
    ({ element }) => comparePositions(element.spec.at, definedAt) === 0,
  )?.element.spec;
  const entry = entryOfElement(catalog, definedAt);
  const old = escapeExpressions(name);
  const isByName = spec && Object.keys(spec.locator).join() === 'name' && spec.locator.name === old;
  if (!isByName || !entry || child(entry.value, 'name')) return [];

  const lines = textOfFile(catalog.texts, definedAt.file).split('\n');
  if (!yamlExtension.test(definedAt.file))
    return inCode(entry.value, `name: ${JSON.stringify(old)}`, lines);
  return inYaml(entry, `name: ${plainName.test(old) ? old : JSON.stringify(old)}`, lines);
}

/** What is written from `start` to `end` becomes the value of `key`, in a mapping that also has the locator. */
function wrap(start: Position, end: Position, key: string, locator: string): Edit[] {
  return [insertion(start, `{ ${key}: `), insertion(end, `, ${locator} }`)];
}

function inCode(value: Node, locator: string, lines: string[]): Edit[] {
  if (value.type === 'scalar')
    return wrap(withQuotes(value), endOfRange(withQuotes(value)), 'kind', locator);
  const [first] = entriesOf(value);
  if (!first) return [];
  const { at } = first.key;
  const isQuoted = /['"]/.test(lines[at.line - 1]?.charAt(at.column - 2) ?? '');
  return [insertion(isQuoted ? withQuotes(first.key) : at, `${locator}, `)];
}

/** The groups are what leads up to an anchor or an alias after a key, and that anchor or alias. */
const sharing = /^(['"]?\s*:\s*)([&*][^\s,[\]{}]+)/;

function inYaml({ key, value }: Entry, locator: string, lines: string[]): Edit[] {
  const afterKey = lines[key.at.endLine - 1]?.slice(key.at.endColumn - 1) ?? '';
  const [, lead = '', mark] = sharing.exec(afterKey) ?? [];
  const written = value.type === 'scalar' ? withQuotes(value) : value.at;
  const opening = lines[written.line - 1]?.slice(written.column - 1) ?? '';
  const isBlock = value.type !== 'scalar' && !opening.startsWith('{');
  const indent = ' '.repeat(written.column - 1);

  if (mark === undefined) {
    if (value.type === 'scalar') return wrap(written, endOfRange(written), 'kind', locator);
    if (isBlock) return [insertion(written, `${locator}\n${indent}`)];
    const brace = /^\{ */.exec(opening)?.[0] ?? '';
    return [insertion({ ...written, column: written.column + brace.length }, `${locator}, `)];
  }

  // Other elements have this very definition, so the locator goes beside it and not into it.
  const shared = rangeAt(
    { ...endOfRange(key.at), column: key.at.endColumn + lead.length },
    mark.length,
  );
  const holder = value.type === 'scalar' ? 'kind' : '<<';
  if (mark.startsWith('*')) return wrap(shared, endOfRange(shared), holder, locator);
  if (!isBlock) return wrap(shared, endOfRange(written), holder, locator);
  return [
    {
      at: { ...shared, column: shared.column - 1 },
      text: `\n${indent}${locator}\n${indent}<<: ${mark}`,
    },
    ...indentFurther(written, lines),
  ];
}

function indentFurther({ file, line, endLine, endColumn }: Range, lines: string[]): Edit[] {
  const endsBeforeText = (lines[endLine - 1] ?? '').slice(0, endColumn - 1).trim() === '';
  const block = lines.slice(line - 1, endsBeforeText ? endLine - 1 : endLine);
  return block.flatMap((text, index) =>
    text.trim() ? insertion({ file, line: line + index, column: 1 }, '  ') : [],
  );
}
