import type { Page } from '@playwright/test';
import { counted, translate } from '../base/reasons.js';
import type { RunningScenario } from '../catalog/context.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { eventWatch, waitFor } from '../page/waiting.js';
import { stateFinding } from './support/assertion.js';

/** The scenario has left these tabs. The latest comes last. */
const visited = (): Page[] => [];

async function show(scenario: RunningScenario, page: Page): Promise<void> {
  scenario.switchTo(page);
  await page.bringToFront();
}

function previousTab(scenario: RunningScenario, page: Page): Page {
  const previous = scenario
    .state(visited)
    .findLast((tab) => tab !== page && !tab.isClosed() && tab.context() === page.context());
  if (!previous) throw new Error(translate`There is no other tab to go back to.`);
  return previous;
}

export const tabs = [
  defineKeyword({
    name: 'switchToNewTab',
    phrase: 'I switch to the new tab',
    says: 'Switches to the new tab',
    description: 'Switches to the oldest tab or pop-up that the scenario has not been in yet.',
    async run(context) {
      const { page, scenario } = context;
      const left = scenario.state(visited);
      left.push(page);
      const opened = await waitFor(context, translate`No new tab opened.`, () =>
        page
          .context()
          .pages()
          .find((tab) => !left.includes(tab)),
      );
      await opened.waitForLoadState('domcontentloaded');
      await show(scenario, opened);
    },
  }),
  defineKeyword({
    name: 'switchToPreviousTab',
    phrase: 'I switch to the previous tab',
    says: 'Switches to the previous tab',
    async run({ page, scenario }) {
      const previous = previousTab(scenario, page);
      scenario.state(visited).push(page);
      await show(scenario, previous);
    },
  }),
  defineKeyword({
    name: 'closeTab',
    phrase: 'I close the tab',
    says: 'Closes the tab',
    description: 'The steps after it use the previous tab.',
    async run({ page, scenario }) {
      await show(scenario, previousTab(scenario, page));
      await page.close();
    },
  }),
  defineAssertion({
    name: 'expectTabs',
    phrase: 'the browser should have {count} tab(s)',
    says: 'Expects the browser to have {count} {count, plural, one {tab} other {tabs}}',
    saysNot: 'Expects the browser not to have {count} {count, plural, one {tab} other {tabs}}',
    example: 'the browser should have 2 tabs',
    outlastsTab: true,
    traits: { asks: { expects: { count: 'exact count' } } },
    async observe({ page, within }) {
      // A further tab may be on its way.
      const context = page.context();
      await context
        .waitForEvent('page', { timeout: Math.min(within ?? eventWatch, eventWatch) })
        .catch(() => undefined);
      return context.pages().length;
    },
    judge: (open, { count }) =>
      stateFinding(open === count, counted(count, 'tab'), counted(open, 'tab')),
  }),
];
