// This file compares a screenshot with its baseline.
import { existsSync, readFileSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { Locator, LocatorScreenshotOptions } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import { replaceFile } from '../../base/replace-files.js';
import { pictureEnding } from '../../catalog/baseline-files.js';
import type { ObserveContext } from '../../catalog/define.js';
import { activity } from '../../page/activity/activity.js';
import { requireOpenPage } from '../../page/ask.js';
import { hasComparedPictures } from '../../page/playwright-errors.js';
import { Unanswerable } from '../../page/unknown.js';
import { askMatcher, whenAlone, type Finding } from './assertion.js';
import {
  baselineFile,
  inTurn,
  missingBaseline,
  noteFinding,
  testInfoOf,
  updateMode,
} from './baselines.js';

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

export async function compareLook(context: ObserveContext, likeness: Likeness): Promise<boolean> {
  const { project } = testInfoOf(context);
  const ending = pictureEnding(context.scenario.browserLabel, project.name, process.platform);
  const baseline = baselineFile(context, likeness.name, ending);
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
  const hasBaseline = existsSync(baseline);
  if (hasBaseline) await copy(baseline, lent);
  const isMissing = !hasBaseline && !updateMode(context);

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
  if (isMissing) {
    const body = await steadyPicture(subject, options);
    await context.attach(`${name}-actual.png`, { body, contentType: 'image/png' });
    noteFinding(context, baseline, { body, contentType: 'image/png' });
    throw missingBaseline(context, baseline);
  }

  const earlierAttachments = testInfo.attachments.length;
  const { holds } = await askMatcher(
    context,
    subject,
    (it) => it.toHaveScreenshot(lentName, options),
    hasComparedPictures,
  );
  const actual = testInfo.attachments
    .slice(earlierAttachments)
    .find((each) => each.name.endsWith('-actual.png'));
  if (holds) noteFinding(context, baseline, null);
  else if (actual?.path)
    noteFinding(context, baseline, { path: actual.path, contentType: 'image/png' });
  if (!holds || !updateMode(context)) return holds;
  const recorded = readFileSync(lent);
  if (mayRecord) replaceFile(baseline, recorded);
  else if (!existsSync(baseline) || !recorded.equals(readFileSync(baseline)))
    throw new Unanswerable(
      translate`Another step of this run has recorded "${name}", and this looks different. Give each its own name.`,
    );
  return true;
}

/** The picture is taken as the matcher takes it: in CSS pixels, and again until two are the same. */
async function steadyPicture(subject: Locator, options: LocatorScreenshotOptions): Promise<Buffer> {
  const maxTries = 5;
  let last: Buffer | undefined;
  for (let tries = 1; ; tries++) {
    const picture = await subject.screenshot({ ...options, scale: 'css' });
    if (last?.equals(picture) || tries === maxTries) return picture;
    last = picture;
  }
}

export function judgeLook(isAlike: boolean): Finding {
  const details = isAlike
    ? translate`It looks like its baseline.`
    : translate`It does not look like its baseline. The report has the expected, actual and diff images. If the change is meant, run \`readthrough accept\`, or run again with --update-snapshots.`;
  return { holds: isAlike, absent: false, details };
}
