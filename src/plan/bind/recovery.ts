import type { Catalog } from '../../catalog/catalog.js';
import { nameKey } from '../../base/names.js';
import { place, ProblemError, type Problem, type ProblemCode } from '../../base/problem.js';
import type { Step } from '../../source/scenario.js';
import { unknownValue } from '../values/expressions.js';
import type { Match, RawText } from '../match/match.js';
import { Undecided, type Binding, type Scope } from '../scope.js';

/** What a draft may lack. */
const notYetThere: ProblemCode[] = [
  'unknown-step',
  'unknown-page',
  'unknown-element',
  'unknown-variable',
  'unknown-role',
  'missing-file',
];

/** Records a step's problem, with the calls and the Examples row that led to it. */
export function report(error: unknown, { callers, example }: Scope, { problems, isDraft }: Binding): void {
  if (error instanceof Undecided) return;
  if (!(error instanceof ProblemError)) throw error;
  const { problem } = error;
  const isPlaceholder = ({ code, at, subject }: Problem): boolean =>
    code === 'unknown-placeholder' && place(at) === place(problem.at) && problem.message.includes(`<${subject}>`);
  if (example && problem.message.includes('<') && problems.some(isPlaceholder)) return;
  const related: Problem['related'] = callers
    .filter(({ at }) => place(at) !== place(problem.at))
    .map(({ at }) => ({ label: 'Called from', at }));
  const row = example?.block.rows.find(({ cells }) => cells.join('\0') === [...example.cells.values()].join('\0'));
  const usesCell =
    example && [...example.cells.values()].some((cell) => cell !== '' && problem.message.includes(`"${cell}"`));
  if (row && usesCell) related.push({ label: 'With the example at', at: row.at });
  problems.add({ ...problem, related, severity: isDraft && notYetThere.includes(problem.code) ? 'warning' : 'error' });
}

/** A name that stands in a file which could not be read is not the step's mistake; that file has been reported. */
export function stemsFromBrokenFile(error: unknown, step: Step, { brokenText }: Catalog): boolean {
  if (!brokenText || !(error instanceof ProblemError)) return false;
  const { code, message } = error.problem;
  const words = step.call ? [step.call.name.text] : step.text.split(/"[^"]*"|\d+/);
  const named = /(?:page|element) "([^"]+)"/.exec(message)?.slice(1);
  const sought =
    code === 'unknown-step' ? words : code === 'unknown-page' || code === 'unknown-element' ? named : undefined;
  return sought?.every((text) => brokenText.includes(nameKey(text))) ?? false;
}

/** Assumes what a failed step would have done, so that later steps are not blamed for it. */
export function recover(step: Step, match: Match | undefined, binding: Binding): void {
  const { remembers, leadsTo } = match?.keyword.definition ?? {};
  const fromParameter = remembers?.startsWith('{')
    ? (match?.args[remembers.slice(1, -1)] as RawText | undefined)?.text
    : remembers;
  const name = match ? fromParameter : /\bas ["“']([^"”']+)["”']\.?$/.exec(step.text)?.[1];
  if (name !== undefined) binding.variables.set(nameKey(name), { name, argument: unknownValue(name) });
  if (leadsTo === '{page}') binding.page = undefined;
  if (!match || leadsTo !== undefined) binding.pageUnknown = true;
}
