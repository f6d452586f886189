// This file opens each tab of a page in turn, and the tabs inside those.
import type { Locator, Page } from '@playwright/test';

/** Bootstrap and Fomantic UI mark a tab with an attribute of their own. A tab with an address leads to another page. */
const anyTab =
  ':is([role=tab], [data-toggle=tab], [data-bs-toggle=tab], [data-toggle=pill], [data-bs-toggle=pill], a[data-tab], button[data-tab])';
const unopenable = '[aria-disabled=true], .disabled, :disabled, a[href]:not([href^="#"])';

const maxTabs = 40;
const clickTime = 1_000;

interface Tab {
  /** The key holds the tab's own words and those of its neighbours and outer tabs, so it outlasts a redrawing. */
  key: string;
  depth: number;
  isOpen: boolean;
  canOpen: boolean;
}

/** This runs in the page. */
function describeTabs(tabs: Element[], closedForGood: string): Tab[] {
  const isOpen = (tab: Element): boolean =>
    tab.matches(
      '[aria-selected=true], .active:not([aria-selected]), .active > :not([aria-selected])',
    );
  const wordsOf = (tab: Element): string =>
    `${tab.getAttribute('aria-label') ?? tab.getAttribute('title')} ${tab.textContent.replace(/[\d\s]+/g, ' ')}`;
  const barOf = (tab: Element): Element | null =>
    tab.closest('[role=tablist], ul') ?? tab.parentElement;
  const bars = [...new Set(tabs.map(barOf))];
  // A bar is inside another's panel if that other bar comes first, and what holds it holds this one too.
  const holderOf = (bar: Element | null): Element | null | undefined =>
    bar?.nextElementSibling ? bar.parentElement : bar?.parentElement && holderOf(bar.parentElement);
  return tabs.map((tab) => {
    const bar = barOf(tab);
    const outerBars = bars
      .slice(0, bars.indexOf(bar))
      .filter((each) => holderOf(each)?.contains(tab));
    const outerTabs = tabs.filter((each) => outerBars.includes(barOf(each)) && isOpen(each));
    const neighbours = tabs.filter((each) => barOf(each) === bar);
    return {
      key: JSON.stringify([
        outerTabs.map(wordsOf),
        neighbours.map(wordsOf),
        neighbours.indexOf(tab),
      ]),
      depth: outerBars.length,
      isOpen: isOpen(tab),
      canOpen: !tab.matches(closedForGood),
    };
  });
}

/** `look` is called in each tab, and returns false to stop. The innermost go first, so that none is left behind. */
export async function forEachTab(page: Page, look: () => Promise<boolean>): Promise<void> {
  const shown: Locator = page.locator(anyTab).visible();
  const seen = new Set<string>();
  for (let opened = 0; opened < maxTabs; opened++) {
    const tabs = await shown.evaluateAll(describeTabs, unopenable);
    for (const { key, isOpen } of tabs) if (isOpen) seen.add(key);
    const unseen = tabs.filter(({ key, canOpen }) => canOpen && !seen.has(key));
    const [next] = unseen.toSorted((one, other) => other.depth - one.depth);
    if (!next) return;
    seen.add(next.key);
    const clicking = shown.nth(tabs.indexOf(next)).click({ timeout: clickTime });
    const hasOpened = await clicking.then(
      () => true,
      () => false,
    );
    if (hasOpened && !(await look())) return;
  }
}
