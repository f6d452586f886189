// The hosts that run inside Playwright Test share this code.
import type { Page, PlaywrightWorkerArgs, TestInfo, TestType } from '@playwright/test';
import { lazy } from '../../base/library.js';
import { registerEngine } from '../../page/engine.js';
import type { Attempt } from '../../run/attempt.js';
import type { Host } from '../../run/host.js';
import { guardWorker, requireGuardAtWork } from '../../run/secrets/worker-guard.js';
import { baselineFindings } from '../../run/state/baseline-findings.js';
import { plainError } from '../../run/user-errors.js';
import type { RunWorker } from '../../run/worker.js';

/** Playwright is required, not imported, because an import costs a scan of its exports in every process. */
export const playwrightTest = lazy<typeof import('@playwright/test')>('@playwright/test');

/** Every host calls this as it loads, before any page is opened. */
export function installEngine(): void {
  registerEngine(playwrightTest().selectors);
}

/** These hidden attachments carry what an attempt recorded to reporters, even through blob reports. */
export const hiddenAttachments = {
  steps: '_readthrough',
  narratedErrors: '_readthrough-told',
  audit: '_readthrough-audit',
  sightings: '_readthrough-sightings',
  /** A baseline's file follows this. The attachment is what was seen in its place, and is empty if that was the same. */
  baseline: '_readthrough-baseline ',
};

/** Every test needs these of Playwright's fixtures, apart from the page. None of them starts a browser. */
export interface HostFixtures {
  playwright: PlaywrightWorkerArgs['playwright'];
  browserName: string;
  baseURL: string | undefined;
  testIdAttribute: string;
  actionTimeout: number | undefined;
  timezoneId: string | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyTest = TestType<any, any>;

export function playwrightHost(
  { playwright, browserName, baseURL, actionTimeout, timezoneId }: HostFixtures,
  page: Page | undefined,
  fixtures: Record<string, unknown>,
  testInfo: TestInfo,
): Host {
  const { test, expect } = playwrightTest();
  return {
    browserName,
    baseURL,
    timezoneId,
    // To Playwright, 0 means that only the test's own time limit applies.
    actionTimeout: actionTimeout || Infinity,
    expect,
    page,
    fixtures,
    testInfo,
    request: playwright.request,
    attach: (name, content) => testInfo.attach(name, content),
    report: (sentence, location, body) => test.step(sentence, guarded(body), { location }),
  };
}

/** Playwright has reported a step by the time its body runs. */
function guarded(body: () => Promise<void>): () => Promise<void> {
  return () => {
    requireGuardAtWork();
    return body();
  };
}

export function guardSecrets(worker: RunWorker, names: string[]): void {
  worker.hideSecrets(names);
  const all = [...worker.run.secrets, ...names];
  if (all.length > 0) guardWorker(all.map(worker.environment.lookUp), currentOutputDir);
}

function currentOutputDir(): string | undefined {
  try {
    return playwrightTest().test.info().outputDir;
  } catch {
    // No test is running.
    return undefined;
  }
}

/** A phone or tablet is emulated in any browser, but a desktop device is nothing but its browser. */
export function browserOfDevice(device: string | undefined): string | undefined {
  const descriptor = device === undefined ? undefined : playwrightTest().devices[device];
  return descriptor && !descriptor.isMobile ? descriptor.defaultBrowserType : undefined;
}

/** This runs the clean-ups, and hands the results to reporters. */
export async function finishAttempt(attempt: Attempt, testInfo: TestInfo): Promise<void> {
  const attach = (name: string, value: unknown): void =>
    void testInfo.attachments.push({
      name,
      contentType: 'application/json',
      body: Buffer.from(JSON.stringify(value)),
    });
  attempt.cutOff();
  const evidence =
    testInfo.status === 'timedOut' && (await attempt.explainCutOff().catch(() => ''));
  attempt.freezeResults();
  try {
    await attempt.runner.finish();
    if (evidence) throw plainError(evidence);
  } finally {
    attach(hiddenAttachments.steps, attempt.results);
    attach(hiddenAttachments.sightings, [attempt.runner.evidence.sightings()]);
    for (const [file, actual] of attempt.runner.browser.state(baselineFindings))
      testInfo.attachments.push({
        name: hiddenAttachments.baseline + file,
        contentType: 'text/plain',
        ...actual,
      });
    if (attempt.audit) attach(hiddenAttachments.audit, [attempt.audit.notes()]);
    if (attempt.narratedErrors.length > 0)
      attach(hiddenAttachments.narratedErrors, attempt.narratedErrors);
  }
}
