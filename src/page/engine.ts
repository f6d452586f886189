// This file registers the code that runs in the page (in-page/engine/main.ts) with Playwright.
import { readFileSync } from 'node:fs';
import type { Selectors } from '@playwright/test';
import { packageFile } from '../base/library.js';
import { engineName } from '../shared/protocol.js';

const registered = new WeakSet<Selectors>();

/** A document that Playwright has already looked at does not get it, so hosts do this as they load. */
export function registerEngine(selectors: Selectors): void {
  if (registered.has(selectors)) return;
  registered.add(selectors);
  const content = readFileSync(packageFile('dist', 'in-page.js'), 'utf8');
  // It fails only if another copy of this package has registered it already.
  selectors.register(engineName, { content }, { contentScript: true }).catch(() => undefined);
}
