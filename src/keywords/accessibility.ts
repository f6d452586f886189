import type { Locator } from '@playwright/test';
import type Axe from 'axe-core';
import { suggest } from '../base/names.js';
import { counted, translate } from '../base/reasons.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import type { Question } from '../catalog/questions.js';
import { activity } from '../page/activity/activity.js';
import { requireOpenPage } from '../page/ask.js';
import { axeRules, violationsIn } from '../page/axe.js';
import { targetOf } from '../page/target.js';
import { textIn } from '../page/text.js';
import { Unanswerable } from '../page/unknown.js';
import {
  askMatcher,
  stateFinding,
  whenAlone,
  wholeContext,
  type Finding,
} from './support/assertion.js';

const tagsByLevel = {
  A: ['wcag2a', 'wcag21a'],
  AA: ['wcag2aa', 'wcag21aa', 'wcag22aa'],
  AAA: ['wcag2aaa'],
};
const choices = { level: Object.keys(tagsByLevel) };

async function violations(
  { page, scenario }: ObserveContext,
  root: Locator,
  level: string,
  except: string[],
): Promise<Axe.Result[]> {
  const excepted = [...except, ...(scenario.settings.accessibility?.except ?? [])];
  const rules = await axeRules(page);
  const unknown = excepted.find((rule) => !rules.includes(rule));
  if (unknown !== undefined)
    throw new Unanswerable(translate`axe has no rule "${unknown}".${suggest(unknown, rules)}`);
  const options: Axe.RunOptions = {
    runOnly: Object.entries(tagsByLevel).flatMap(([name, tags]) =>
      name.length <= level.length ? tags : [],
    ),
    rules: Object.fromEntries(excepted.map((rule) => [rule, { enabled: false }])),
    resultTypes: ['violations'],
  };
  return violationsIn(root, options);
}

/** A node is called by its name in the page file, or else described by its tag, text and nearest named container. */
async function nameOf(context: ObserveContext, { target, html }: Axe.NodeResult): Promise<string> {
  const [selector] = target;
  const tag = /^<\w+/.exec(html)?.[0].slice(1) ?? 'element';
  if (target.length !== 1 || typeof selector !== 'string') return translate`a ${tag} element`;
  const node = context.page.locator(`css=${selector}`);
  let around: string | undefined;
  for (const { name, locator } of context.elements()) {
    if (await locator.and(node).count()) return `"${name}"`;
    around ??= (await node.and(locator.locator('*')).count()) ? name : undefined;
  }
  const text = (await node.allInnerTexts())[0]?.trim().slice(0, 40);
  return translate`a ${tag} element${text ? translate` that says "${text}"` : ''}${around ? ` in "${around}"` : ''}`;
}

interface Audit {
  level: string;
  /** Each entry says what is wrong, and where, for one broken rule. */
  broken: string[];
}

async function describeViolation(
  context: ObserveContext,
  { id, help, helpUrl, nodes }: Axe.Result,
): Promise<string> {
  const lines = [`${help} (rule "${id}", ${helpUrl.split('?')[0]})`];
  for (const node of nodes.slice(0, 5)) {
    const summary = (node.failureSummary ?? '').replaceAll('\n', '\n    ');
    lines.push(`  ${await nameOf(context, node)}`, `    ${summary}`);
  }
  return lines.join('\n');
}

/** Axe skips what is hidden, so a hidden element would break no rule. */
async function shownElement(element: Locator): Promise<Locator> {
  const target = targetOf(element);
  await textIn(target);
  return target.locator();
}

async function audit(
  context: ObserveContext,
  args: { element?: Locator; level?: string; rules?: string },
): Promise<Audit> {
  const { page, scenario } = context;
  const level = args.level ?? scenario.settings.accessibility?.level ?? 'AA';
  const except = args.rules?.split(/[\s,]+/).filter(Boolean) ?? [];
  await requireOpenPage(page).waitForLoadState();
  // What is still loading may break a rule.
  await scenario.state(activity).settle(page);

  const root = args.element ? await shownElement(args.element) : page.locator(':root');
  const broken: string[] = [];
  for (const violation of await violations(context, root, level, except))
    broken.push(await describeViolation(context, violation));
  return { level, broken };
}

