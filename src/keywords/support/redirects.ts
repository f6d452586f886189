// Playwright routes only the first request of a redirect chain. This reaches the later ones in Chromium.
import { readFile } from 'node:fs/promises';
import type { CDPSession, Page, Request, Route } from '@playwright/test';
import type { RunningScenario } from '../../catalog/context.js';

export type AskedRequest = Pick<Request, 'method' | 'url' | 'postData' | 'headers'>;

/** A mock can do these things with a request, whether Playwright routed it or it followed a redirect. */
export interface Interception extends Pick<Route, 'fulfill' | 'abort' | 'fallback' | 'fetch'> {
  request(): AskedRequest;
}

type Handler = (interception: Interception) => Promise<void>;

interface Paused {
  requestId: string;
  redirectedRequestId?: string;
  request: { url: string; method: string; postData?: string; headers: Record<string, string> };
}

/** The latest handler comes first, as with Playwright's routes. */
const handlers = (): Handler[] => [];

export async function routeRedirected(scenario: RunningScenario, handler: Handler): Promise<void> {
  const all = scenario.state(handlers);
  const isFirst = all.unshift(handler) === 1;
  if (!isFirst || scenario.browserName !== 'chromium') return;
  await scenario.eachContext(async (context) => {
    context.on('page', (page) => void intercept(page, all).catch(() => undefined));
    await Promise.all(context.pages().map((page) => intercept(page, all)));
  });
}

async function intercept(page: Page, all: Handler[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  session.on('Fetch.requestPaused', (paused) => {
    const asked = paused.redirectedRequestId ? all : [];
    // This fails only if the page has gone.
    pass(interceptionOf(paused, session, page), [...asked], paused, session).catch(() => undefined);
  });
  const types = ['Document', 'XHR', 'Fetch', 'Script'] as const;
  await session.send('Fetch.enable', { patterns: types.map((resourceType) => ({ resourceType })) });
}

type Answers = Omit<Interception, 'fallback'>;

async function pass(
  answers: Answers,
  [handler, ...rest]: Handler[],
  paused: Paused,
  session: CDPSession,
): Promise<void> {
  if (handler) await handler({ ...answers, fallback: () => pass(answers, rest, paused, session) });
  else await session.send('Fetch.continueRequest', { requestId: paused.requestId });
}

function interceptionOf(paused: Paused, session: CDPSession, page: Page): Answers {
  const { requestId } = paused;
  const { url, method, postData, headers } = paused.request;
  const inLowerCase = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const request = {
    url: () => url,
    method: () => method,
    postData: () => postData ?? null,
    headers: () => inLowerCase,
  };
  return {
    request: () => request,
    fetch: () => page.request.fetch(url, { method, headers, data: postData }),
    abort: async () =>
      void (await session.send('Fetch.failRequest', {
        requestId,
        errorReason: 'ConnectionFailed',
      })),
    fulfill: (answer = {}) => fulfill(paused, answer, session),
  };
}

async function fulfill(
  { requestId, request }: Paused,
  {
    response,
    status,
    headers,
    contentType,
    path,
    body,
  }: NonNullable<Parameters<Route['fulfill']>[0]>,
  session: CDPSession,
): Promise<void> {
  const bytes = path ? await readFile(path) : Buffer.from(body ?? '');
  const type = contentType ?? (path?.endsWith('.json') ? 'application/json' : undefined);
  const all = {
    'access-control-allow-origin': request.headers.Origin ?? '*',
    'access-control-allow-credentials': 'true',
    ...(headers ?? response?.headers()),
    ...(type && { 'content-type': type }),
    'content-length': String(bytes.length),
  };
  await session.send('Fetch.fulfillRequest', {
    requestId,
    responseCode: status ?? response?.status() ?? 200,
    responseHeaders: Object.entries(all).map(([name, value]) => ({ name, value })),
    body: bytes.toString('base64'),
  });
}
