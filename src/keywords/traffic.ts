import type { Request, WebSocketRoute } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { waitFor } from '../page/waiting.js';
import { newMockUse } from '../run/state/mock-uses.js';
import { finding, refuseEmpty, requireText } from './support/assertion.js';
import { bodyHolds, judgeBodies, shorten } from './support/json.js';
import { hasUnreadBody } from './support/request-body.js';
import { anyMethod, hasMethod, urlMatcher } from './support/requests.js';
import { SentLog } from './support/sent-log.js';

const requests = (): SentLog<Request> => new SentLog();
const sockets = (): { open: WebSocketRoute[]; sent: SentLog<string> } => ({
  open: [],
  sent: new SentLog(),
});

interface Sent {
  /** These are the bodies of the requests that have the step's method, address and headers. */
  bodies: string[];
  /** A failure shows these, which are the last requests that come near to matching. */
  near: string[];
  /** An earlier check has accounted for such a request. */
  wasChecked: boolean;
  /** The browser keeps back the body of such a request. */
  hasUnread: boolean;
}

async function hasHeaders(request: Request, table: string[][]): Promise<boolean> {
  // Only the full list has cookies, but it may have to wait for the response.
  const isListed = table.every(([name = '']) => name.toLowerCase() in request.headers());
  const headers = isListed ? request.headers() : await request.allHeaders();
  return table.every(([name = '', value]) => headers[name.toLowerCase()] === value);
}

async function sentRequests(
  { scenario, table = [], docString }: ObserveContext,
  { method, url }: { method: string; url: string },
): Promise<Sent> {
  const matches = urlMatcher(scenario, url);
  const isAddressed = (request: Request): boolean =>
    hasMethod(request, method) && matches(new URL(request.url()));
  const log = scenario.state(requests);
  const all = log.unaccounted(scenario);
  const addressed = all.filter(isAddressed);
  const withHeaders: Request[] = [];
  for (const request of addressed) if (await hasHeaders(request, table)) withHeaders.push(request);

  const hasBody = (request: Request): boolean =>
    docString === undefined || bodyHolds(request.postData() ?? '', docString);
  const fits = (request: Request): boolean =>
    (table.length === 0 ? isAddressed(request) : withHeaders.includes(request)) && hasBody(request);
  if (addressed.some(fits)) log.account(scenario, fits);

  const fetches = all.filter((request) => ['xhr', 'fetch'].includes(request.resourceType()));
  const describe = (request: Request): string =>
    `${request.method()} ${request.url()} ${shorten(request.postData() ?? '')}`.trim();
  return {
    bodies: withHeaders.map((request) => request.postData() ?? ''),
    near: (addressed.length > 0 ? addressed : fetches).slice(-5).map(describe),
    hasUnread: withHeaders.some(hasUnreadBody),
    wasChecked: log.all.filter(isAddressed).length > addressed.length,
  };
}

