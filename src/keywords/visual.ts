import { existsSync } from 'node:fs';
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Locator } from '@playwright/test';
import { Problems } from '../base/problem.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { Mismatch } from '../page/mismatch.js';
import { hasCompared, isMalformedSnapshot } from '../page/playwright-errors.js';
import { eventually } from '../page/waiting.js';
import { readText } from '../source/read-text.js';
import { diskTexts } from '../source/texts.js';
import { assertThat, refuseEmpty } from './support/assertion.js';
import {
  baselineFile,
  checkBaselineName,
  missingBaseline,
  testInfoOf,
  updateMode,
} from './support/baselines.js';

interface Likeness {
  name: string;
  element?: Locator;
  ignored?: Locator;
  percent?: number;
}

async function copy(from: string, to: string): Promise<void> {
  await mkdir(path.dirname(to), { recursive: true });
  await copyFile(from, to);
}

/** Playwright compares against its own snapshot folder, so the baseline is lent to it and taken back if it was updated. */
async function looksLike(
  context: StepContext,
  { name, element, ignored, percent }: Likeness,
): Promise<void> {
  const { page, expect, scenario, not } = context;
  const testInfo = testInfoOf(context);
  const variant = [
    ...new Set([scenario.browserLabel, testInfo.project.name.replace(/\W+/g, '-')].filter(Boolean)),
    process.platform,
  ].join('-');
  const baseline = baselineFile(context, name, `-${variant}.png`);
  const lentName = [testInfo.testId, `${name.replace(/\W+/g, '-')}.png`];
  const lent = testInfo.snapshotPath(...lentName);
  if (existsSync(baseline)) await copy(baseline, lent);
  else if (!updateMode(context)) throw missingBaseline(context, baseline);

  const mask = [
    ...context
      .elements()
      .filter((each) => each.mask)
      .map(({ locator }) => locator),
    ...(ignored ? [ignored] : []),
  ];
  const tolerance =
    percent === undefined
      ? scenario.settings.visual
      : { threshold: scenario.settings.visual?.threshold, maxDiffPixelRatio: percent / 100 };
  const options = { animations: 'disabled', mask, ...tolerance } as const;
  if (element) await assertThat(context, element, (it) => it.toHaveScreenshot(lentName, options));
  else
    await (not ? expect(page).not : expect(page)).toHaveScreenshot(lentName, {
      ...options,
      fullPage: true,
    });
  if (updateMode(context)) await copy(lent, baseline);
}

async function hasStructure(
  context: StepContext,
  element: Locator,
  name: string | undefined,
): Promise<void> {
  const { expect, scenario, timeout } = context;
  const file = name === undefined ? undefined : baselineFile(context, name, '.aria.yml');
  const mode = file && updateMode(context);
  const fits = async (expected: string): Promise<boolean> =>
    // While updating, Playwright lets a mismatch pass and offers to patch our source; a negated match is left alone.
    expect(element)
      .not.toMatchAriaSnapshot(expected, { timeout: 1 })
      .then(() => false, hasCompared);
  await expect(element).toBeAttached();
  if (file && !existsSync(file) && !mode) throw missingBaseline(context, file);
  const expected = file
    ? existsSync(file)
      ? readText(diskTexts(scenario.root), file, new Problems())
      : undefined
    : context.docString;
  if (
    file &&
    mode &&
    (expected === undefined || mode === 'all' || (mode === 'changed' && !(await fits(expected))))
  ) {
    await mkdir(path.dirname(file), { recursive: true });
    return writeFile(file, `${await element.ariaSnapshot()}\n`);
  }
  if (!expected?.trim())
    throw new Error(
      'The expected structure is empty, so this step could not fail. Give it in a doc string, or name a baseline.',
    );
  const isUpdating = /^(?:all|changed)$/.test(scenario.testInfo?.config.updateSnapshots ?? '');
  try {
    if (isUpdating)
      await eventually(context, '', async () => ({ holds: await fits(expected), actual: '' }));
    else await assertThat(context, element, (it) => it.toMatchAriaSnapshot(expected));
  } catch (error) {
    if (isMalformedSnapshot(error)) throw error;
    const indent = (text: string): string => text.trim().replaceAll('\n', '\n          ');
    throw new Mismatch(
      `${context.not ? 'not ' : ''}${indent(expected)}`,
      indent(await element.ariaSnapshot({ timeout })),
    );
  }
}

export const visual = [
  defineKeyword({
    name: 'expectLook',
    phrase: [
      'the page should look like {name}',
      'the page should look like {name} ignoring {ignored:element}',
      'the page should look like {name} with a tolerance of {percent:number} percent',
    ],
    says: [
      'Expects the page to look like {name}, ignoring {ignored}',
      'Expects the page to look like {name}, with a tolerance of {percent} percent',
      'Expects the page to look like {name}',
    ],
    saysNot: [
      'Expects the page not to look like {name}, ignoring {ignored}',
      'Expects the page not to look like {name}, with a tolerance of {percent} percent',
      'Expects the page not to look like {name}',
    ],
    assertion: true,
    description: 'The whole page against a baseline image. Elements with `mask: true` are covered.',
    example: 'the page should look like "checkout"',
    check: ({ name, percent = '0' }) => checkTolerance(percent) ?? checkBaselineName(name),
    run: looksLike,
  }),
  defineKeyword({
    name: 'expectElementLook',
    phrase: [
      '{element} should look like {name}',
      '{element} should look like {name} ignoring {ignored:element}',
      '{element} should look like {name} with a tolerance of {percent:number} percent',
    ],
    says: [
      'Expects {element} to look like {name}, ignoring {ignored}',
      'Expects {element} to look like {name}, with a tolerance of {percent} percent',
      'Expects {element} to look like {name}',
    ],
    saysNot: [
      'Expects {element} not to look like {name}, ignoring {ignored}',
      'Expects {element} not to look like {name}, with a tolerance of {percent} percent',
      'Expects {element} not to look like {name}',
    ],
    assertion: true,
    example: '"Basket" should look like "full basket" ignoring "Delivery date"',
    check: ({ name, percent = '0' }) => checkTolerance(percent) ?? checkBaselineName(name),
    run: looksLike,
  }),
  defineKeyword({
    name: 'expectStructure',
    phrase: [
      '{element} should have this structure',
      '{element} should have the structure {name}',
      'the page should have this structure',
      'the page should have the structure {name}',
    ],
    says: [
      'Expects {element} to have the structure {name}',
      'Expects {element} to have this structure',
      'Expects the page to have the structure {name}',
      'Expects the page to have this structure',
    ],
    saysNot: [
      'Expects {element} not to have the structure {name}',
      'Expects {element} not to have this structure',
      'Expects the page not to have the structure {name}',
      'Expects the page not to have this structure',
    ],
    assertion: true,
    description: 'An ARIA snapshot, from the doc string or from a named baseline.',
    example: '"Menu" should have the structure "menu"',
    docString: 'optional',
    check: ({ name }, { docString }) => checkBaselineName(name) ?? refuseEmpty(docString),
    run: (context, { element, name }) =>
      hasStructure(context, element ?? context.page.locator('body'), name),
  }),
];

function checkTolerance(percent: string): string | undefined {
  return Number(percent) >= 0 && Number(percent) < 100
    ? undefined
    : 'A tolerance is at least 0 and less than 100 percent.';
}
