// This file watches for signs that the app is down, as opposed to wrong.
import type { Page, Request, Response } from '@playwright/test';
import type { RunningScenario } from '../../catalog/context.js';
import { isRefusedConnection } from '../../page/playwright-errors.js';

/** This scenario state holds the first sign of an outage, in a tester's words. */
export const outages = (): { outage?: string } => ({});

/** A proxy answers with these statuses when nothing is behind it. */
const gatewayStatuses = [502, 503, 504];

export function noteStatus(scenario: RunningScenario, url: string, status: number): void {
  if (gatewayStatuses.includes(status))
    scenario.state(outages).outage ??= `${url} answered with status ${status}`;
}

export function watchOutages(scenario: RunningScenario): Promise<void> {
  const isApps = (request: Request): boolean =>
    ['document', 'fetch', 'xhr'].includes(request.resourceType());
  const onResponse = async (response: Response): Promise<void> => {
    if (!isApps(response.request()) || !gatewayStatuses.includes(response.status())) return;
    // A mock's answer comes from no server.
    const server = await response.serverAddr().catch(() => null);
    if (server) noteStatus(scenario, response.url(), response.status());
  };
  const onFailure = (request: Request): void => {
    if (isApps(request) && isRefusedConnection(request.failure()?.errorText))
      scenario.state(outages).outage ??= `nothing answered at ${request.url()}`;
  };
  return scenario.eachContext((context) => {
    context.on('response', onResponse).on('requestfailed', onFailure);
    const watchCrash = (page: Page): unknown =>
      page.on('crash', () => (scenario.state(outages).outage ??= 'the page crashed'));
    context.pages().forEach(watchCrash);
    context
      .on('page', watchCrash)
      .on('close', () => (scenario.state(outages).outage ??= 'the browser was closed'));
  });
}
