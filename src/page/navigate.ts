// This file goes to another address, which may also end in a download or in staying.
import type { Page } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import { isDownloadInstead } from './playwright-errors.js';

/** This is a key for `scenario.state`. It hears when a step dismisses the question whether to leave a page. */
export const leaving = (): { onRefused?: () => void } => ({});

/** The result is false if the tab has stayed where it was. */
export async function navigate(
  { page, scenario }: StepContext,
  go: (page: Page) => Promise<unknown>,
): Promise<boolean> {
  const state = scenario.state(leaving);
  let wasRefused = false;
  const refused = new Promise<boolean>((resolve) => {
    state.onRefused = () => {
      wasRefused = true;
      resolve(false);
    };
  });
  const gone = go(page).then(
    () => true,
    (error: unknown) => {
      if (!wasRefused && !isDownloadInstead(error)) throw error;
      return false;
    },
  );
  return Promise.race([gone, refused]);
}
