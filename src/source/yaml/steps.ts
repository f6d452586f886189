import { ProblemError } from '../../base/problem.js';
import { partOf } from '../../base/range.js';
import type { Cell, Step } from '../scenario.js';
import {
  child,
  entriesOf,
  isBlank,
  itemsOf,
  textOf,
  type Entry,
  type Node,
  type Scalar,
} from '../tree.js';
import { quotedForm } from './errors.js';

const leadingKeyword = /^(?:given|when|then|and|but|\*)\s+/i;
const attachments = ['table', 'docString', 'mediaType'];

export function yamlSteps(node: Node | undefined): Step[] {
  return itemsOf(node).map(yamlStep);
}

/** A step is a sentence, a sentence with a table or doc string below it, or one keyword with named parameters. */
export function yamlStep(node: Node): Step {
  if (node.type === 'scalar') return sentence(node);
  const entry = onlyEntry(node);
  const step = stepOfEntry(entry);
  // A table or a doc string may stand beside the keyword, or inside it.
  const attached = (name: string): Node | undefined =>
    child(node, name) ?? child(entry.value, name);
  const table = attached('table');
  if (table) step.table = tableOf(table);
  const docString = attached('docString');
  if (docString) {
    const content = withoutFinalBreak(cellOf(docString).text);
    step.docString = { content, mediaType: textOf(attached('mediaType')), at: docString.at };
  }
  return step;
}

function withoutAttachments(entries: Entry[]): Entry[] {
  return entries.filter(({ key }) => !attachments.includes(key.text));
}

function onlyEntry(step: Node): Entry {
  const [entry, second] = withoutAttachments(entriesOf(step));
  if (!entry) {
    const message = 'A step is a sentence, or one keyword with its parameters.';
    throw new ProblemError('schema', step.at, message);
  }
  if (second) {
    const message =
      `A step holds one keyword. Put "- " before "${second.key.text}" to make it a step, ` +
      `or move it inside "${entry.key.text}".`;
    throw new ProblemError('schema', second.key.at, message);
  }
  return entry;
}

function stepOfEntry(entry: Entry): Step {
  if (entry.key.text === 'step') return yamlStep(entry.value);
  const isSentence = /\s/.test(entry.key.text);
  return isSentence ? sentenceWithArgument(entry) : keywordCall(entry);
}

function sentence({ text, at }: Scalar): Step {
  const keyword = leadingKeyword.exec(text)?.[0] ?? '';
  const rest = text.slice(keyword.length).trimStart();
  const words = rest.trimEnd();
  return { keyword, text: words, at: partOf(at, text.length - rest.length, words.length) };
}

function sentenceWithArgument({ key, value }: Entry): Step {
  const step = sentence(key);
  if (isBlank(value) || child(value, 'table') || child(value, 'docString')) return step;
  if (value.type !== 'scalar') return { ...step, table: tableOf(value) };
  if (value.plain) {
    const fix = quotedForm(`${key.text}: ${value.text}`);
    throw new ProblemError('needs-quotes', key.at, `YAML splits this step at its colon. ${fix}`);
  }
  return { ...step, docString: { content: withoutFinalBreak(value.text), at: value.at } };
}

/** A YAML block ends in a line break, and Gherkin's doc string does not. */
function withoutFinalBreak(text: string): string {
  return text.endsWith('\n') ? text.slice(0, -1) : text;
}

function keywordCall({ key, value }: Entry): Step {
  const parameters: Node =
    value.type === 'map' ? { ...value, entries: withoutAttachments(value.entries) } : value;
  const isEmpty =
    isBlank(parameters) || (parameters.type === 'map' && parameters.entries.length === 0);
  return {
    keyword: '',
    text: isEmpty ? key.text : `${key.text}: ${oneLine(parameters)}`,
    at: key.at,
    call: { name: key, parameters },
  };
}

function oneLine(node: Node): string {
  if (node.type === 'scalar') return node.text;
  if (node.type === 'list') return `[${node.items.map(oneLine).join(', ')}]`;
  const entries = node.entries.map(({ key, value }) => `${key.text}: ${oneLine(value)}`);
  return `{ ${entries.join(', ')} }`;
}

/**
 * A table is a list of lists, a list of mappings whose keys become the header, or one mapping whose
 * entries become rows of name and value.
 */
function tableOf(node: Node): Cell[][] {
  if (node.type === 'map')
    return node.entries.map(({ key, value }) => [cellOf(key), cellOf(value)]);
  const items = itemsOf(node);
  const [first] = items;
  const header = first?.type === 'map' ? first.entries.map(({ key }) => cellOf(key)) : undefined;
  const rows = items.map((item) => rowOf(item, header));
  const uneven = items.find((_, index) => rows[index]?.length !== rows[0]?.length);
  if (uneven) {
    const message =
      'This row does not have the same cells as the first. ' +
      'Put quotes around a cell that holds a comma.';
    throw new ProblemError('schema', uneven.at, message);
  }
  return header ? [header, ...rows] : rows;
}

/** A mapping whose keys differ from the header's gives too few cells, so `tableOf` reports it as uneven. */
function rowOf(item: Node, header: Cell[] | undefined): Cell[] {
  if (item.type === 'list') return item.items.map(cellOf);
  if (item.type === 'scalar' || !header) return [cellOf(item)];
  if (item.entries.length !== header.length) return [];
  return header.flatMap(({ text }) => child(item, text) ?? []).map(cellOf);
}

function cellOf(node: Node): Cell {
  if (node.type !== 'scalar') {
    const message = `This must be text. ${quotedForm(oneLine(node))}`;
    throw new ProblemError('needs-quotes', node.at, message);
  }
  return { text: node.text, at: node.at };
}
