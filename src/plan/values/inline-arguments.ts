import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Node } from '../../source/tree.js';
import { parseYaml } from '../../source/yaml/parse.js';

/** The arguments in an expression's brackets are YAML, as in `${new.user(name: Ada)}`. */
export function parseInline(text: string, at: Range): Node | undefined {
  try {
    const [document] = parseYaml(text, at.file);
    return document && placedAt(document, at);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const message = `The arguments in brackets cannot be read. ${error.problem.message}`;
    throw new ProblemError('invalid-argument', at, message);
  }
}

/** The inline YAML's lines and columns mean nothing in the file, so every node gets the expression's range. */
function placedAt(node: Node, at: Range): Node {
  if (node.type === 'scalar') return { ...node, at };
  if (node.type === 'list')
    return { ...node, at, items: node.items.map((item) => placedAt(item, at)) };
  const entries = node.entries.map(({ key, value }) => ({
    key: { ...key, at },
    value: placedAt(value, at),
  }));
  return { ...node, at, entries };
}
