import { ProblemError } from '../../base/problem.js';
import { partOf } from '../../base/range.js';
import type { Cell, Step } from '../scenario.js';
import { child, isBlank, itemsOf, textOf, type Entry, type Node, type Scalar } from '../tree.js';
import { quotedForm } from './errors.js';

const leadingKeyword = /^(?:given|when|then|and|but|\*)\s+/i;
const attachments = ['table', 'docString', 'mediaType'];

export function yamlSteps(node: Node | undefined): Step[] {
  return itemsOf(node).map(yamlStep);
}

/** A sentence, a sentence with its table or doc string below it, or one keyword with named parameters. */
export function yamlStep(node: Node): Step {
  if (node.type === 'scalar') return sentence(node);
  const [entry, second] =
    node.type === 'map' ? node.entries.filter(({ key }) => !attachments.includes(key.text)) : [];
  if (!entry)
    throw new ProblemError(
      'schema',
      node.at,
      'A step is a sentence, or one keyword with its parameters.',
    );
  if (second) {
    const message = `A step holds one keyword. Put "- " before "${second.key.text}" to make it a step, or move it inside "${entry.key.text}".`;
    throw new ProblemError('schema', second.key.at, message);
  }
  const { key, value } = entry;
  const isSentence = /\s/.test(key.text) || key.text === 'step';
  const step =
    key.text === 'step'
      ? yamlStep(value)
      : isSentence
        ? sentenceWithArgument(entry)
        : keywordCall(entry);
  const table = child(node, 'table') ?? child(value, 'table');
  const docString = child(node, 'docString') ?? child(value, 'docString');
  if (table) step.table = tableOf(table);
  if (docString) {
    const mediaType = textOf(child(node, 'mediaType') ?? child(value, 'mediaType'));
    step.docString = {
      content: cellOf(docString).text.replace(/\n$/, ''),
      mediaType,
      at: docString.at,
    };
  }
  return step;
}

function sentence({ text, at }: Scalar): Step {
  const keyword = leadingKeyword.exec(text)?.[0] ?? '';
  const rest = text.slice(keyword.length);
  const start = text.length - rest.trimStart().length;
  return { keyword, text: rest.trim(), at: partOf(at, start, rest.trim().length) };
}

function sentenceWithArgument({ key, value }: Entry): Step {
  const step = sentence(key);
  if (isBlank(value) || child(value, 'table') || child(value, 'docString')) return step;
  if (value.type !== 'scalar') return { ...step, table: tableOf(value) };
  if (value.plain) {
    throw new ProblemError(
      'needs-quotes',
      key.at,
      `YAML splits this step at its colon. ${quotedForm(`${key.text}: ${value.text}`)}`,
    );
  }
  return { ...step, docString: { content: value.text.replace(/\n$/, ''), at: value.at } };
}

function keywordCall({ key, value }: Entry): Step {
  const parameters: Node =
    value.type === 'map'
      ? {
          ...value,
          entries: value.entries.filter((entry) => !attachments.includes(entry.key.text)),
        }
      : value;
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
  return `{ ${node.entries.map(({ key, value }) => `${key.text}: ${oneLine(value)}`).join(', ')} }`;
}

/** Rows as lists; rows as mappings, whose keys become the header; or one mapping, as rows of name and value. */
function tableOf(node: Node): Cell[][] {
  if (node.type === 'map')
    return node.entries.map(({ key, value }) => [cellOf(key), cellOf(value)]);
  const items = itemsOf(node);
  const header =
    items[0]?.type === 'map' ? items[0].entries.map(({ key }) => cellOf(key)) : undefined;
  const rows = items.map((item) => {
    if (item.type !== 'map' || !header)
      return (item.type === 'list' ? item.items : [item]).map(cellOf);
    return item.entries.length === header.length
      ? header.flatMap(({ text }) => child(item, text) ?? []).map(cellOf)
      : [];
  });
  const uneven = rows.findIndex((row) => row.length !== rows[0]?.length);
  if (uneven >= 0) {
    const message =
      'This row does not have the same cells as the first. Put quotes around a cell that holds a comma.';
    throw new ProblemError('schema', items[uneven]?.at ?? node.at, message);
  }
  return header ? [header, ...rows] : rows;
}

function cellOf(node: Node): Cell {
  if (node.type !== 'scalar')
    throw new ProblemError(
      'needs-quotes',
      node.at,
      `This must be text. ${quotedForm(oneLine(node))}`,
    );
  return { text: node.text, at: node.at };
}
