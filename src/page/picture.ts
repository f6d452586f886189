import type { Locator, Page } from '@playwright/test';

/** The page with one element outlined. An animation draws the outline, so the app's DOM does not change. */
export async function picture(page: Page, element: Locator | undefined): Promise<Buffer> {
  const outline = (show: boolean): Promise<unknown> | undefined =>
    element?.evaluateAll((matches, on) => {
      for (const match of matches) {
        if (on) match.scrollIntoView({ block: 'nearest' });
        if (on)
          match.animate(
            { outline: '3px solid #e8590c', outlineOffset: '2px' },
            { id: 'readthrough', fill: 'both' },
          );
        else
          match
            .getAnimations()
            .find(({ id }) => id === 'readthrough')
            ?.cancel();
      }
    }, show);
  await outline(true);
  try {
    return await page.screenshot({ type: 'jpeg', quality: 60, caret: 'initial', timeout: 5_000 });
  } finally {
    await outline(false);
  }
}
