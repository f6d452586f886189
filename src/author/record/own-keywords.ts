// This file puts a project's own keyword in place of the steps that it is made of.
import { isDeepStrictEqual } from 'node:util';
import { nameKey } from '../../base/names.js';
import { Problems } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import { identityOf, traitsOf, type Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import { allSteps, type Argument, type PlanStep, type Value } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { quote } from '../../source/tokens.js';
import type { WrittenStep } from '../written-steps.js';

export interface BoundStep {
  written: WrittenStep;
  /** A step that is left out is not bound. */
  bound?: PlanStep;
}

/** A blank stands in for a keyword's argument. It is all digits, so that it passes as a number too. */
const blank = (index: number): string => `90817263${index}5`;
const blanks = /90817263(\d)5/;

/** The value is spelt as it would stand between a step's quotes. */
function sourceOf(value: Value): string {
  const spelt = value.map((part) => {
    if (typeof part === 'string') return quote(part).slice(1, -1);
    if (part.type === 'encoded') return sourceOf(part.value);
    return part.type === 'secret' ? `\${secret.${part.name}}` : JSON.stringify(part);
  });
  return spelt.join('');
}

function factsOfArgument(argument: Argument): string[] {
  if (argument.type === 'role') return [argument.name];
  if (argument.type === 'page') return [argument.name, sourceOf(argument.path ?? [])];
  if (argument.type !== 'element') return [sourceOf(argument.value)];
  return argument.segments.flatMap((segment) =>
    segment.type === 'element'
      ? [
          identityOf(segment.spec),
          sourceOf(segment.for ?? []),
          sourceOf(segment.near ?? [String(segment.nth ?? '')]),
        ]
      : [segment.type, sourceOf('value' in segment ? segment.value : [])],
  );
}

/** Two steps with code do the same thing if these facts are equal. */
function factsOf({ keyword, not, args, table = [], docString }: PlanStep): string[] {
  const sorted = Object.entries(args)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, argument]) => argument);
  return [
    keyword,
    String(not ?? false),
    ...[...sorted, ...table.flat(), ...(docString ? [docString] : [])].flatMap(factsOfArgument),
  ];
}

const saysOnlyWhere = (step: PlanStep, { catalog }: Project): boolean =>
  traitsOf(step, catalog).usesPage === 'recognises';
const leavesOf = (step: PlanStep, project: Project): PlanStep[] =>
  allSteps([step]).filter((each) => !each.steps && !saysOnlyWhere(each, project));

/** This finds a value for each blank that makes the template equal the actual facts, or gives undefined. */
function argumentsFor(template: string[], actual: string[]): Map<number, string> | undefined {
  const found = new Map<number, string>();
  const fits = (pattern: string, text: string): boolean => {
    const pieces = pattern.split(blanks);
    const match = new RegExp(
      `^${pieces.map((piece, index) => (index % 2 ? '(.*)' : escapeRegExp(piece))).join('')}$`,
      's',
    ).exec(text);
    return (
      match?.slice(1).every((value, index) => {
        const number = Number(pieces[2 * index + 1]);
        if (!found.has(number)) found.set(number, value);
        return found.get(number) === value;
      }) ?? false
    );
  };
  return template.length === actual.length &&
    template.every((pattern, index) => fits(pattern, actual[index] ?? ''))
    ? found
    : undefined;
}

function callOf(
  keyword: Keyword,
  steps: BoundStep[],
  project: Project,
): { written: WrittenStep; length: number } | undefined {
  const names = [...keyword.parameters.keys()];
  const spell = (valueOf: (index: number) => string | undefined): string =>
    spellPhrase(keyword.phrases[0]?.text ?? '', (name) => `"${valueOf(names.indexOf(name))}"`);
  const bindHere = (text: string): PlanStep[] => {
    const problems = new Problems();
    const { binding, bind } = project.binder.open(problems);
    binding.page = project.catalog.pages.get(nameKey(steps[0]?.bound?.page ?? ''));
    const step = bind({ keyword: '', text, at: startOf('') });
    return problems.hasErrors || step.keyword !== keyword.id ? [] : leavesOf(step, project);
  };

  const template = bindHere(spell(blank));
  const actual: PlanStep[] = [];
  let length = 0;
  for (const { bound } of steps) {
    if (!bound || actual.length >= template.length) break;
    actual.push(...leavesOf(bound, project));
    length++;
  }
  const found =
    template.length > 0
      ? argumentsFor(template.flatMap(factsOf), actual.flatMap(factsOf))
      : undefined;
  if (!found || names.some((_, index) => !found.has(index))) return undefined;
  const text = spell((index) => found.get(index));
  const doesTheSame = isDeepStrictEqual(bindHere(text).map(factsOf), actual.map(factsOf));
  return doesTheSame ? { written: { text, isCheck: keyword.isAssertion }, length } : undefined;
}

/** Of several keywords that fit, the one that replaces the most steps wins. */
export function withOwnKeywords(steps: BoundStep[], project: Project): WrittenStep[] {
  const own = [...project.catalog.keywords.values()].filter(
    ({ at, steps: body, parameters }) => at && body && parameters.size <= 10,
  );
  const result: WrittenStep[] = [];
  for (let rest = steps; rest[0];) {
    const [first] = rest;
    const mayStart = first.bound && !saysOnlyWhere(first.bound, project);
    const calls = mayStart ? own.flatMap((keyword) => callOf(keyword, rest, project) ?? []) : [];
    const { written, length } = calls.sort((a, b) => b.length - a.length)[0] ?? {
      written: first.written,
      length: 1,
    };
    result.push(written);
    rest = rest.slice(length);
  }
  return result;
}
