// This file judges whether one ARIA snapshot asks for all that another does. https://playwright.dev/docs/aria-snapshots
import { yamlLibrary } from '../../../source/yaml/parse.js';

interface AriaNode {
  role: string;
  /** The name and the text are plain, or a pattern between slashes. */
  name?: string;
  text?: string;
  states: string[];
  children: AriaNode[];
}

const nodeKey = /^(\S+)\s*(?:"((?:\\.|[^"\\])*)"|(\/.*\/))?\s*(.*)$/s;

export function isFullerStructure(fuller: string, other: string): boolean {
  try {
    const [own = [], asked = []] = [fuller, other].map((text) =>
      nodesOf(yamlLibrary().parse(text, { schema: 'failsafe' })),
    );
    return asked.length > 0 && holdsSomewhere(own, asked);
  } catch {
    // The run reports a snapshot that cannot be read.
    return false;
  }
}

function nodesOf(items: unknown): AriaNode[] {
  if (!Array.isArray(items)) return [];
  return items.map((item: string | Record<string, unknown>) => {
    const [key, content] = typeof item === 'string' ? [item] : Object.entries(item)[0]!;
    const [, role = '', name, pattern, rest = ''] = nodeKey.exec(key) ?? [];
    return {
      role,
      name: name ?? pattern,
      text: typeof content === 'string' && content !== '' ? content : undefined,
      states: rest.match(/\[[^\]]*\]/g) ?? [],
      children: nodesOf(content),
    };
  });
}

/** A snapshot's outermost nodes may stand at any depth. */
function holdsSomewhere(nodes: AriaNode[], asked: AriaNode[]): boolean {
  return hasInOrder(nodes, asked) || nodes.some(({ children }) => holdsSomewhere(children, asked));
}

function hasInOrder(nodes: AriaNode[], asked: AriaNode[]): boolean {
  let found = 0;
  for (const node of nodes) if (found < asked.length && fits(node, asked[found]!)) found++;
  return found === asked.length;
}

function fits(node: AriaNode, asked: AriaNode): boolean {
  return (
    node.role === asked.role &&
    hasWords(node.name, asked.name) &&
    hasWords(node.text, asked.text) &&
    asked.states.every((state) => node.states.includes(state)) &&
    hasInOrder(node.children, asked.children)
  );
}

function hasWords(words: string | undefined, asked: string | undefined): boolean {
  if (asked === undefined || words === asked) return true;
  const isPattern = (text: string): boolean => /^\/.*\/$/s.test(text);
  if (words === undefined || isPattern(words) || !isPattern(asked)) return false;
  return new RegExp(asked.slice(1, -1)).test(words);
}
