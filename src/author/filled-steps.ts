// A step of an outline is kept with its row's cells written into it, where that means exactly the same.
import type { PlanStep } from '../plan/plan.js';
import { splitAtPlaceholders } from '../source/outline.js';
import type { Example, Step } from '../source/scenario.js';
import { escapeExpressions, tokenize } from '../source/tokens.js';
import type { Node } from '../source/tree.js';

export function withCells(step: Step, example: Example): Step {
  const asValue = (cell: string): string => (example.literal ? escapeExpressions(cell) : cell);
  const fill = (text: string, write = asValue): string =>
    splitAtPlaceholders(text, example)
      .map((piece, index) => (index % 2 === 1 ? write(piece) : piece))
      .join('');
  const fillNode = (node: Node): Node => {
    if (node.type === 'scalar') return { ...node, text: fill(node.text) };
    if (node.type === 'list') return { ...node, items: node.items.map(fillNode) };
    const entries = node.entries.map(({ key, value }) => ({ key, value: fillNode(value) }));
    return { ...node, entries };
  };

  const fillSentence = (text: string): string => {
    const inQuotes = (cell: string): string => asValue(cell.replace(/["\\]/g, '\\$&'));
    let filled = '';
    let end = 0;
    for (const { offset, length } of tokenize(text).filter(({ type }) => type === 'quoted')) {
      filled += fill(text.slice(end, offset)) + fill(text.slice(offset, offset + length), inQuotes);
      end = offset + length;
    }
    return filled + fill(text.slice(end));
  };

  const { text, table, docString, call } = step;
  return {
    ...step,
    text: call ? fill(text) : fillSentence(text),
    table: table?.map((row) => row.map((cell) => ({ ...cell, text: fill(cell.text) }))),
    docString: docString && { ...docString, content: fill(docString.content) },
    call: call && { ...call, parameters: fillNode(call.parameters) },
  };
}

/** A cell is encoded for the address or the JSON that it goes into, and a sentence has no room for a line break. */
export function meansTheSame(filled: Step, bound: PlanStep, original: PlanStep): boolean {
  const meaningOf = (step: PlanStep): string =>
    JSON.stringify(step, (key, value: unknown) =>
      key === 'at' || key === 'written' ? undefined : value,
    );
  const fitsOnLine = filled.call !== undefined || !/[\r\n\u2028\u2029]/.test(filled.text);
  return fitsOnLine && meaningOf(bound) === meaningOf(original);
}

/** The row is written as an Examples table of its own must write it. */
export function writtenRow({ cells, literal }: Example): [column: string, cell: string][] {
  return [...cells].map(([column, cell]) => [column, literal ? escapeExpressions(cell) : cell]);
}
