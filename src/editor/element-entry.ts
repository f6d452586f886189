// This file finds where an element's entry is written, in a page file of YAML or of code.
import { comparePositions, type Range } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { child, entriesOf, type Entry, type Node, type Scalar } from '../source/tree.js';

export function entryOfElement({ documents }: Catalog, definedAt: Range): Entry | undefined {
  return documents.map((document) => entryAt(document, definedAt)).find(Boolean);
}

function entryAt(node: Node, at: Range): Entry | undefined {
  const entries = entriesOf(child(node, 'elements'));
  const own = entries.find(({ key }) => comparePositions(key.at, at) === 0);
  return own ?? entries.map(({ value }) => entryAt(value, at)).find(Boolean);
}

export function withQuotes({ at, plain }: Scalar): Range {
  return plain ? at : { ...at, column: at.column - 1, endColumn: at.endColumn + 1 };
}
