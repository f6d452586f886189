import type { Page, PlaywrightWorkerArgs, TestInfo, TestType } from '@playwright/test';
import { lazy } from '../../base/library.js';
import type { Company } from '../../run/worker.js';
import { guardWorker } from '../../run/secrets/worker-guard.js';
import type { HostStage, Take } from '../../run/attempt.js';

/** Required rather than imported: importing it as a module costs a scan of its exports in every process. */
export const playwrightTest = lazy<typeof import('@playwright/test')>('@playwright/test');

/** The hidden attachment that carries a scenario's sentence results to reporters, also through blob reports. */
export const resultsAttachment = '_readthrough';

/** What every test needs from Playwright's fixtures, apart from the page. None of it starts a browser. */
export interface Backstage {
  playwright: PlaywrightWorkerArgs['playwright'];
  browserName: string;
  baseURL: string | undefined;
  testIdAttribute: string;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyTest = TestType<any, any>;

export function playwrightStage(
  { playwright, ...backstage }: Backstage,
  page: Page | undefined,
  fixtures: Record<string, unknown>,
  testInfo: TestInfo,
): HostStage {
  const { test, expect } = playwrightTest();
  return {
    ...backstage,
    expect,
    page,
    fixtures,
    testInfo,
    request: playwright.request,
    attach: (name, content) => testInfo.attach(name, content),
    report: (sentence, location, body) => test.step(sentence, body, { location }),
  };
}

export function guardSecrets({ environment, settings }: Company, names: string[], testInfo: TestInfo): void {
  const all = [...settings.secrets, ...names];
  if (all.length > 0) guardWorker(all.map(environment.lookUp), testInfo.outputDir);
}

/** Runs the clean-ups, and hands the results to reporters. */
export async function finishTake(take: Take, testInfo: TestInfo): Promise<void> {
  take.cutOff();
  // The test's function may still be running after a time-out, and must not change what was recorded.
  const before = take.results.map((result) => ({ ...result }));
  try {
    await take.performance.finish();
  } finally {
    const body = Buffer.from(JSON.stringify([...before, ...take.results.slice(before.length)]));
    testInfo.attachments.push({ name: resultsAttachment, contentType: 'application/json', body });
  }
}
