// This file gathers what the scenarios ask of each element, which a page file alone does not say.
import { nameKey } from '../../base/names.js';
import type { Range } from '../../base/range.js';
import {
  expectsAbsence,
  identityOf,
  traitsOf,
  type Catalog,
  type ElementSpec,
} from '../../catalog/catalog.js';
import {
  isText,
  knownText,
  reachableSteps,
  type ElementArgument,
  type Plan,
  type PlanStep,
} from '../../plan/plan.js';
import { elementArguments, mayLeavePage } from '../listing/uses.js';

export interface NamedColumn {
  name: string;
  at: Range;
  /** A step before it has done something on that page, which may add the column. */
  mayComeLater: boolean;
}

export interface Expectation {
  /** A step uses the element, or expects it to be there. */
  isPresent: boolean;
  /** This step expects it to be absent. */
  absentAt?: Range;
  /** A step picks one of several by its place or its neighbour. */
  hasTwins: boolean;
  columns: NamedColumn[];
}

/** Expectations are keyed by `identityOf`. */
export type Expectations = Record<string, Expectation>;

export function expectationsIn(plans: Plan[], catalog: Catalog): Expectations {
  const all: Expectations = {};
  const of = (spec: ElementSpec): Expectation =>
    (all[identityOf(spec)] ??= { isPresent: false, hasTwins: false, columns: [] });

  for (const plan of plans.filter(({ options }) => !options.draft && !options.manual)) {
    let mayComeLater = false;
    for (const step of reachableSteps(plan.steps)) {
      for (const argument of elementArguments(step)) {
        noteElements(step, argument, of, catalog);
        for (const [table, name] of columnsNamedBy(step, argument, catalog))
          noteColumn(of(table), { name, at: step.at, mayComeLater });
      }
      const arrives = step.leadsTo !== undefined || traitsOf(step, catalog).opensPage === true;
      mayComeLater = !arrives && (mayComeLater || mayChangeColumns(step, catalog));
    }
  }
  return all;
}

function noteElements(
  step: PlanStep,
  { segments }: ElementArgument,
  of: (spec: ElementSpec) => Expectation,
  catalog: Catalog,
): void {
  for (const segment of segments) {
    if (segment.type !== 'element') continue;
    const expectation = of(segment.spec);
    expectation.hasTwins ||= (segment.nth ?? segment.near) !== undefined;
    if (segment === segments.at(-1) && expectsAbsence(step, catalog))
      expectation.absentAt ??= step.at;
    else expectation.isPresent = true;
  }
}

/** A column whose name the run fills in is left out, and so is one that the step expects to be missing. */
export function columnsNamedBy(
  step: PlanStep,
  { segments, kind }: ElementArgument,
  catalog: Catalog,
): [table: ElementSpec, column: string][] {
  const tableBefore = (end: number): ElementSpec | undefined =>
    segments.slice(0, end).findLast((each) => each.type === 'element')?.spec;
  const inSegments = segments.flatMap((segment, index) => {
    const isColumn =
      segment.type === 'cell' || (segment.type === 'header' && !expectsAbsence(step, catalog));
    return isColumn && 'value' in segment
      ? { table: tableBefore(index), value: segment.value }
      : [];
  });

  const parameter = traitsOf(step, catalog).namesColumns;
  const isTable = catalog.kinds.get(kind)?.is.has('table');
  const mayBeMissing = step.not && parameter === 'name';
  const given = parameter === 'table' ? (step.table?.[0] ?? []) : [step.args[parameter ?? '']];
  const inArguments = (isTable && !mayBeMissing ? given : [])
    .filter(isText)
    .map(({ value }) => ({ table: tableBefore(segments.length), value }));

  return [...inSegments, ...inArguments].flatMap(({ table, value }) => {
    const name = knownText(value);
    return table && name ? [[table, name] as [ElementSpec, string]] : [];
  });
}

/** One use that needs the column from the start is enough to ask for it. */
function noteColumn({ columns }: Expectation, column: NamedColumn): void {
  const known = columns.find(({ name }) => nameKey(name) === nameKey(column.name));
  if (!known) columns.push(column);
  else if (known.mayComeLater && !column.mayComeLater) Object.assign(known, column);
}

/** A click or a tick may choose other columns. Typing does not. */
function mayChangeColumns(step: PlanStep, catalog: Catalog): boolean {
  const keyword = catalog.keywords.get(step.keyword);
  const ticks = !keyword?.isAssertion && keyword?.definition.kinds?.includes('checkbox');
  return ticks === true || mayLeavePage(step, catalog);
}
