import { beforeAll, describe, expect, test } from 'vitest';
import { demoProject } from '../support/project.js';
import { startDemo } from '../support/servers.js';

const tsconfig = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    module: 'preserve',
    target: 'es2023',
    skipLibCheck: true,
    types: [],
  },
});

const files = (baseURL) => ({
  'tsconfig.json': tsconfig,
  'playwright.config.ts': `
    import { defineConfig } from '@playwright/test';
    import { withReadthrough } from 'readthrough/playwright';

    export default withReadthrough(
      defineConfig({
        testDir: 'tests',
        reporter: [['list', { printSteps: true }], ['json', { outputFile: 'results.json' }]],
        use: { baseURL: '${baseURL}' },
        projects: [{ name: 'wide' }, { name: 'setup', testMatch: /setup/ }],
      }),
    );
  `,
  'tests/shop.spec.ts': `
    import { test, type App } from 'readthrough/playwright';
    import { tea } from '../pages/tea';

    class Shopper {
      constructor(private readonly app: App) {}
      async buyAll(...teas: string[]) {
        for (const name of teas) await this.app.page('Shop').buy({ tea: name });
      }
    }

    test('buying', async ({ app }) => {
      await app.page('Shop').open();
      await new Shopper(app).buyAll('Sencha', 'Assam');
      const basket = app.page('Basket');
      await basket.open();
      await basket.get('Items').row('Assam').get('Quantity').fill(3);
      await basket.get('Items').row(2).cell('Price').expectText('€18.00');
      await basket.get('Total').not.expectText('\${not an expression}');
      await app.steps('I click "Empty the basket"', 'I dismiss the dialog');
    });

    test('a page in TypeScript', async ({ app }) => {
      const page = app.page(tea);
      await page.open({ id: 'assam' });
      await page.get('Rating').get('Verdict').expectText('Rated', { within: 200 });
    });
  `,
  'features/shop.feature':
    'Feature: Shop\n\n  Scenario: Browsing\n    Given I open the "Shop" page\n    Then "Teas" should have 6 rows\n',
});

let project;

beforeAll(async () => {
  const { url } = await startDemo();
  project = demoProject(url, files(url)).linkPackages();
  await project.cli('types');
});

describe('types', () => {
  test('right calls compile, and each wrong one does not', async () => {
    project.write({
      'wrong.ts': `
        import { defineKeyword } from 'readthrough';
        import type { App } from 'readthrough/playwright';
        import { tea } from './pages/tea';
        declare const app: App;
        app.page('Login').get('Sign in').fill('text');
        app.page('Login').get('Sing in');
        app.page('Logn');
        app.page(tea).get('Publish').fill('text');
        app.page(tea).get('Rating').get('Price');
        app.page('Basket').get('Items').get('Remove');
        app.page('Visit').get('Fact');
        app.page('Shop').buy({ te: 'Assam' });
        defineKeyword({ phrase: 'I order {count} of {element}', run: (_, { count }) => count.toUpperCase() });
        defineKeyword({ phrase: 'I order {name}', run: (_, { nam }) => nam });
      `,
    });
    const { stdout } = await project.tool('tsc', []);
    expect(stdout.match(/^[^\s(]+\(\d+/gm)).toEqual(
      [5, 6, 7, 8, 9, 10, 11, 12, 13, 14].map((line) => `wrong.ts(${line}`),
    );
  });
});

describe('npx playwright test', () => {
  test('runs scenarios beside specs, each call narrated, and fails at the line of the spec', async () => {
    const { status, stdout } = await project.tool('playwright', ['test']);
    expect(
      project
        .results('results.json')
        .map(({ projectName, title, status }) => `${projectName} ${title} ${status}`)
        .sort(),
    ).toEqual([
      'wide Browsing expected',
      'wide a page in TypeScript unexpected',
      'wide buying expected',
    ]);
    expect(stdout).toContain(
      'Inputs "3" in "Quantity" in the "Assam" row of "Items" on the Basket page.',
    );
    expect(stdout).toMatch(/Actual: +"Not rated"\s+Step: tests\/shop.spec.ts:25/);
    expect(status).toBe(1);
  });

  test('a call that is not awaited fails its test', async () => {
    project.write({
      'tests/hasty.spec.ts': `
        import { test } from 'readthrough/playwright';
        test('hasty', async ({ app }) => {
          app.page('Basket').get('Total').expectText('wrong');
        });
      `,
    });
    const { status, stdout } = await project.tool('playwright', ['test', 'hasty']);
    project.remove('tests/hasty.spec.ts');
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('tests/hasty.spec.ts:3 did. Put "await" before it.'),
    ]);
  });

  test("selects a scenario by its file and line, and never runs yesterday's", async () => {
    project.edit('features/shop.feature', 'Browsing', 'Looking around');
    const { stdout } = await project.tool('playwright', ['test', '--list', 'shop.feature:3']);
    expect(stdout).toMatch(/shop.feature:3:3 › Shop › Looking around\nTotal: 1 test/);
  });

  test('as a dry run, needs no browser and no app, writes the narrative, and passes nothing', async () => {
    const env = { READTHROUGH_DRY_RUN: '1', READTHROUGH_BROWSER: '/no/browser' };
    project.write({ 'playwright.config.ts': files('http://127.0.0.1:1')['playwright.config.ts'] });
    expect((await project.tool('playwright', ['test'], env)).status).toBe(0);
    const results = project.results('results.json');
    expect(results.map(({ status }) => status)).toEqual(['skipped', 'skipped', 'skipped']);
    expect(results.find(({ title }) => title === 'buying').annotations).toMatchObject([
      { type: 'narrated' },
    ]);
    expect(project.read('reports/specs/tests/shop.spec.ts/buying-11.txt')).toMatch(
      /^Scenario: buying\n {2}Navigates to "\/" on the Shop page\.\n {2}Puts "Sencha" in the basket:\n {4}Clicks "Add"/,
    );
  });
});
