// This file gives the authoring commands their browser tabs.
// Each tab is one Playwright test, which brings the config's server, browser and fixtures.
import type { Browser, Page, TestInfo } from '@playwright/test';
import { connect } from 'node:net';
import { serveCalls } from '../author/channel.js';
import { liveTab, type TabNeeds } from '../author/live-tab.js';
import { registerAuthoringEngine } from '../author/screen.js';
import { playwrightHost, playwrightTest } from '../hosts/playwright/playwright-host.js';
import {
  contextOptions,
  stubRun,
  withFixtures,
  type StubFixtures,
} from '../hosts/playwright/stub-runtime.js';

export interface Inspection {
  /** The command waits on this socket for each tab in turn. */
  socket: string;
  tabs: TabNeeds[];
}

/** This picks the tab that a person is most likely looking at. */
async function openTabOf(browser: Browser): Promise<Page> {
  const [context] = browser.contexts();
  if (!context) throw new Error('That browser has no window open.');
  const pages = browser.contexts().flatMap((each) => each.pages());
  const showsApp = (page: Page): boolean => /^(?:https?|file):/.test(page.url());
  return pages.findLast(showsApp) ?? pages.at(-1) ?? context.newPage();
}

export function inspect(runFile: string, { socket, tabs }: Inspection): void {
  const run = stubRun(runFile);
  registerAuthoringEngine(playwrightTest().selectors);

  const serve = async (
    needs: TabNeeds,
    { hostFixtures, ...fixtures }: StubFixtures,
    testInfo: TestInfo,
  ): Promise<void> => {
    testInfo.setTimeout(0);
    const joined =
      needs.connect === undefined
        ? undefined
        : await hostFixtures.playwright.chromium.connectOverCDP(needs.connect);
    const page = joined ? await openTabOf(joined) : (fixtures.page as Page);
    page.context().setDefaultNavigationTimeout(30_000);
    const host = {
      ...playwrightHost(hostFixtures, page, fixtures, testInfo),
      page,
      report: undefined,
    };
    const { testIdAttribute } = hostFixtures;
    await serveCalls(connect(socket), (emit) =>
      liveTab({ worker: run.worker, host, needs, testIdAttribute, emit }),
    );
    // Closing only disconnects from the person's browser.
    await joined?.close();
  };

  for (const [index, needs] of tabs.entries()) {
    const names = [...(needs.connect === undefined ? ['page'] : []), ...needs.fixtures];
    const body = withFixtures(names, (fixtures, testInfo) => serve(needs, fixtures, testInfo));
    run.test.describe(`tab ${index + 1}`, () => {
      run.test.use(contextOptions(needs.use));
      run.test('inspect', body);
    });
  }
}
