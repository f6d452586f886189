// Playwright does not promise the words of its errors, so each one that we read is provoked here.
import { expect as playwrightExpect } from '@playwright/test';
import { afterAll, beforeEach, expect, test } from 'vitest';
import * as errors from '../../src/page/playwright-errors.js';
import { browser } from '../in-page/harness.js';

const context = await browser.newContext();
afterAll(() => context.close());
let page;
beforeEach(async () => {
  page = await context.newPage();
  return () => page.close();
});

const errorOf = (work) =>
  work.then(
    () => expect.unreachable('It did not fail.'),
    (error) => error,
  );
// An action must have had time for one try, which is what its error describes.
const timeout = 1_500;

test.each([
  [
    'Something else covers the element.',
    '<button>A</button><div style="position:fixed;inset:0"></div>',
    () => page.click('button', { timeout }),
  ],
  [
    'The element is disabled.',
    '<button disabled>A</button>',
    () => page.click('button', { timeout }),
  ],
  ['The element is read-only.', '<input readonly>', () => page.fill('input', 'a', { timeout })],
  ['The field takes a plain number', '<input type=number>', () => page.fill('input', '1,5 kg')],
])('an action that fails is explained: %s', async (reason, html, act) => {
  await page.setContent(html);
  const error = await errorOf(act());
  expect(errors.readPlaywrightFailure(error).reason).toContain(reason);
  expect(errors.withoutCall(error)).not.toMatch(/^page\.|Call log/);
  expect(errors.hasActed(error)).toBe(false);
});

test("a matcher's error says what it expected and received", async () => {
  await page.setContent('<button>Save</button>');
  const matchers = playwrightExpect(page.locator('button'));
  const error = await errorOf(matchers.toHaveAccessibleName('Send', { timeout }));
  expect(errors.hasCompared(error)).toBe(true);
  expect(errors.readPlaywrightFailure(error)).toMatchObject({
    expected: '"Send"',
    actual: '"Save"',
  });
});

const provocations = {
  async isAboutElement() {
    await page.setContent('<p>A</p><p>B</p>');
    await page.locator('p').click();
  },
  async isCutByNavigation() {
    await page.setContent('<p>Before</p>');
    const paragraph = await page.$('p');
    await page.goto('data:text/html,After');
    await paragraph.evaluate((element) => element.textContent);
  },
  async isDropRejected() {
    await page.setContent('<p>No drop zone</p>');
    await page.locator('p').drop({ data: { 'text/plain': 'a' } });
  },
  isTargetClosed: () => page.close().then(() => page.title()),
  lacksEngine: () => page.locator('unregistered=x').count().catch(asOurs),
  async isDownloadInstead() {
    const headers = { 'content-disposition': 'attachment' };
    await page.route('**', (route) => route.fulfill({ headers, body: 'a' }));
    await page.goto('http://127.0.0.1/file');
  },
  async isRefusedConnection() {
    await page.route('**', (route) => route.abort('connectionrefused'));
    await page.goto('http://127.0.0.1/');
  },
  async isUnreachable() {
    await page.route('**', (route) => route.abort('namenotresolved'));
    await page.goto('http://127.0.0.1/');
  },
};

/** Another test file may have registered our engine in this process, so the error is provoked under another name. */
function asOurs(error) {
  throw new Error(error.message.replace('unregistered', 'readthrough'));
}

test.each(Object.keys(provocations))('%s knows its error, and no other', async (name) => {
  expect(errors[name](await errorOf(provocations[name]()))).toBe(true);
  expect(errors[name](new Error('Something else went wrong.'))).toBe(false);
});

test('a page counts its listeners, as an event emitter of Node does', () => {
  expect(page.listenerCount('dialog')).toBe(0);
  page.on('dialog', () => {});
  expect(page.listenerCount('dialog')).toBe(1);
});
