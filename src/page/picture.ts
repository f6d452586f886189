import type { Locator, Page } from '@playwright/test';
import { Target } from './target.js';

/** The picture has one element outlined. An animation draws the outline, so the app's DOM does not change. */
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

/** This outlines the element, or else the innermost thing around it that is there, and leaves it so. */
export async function outlineNearest(target: Target | undefined): Promise<void> {
  const outwards = target?.segments.map((_, index) => target.upTo(index)).reverse() ?? [];
  for (const each of outwards) {
    const presence = await each.presence({ counts: true }).catch(() => undefined);
    if (!presence?.visible) continue;
    return each.locator().evaluateAll(
      (matches, style) => {
        matches[0]?.scrollIntoView({ block: 'center', behavior: 'instant' });
        // Playwright ends animations for a screenshot, so the style is set.
        for (const match of matches)
          Object.assign(match.style, { outline: `3px ${style} #e8590c`, outlineOffset: '2px' });
      },
      each === outwards[0] ? 'solid' : 'dashed',
    );
  }
}

export function isBlankPage(page: Page): Promise<boolean> {
  return page
    .locator('body, body :is(img, svg, canvas, video, iframe, input, button, select, textarea)')
    .evaluateAll(([body, ...things]) => {
      const hasShadow = [...(body?.querySelectorAll('*') ?? [])].some((each) => each.shadowRoot);
      return (
        things.length === 0 && !hasShadow && !(body as HTMLElement | undefined)?.innerText.trim()
      );
    });
}
