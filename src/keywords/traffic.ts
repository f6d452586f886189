import type { Request, WebSocketRoute } from '@playwright/test';
import { defineKeyword } from '../catalog/define.js';
import { happens, waitFor } from '../page/waiting.js';
import { refuseEmpty } from './support/assertion.js';
import { bodyHolds, shorten } from './support/json.js';
import { anyMethod, hasMethod, urlMatcher } from './support/requests.js';

const requests = (): Request[] => [];
const sockets = (): { open: WebSocketRoute[]; sent: string[] } => ({ open: [], sent: [] });

export const traffic = [
  defineKeyword({
    name: 'expectRequest',
    phrase: 'a/an {method} request to {url:url} should have been sent',
    says: 'Expects a {method} request to {url} to have been sent',
    saysNot: 'Expects a {method} request to {url} not to have been sent',
    assertion: true,
    description:
      'By the browser, since the scenario began. A doc string is what its body held, and a table its headers.',
    example: 'a POST request to "/api/orders" should have been sent',
    choices: anyMethod,
    docString: 'optional',
    table: 'optional',
    check: (_, { table, docString }) =>
      table?.some((row) => row.length !== 2)
        ? 'Each row of this table is a header and a value.'
        : refuseEmpty(docString),
    setup: (scenario) =>
      scenario.eachContext((context) =>
        context.on('request', (request) => scenario.state(requests).push(request)),
      ),
    run(context, { method, url }) {
      const { scenario, docString, table = [] } = context;
      const matches = urlMatcher(scenario, url);
      const holds = async (request: Request): Promise<boolean> => {
        if (docString !== undefined && !bodyHolds(request.postData() ?? '', docString))
          return false;
        // Only the full list has cookies, but it may have to wait for the response.
        const isListed = table.every(([name = '']) => name.toLowerCase() in request.headers());
        const headers = isListed ? request.headers() : await request.allHeaders();
        return table.every(([name = '', value]) => headers[name.toLowerCase()] === value);
      };
      return happens(context, `${method} ${url} ${docString ?? ''}`.trim(), async () => {
        const all = scenario.state(requests);
        const near = all.filter(
          (request) => hasMethod(request, method) && matches(new URL(request.url())),
        );
        const shown = (
          near.length > 0 ? near : all.filter((request) => /xhr|fetch/.test(request.resourceType()))
        ).slice(-5);
        const actual = shown
          .map((request) =>
            `${request.method()} ${request.url()} ${shorten(request.postData() ?? '')}`.trim(),
          )
          .join('\n          ');
        return {
          holds: (await Promise.all(near.map(holds))).includes(true),
          actual: actual || 'no such request',
        };
      });
    },
  }),
  defineKeyword({
    name: 'mockWebSocket',
    phrase: 'I mock the WebSocket {url:url}',
    says: 'Stands in for the WebSocket {url}',
    description:
      'Before the page is opened. Each row of a table is a message from the page, and the reply to it.',
    example: 'I mock the WebSocket "/live"',
    table: 'optional',
    mock: true,
    check: (_, { table }) =>
      table?.some((row) => row.length !== 2)
        ? 'Each row of this table is a message and its reply.'
        : undefined,
    run({ scenario, table = [] }, { url }) {
      const { open, sent } = scenario.state(sockets);
      return scenario.eachContext((context) =>
        context.routeWebSocket(urlMatcher(scenario, url), (socket) => {
          open.push(socket);
          socket.onClose(() => open.splice(open.indexOf(socket), 1));
          socket.onMessage((message) => {
            sent.push(String(message));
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
    async run(context, { message }) {
      const { open } = context.scenario.state(sockets);
      await waitFor(
        context,
        'The page has opened no mocked WebSocket. Mock it before the page is opened.',
        () => open[0],
      );
      for (const socket of open) socket.send(message);
    },
  }),
  defineKeyword({
    name: 'expectWebSocketMessage',
    phrase: 'the WebSocket should have received {message}',
    says: 'Expects the WebSocket to have received {message}',
    saysNot: 'Expects the WebSocket not to have received {message}',
    assertion: true,
    description: 'From the page, whether the WebSocket is mocked or real.',
    example: 'the WebSocket should have received "subscribe"',
    check: ({ message }) => refuseEmpty(message),
    setup(scenario) {
      const { sent } = scenario.state(sockets);
      return scenario.eachContext((context) => {
        const watch = (page: ReturnType<typeof context.pages>[number]): unknown =>
          page.on('websocket', (socket) =>
            socket.on('framesent', ({ payload }) => sent.push(String(payload))),
          );
        context.pages().forEach(watch);
        context.on('page', watch);
      });
    },
    run(context, { message }) {
      const { sent } = context.scenario.state(sockets);
      return happens(context, message, () => ({
        holds: sent.some((each) => bodyHolds(each, message)),
        actual: shorten(sent.join(', ')) || 'no message',
      }));
    },
  }),
];
