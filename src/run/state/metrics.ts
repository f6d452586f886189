import type { Page, Request } from '@playwright/test';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { resolveLibrary } from '../../base/library.js';
import { translate } from '../../base/reasons.js';
import { resourceTypes, timings, vitals } from '../../catalog/budgets.js';
import type { RunningScenario } from '../../catalog/context.js';
import type { ObserveContext } from '../../catalog/define.js';
import { isStream, pageOfRequest } from '../../page/requests.js';
import { answerOf, requireOpenPage } from '../../page/ask.js';
import { waitFor } from '../../page/waiting.js';

export function unitOf(metric: string): string {
  if (metric.endsWith('bytes')) return ' bytes';
  return metric === 'CLS' || metric.endsWith('count') ? '' : ' ms';
}

const recording = (): {
  started?: boolean;
  requests: Map<Page, Request[]>;
  pending: Set<Request>;
} => ({
  requests: new Map(),
  pending: new Set(),
});

export async function record(scenario: RunningScenario): Promise<void> {
  const state = scenario.state(recording);
  if (state.started) return;
  state.started = true;
  const script = vitalsScript();
  await scenario.eachContext(async (context) => {
    await context.addInitScript(script);
    context.on('request', (request) => {
      const page = pageOfRequest(request);
      if (!page) return;
      const startsAnew =
        request.isNavigationRequest() &&
        request.frame() === page.mainFrame() &&
        !request.redirectedFrom();
      if (startsAnew || !state.requests.get(page)?.push(request))
        state.requests.set(page, [request]);
      // Streams never finish.
      if (!/eventsource|websocket|media/.test(request.resourceType())) state.pending.add(request);
    });
    context.on('response', (response) => {
      if (isStream(response)) state.pending.delete(response.request());
    });
    context.on('requestfinished', (request) => state.pending.delete(request));
    context.on('requestfailed', (request) => state.pending.delete(request));
  });
}

/** This function runs in the page. */
function keepVitals(library: typeof import('web-vitals')): void {
  const seen: Record<string, number> = {};
  Object.assign(window, { __readthroughVitals: seen });
  const options = { reportAllChanges: true, durationThreshold: 16 };
  for (const watch of [library.onLCP, library.onCLS, library.onINP, library.onFCP])
    watch(({ name, value }) => void (seen[name] = value), options);
}

function vitalsScript(): string {
  const folder = path.dirname(resolveLibrary('web-vitals'));
  const library = readFileSync(path.join(folder, 'web-vitals.iife.js'), 'utf8');
  return `if (window === top) (() => { ${library}\n; (${String(keepVitals)})(webVitals); })();`;
}

/** A value is final once it has stayed the same for this many milliseconds, with no request pending. */
const settlingTime = 300;

/** The metric is read from the page in use once it has settled. One that was never reported is an error, not 0. */
export async function measure(context: ObserveContext, metric: string): Promise<number> {
  const { page, scenario } = context;
  requireOpenPage(page);
  const entryType = vitals[metric];
  if (
    entryType &&
    !(await page.evaluate(
      (type) => PerformanceObserver.supportedEntryTypes.includes(type),
      entryType,
    ))
  ) {
    throw new Error(
      translate`${scenario.browserName} does not report ${metric}. Tag the scenario @browser:chromium.`,
    );
  }
  await page.waitForLoadState();
  const { requests, pending } = scenario.state(recording);
  let last: { value: number | undefined; since: number } | undefined;
  const hint = metric === 'INP' ? translate` It needs a click or a key press first.` : '';
  return waitFor(
    context,
    translate`The page never reported ${metric}, or it never stopped loading.${hint}`,
    async () => {
      const made = requests.get(page) ?? [];
      const value = made.some((request) => pending.has(request))
        ? undefined
        : await read(page, metric, made);
      if (last?.value !== value || !last) last = { value, since: performance.now() };
      return performance.now() - last.since >= settlingTime ? value : undefined;
    },
  );
}

async function read(page: Page, metric: string, made: Request[]): Promise<number | undefined> {
  if (vitals[metric])
    return page.evaluate(
      (name) =>
        (window as { __readthroughVitals?: Record<string, number> }).__readthroughVitals?.[name],
      metric,
    );
  const timing = timings[metric];
  if (timing) return (await answerOf(page, [], 'navigationTiming', timing)).value || undefined;
  if (made.length === 0) return undefined;
  const type = resourceTypes.find((known) => metric.startsWith(`${known} `));
  const counted = made.filter(
    (request) => !type || request.resourceType().replace('xhr', 'fetch') === type,
  );
  if (metric.endsWith('count')) return counted.length;
  const sizes = await Promise.all(counted.map(bytesOf));
  return sizes.reduce((sum, size) => sum + size, 0);
}

async function bytesOf(request: Request): Promise<number> {
  const response = request.failure() ? null : await request.response();
  if (!response || isStream(response)) return 0;
  // The browser reports no size for what a service worker hands over.
  if (response.fromServiceWorker()) return (await response.body()).length;
  const { responseBodySize, responseHeadersSize } = await request.sizes();
  return Math.max(0, responseBodySize) + Math.max(0, responseHeadersSize);
}
