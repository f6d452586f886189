import { nameKey } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import { checkBudgets } from '../../catalog/budgets.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { KnownArguments } from '../../catalog/define.js';
import { isText, knownText, type PlanStep } from '../plan.js';
import type { Binding } from '../scope.js';
import { hide } from '../values/bind-text.js';
import { requireKnown } from '../values/expressions.js';
import { noteChromiumNeed } from './chromium-only.js';
import { elementOf } from './elements.js';
import { warnIfFoundByText } from './found-by-text.js';

/** This applies what a keyword declares: what it checks, needs, remembers and leads to. */
export function applyEffects(keyword: Keyword, step: PlanStep, binding: Binding): void {
  const { definition, traits } = keyword;
  const { catalog, needs } = binding;
  const element = step.args.element?.type === 'element' ? step.args.element : undefined;

  const complaint = definition.check?.(knownArguments(step), {
    table: step.table?.map((row) => row.map(({ value }) => knownText(value))),
    docString: step.docString && knownText(step.docString.value),
  });
  if (complaint) throw new ProblemError('invalid-argument', step.at, complaint);
  const budgets =
    traits.usesPage === 'checks budgets' && step.args.page?.type === 'page'
      ? step.args.page.budgets
      : [];
  const badBudget = checkBudgets(budgets);
  if (badBudget)
    throw new ProblemError('invalid-argument', step.at, `In the page's budgets: ${badBudget}`);
  if (traits.comparesArguments && isWrittenOut(step))
    binding.problems.warn(
      'constant-check',
      step.at,
      'This compares two fixed values, so it cannot depend on the app. For a field, write: "Name" should have value "…". For what was remembered, write "${name}".',
    );

  if (element && traits.seeksText) warnIfFoundByText(element, keyword, step, binding);

  if (element && catalog.kinds.get(element.kind)?.is.has('password')) {
    for (const [name, argument] of Object.entries(step.args)) {
      if (
        argument.type === 'text' &&
        (keyword.at ? definition.remembers !== `{${name}}` && !keyword.steps : name === 'value')
      )
        hide(argument, binding);
    }
  }
  if (step.not ?? definition.absence) {
    const currentPage = step.args.page ? undefined : binding.page;
    const page = element ? catalog.pages.get(nameKey(element.page ?? '')) : currentPage;
    if (page?.ready && definition.browser !== false) step.ready = page.ready.spec;
  }
  if (definition.mock && binding.mocksOff) step.idle = 'mocks-off';
  else if (keyword.hasCode && definition.browser !== false) needs.browser = true;
  for (const fixture of definition.fixtures ?? [])
    if (!needs.fixtures.includes(fixture)) needs.fixtures.push(fixture);

  noteChromiumNeed(keyword, step, binding);
  if (traits.needsTouch) needs.use.hasTouch = true;
  if (definition.use) applyUse(keyword, step, binding);
  else if (definition.browser !== false && !definition.mock)
    binding.started ||= Boolean(element ?? step.args.page ?? step.args.url);
  if (definition.remembers !== undefined) remember(keyword, step, binding);
  if (definition.leadsTo !== undefined && !step.not) {
    const target = definition.leadsTo;
    const argument = target.startsWith('{') ? step.args[target.slice(1, -1)] : undefined;
    let name: string | undefined = target;
    if (argument?.type === 'page') name = argument.name;
    if (argument?.type === 'element') name = elementOf(argument, catalog)?.leadsTo?.text;
    const page = name === undefined ? undefined : catalog.pages.get(nameKey(name));
    if (page) {
      Object.assign(binding, { page, pageUnknown: false, isPageGuessed: false });
      step.leadsTo = page.name;
    }
  }
  if (traits.opensPage && step.args.url) binding.isPageGuessed = true;
}

/** A step is written out if it has no expression and no placeholder. */
function isWrittenOut({ written }: PlanStep): boolean {
  return !/\$\{|<[^<>]+>/.test(written);
}

function knownArguments({ args }: PlanStep): KnownArguments {
  return Object.fromEntries(
    Object.entries(args).map(([name, argument]) => [
      name,
      isText(argument) ? knownText(argument.value) : undefined,
    ]),
  );
}

function applyUse({ definition }: Keyword, step: PlanStep, binding: Binding): void {
  if (binding.started)
    throw new ProblemError(
      'misplaced-step',
      step.at,
      'This step sets up the browser, so it must come before the first page is opened. Move it up.',
    );
  for (const argument of Object.values(step.args))
    if (isText(argument)) requireKnown(argument, 'a browser setting', step.at);
  Object.assign(binding.needs.use, definition.use?.(knownArguments(step)));
}

function remember({ definition, hasCode }: Keyword, step: PlanStep, binding: Binding): void {
  const target = definition.remembers ?? '';
  const holder = target.startsWith('{') ? step.args[target.slice(1, -1)] : undefined;
  const name = isText(holder) ? requireKnown(holder, 'a variable', step.at).trim() : target;
  if (!/^[^${}().[\]]+$/.test(name))
    throw new ProblemError(
      'invalid-argument',
      step.at,
      `"${name}" cannot name a value. Use letters, digits and spaces, without \${ } or a point.`,
    );
  const { value } = step.args;
  // With nothing to run, the name stands for the step's value, which the narrative can then show.
  if (!hasCode && isText(value))
    return void binding.variables.set(nameKey(name), { name, argument: value });
  step.slot = binding.counts.slots++;
  binding.variables.set(nameKey(name), {
    name,
    argument: { type: 'text', value: [{ type: 'remembered', name, slot: step.slot, path: [] }] },
  });
}
