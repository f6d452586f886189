// This file hands the browser's requests to a scenario's mocks.
import { setTimeout as pause } from 'node:timers/promises';
import type { Request } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import type { RunningScenario } from '../../catalog/context.js';
import { activity } from '../../page/activity/activity.js';
import { isTargetClosed } from '../../page/playwright-errors.js';
import { mockedRequests, newMockUse } from '../../run/state/mock-uses.js';
import { routeRedirected, type AskedRequest, type Interception } from './redirects.js';

export interface Mock {
  url(url: URL): boolean;
  fits(request: AskedRequest): boolean;
  answer(interception: Interception): Promise<void>;
  /** The status is still the real server's. */
  reachesServer?: boolean;
}

export const mocking = (): {
  delays: { fits: (request: AskedRequest) => boolean; milliseconds: number }[];
  delayed: WeakSet<AskedRequest>;
  errors: unknown[];
} => ({ delays: [], delayed: new WeakSet(), errors: [] });

/** The route is set on the browser context, which covers new tabs and service workers. */
export async function route(scenario: RunningScenario, mock: Mock): Promise<void> {
  const { errors } = scenario.state(mocking);
  const use = newMockUse(scenario);
  scenario.afterwards(() => {
    if (errors.length > 0) throw errors.splice(0)[0];
  });

  const fits = (request: AskedRequest): boolean =>
    mock.url(new URL(request.url())) && mock.fits(request);
  const handle = async (interception: Interception): Promise<void> => {
    const request = interception.request();
    if (!fits(request)) return interception.fallback();
    use.isUsed = true;
    await holdBack(scenario, request);
    if (!mock.reachesServer) scenario.state(mockedRequests).add(request);
    await mock.answer(interception).catch(async (error: Error) => {
      if (!isTargetClosed(error)) errors.push(error);
      scenario.state(mockedRequests).add(request);
      await interception.abort().catch(() => undefined);
    });
  };

  await scenario.eachContext((context) => context.route(mock.url, handle));
  await routeRedirected(scenario, handle);
  if (scenario.browserName !== 'chromium') await refuseRedirected(scenario, fits);
}

/** A request is delayed only once, whether the delay or another mock was written first. */
async function holdBack(scenario: RunningScenario, request: AskedRequest): Promise<void> {
  const { delays, delayed } = scenario.state(mocking);
  const delay = delayed.has(request) ? undefined : delays.findLast((each) => each.fits(request));
  delayed.add(request);
  if (!delay) return;
  scenario.state(activity).noteDelay(request, true);
  await pause(delay.milliseconds, undefined, { ref: false });
  scenario.state(activity).noteDelay(request, false);
}

function refuseRedirected(
  scenario: RunningScenario,
  fits: (request: AskedRequest) => boolean,
): Promise<void> {
  const onRequest = (request: Request): void => {
    const first = request.redirectedFrom();
    if (!first || !fits(request)) return;
    const message = translate`${scenario.browserName} cannot mock ${request.url()}, as the request follows a redirect. Mock ${first.url()} instead.`;
    scenario.state(mocking).errors.push(new Error(message));
  };
  return scenario.eachContext((context) => context.on('request', onRequest));
}