export const traffic = [
  defineAssertion({
    name: 'expectRequest',
    phrase: 'a/an {method} request to {url:url} should have been sent',
    says: 'Expects a {method} request to {url} to have been sent',
    saysNot: 'Expects a {method} request to {url} not to have been sent',
    description:
      'Looks at the requests that the browser has made since the scenario began. One that a check has found does not count again after a further action. Add a doc string to check the body, or a table to check headers.',
    example: 'a POST request to "/api/orders" should have been sent',
    choices: anyMethod,
    docString: 'optional',
    table: 'optional',
    check: (_, { table, docString }) =>
      table?.some((row) => row.length !== 2)
        ? 'Each row of this table is a header and a value.'
        : refuseEmpty(docString),
    traits: {
      onlyListens: true,
      asks: {
        expects: { docString: 'body' },
        alsoExpects: { method: 'this or all', url: 'wildcard', table: 'pairs' },
      },
    },
    setup: (scenario) =>
      scenario.eachContext((context) =>
        context.on('request', (request) => scenario.state(requests).add(scenario, request)),
      ),
    timing: 'event',
    observe: sentRequests,
    judge({ bodies, near, wasChecked, hasUnread }, { method, url }, { docString }) {
      const expected = `${method} ${url} ${docString ?? ''}`.trim();
      const none = wasChecked
        ? translate`no further such request since it was last checked`
        : translate`no such request`;
      const actual = (wasChecked && bodies.length === 0 ? '' : near.join('\n          ')) || none;
      if (docString === undefined) return finding(bodies.length > 0, expected, actual);
      const verdict = judgeBodies(bodies, docString, { expected, actual });
      const isFound = 'holds' in verdict && verdict.holds;
      if (isFound || !hasUnread) return verdict;
      return {
        unknown: translate`Such a request was sent, but the browser does not hand over its body. Check it without the body, or check what it led to.`,
      };
    },
  }),
  defineKeyword({
    name: 'mockWebSocket',
    phrase: 'I mock the WebSocket {url:url}',
    says: 'Stands in for the WebSocket {url}',
    description:
      'Write this before the page is opened. Each row of a table is a message from the page, and the reply to it.',
    example: 'I mock the WebSocket "/live"',
    table: 'optional',
    mock: true,
    check: (_, { table }) =>
      table?.some((row) => row.length !== 2)
        ? 'Each row of this table is a message and its reply.'
        : undefined,
    run({ scenario, table = [] }, { url }) {
      const { open, sent } = scenario.state(sockets);
      const use = newMockUse(scenario);
      return scenario.eachContext((context) =>
        context.routeWebSocket(urlMatcher(scenario, url), (socket) => {
          use.isUsed = true;
          open.push(socket);
          socket.onClose(async (code, reason) => {
            if (open.includes(socket)) open.splice(open.indexOf(socket), 1);
            // If there is a handler, Playwright does not close the page's side on its own.
            await socket.close({ code, reason });
          });
          socket.onMessage((message) => {
            sent.add(scenario, String(message));
            for (const [when = '', reply = ''] of table)
              if (bodyHolds(String(message), when)) socket.send(reply);
          });
        }),
      );
    },
  }),
  defineKeyword({
    name: 'sendWebSocketMessage',
    phrase: 'the WebSocket sends {message}',
    says: 'Has the WebSocket send {message}',
    example: 'the WebSocket sends "Order A-1 has shipped"',
    mock: true,
    traits: { setsCondition: false },
    async run(context, { message }) {
      const { open } = context.scenario.state(sockets);
      await waitFor(
        context,
        translate`The page has opened no mocked WebSocket. Mock it before the page is opened.`,
        () => open[0],
      );
      for (const socket of open) socket.send(message);
    },
  }),
  defineAssertion({
    name: 'expectWebSocketMessage',
    phrase: 'the WebSocket should have received {message}',
    says: 'Expects the WebSocket to have received {message}',
    saysNot: 'Expects the WebSocket not to have received {message}',
    description:
      'Looks at the messages that the page has sent, whether the WebSocket is mocked or real. One that a check has found does not count again after a further action.',
    example: 'the WebSocket should have received "subscribe"',
    check: ({ message }) => refuseEmpty(message),
    traits: { onlyListens: true, asks: { expects: { message: 'body' } } },
    setup(scenario) {
      const { sent } = scenario.state(sockets);
      return scenario.eachContext((context) => {
        const watch = (page: ReturnType<typeof context.pages>[number]): unknown =>
          page.on('websocket', (socket) =>
            socket.on('framesent', ({ payload }) => sent.add(scenario, String(payload))),
          );
        context.pages().forEach(watch);
        context.on('page', watch);
      });
    },
    timing: 'event',
    observe({ scenario }, { message }) {
      const { sent } = scenario.state(sockets);
      const messages = sent.unaccounted(scenario);
      const fits = (each: string): boolean => bodyHolds(each, message);
      if (messages.some(fits)) sent.account(scenario, fits);
      return messages;
    },
    judge: (sent, { message }) =>
      judgeBodies(sent, requireText(message), {
        expected: message,
        actual: shorten(sent.join(', ')) || translate`no message`,
      }),
  }),
];
