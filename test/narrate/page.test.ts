import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect as eventually } from '@playwright/test';
import { beforeAll, describe, expect, test } from 'vitest';
import { sampleOf, fieldTest } from '../support/breadth.js';
import { formProject, serveForm } from '../support/form.js';
import { demoProject, feature, Project } from '../support/project.js';
import { openBrowser, serve } from '../support/servers.js';

const browser = await openBrowser();
const html = ['--format', 'html', '--out', 'reports/narrative.html'];

async function open(project, { hash = '', ...options } = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('dialog', (dialog) => (troubles.push(dialog.message()), dialog.dismiss()));
  page.on('request', (request) => /^http/.test(request.url()) && troubles.push(request.url()));
  await page.goto(pathToFileURL(project.path('reports/narrative.html')).href + hash);
  return Object.assign(page, { troubles, titles: page.locator('.list article h3') });
}

async function violations(page) {
  await page.evaluate(
    `${readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')};0`,
  );
  const found = await page.evaluate('axe.run().then(({ violations }) => violations)');
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe("the demo suite's narrative", () => {
  const project = demoProject('http://localhost').copy('.', ['features']);
  beforeAll(() => project.narrative(...html));

  test('searches, and filters by tag and page, with no network', async () => {
    const page = await open(project);
    await page.getByRole('searchbox').fill('gift NOTE');
    await eventually(page.titles).toHaveText(['A gift note']);
    await page.getByRole('searchbox').fill('');
    await page.getByLabel('Tag', { exact: true }).selectOption('@smoke');
    await page.getByLabel('Page', { exact: true }).selectOption('Checkout');
    await eventually(page.titles).toHaveText(['Ordering a present']);
    expect(page.troubles).toEqual([]);
  });

  test('works by keyboard: search, open a keyword, follow a link', async () => {
    const page = await open(project);
    await page.keyboard.press('/');
    await page.keyboard.type('basket outlasts');
    const inner = page.getByText('Clicks "Add" in the "Sencha" row');
    await eventually(inner).toBeHidden();
    await page.locator('.permalink').focus();
    await page.keyboard.press('Tab');
    await eventually(page.locator('summary:focus')).toContainText('Puts "Sencha" in the basket');
    await page.keyboard.press('Enter');
    await eventually(inner).toBeVisible();
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await eventually(page).toHaveURL(/#\/the-basket\/the-basket-outlasts-a-reload$/);
  });

  test('a link opens at its scenario, however far down', async () => {
    const page = await open(project, {
      hash: '#/the-shop-fits-its-visitor/a-visitor-with-a-phone',
    });
    await eventually(
      page.getByRole('heading', { name: 'A visitor with a phone' }),
    ).toBeInViewport();
  });

  test('tells an outline once, also where a cell names the page', async () => {
    const outline = (await open(project)).locator('article').first();
    await eventually(outline.locator('.where')).toHaveText(['On each page of the examples']);
    await eventually(outline.locator('.words')).toHaveText([
      'Navigates to "<page>".',
      'Expects the page to be accessible.',
    ]);
  });

  test('says each step once, with clean-ups last, and no placeholder in a title', async () => {
    const page = await open(project, { hash: '#/the-office/adding-a-customer' });
    const story = page.locator('[id="/the-office/adding-a-customer"]');
    await eventually(story).not.toContainText('I click');
    await eventually(story.locator('.passage').last()).toContainText(/^Afterwards/);
    await eventually(story.locator('.where')).not.toContainText(['On the Site page']);
    await page.getByRole('searchbox').fill('turned away');
    await eventually(page.titles).toHaveText([/^[^…<]+ is turned away/]);
  });

  test('a filter scrolls to its results, marks its hits and stays in the link', async () => {
    const page = await open(project, { viewport: { width: 1280, height: 500 } });
    await page.keyboard.press('/');
    await page.keyboard.type('outlasts "add"');
    await eventually(page.titles).toBeInViewport();
    const { hash } = new URL(page.url());
    expect(hash).toBe('#scenarios?search=outlasts+%22add%22');
    const linked = await open(project, { hash, viewport: { width: 1280, height: 500 } });
    await eventually(linked.titles).toBeInViewport();
    await eventually(linked.titles.locator('mark')).toHaveText(['outlasts']);
    await eventually(linked.locator('.below mark').first()).toBeVisible();
  });

  test('pictures the journeys, and the elements that are never touched', async () => {
    const page = await open(project, { hash: '#pages' });
    const journeys = await page.getByRole('img', { name: 'Journeys' }).getAttribute('aria-label');
    expect(journeys).toContain('Checkout → Order: 1 scenario');
    expect(journeys).not.toContain('Order → Checkout');
    const packing = page
      .locator('.cards article')
      .filter({ has: page.getByRole('heading', { name: 'Packing' }) });
    await eventually(packing.locator('.neverUsed li')).toHaveText(['Customers link']);
    await eventually(page.locator('.neverUsed li', { hasText: /Standard$|Express$/ })).toHaveCount(
      0,
    );
  });

  const views = [
    ['light', '', 1280],
    ['dark', '', 360],
    ['light', '#requirements', 360],
    ['dark', '#requirements', 1280],
    ['dark', '#pages', 1280],
    ['light', '#pages', 360],
  ];
  test.each(sampleOf(views, 2))(
    'passes axe and fits the screen: %s %s at %i px',
    async (colorScheme, hash, width) => {
      const page = await open(project, { hash, colorScheme, viewport: { width, height: 800 } });
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    },
  );

  test('the theme can be switched, and print has every scenario and no controls', async () => {
    const page = await open(project);
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await eventually(page.locator('body')).toHaveCSS('background-color', 'rgb(21, 20, 26)');
    await page.pdf();
    await page.emulateMedia({ media: 'print' });
    await eventually(page.titles.last()).toHaveText(/^A visitor with a touch screen/);
    await eventually(page.getByRole('search')).toBeHidden();
    await eventually(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });
});

fieldTest('of 10,000 scenarios only a few are drawn, and any can be found', async () => {
  const many = Array.from({ length: 10_000 }, (_, n) => [
    `Scenario ${n}`,
    `I fill "Note" with "word${n}x"`,
  ]);
  const project = formProject({ 'features/many.feature': feature(Object.fromEntries(many)) });
  await project.narrative(...html);
  const page = await open(project);
  expect(await page.titles.count()).toBeLessThan(100);
  await page.getByLabel('Search').fill('word9876x');
  await eventually(page.titles).toHaveText(['Scenario 9876']);
});

describe('after a run', () => {
  const hostile = '</script><script>alert(1)</script> | *a* `b` <img src=x onerror=alert(2)>';
  let project;

  beforeAll(async () => {
    project = await serveForm({
      'package.json': '{ "name": "<b>tea</b>" }',
      'features/b.feature': `Feature: Gifts\n  **Wrapped** ${hostile} [a](javascript:alert(3))\n`,
      'features/a.feature': feature({
        [hostile]: ['I open the "Form" page', `I fill "Note" with "${hostile}"`],
        '@fail @SHOP-1 Known': [
          'I open the "Form" page',
          '"Note" should have value "x" within 50 ms',
        ],
        '@retries:1 Failing': [
          'I open the "Form" page',
          'I remember the text of "Save" as "label"',
          'I fill "Note" with "${label}"',
          '"Note" should have value "other" within 200 ms',
          'I click "Save"',
        ],
      }),
    });
    expect((await project.cli('run', '--storyboard')).status).toBe(1);
  });

  test('each sentence has its result, its real values and its picture; a failure has its words, screenshot and trace', async () => {
    const page = await open(project);
    await page.getByLabel('Result').selectOption('failed');
    await eventually(page.titles).toHaveText(['Failing']);
    await eventually(page.locator('.list .fold > summary')).toHaveText([
      'Attempt 1Failed',
      'Attempt 2Failed',
    ]);
    const lines = page.locator('.line');
    expect(await lines.evaluateAll((all) => all.map(({ dataset }) => dataset.status))).toEqual([
      'passed',
      'passed',
      'passed',
      'failed',
      'notReached',
    ]);
    await eventually(lines.nth(2)).toContainText('Inputs "Save" in "Note".');
    await eventually(page.locator('.line.check')).toHaveText([/^✕Expects "Note"/]);
    await eventually(lines.nth(3).locator('.error')).toHaveText('Expected: "other" Actual: "Save"');
    await eventually(lines.nth(2).locator('.picture img')).toHaveJSProperty('naturalWidth', 1280);
    await eventually(page.locator('figure img')).toHaveJSProperty('naturalWidth', 1280);
    const trace = await page.getByRole('link', { name: 'Trace' }).getAttribute('href');
    expect(project.has(`reports/${decodeURIComponent(trace)}`)).toBe(true);
    expect(await violations(page)).toEqual([]);
  });

  test('text that looks like markup stays text', async () => {
    const page = await open(project);
    await eventually(page.titles).toHaveText(['Failing', hostile, 'Known']);
    await eventually(page.locator('.words', { hasText: 'script' })).toHaveText(
      `Inputs "${hostile}" in "Note".`,
    );
    expect(page.troubles).toEqual([]);
    const titles = await page.evaluate(
      (xml) =>
        [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('testcase')].map(
          (each) => each.getAttribute('name'),
        ),
      project.read('reports/junit.xml'),
    );
    expect(titles).toEqual([`Test › ${hostile}`, 'Test › Known', 'Test › Failing']);
  });

  test('a known bug is not green, and the requirements say what is not covered', async () => {
    const page = await open(project, { viewport: { width: 360, height: 800 } });
    await eventually(page.getByRole('heading', { level: 1 })).toHaveText('<b>tea</b>');
    await eventually(page.locator('.masthead > .counts button')).toHaveText([
      'Failed 1',
      'Known bug 1',
      'Passed 1',
      'Requirements not covered 1',
    ]);
    const picture = await page.locator('figure .picture').first().boundingBox();
    expect(picture.x + picture.width).toBeLessThan(360);

    await page.getByRole('link', { name: 'Requirements' }).click();
    await eventually(page.locator('.requirement')).toHaveText([
      /^BrokenTest/,
      /^Not coveredGifts/,
      /^Known bugSHOP-1/,
    ]);
    await page.getByRole('button', { name: 'Requirements not covered' }).click();
    await eventually(page.locator('.requirement .prose strong')).toHaveText(['Wrapped']);
    await eventually(page.locator('.requirement')).toContainText([
      '<img src=x onerror=alert(2)> [a](javascript',
    ]);
    expect([page.troubles, await violations(page)]).toEqual([[], []]);
  });

  test('the log has each sentence with its time', () => {
    expect(project.read('reports/run.log')).toMatch(
      /^\d{4}-\S+Z passed +\d+ ms {2}Inputs "Save" in "Note" on the Form page\.$/m,
    );
  });
});

test('the top says what ran and what failed, with links and history; a failure is outlined, and told in the language', async () => {
  const routes = { '/': '<p style="margin-top:2000px" id="total">5</p>', '/blank': '<div></div>' };
  const { url } = await serve(routes);
  const check = (name, text) => [
    `I go to "${name}"`,
    `"Total" should have text "${text}" within 100 ms`,
  ];
  const project = new Project({
    '.gitignore': 'reports\n',
    'readthrough.config.yaml': `baseURL: ${url}\nsuites: { smoke: { tags: '@smoke' } }\nlinks: { 'SHOP-(.+)': 'https://tracker.example.com/$1' }\n`,
    'pages/a.yaml':
      "page: A\nelements: { Total: { kind: text, css: '#total' } }\nkeywords: { I rest: [I reload the page] }\n",
    'features/a.feature': feature({
      '@smoke Six': check('/', 6),
      '@smoke @SHOP-a&b Five': check('/', 5),
      '@smoke Blank': check('/blank', 5),
      Other: 'I rest',
    }),
  }).commit();
  project.write({ 'reports/history.json': '{ "version": 1, "scen' });
  expect((await project.cli('run', '--suite', 'smoke', '--lang', 'de')).stdout).toMatch(
    /Erwartet: +"6"[^]*„Total“ wurde nicht gefunden/,
  );
  routes['/'] = routes['/'].replace('>5<', '>6<');
  await project.cli('run', '--suite', 'smoke');

  const page = await open(project);
  await eventually(page.locator('.summary')).toContainText(
    `3 of 4 scenarios ran, suite smoke · ${url} · commit ${project.git('rev-parse', '--short', 'HEAD').trim()} · `,
  );
  await eventually(page.getByRole('heading', { name: '2 failed, from 2 causes' })).toBeVisible();
  await eventually(page.locator('.cause')).toHaveText([
    /Actual: "6"\..*the app's fault.*Five/s,
    /The page at \/blank is blank.*the app's fault.*Blank/s,
  ]);
  await eventually(page.getByRole('link', { name: '@SHOP-a&b' })).toHaveAttribute(
    'href',
    'https://tracker.example.com/a%26b',
  );
  for (const report of ['summary.md', 'results.json'])
    expect(project.read(`reports/${report}`)).toContain('https://tracker.example.com/a%26b');
  const countOrange = async (image) => {
    await image.decode();
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
    canvas.drawImage(image, 0, 0);
    return canvas
      .getImageData(0, 0, 1280, 720)
      .data.filter((red, at, all) => at % 4 === 0 && red === 0xe8 && all[at + 1] === 0x59).length;
  };
  expect(await page.locator('figure img').evaluate(countOrange)).toBeGreaterThan(1000);
  for (const [count, titles] of [
    ['Fixed 1', ['Six']],
    ['Newly failing 1', ['Five']],
    ['Test: Failed 2', ['Five', 'Blank']],
  ]) {
    await page.getByRole('button', { name: count, exact: true }).click();
    await eventually(page.titles).toHaveText(titles);
  }
  expect((await project.cli('narrate', '--lang', 'de')).stderr).toMatch(
    /not translated.*\n {2}I rest/,
  );
});
