import { nameKey, nearest, suggest } from '../../base/names.js';
import { ProblemError, Problems } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Catalog, Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import { dataFile } from '../../source/files.js';
import { placeOf, rawText, type Match } from '../match/match.js';
import { knownText, type Argument, type ElementArgument, type TextArgument } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { requireKnown } from '../values/expressions.js';
import { bindElement } from './elements.js';
import { findPage } from './lookup.js';

/** Roles and steps hold steps of their own, so StepBinder binds those. Every other type of argument is bound here. */
export function bindArgument(
  name: string,
  match: Match,
  step: Range,
  scope: Scope,
  binding: Binding,
): Argument {
  const { keyword } = match;
  const given = match.args[name];
  if (given && 'segments' in given) {
    const accepted = name === 'element' ? keyword.definition.kinds : undefined;
    const element = bindElement(given, accepted, step, scope, binding);
    if (name === 'element') {
      const [innermost] = given.segments;
      const at = innermost?.type === 'element' ? placeOf(innermost.name, step) : step;
      checkKind(keyword, element, at, binding.catalog);
    }
    return element;
  }
  const type = keyword.parameters.get(name)?.type;
  const raw = rawText(match, name);
  const at = placeOf(raw, step);
  const argument = bindText(raw, at, scope, binding, type === 'url' ? 'url' : 'text');
  const text = knownText(argument.value);
  const { texts, config } = binding.catalog;
  if (type === 'page') {
    const page = findPage(requireKnown(argument, 'a page', at), at, binding.catalog);
    binding.onName?.({ type, name: page.name, at, definedAt: page.at, scope });
    return {
      type,
      name: page.name,
      at,
      path: page.path === undefined ? undefined : [page.path],
      ready: page.ready?.spec,
      budgets: page.budgets,
    };
  }
  if (type === 'file') {
    const file = requireKnown(argument, 'a file', at);
    return { type, value: [dataFile(texts, config.folders.data, file, at)] };
  }
  const { choices } = keyword.definition;
  if (choices && Object.hasOwn(choices, name))
    return bindChoice(name, argument, choices[name] ?? [], at);
  if (type === 'number' && text !== undefined && !isNumber(text)) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `"${text}" is not a number. Write digits only, with a point before decimals.`,
    );
  }
  if (type === 'record' && text !== undefined)
    throw new ProblemError(
      'invalid-argument',
      at,
      'This step takes a record, such as "${data.users.ada}" or "${new.user}".',
    );
  argument.type = type as TextArgument['type'];
  return argument;
}

/** The element is tried on a copy of the binding. Only a wrong kind gives false; other mistakes are reported later. */
export function takesItsElement(
  read: () => Match,
  step: Range,
  scope: Scope,
  binding: Binding,
): boolean {
  const trial = {
    ...binding,
    onName: undefined,
    problems: new Problems(),
    counts: { ...binding.counts },
    needs: structuredClone(binding.needs),
  };
  try {
    const match = read();
    if (match.args.element) bindArgument('element', match, step, scope, trial);
    return true;
  } catch (error) {
    return !(error instanceof ProblemError && error.problem.code === 'wrong-kind');
  }
}

function bindChoice(
  name: string,
  argument: TextArgument,
  choices: readonly string[],
  at: Range,
): TextArgument {
  const word = requireKnown(argument, `a ${name}`, at);
  const choice = choices.find((known) => nameKey(known) === nameKey(word));
  if (choice !== undefined) return { type: 'word', value: [choice] };
  throw new ProblemError(
    'invalid-argument',
    at,
    `"${word}" is not a known ${name}.${suggest(word, choices)}`,
    { suggestion: nearest(word, choices) },
  );
}

const decimalNumber = /^\s*[-+]?\d+(?:\.\d+)?\s*$/;

export function isNumber(text: string): boolean {
  return decimalNumber.test(text);
}

function checkKind(
  { definition }: Keyword,
  { kind, segments }: ElementArgument,
  at: Range,
  catalog: Catalog,
): void {
  const is = catalog.kinds.get(kind)?.is;
  const takes = (kinds: readonly string[] | undefined): boolean =>
    kinds?.some((accepted) => is?.has(nameKey(accepted))) ?? false;
  if (!definition.kinds || !is || takes(definition.kinds)) return;
  const last = segments.at(-1);
  const subject = last?.type === 'element' ? `"${last.spec.name}"` : 'This';
  const actions = [...catalog.keywords.values()].filter(
    ({ parameters, isAssertion }) => parameters.has('element') && !isAssertion,
  );
  // Actions made for this kind are the best examples. One that takes a button takes nearly any control.
  const madeForKind = actions.filter(
    ({ definition: { kinds } }) => takes(kinds) && !kinds?.includes('button'),
  );
  const forAnyKind = actions.filter(({ definition: { kinds } }) => !kinds);
  const examples = [...madeForKind, ...forAnyKind]
    .slice(0, 4)
    .map(({ phrases }) => spellPhrase(phrases[0]?.text ?? '', (name) => `{${name}}`));
  const hint = examples.length > 0 ? `\nA ${kind} takes: ${examples.join('; ')}.` : '';
  throw new ProblemError(
    'wrong-kind',
    at,
    `${subject} is a ${kind}, and this step is for: ${definition.kinds.join(', ')}.${hint}`,
  );
}

/** A time limit is an amount and its unit. Without a unit, it is in milliseconds. */
const timeLimit = /^(\d+(?:\.\d+)?) *(s|seconds?|ms|milliseconds?|)$/;

export function bindWithin(
  { within }: Match,
  step: Range,
  scope: Scope,
  binding: Binding,
): number | undefined {
  if (!within) return undefined;
  const at = placeOf(within.amount, step);
  const written = requireKnown(bindText(within.amount, at, scope, binding), 'a time limit', at);
  const [, amount, unit] = timeLimit.exec((written + within.unit).trim()) ?? [];
  const milliseconds = Math.round(Number(amount) * (unit?.startsWith('s') ? 1000 : 1));
  const fitsTimer = milliseconds >= 1 && milliseconds < 2 ** 31;
  if (!fitsTimer)
    throw new ProblemError(
      'invalid-argument',
      at,
      'A time limit is more than 0, such as 10 seconds or 500 ms.',
    );
  return milliseconds;
}
