// This file goes to another address, which may also end in a download or in staying.
import type { Page } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import { isDownloadInstead } from './playwright-errors.js';

/** This is a key for `scenario.state`. It hears when a step dismisses the question whether to leave a page. */
export const leaving = (): { onRefused?: () => void } => ({});

export async function navigate(
  { page, scenario }: StepContext,
  go: (page: Page) => Promise<unknown>,
): Promise<void> {
  const state = scenario.state(leaving);
  let wasRefused = false;
  const refused = new Promise<void>((resolve) => {
    state.onRefused = () => {
      wasRefused = true;
      resolve();
    };
  });
  const gone = go(page).catch((error: unknown) => {
    if (!wasRefused && !isDownloadInstead(error)) throw error;
  });
  await Promise.race([gone, refused]);
}
