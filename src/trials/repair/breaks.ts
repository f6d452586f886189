// A break is one thing in the suite that no longer fits the app, however many scenarios meet it.
import { elementArguments } from '../../author/listing/uses.js';
import { columnsNamedBy } from '../../author/verify/expectations.js';
import { nameKey } from '../../base/names.js';
import { place, type Position } from '../../base/range.js';
import { quoted } from '../../base/text.js';
import type { Catalog, ElementSpec } from '../../catalog/catalog.js';
import { elementsOf, type Plan, type PlanStep } from '../../plan/plan.js';
import type { Candidate, Loss, LostPart } from '../loss.js';
import { readsAsDestructive } from '../meanings.js';
import { numberedSteps, segmentsOf, specsOf, type NumberedStep } from '../steps.js';
import type { Failure } from '../trial.js';

export interface Break {
  id: string;
  part: Exclude<LostPart, 'key element'>;
  /** This is the element, or the list or table whose part is lost, as the project has it before any edit. */
  spec: ElementSpec;
  column?: string;
  at: Position;
  /** The break was first met so. */
  loss: Loss;
}

/** A mend puts a candidate in place of what is lost. It is a repair only once it is proved. */
export interface Mend {
  lost: Break;
  candidate: Candidate;
  /** These other candidates must not do as well. */
  rivals: Candidate[];
}

/** Each scenario has specs of its own for unlisted elements, and the rows of an outline give them different names. */
export function placeOf({ at, name }: ElementSpec): string {
  return `${place(at)}:${at.column} ${nameKey(name)}`;
}

/** The result is undefined where the failure is no loss, or where what it misses is one of these mends' candidates. */
export function breakIn(
  plan: Plan,
  failure: Failure | undefined,
  mends: Mend[],
): Break | undefined {
  const { loss } = failure ?? {};
  const step = failure && numberedSteps(plan)[failure.step]?.step;
  const named = loss && step && specsOf(step)[loss.position];
  if (!named) return undefined;

  const { column } = loss;
  const spec = loss.part === 'key element' && typeof named.key === 'object' ? named.key : named;
  const part = loss.part === 'key element' ? 'element' : loss.part;
  const id = [part, placeOf(spec), nameKey(column ?? '')].join('\n');
  const isMended = ({ lost, candidate }: Mend): boolean =>
    lost.id === id ||
    (column !== undefined && placeOf(lost.spec) === placeOf(spec) && candidate.words === column);
  const at = column === undefined || isKeyColumn(spec, column) ? spec.at : step.at;
  return mends.some(isMended) ? undefined : { id, part, spec, column, at, loss };
}

export function isKeyColumn({ key }: ElementSpec, column: string | undefined): boolean {
  return typeof key === 'string' && nameKey(key) === nameKey(column ?? '');
}

/** These steps depend on what is lost. */
export function usesOf(lost: Break, plan: Plan, catalog: Catalog): NumberedStep[] {
  return numberedSteps(plan).filter(({ step }) =>
    !step.steps?.length || step.holds ? uses(step, lost, catalog) : false,
  );
}

function uses(step: PlanStep, { part, spec, column }: Break, catalog: Catalog): boolean {
  const isIt = (other: ElementSpec | string | undefined): boolean =>
    typeof other === 'object' && placeOf(other) === placeOf(spec);
  const namesRow = segmentsOf(step).some(({ type }) => type === 'row');
  const named = elementsOf(step);
  if (part === 'element')
    return (
      specsOf(step).some(isIt) ||
      ((namesRow || step.table !== undefined) && named.some(({ key }) => isIt(key)))
    );
  if (part === 'rows') return named.some(isIt);

  const needsKey = namesRow && named.some(isIt) && (part === 'key' || isKeyColumn(spec, column));
  const columns = elementArguments(step).flatMap((each) => columnsNamedBy(step, each, catalog));
  return (
    needsKey ||
    columns.some(([table, name]) => isIt(table) && nameKey(name) === nameKey(column ?? ''))
  );
}

export function subjectOf({ part, spec, column = '' }: Break): string {
  const name = quoted(spec.name);
  const subjects = {
    element: name,
    column: `the column ${quoted(column)} of ${name}`,
    key: `the key of ${name}`,
    rows: `the rows of ${name}`,
  };
  return subjects[part];
}

export function keyOfCandidate({ definition, words }: Candidate): string {
  return JSON.stringify(definition ?? words);
}

/** Two sets of mends make the same edits exactly if they have the same key. */
export function keyOfMends(mends: Mend[]): string {
  return mends
    .map(({ lost, candidate }) => `${lost.id} ${keyOfCandidate(candidate)}`)
    .sort()
    .join('\n');
}

/** The mend takes the rival as its candidate. Another mend that had the rival takes this one's in exchange. */
export function withRival(mends: Mend[], mend: Mend, rival: Candidate): Mend[] {
  const rivals = [mend.candidate, ...mend.rivals.filter((each) => each !== rival)];
  return mends.map((each) => {
    if (each === mend) return { ...mend, candidate: rival, rivals };
    const mayExchange =
      each.lost.spec.kind === mend.lost.spec.kind &&
      ![rival, mend.candidate].some(({ label }) => readsAsDestructive(label));
    return mayExchange && isSameThing(each, { ...mend, candidate: rival })
      ? { ...each, candidate: mend.candidate }
      : each;
  });
}

/** The two mends would give one thing on the page two names that used to mean different things. */
export function isSameThing(one: Mend, other: Mend): boolean {
  const [own, others] = [one.lost, other.lost];
  const wereTheSame =
    own.column === others.column &&
    JSON.stringify(own.spec.locator) === JSON.stringify(others.spec.locator);
  const isSameTable = own.part !== 'column' || placeOf(own.spec) === placeOf(others.spec);
  return (
    !wereTheSame &&
    own.part === others.part &&
    isSameTable &&
    own.loss.address === others.loss.address &&
    keyOfCandidate(one.candidate) === keyOfCandidate(other.candidate)
  );
}

/** Each scenario has a break of its own for an unlisted element. On one page, and with one candidate, they are one. */
export function isSameUnlisted({ lost, candidate }: Mend, other: Mend): boolean {
  const keyOf = ({ spec, loss, part }: Break): string =>
    [part, spec.kind, nameKey(spec.name), loss.address].join('\n');
  const areUnlisted = lost.spec.isUnlisted && other.lost.spec.isUnlisted;
  return (
    Boolean(areUnlisted) &&
    keyOf(lost) === keyOf(other.lost) &&
    keyOfCandidate(candidate) === keyOfCandidate(other.candidate)
  );
}
