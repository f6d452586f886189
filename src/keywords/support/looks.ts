// This file compares a screenshot with its baseline.
import { existsSync, readFileSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { Locator, TestInfo } from '@playwright/test';
import { replaceFile } from '../../base/replace-files.js';
import type { ObserveContext } from '../../catalog/define.js';
import { activity } from '../../page/activity/activity.js';
import { requireOpenPage } from '../../page/ask.js';
import { hasComparedPictures } from '../../page/playwright-errors.js';
import { Unanswerable } from '../../page/unknown.js';
import { askMatcher, whenAlone, type Finding } from './assertion.js';
import { baselineFile, inTurn, missingBaseline, testInfoOf, updateMode } from './baselines.js';

export interface Likeness {
  name: string;
  element?: Locator;
  ignored?: Locator;
  percent?: number;
}

async function copy(from: string, to: string): Promise<void> {
  await mkdir(path.dirname(to), { recursive: true });
  await copyFile(from, to);
}

/** Browsers and systems draw differently, so each has baselines of its own. */
function variantOf({ scenario }: ObserveContext, testInfo: TestInfo): string {
  const project = testInfo.project.name.replace(/\W+/g, '-');
  const names = new Set([scenario.browserLabel, project].filter(Boolean));
  return [...names, process.platform].join('-');
}

export async function compareLook(context: ObserveContext, likeness: Likeness): Promise<boolean> {
  const baseline = baselineFile(
    context,
    likeness.name,
    `-${variantOf(context, testInfoOf(context))}.png`,
  );
  return inTurn(context, baseline, (mayRecord) =>
    compareWith(baseline, mayRecord, context, likeness),
  );
}

/** Playwright compares in its own snapshot folder, so the baseline is copied there, and back if it was updated. */
async function compareWith(
  baseline: string,
  mayRecord: boolean,
  context: ObserveContext,
  { name, element, ignored, percent }: Likeness,
): Promise<boolean> {
  const { page, scenario } = context;
  const testInfo = testInfoOf(context);
  const lentName = [testInfo.testId, `${name.replace(/\W+/g, '-')}.png`];
  const lent = testInfo.snapshotPath(...lentName);
  if (existsSync(baseline)) await copy(baseline, lent);
  else if (!updateMode(context)) throw missingBaseline(context, baseline);

  await scenario.state(activity).settle(requireOpenPage(page));
  const masked = context.elements().filter((each) => each.mask);
  const mask = [...masked.map(({ locator }) => locator), ...(ignored ? [ignored] : [])];
  const { visual } = scenario.settings;
  const tolerance =
    percent === undefined
      ? visual
      : { threshold: visual?.threshold, maxDiffPixelRatio: percent / 100 };
  const options = {
    animations: 'disabled',
    mask,
    ...tolerance,
    ...(!element && { fullPage: true }),
  } as const;

  // The matcher is the same for a page and for an element.
  const subject = (element ? await whenAlone(context, element) : page) as Locator;
  const { holds } = await askMatcher(
    context,
    subject,
    (it) => it.toHaveScreenshot(lentName, options),
    hasComparedPictures,
  );
  if (!holds || !updateMode(context)) return holds;
  const recorded = readFileSync(lent);
  if (mayRecord) replaceFile(baseline, recorded);
  else if (!existsSync(baseline) || !recorded.equals(readFileSync(baseline)))
    throw new Unanswerable(
      `Another step of this run has recorded "${name}", and this looks different. Give each its own name.`,
    );
  return true;
}

export function judgeLook(isAlike: boolean): Finding {
  const details = isAlike
    ? 'It looks like its baseline.'
    : 'It does not look like its baseline. The report has the expected, actual and diff images. If the change is meant, run with --update-snapshots.';
  return { holds: isAlike, absent: false, details };
}
