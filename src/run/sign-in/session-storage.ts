// This file saves and restores a role's session storage, which belongs to one tab and one site.
import type { Page } from '@playwright/test';

export interface SessionStorage {
  origin: string;
  items: { name: string; value: string }[];
}

export async function sessionStorageOf(page: Page): Promise<SessionStorage | undefined> {
  if (!/^https?:/.test(page.url())) return undefined;
  const items = await page.sessionStorage.items();
  return items.length > 0 ? { origin: new URL(page.url()).origin, items } : undefined;
}

/** This function runs in the page. */
function putIn({ origin, items }: SessionStorage): void {
  if (location.origin === origin)
    for (const { name, value } of items) sessionStorage.setItem(name, value);
}

/** The storage is restored only on the tab's first visit to the site, so that a user who signs out stays out. */
export async function restoreSessionStorage(page: Page, saved: SessionStorage): Promise<void> {
  const isThere = (): boolean => page.url().startsWith(`${saved.origin}/`);
  if (isThere()) return page.evaluate(putIn, saved);
  const script = await page.addInitScript(putIn, saved);
  const onLoad = (): void => {
    if (!isThere()) return;
    page.off('domcontentloaded', onLoad);
    script.dispose().catch(() => undefined);
  };
  page.on('domcontentloaded', onLoad);
}
