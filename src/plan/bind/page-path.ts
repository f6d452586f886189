import { ProblemError } from '../../base/problem.js';
import { quoteAll } from '../../base/text.js';
import type { Keyword, Page } from '../../catalog/catalog.js';
import { isText, knownText, type PageReference, type PlanStep, type Value } from '../plan.js';
import { append, encoded } from '../values/template.js';

/** The path's parameters are filled from the step's `for` value, or from its table of names and values. */
export function fillPath(
  reference: PageReference,
  page: Page,
  step: PlanStep,
  keyword: Keyword,
): void {
  const fail = (message: string): never => {
    throw new ProblemError(
      step.args.for || step.table ? 'invalid-argument' : 'missing-for',
      step.at,
      message,
    );
  };
  // Even pieces are text, and odd ones are the names of `{parameters}`.
  const pieces = page.path?.split(/\{([^{}]+)\}/) ?? [];
  const names = pieces.filter((_, index) => index % 2);
  const given = new Map<string | undefined, Value>(
    step.table?.map(([name, value]) => [knownText(name?.value ?? []), value?.value ?? []]),
  );
  if (isText(step.args.for))
    given.set(names.length === 1 ? names[0] : undefined, step.args.for.value);
  if (page.path === undefined && !(keyword.isAssertion && page.ready)) {
    const fix = keyword.isAssertion
      ? 'Give it a "path", or a "ready" element that shows it is there.'
      : 'Give it one, or click what leads to it.';
    throw new ProblemError(
      'invalid-argument',
      step.at,
      `The ${page.name} page has no path. ${fix}`,
    );
  }
  if (given.size === 0 && (keyword.isAssertion || names.length === 0)) return;
  if (names.length === 0) fail(`The path of the ${page.name} page has no parameters.`);
  const isExact = given.size === new Set(names).size && names.every((name) => given.has(name));
  if (!isExact) {
    const fix =
      names.length === 1
        ? 'End the step with: for "…"'
        : 'Give them in a table of names and values.';
    fail(`The path ${page.path} needs ${quoteAll(names)}. ${fix}`);
  }
  const path: Value = [];
  for (const [index, piece] of pieces.entries()) {
    const value = index % 2 ? given.get(piece) : undefined;
    append(path, value ? encoded(value, 'url') : [piece]);
  }
  reference.path = path;
}
