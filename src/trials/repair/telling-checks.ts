// This file says which checks would pass with almost any candidate, and which a wrong choice would not pass.
import { nameKey } from '../../base/names.js';
import { traitsOf, type Catalog, type ElementSpec } from '../../catalog/catalog.js';
import {
  elementsOf,
  isText,
  knownText,
  type Plan,
  type PlanStep,
  type Value,
} from '../../plan/plan.js';
import {
  isAction,
  isCheck,
  isInCleanUp,
  numberedSteps,
  segmentsOf,
  type NumberedStep,
} from '../steps.js';
import { isKeyColumn, keyOfCandidate, placeOf, type Break, type Mend } from './breaks.js';

interface MendInScenario {
  mend: Mend;
  /** These are all the mends in force. */
  mends: Mend[];
  plan: Plan;
  uses: NumberedStep[];
}

/**
 * Any field holds what was typed into it, many show it somewhere on the page, and any link away makes a thing absent.
 * Such checks count only for a candidate that is also like what was lost.
 */
export function lenientChecks(
  { mend, mends, plan, uses }: MendInScenario,
  catalog: Catalog,
): NumberedStep[] {
  const { lost, candidate } = mend;
  if (candidate.isAlike || lost.part !== 'element') return [];

  // Where the page file lists every other field, the one that is left may be the lost one with a new label.
  const chosen = mends.map((each) => keyOfCandidate(each.candidate));
  const isOnlyUnlisted = lost.loss.candidates.every((each) =>
    chosen.includes(keyOfCandidate(each)),
  );
  const mayBeRelabelled = isOnlyUnlisted && !candidate.isNamedInMarkup;
  const typed = uses
    .filter(({ step }) => isAction(step, catalog))
    .flatMap(({ step }) => spelledValueOf(step) ?? []);
  const isEcho = (step: PlanStep): boolean => {
    const expected = traitsOf(step, catalog).readsWholePage ? spelledValueOf(step) : undefined;
    return (
      !mayBeRelabelled && expected !== undefined && typed.some((each) => each.includes(expected))
    );
  };
  const isLenient = (each: NumberedStep): boolean =>
    uses.includes(each) || deniesSomething(each.step, catalog) || isEcho(each.step);
  return numberedSteps(plan).filter(
    (each) => isCheck(each.step, catalog) && !isInCleanUp(each) && isLenient(each),
  );
}

/** Two steps that spell the same get the same value in a run. */
function spelledValueOf({ args: { value } }: PlanStep): string | undefined {
  if (!isText(value)) return undefined;
  return value.value
    .map((part) => (typeof part === 'string' ? part : JSON.stringify(part)))
    .join('');
}

function deniesSomething(step: PlanStep, catalog: Catalog): boolean {
  const { checksPresence, asks } = traitsOf(step, catalog);
  return step.not ?? (checksPresence === true && asks?.isOpposite === true);
}

/** To leave a check out never fails a scenario, so what is only read is proved in this way. The step depends on what is lost. */
export function tellsItApart(step: PlanStep, { lost, candidate }: Mend, catalog: Catalog): boolean {
  if (!isCheck(step, catalog) || deniesSomething(step, catalog)) return false;
  const expected = expectedOf(lost, step, catalog).filter((value) => knownText(value) !== '');
  const { count, pattern } = step.args;
  if (lost.part === 'rows') return expected.length > 0 || count !== undefined;
  if (lost.part !== 'element') return expected.length > 0;

  // A number may well stand in two places, as a total does beside its subtotal.
  const hasWords = (value: Value): boolean => /\p{L}{2}/u.test(knownText(value) ?? 'drawn');
  const isNamed = elementsOf(step).some((spec) => isLost(spec, lost));
  if (expected.some(hasWords) || (isNamed && traitsOf(step, catalog).baseline)) return true;
  const expectsSomething = expected.length > 0 || (isNamed && (count ?? pattern) !== undefined);
  return candidate.isAlike && expectsSomething;
}

function isLost(spec: ElementSpec['key'], lost: Break): boolean {
  return typeof spec === 'object' && placeOf(spec) === placeOf(lost.spec);
}

/** The step expects these values to show in what is lost. */
function expectedOf(lost: Break, step: PlanStep, catalog: Catalog): Value[] {
  const { shownWords, checksValue } = traitsOf(step, catalog);
  const { value } = step.args;
  const given = isText(value) && (shownWords?.value ?? checksValue) ? [value.value] : [];
  const [header = [], ...rows] = step.table?.map((row) => row.map((cell) => cell.value)) ?? [];
  const segments = segmentsOf(step);
  const rowNames = segments.flatMap((each) =>
    each.type === 'row' || each.type === 'rowContaining' ? [each.value] : [],
  );

  if (lost.part === 'key') return rowNames;
  if (lost.part === 'column') {
    const isIt = (name: Value): boolean =>
      nameKey(knownText(name) ?? '') === nameKey(lost.column ?? '');
    const { column } = step.args;
    const readsIt =
      (isText(column) && isIt(column.value)) ||
      segments.some((each) => each.type === 'cell' && isIt(each.value));
    const cells = rows.flatMap((row) => row.filter((_, index) => isIt(header[index] ?? [])));
    return [
      ...(isKeyColumn(lost.spec, lost.column) ? rowNames : []),
      ...(readsIt ? given : []),
      ...cells,
    ];
  }

  const cells = [header, ...rows].flat();
  const position = segments.findIndex((each) => each.type === 'element' && isLost(each.spec, lost));
  const isKey = elementsOf(step).some(({ key }) => isLost(key, lost));
  const holdsRows =
    position >= 0 && segments.slice(position + 1).some(({ type }) => type !== 'element');
  return [
    ...(position >= 0 ? given : []),
    ...(position >= 0 || isKey ? cells : []),
    ...(isKey || holdsRows ? rowNames : []),
  ];
}
