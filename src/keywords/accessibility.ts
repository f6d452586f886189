import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import type Axe from 'axe-core';
import { resolveLibrary } from '../base/library.js';
import { suggest } from '../base/names.js';
import { plural } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { readElement } from '../page/reading.js';
import { eventually } from '../page/waiting.js';
import { assertThat } from './support/assertion.js';

declare const axe: typeof Axe;

const tagsByLevel = {
  A: ['wcag2a', 'wcag21a'],
  AA: ['wcag2aa', 'wcag21aa', 'wcag22aa'],
  AAA: ['wcag2aaa'],
};
const choices = { level: Object.keys(tagsByLevel) };

async function violations(
  { page, scenario, timeout }: StepContext,
  element: Locator | undefined,
  level: string,
  except: string[],
): Promise<Axe.Result[]> {
  const source = readFileSync(resolveLibrary('axe-core/axe.min.js'), 'utf8');
  for (const frame of page.frames()) {
    const inject = `if (!window.axe) { ${source}; axe.configure({ allowedOrigins: ['<unsafe_all_origins>'] }); } 0`;
    await frame
      .evaluate(inject)
      .catch((error: unknown) => (frame === page.mainFrame() ? Promise.reject(error) : undefined));
  }
  const excepted = [...except, ...(scenario.settings.accessibility?.except ?? [])];
  const rules = await page.evaluate(() => axe.getRules().map(({ ruleId }) => ruleId));
  const unknown = excepted.find((rule) => !rules.includes(rule));
  if (unknown !== undefined)
    throw new Error(`axe has no rule "${unknown}".${suggest(unknown, rules)}`);
  const options: Axe.RunOptions = {
    runOnly: Object.entries(tagsByLevel).flatMap(([name, tags]) =>
      name.length <= level.length ? tags : [],
    ),
    rules: Object.fromEntries(excepted.map((rule) => [rule, { enabled: false }])),
    resultTypes: ['violations'],
  };
  const audit = async (target: Element, settings: Axe.RunOptions): Promise<Axe.Result[]> =>
    (await axe.run(target === document.documentElement ? document : target, settings)).violations;
  // The limit is for the element to appear. The audit takes what it takes.
  const target = element?.visible() ?? page.locator(':root');
  await readElement(target, () => true, timeout);
  return target.evaluate(audit, options);
}

/** The page file's name for the node, or for the nearest element around it. */
async function nameOf(context: StepContext, { target, html }: Axe.NodeResult): Promise<string> {
  const [selector] = target;
  const tag = /^<\w+/.exec(html)?.[0].slice(1) ?? 'element';
  if (target.length !== 1 || typeof selector !== 'string') return `a ${tag} element`;
  const node = context.page.locator(`css=${selector}`);
  let around: string | undefined;
  for (const { name, locator } of context.elements()) {
    if (await locator.and(node).count()) return `"${name}"`;
    around ??= (await node.and(locator.locator('*')).count()) ? name : undefined;
  }
  const text = (await node.allInnerTexts())[0]?.trim().slice(0, 40);
  return `a ${tag} element${text ? ` that says "${text}"` : ''}${around ? ` in "${around}"` : ''}`;
}

async function expectAccessible(
  context: StepContext,
  { element, level, rules }: { element?: Locator; level?: string; rules?: string },
): Promise<void> {
  const chosen = level ?? context.scenario.settings.accessibility?.level ?? 'AA';
  if (context.page.url() === 'about:blank') throw new Error('No page is open.');
  await context.page.waitForLoadState();
  await eventually(context, `accessible at WCAG level ${chosen}`, async () => {
    const found = await violations(
      context,
      element,
      chosen,
      rules?.split(/[\s,]+/).filter(Boolean) ?? [],
    );
    const lines: string[] = [];
    for (const { id, help, helpUrl, nodes } of found) {
      lines.push(`${help} (rule "${id}", ${helpUrl.split('?')[0]})`);
      for (const node of nodes.slice(0, 5))
        lines.push(
          `  ${await nameOf(context, node)}`,
          `    ${(node.failureSummary ?? '').replaceAll('\n', '\n    ')}`,
        );
    }
    return {
      holds: found.length === 0,
      actual: `${plural(found.length, 'rule')} broken`,
      message: lines.join('\n'),
    };
  });
}

export const accessibility = [
  defineKeyword({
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
    assertion: true,
    description:
      "axe-core's WCAG 2.2 rules, at level AA unless the config or the step says otherwise. Exceptions are rule ids, separated by commas.",
    example: 'the page should be accessible except for "color-contrast"',
    choices,
    run: expectAccessible,
  }),
  defineKeyword({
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
    assertion: true,
    example: '"Basket" should be accessible at level AAA',
    choices,
    run: expectAccessible,
  }),
  defineKeyword({
    name: 'expectNextFocus',
    phrase: 'the focus should move from {element} to {next:element}',
    says: 'Expects the focus to move from {element} to {next} with the Tab key',
    saysNot: 'Expects the focus not to move from {element} to {next} with the Tab key',
    assertion: true,
    example: 'the focus should move from "Username" to "Password"',
    async run(context, { element, next }) {
      await element.focus();
      await context.expect(element).toBeFocused();
      await context.page.keyboard.press('Tab');
      await assertThat(context, next, (it) => it.toBeFocused());
    },
  }),
  defineKeyword({
    name: 'tabThrough',
    phrase: 'I tab through these elements',
    says: 'Tabs through these elements, in this order',
    description: 'From wherever the focus is, with one element per row of the table.',
    table: 'required',
    eachField: true,
    steps: ['I press "Tab"', '"${field}" should be focused'],
  }),
];
