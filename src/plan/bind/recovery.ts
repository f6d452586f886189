// When a step cannot be bound, its problem is reported once and binding goes on.
import { nameKey } from '../../base/names.js';
import { ProblemError, type Problem, type ProblemCode, type Problems } from '../../base/problem.js';
import { overlap, partOf, place, type Range } from '../../base/range.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Example, Step } from '../../source/scenario.js';
import { scalarsIn } from '../../source/tree.js';
import type { Match } from '../match/match.js';
import { Undecided, type Binding, type Scope } from '../scope.js';
import { unknownValue } from '../values/expressions.js';

/** A draft may name things that do not exist yet, so these problems are only warnings there. */
const notYetThere: ProblemCode[] = [
  'unknown-step',
  'unknown-page',
  'unknown-element',
  'unknown-variable',
  'unknown-role',
  'missing-file',
];

/** A step's problem is recorded with the calls and the Examples row that led to it. */
export function report(
  error: unknown,
  step: Step,
  { callers, example }: Scope,
  { problems, draft }: Binding,
): void {
  if (error instanceof Undecided) return;
  if (!(error instanceof ProblemError)) throw error;
  const { problem } = error;
  if (example && stemsFromUnknownPlaceholder(problem, step, problems)) return;
  const callsElsewhere = callers.filter(({ at }) => place(at) !== place(problem.at));
  const related: Problem['related'] = callsElsewhere.map(({ at }) => ({ relation: 'caller', at }));
  if (example && isAboutCell(problem, step, example))
    related.push({ relation: 'example', at: example.at });
  const isExpected = draft !== undefined && notYetThere.includes(problem.code);
  problems.add({
    ...problem,
    related,
    ...(isExpected ? { severity: 'warning', draft } : { severity: 'error' }),
  });
}

/** The lint has already reported an unknown placeholder. For a YAML keyword, it points at the keyword's name. */
function stemsFromUnknownPlaceholder(problem: Problem, step: Step, problems: Problems): boolean {
  const isAtProblem = (at: Range): boolean =>
    step.call ? place(at) === place(problem.at) : overlap(at, problem.at);
  return problems.some(
    ({ code, severity, at }) =>
      code === 'unknown-placeholder' && severity === 'error' && isAtProblem(at),
  );
}

/** A problem is about a cell if it points at a value of the step that holds one of the row's placeholders. */
function isAboutCell(problem: Problem, step: Step, example: Example): boolean {
  if (problem.at === step.at) return false;
  const parameters = step.call ? scalarsIn(step.call.parameters) : [step];
  const written = [...parameters, ...(step.table?.flat() ?? [])];
  const placeholders = written.flatMap(({ text, at }) =>
    [...example.cells.keys()].flatMap((column) => {
      const offset = text.indexOf(`<${column}>`);
      return offset < 0 ? [] : partOf(at, offset, `<${column}>`.length);
    }),
  );
  return placeholders.some((at) => overlap(at, problem.at));
}

/** A name that appears in a file that could not be read is not the step's mistake. The file is reported instead. */
export function stemsFromBrokenFile(error: unknown, step: Step, { brokenText }: Catalog): boolean {
  if (!brokenText || !(error instanceof ProblemError)) return false;
  const isInBrokenFile = (text: string): boolean => brokenText.includes(nameKey(text));
  const { code, missingName } = error.problem;
  if (missingName !== undefined) return isInBrokenFile(missingName);
  const valuePattern = /"[^"]*"|\d+/;
  const words = step.call ? [step.call.name.text] : step.text.split(valuePattern);
  return code === 'unknown-step' && words.every(isInBrokenFile);
}

/** A step that matches nothing but ends like `… as "order number"` probably remembers a value. */
const endsInAsName = /\bas ["“']([^"”']+)["”']\.?$/;

/** A keyword remembers under a fixed name, or under its argument `{name}`. */
function rememberedName({ keyword, args }: Match): string | undefined {
  const { remembers } = keyword.definition;
  if (!remembers?.startsWith('{')) return remembers;
  const raw = args[remembers.slice(1, -1)];
  return raw && 'text' in raw ? raw.text : undefined;
}

/** Binding assumes what a failed step would have done, so that later steps are not blamed for it. */
export function recover(step: Step, match: Match | undefined, binding: Binding): void {
  const leadsTo = match?.keyword.definition.leadsTo;
  const name = match ? rememberedName(match) : endsInAsName.exec(step.text)?.[1];
  if (name !== undefined)
    binding.variables.set(nameKey(name), { name, argument: unknownValue(name) });
  if (leadsTo === '{page}') binding.page = undefined;
  if (!match || leadsTo !== undefined) binding.pageUnknown = true;
}
