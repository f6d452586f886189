// This file words each repair: its edit, and its proof.
import { flow } from '../../author/page-file.js';
import { place } from '../../base/range.js';
import { plural, quoted } from '../../base/text.js';
import type { LocatorDefinition } from '../../shared/definitions.js';
import type { Candidate } from '../loss.js';
import { keyOfCandidate, subjectOf, type Mend } from './breaks.js';
import type { Proof } from './proof.js';

export interface Repair {
  file: string;
  line: number;
  text: string;
  proof: string;
}

const maxUntriedTold = 3;

export function labelsOf(candidates: Candidate[]): string {
  return new Intl.ListFormat('en-GB').format(candidates.map(({ label }) => label));
}

export function scenariosPass(count: number): string {
  return `${plural(count, 'scenario')} ${count === 1 ? 'passes' : 'pass'}`;
}

/** `newName` is given where the element is renamed. `notRun` counts the scenarios outside the selection that use it. */
export function describeRepair(
  mend: Mend,
  { passing, failingAnyway, witness }: Proof,
  newName: string | undefined,
  notRun: number,
): Repair {
  const { lost, candidate, rivals } = mend;
  const pass = passingOf(passing, failingAnyway);
  const notices =
    witness.by === 'leaving out'
      ? `${place(witness.at)} fails when its step is left out`
      : `${place(witness.at)} checks what it shows`;
  const tried = [candidate, ...rivals].map(keyOfCandidate);
  const left = lost.loss.candidates.filter(
    (each) => (each.isAlike || rivals.length === 0) && !tried.includes(keyOfCandidate(each)),
  );
  const others =
    rivals.length > 0
      ? `${labelsOf(rivals)} ${rivals.length === 1 ? 'does' : 'do'} not do as well`
      : `there is no other ${left.length > 0 ? 'likely ' : ''}candidate to try`;
  const untried = left.length > 0 ? ` Not tried: ${labelsOf(left.slice(0, maxUntriedTold))}.` : '';
  const outside =
    notRun > 0 ? ` It is also used by ${plural(notRun, 'scenario')} that did not run.` : '';
  const { file, line } = lost.at;
  return {
    file,
    line,
    text: editOf(mend, newName),
    proof: `With it ${pass}, ${notices}, and ${others}.${untried}${outside}`,
  };
}

function passingOf(passing: number, failingAnyway: number): string {
  if (failingAnyway > 0)
    return `${scenariosPass(passing)} (${failingAnyway} more only ${failingAnyway === 1 ? 'misses' : 'miss'} something else)`;
  return passing === 1
    ? 'the one scenario that reaches it passes'
    : `all ${passing} scenarios that reach it pass`;
}

function editOf({ lost, candidate }: Mend, newName: string | undefined): string {
  const { part, spec } = lost;
  const subject = subjectOf(lost);
  const { kind = spec.kind, ...locator } = candidate.definition ?? {};
  const byLocator = (each: LocatorDefinition): string => flow(each).slice(2, -2);
  if (part === 'column') return `Rename ${subject} to ${candidate.label}.`;
  if (part === 'key')
    return `Name the rows of ${quoted(spec.name)} by the column ${candidate.label}.`;
  if (part === 'rows') return `Find ${subject} by ${byLocator(locator)}.`;
  if (kind !== spec.kind) return `Make ${subject} a ${kind}, where it was a ${spec.kind}.`;
  const name = spec.isUnlisted ? candidate.words : newName;
  if (name !== undefined) return `Rename ${subject} to ${quoted(name)}.`;
  return `Find ${subject} by ${byLocator(locator)}, in place of ${byLocator(spec.locator)}.`;
}
