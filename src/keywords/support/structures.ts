// This file compares an ARIA snapshot with a doc string or a baseline.
import { existsSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import { replaceFile } from '../../base/replace-files.js';
import { Problems } from '../../base/problem.js';
import { structureEnding } from '../../catalog/baseline-files.js';
import type { ObserveContext } from '../../catalog/define.js';
import { activity } from '../../page/activity/activity.js';
import { requireRole } from '../../page/aria-roles.js';
import { requireOpenPage } from '../../page/ask.js';
import { hasCompared, isMalformedSnapshot, withoutCall } from '../../page/playwright-errors.js';
import { Unanswerable } from '../../page/unknown.js';
import { secretMask } from '../../run/state/secrets.js';
import { readText } from '../../source/read-text.js';
import { diskTexts } from '../../source/texts.js';
import { finding, whenAlone, wholeContext, type Finding } from './assertion.js';
import { baselineFile, inTurn, missingBaseline, noteFinding, updateMode } from './baselines.js';
import { withoutSecrets } from './structure-secrets.js';

export interface Comparison {
  holds: boolean;
  expected: string;
  actual: string;
}

/**
 * The match is negated, because while updating, Playwright lets a plain mismatch pass and offers to patch our source.
 */
async function fitsNow(
  context: ObserveContext,
  element: Locator,
  expected: string,
): Promise<boolean> {
  try {
    await wholeContext(context).expect(element).not.toMatchAriaSnapshot(expected, { timeout: 1 });
    return false;
  } catch (error) {
    if (isMalformedSnapshot(error)) throw new Unanswerable(withoutCall(error));
    if (!hasCompared(error)) throw error;
    return true;
  }
}

/** A misspelt role matches nothing, and `should not` would pass on it. */
function requireRoles(snapshot: string): void {
  for (const [, role = ''] of snapshot.matchAll(/^\s*- ['"]?([a-z]+)\b/gim))
    if (!['text', 'iframe', 'fragment'].includes(role)) requireRole(role);
}

async function storedStructure(
  context: ObserveContext,
  element: Locator,
  file: string,
  mayRecord: boolean,
): Promise<string> {
  const mode = mayRecord ? updateMode(context) : undefined;
  const stored = existsSync(file)
    ? readText(diskTexts(context.scenario.root), file, new Problems())
    : undefined;
  if (stored === undefined && !mode) {
    await context.scenario.state(activity).settle(context.page);
    await noteStructure(context, element, file);
    throw missingBaseline(context, file);
  }
  if (
    stored !== undefined &&
    mode !== 'all' &&
    (mode !== 'changed' || (await fitsNow(context, element, stored)))
  )
    return stored;

  await context.scenario.state(activity).settle(context.page);
  const recorded = await structureToStore(context, element);
  replaceFile(file, recorded);
  return recorded;
}

async function structureToStore({ scenario }: ObserveContext, element: Locator): Promise<string> {
  const { mask } = scenario.state(secretMask);
  const fields = await element.page().locator('input[type=password]').all();
  const passwords = await Promise.all(fields.map((field) => field.inputValue()));
  return `${withoutSecrets(await element.ariaSnapshot(), { mask, passwords })}\n`;
}

async function noteStructure(
  context: ObserveContext,
  element: Locator,
  file: string,
): Promise<void> {
  const body = Buffer.from(await structureToStore(context, element));
  noteFinding(context, file, { body, contentType: 'text/yaml' });
}

export async function compareStructure(
  context: ObserveContext,
  args: { element?: Locator; name?: string },
): Promise<Comparison> {
  const element = args.element
    ? await whenAlone(context, args.element)
    : requireOpenPage(context.page).locator('body');
  const file =
    args.name === undefined ? undefined : baselineFile(context, args.name, structureEnding);
  const expected = file
    ? await inTurn(context, file, (mayRecord) => storedStructure(context, element, file, mayRecord))
    : context.docString;
  if (!expected?.trim())
    throw new Unanswerable(
      translate`The expected structure is empty, so this step could not fail. Give it in a doc string, or name a baseline.`,
    );
  const holds = await fitsNow(context, element, expected);
  if (file && holds) noteFinding(context, file, null);
  if (file && !holds) await noteStructure(context, element, file);
  if (!holds) requireRoles(expected);
  return { holds, expected, actual: await element.ariaSnapshot({ timeout: context.timeout }) };
}

export function judgeStructure({ holds, expected, actual }: Comparison): Finding {
  const indent = (text: string): string => text.trim().replaceAll('\n', '\n          ');
  return finding(holds, indent(expected), indent(actual));
}