function judgeAudit({ level, broken }: Audit): Finding {
  const actual = translate`${counted(broken.length, 'rule')} broken`;
  const verdict = stateFinding(
    broken.length === 0,
    translate`accessible at WCAG level ${level}`,
    actual,
  );
  return { ...verdict, details: broken.join('\n') };
}

const accessible: Question = {
  reads: 'accessibility',
  alsoExpects: { level: 'this choice or a later one', rules: 'exceptions' },
  holdsInside: true,
  defaults: (settings) => ({ level: settings.accessibility?.level ?? 'AA', rules: '' }),
};

export const accessibility = [
  defineAssertion({
    name: 'expectAccessible',
    phrase: [
      'the page should be accessible',
      'the page should be accessible at level {level}',
      'the page should be accessible except for {rules}',
      'the page should be accessible at level {level} except for {rules}',
    ],
    says: [
      'Expects the page to be accessible at level {level}, except for {rules}',
      'Expects the page to be accessible at level {level}',
      'Expects the page to be accessible, except for {rules}',
      'Expects the page to be accessible',
    ],
    saysNot: [
      'Expects the page not to be accessible at level {level}, except for {rules}',
      'Expects the page not to be accessible at level {level}',
      'Expects the page not to be accessible, except for {rules}',
      'Expects the page not to be accessible',
    ],
    description:
      "axe-core's WCAG 2.2 rules, at level AA unless the config or the step says otherwise. Exceptions are rule ids, separated by commas.",
    example: 'the page should be accessible except for "color-contrast"',
    choices,
    traits: { asks: accessible },
    observe: audit,
    judge: judgeAudit,
  }),
  defineAssertion({
    name: 'expectElementAccessible',
    phrase: [
      '{element} should be accessible',
      '{element} should be accessible at level {level}',
      '{element} should be accessible except for {rules}',
      '{element} should be accessible at level {level} except for {rules}',
    ],
    says: [
      'Expects {element} to be accessible at level {level}, except for {rules}',
      'Expects {element} to be accessible at level {level}',
      'Expects {element} to be accessible, except for {rules}',
      'Expects {element} to be accessible',
    ],
    saysNot: [
      'Expects {element} not to be accessible at level {level}, except for {rules}',
      'Expects {element} not to be accessible at level {level}',
      'Expects {element} not to be accessible, except for {rules}',
      'Expects {element} not to be accessible',
    ],
    example: '"Basket" should be accessible at level AAA',
    choices,
    traits: { isCostly: true, asks: accessible },
    observe: audit,
    judge: judgeAudit,
  }),
  defineAssertion({
    name: 'expectNextFocus',
    phrase: 'the focus should move from {element} to {next:element}',
    says: 'Expects the focus to move from {element} to {next} with the Tab key',
    saysNot: 'Expects the focus not to move from {element} to {next} with the Tab key',
    example: 'the focus should move from "Username" to "Password"',
    timing: 'once',
    async observe(context, { element, next }) {
      const [from, to] = [await whenAlone(context, element), await whenAlone(context, next)];
      await from.focus();
      await wholeContext(context).expect(from).toBeFocused();
      await context.page.keyboard.press('Tab');
      return (await askMatcher(context, to, (it) => it.toBeFocused())).holds;
    },
    judge: (hasFocus) =>
      stateFinding(
        hasFocus,
        translate`focused`,
        hasFocus ? translate`focused` : translate`not focused`,
      ),
  }),
  defineKeyword({
    name: 'tabThrough',
    phrase: 'I tab through these elements',
    says: 'Tabs through these elements, in this order',
    description:
      'Presses Tab from wherever the focus is, and expects it to reach the elements of the table, one in each row.',
    table: 'required',
    eachField: true,
    steps: ['I press "Tab"', '"${field}" should be focused'],
  }),
];
