import { nameKey, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import { dataFile } from '../../source/files.js';
import { placeOf, type Match, type RawElement, type RawText } from '../match/match.js';
import { knownText, type Argument, type ElementArgument, type TextArgument } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { requireKnown } from '../values/expressions.js';
import { bindElement } from './elements.js';
import { findPage } from './lookup.js';

/** Binds one argument of any type but a role or a step, which hold steps of their own. */
export function bindArgument(
  name: string,
  { keyword, args }: Match,
  step: Range,
  scope: Scope,
  binding: Binding,
): Argument {
  const { type } = keyword.parameters.get(name)!;
  if (type === 'element') {
    const raw = args[name] as RawElement;
    const element = bindElement(raw, step, scope, binding);
    const [link] = raw.links;
    if (name === 'element')
      checkKind(
        keyword,
        element,
        link?.type === 'element' ? placeOf(link.name, step) : step,
        binding,
      );
    return element;
  }
  const raw = args[name] as RawText;
  const at = placeOf(raw, step);
  const argument = bindText(raw, at, scope, binding, type === 'url' ? 'url' : 'text');
  const text = knownText(argument.value);
  const { texts, config } = binding.catalog;
  if (type === 'page') {
    const page = findPage(requireKnown(argument, 'a page', at), at, binding.catalog);
    return {
      type,
      name: page.name,
      at,
      path: page.path === undefined ? undefined : [page.path],
      ready: page.ready?.spec,
      budgets: page.budgets,
    };
  }
  if (type === 'file')
    return {
      type,
      value: [dataFile(texts, config.folders.data, requireKnown(argument, 'a file', at), at)],
    };
  const { choices } = keyword.definition;
  if (choices && Object.hasOwn(choices, name)) {
    const word = requireKnown(argument, `a ${name}`, at);
    const choice = choices[name]?.find((known) => nameKey(known) === nameKey(word));
    if (choice === undefined)
      throw new ProblemError(
        'invalid-argument',
        at,
        `"${word}" is not a known ${name}.${suggest(word, choices[name] ?? [])}`,
      );
    return { type: 'word', value: [choice] };
  }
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

export function isNumber(text: string): boolean {
  return /^\s*[-+]?\d+(?:\.\d+)?\s*$/.test(text);
}

function checkKind(
  { definition }: Keyword,
  { kind, segments }: ElementArgument,
  at: Range,
  { catalog }: Binding,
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
  // Those made for this kind say the most. What takes a button takes nearly any control.
  const fitting = [
    ...actions.filter(
      (keyword) => takes(keyword.definition.kinds) && !keyword.definition.kinds?.includes('button'),
    ),
    ...actions.filter((keyword) => !keyword.definition.kinds),
  ];
  const hint =
    fitting.length > 0
      ? `\nA ${kind} takes: ${fitting
          .slice(0, 4)
          .map(({ phrases }) => spellPhrase(phrases[0]?.text ?? '', (name) => `{${name}}`))
          .join('; ')}.`
      : '';
  throw new ProblemError(
    'wrong-kind',
    at,
    `${subject} is a ${kind}, and this step is for: ${definition.kinds.join(', ')}.${hint}`,
  );
}

const timeLimit = /^(\d+(?:\.\d+)?) *(s|seconds?|ms|milliseconds?|)$/;

export function bindWithin(
  { within }: Match,
  step: Range,
  scope: Scope,
  binding: Binding,
): number | undefined {
  if (!within) return undefined;
  const at = placeOf(within.amount, step);
  const text =
    requireKnown(bindText(within.amount, at, scope, binding), 'a time limit', at) + within.unit;
  const [, amount, unit] = timeLimit.exec(text.trim()) ?? [];
  const milliseconds = Math.round(Number(amount) * (unit?.startsWith('s') ? 1000 : 1));
  if (!(milliseconds >= 1 && milliseconds < 2 ** 31))
    throw new ProblemError(
      'invalid-argument',
      at,
      'A time limit is more than 0, such as 10 seconds or 500 ms.',
    );
  return milliseconds;
}
