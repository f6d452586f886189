// Four laws that need no labelled cases, tried on real apps. docs/survey.md has the method and the figures.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browser } from '../test/page/browser.js';
import { apps } from './apps/index.js';
import { signedInPage } from './apps/sign-in.js';
import { startApp } from './apps/start.js';
import { figuresOf, listingFiguresOf, namedShare, rowOf } from './survey/figures.js';
import { surveyGenerating } from './survey/generating-law.js';
import { surveyReading } from './survey/reading.js';

const minNamedShare = 0.97;
const minListedShare = 0.95;

const rows = [];
afterAll(() => console.table(rows));

describe.each(apps)('$name', (app) => {
  let running, page, found, generating;

  beforeAll(async () => {
    running = await startApp(app);
    page = await signedInPage(browser, running.url, app.signIn);
    found = await surveyReading(page, app, running);
  }, 3_600_000);

  afterAll(async () => {
    await page?.context().close();
    await running?.stop();
    if (found) rows.push(rowOf(app, found, generating));
  });

  test('what shows is never absent', () => {
    expect(figuresOf(found).absent).toEqual([]);
  });

  test('what shows can be named', () => {
    const figures = figuresOf(found);
    expect(namedShare(figures), figures.unnamed.join('\n')).toBeGreaterThanOrEqual(minNamedShare);
  });

  test('a check changes nothing', () => {
    expect(found.checks.length).toBeGreaterThan(0);
    expect(figuresOf(found).changing).toEqual([]);
  });

  test('what generate page writes passes check and verify, and lists the controls', async () => {
    generating = await surveyGenerating(app.paths, running.url, page);
    const { share, unlisted } = listingFiguresOf(generating);
    expect.soft(generating.breaches).toEqual([]);
    expect(share, unlisted.join('\n')).toBeGreaterThanOrEqual(minListedShare);
  });
});
