// Whoever listens for a binding's names also learns where its steps name a table's columns.
import type { Range } from '../../base/range.js';
import type { ElementSpec } from '../../catalog/catalog.js';
import type { Step } from '../../source/scenario.js';
import { placeOf, rawText, type Match } from '../match/match.js';
import { elementsOf, isText, knownText, type PlanStep, type Value } from '../plan.js';
import type { Binding, Scope } from '../scope.js';

export function noteColumn(
  value: Value,
  at: Range,
  table: ElementSpec,
  scope: Scope,
  binding: Binding,
): void {
  const name = knownText(value);
  if (name) binding.onName?.({ type: 'column', name, at, definedAt: table.at, scope });
}

/** These are the columns in the step's own arguments, or in the first line of its table. */
export function noteColumnsOf(
  step: PlanStep,
  match: Match,
  source: Step,
  scope: Scope,
  binding: Binding,
): void {
  const parameter = match.keyword.traits.namesColumns;
  const table = elementsOf(step).at(-1);
  if (!parameter || !table || !binding.catalog.kinds.get(table.kind)?.is.has('table')) return;

  const argument = step.args[parameter];
  if (isText(argument))
    noteColumn(argument.value, placeOf(rawText(match, parameter), step.at), table, scope, binding);
  for (const [index, { value }] of step.table?.[0]?.entries() ?? []) {
    const cell = source.table?.[0]?.[index];
    if (cell) noteColumn(value, cell.at, table, scope, binding);
  }
}
