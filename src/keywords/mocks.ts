import { translate } from '../base/reasons.js';
import type { RunningScenario } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { isObject } from '../compare/json.js';
import { errorLog } from '../run/state/error-log.js';
import { fieldAt, pathOf } from './support/json-fields.js';
import { checkJson, parseJson } from './support/json.js';
import type { AskedRequest, Interception } from './support/redirects.js';
import { hasUnreadBody } from './support/request-body.js';
import { anyMethod, hasMethod, urlMatcher } from './support/requests.js';
import { mocking, route, type Mock } from './support/routing.js';

function mock(
  scenario: RunningScenario,
  { method, url }: { method: string; url: string },
  answer: Mock['answer'],
  { reachesServer = false } = {},
): Promise<void> {
  const fits = (request: AskedRequest): boolean => hasMethod(request, method);
  return route(scenario, { url: urlMatcher(scenario, url), fits, answer, reachesServer });
}

async function changeFields(
  scenario: RunningScenario,
  intercepted: Interception,
  table: string[][],
  url: string,
): Promise<void> {
  const response = await intercepted.fetch();
  const body = await response.text();
  const answer = { url: response.url(), status: response.status(), readAnswer: async () => body };
  scenario.state(errorLog).noteOwnRequest({ method: intercepted.request().method(), ...answer });
  const json = parseJson(body, '\0');
  for (const [path = '', text = ''] of table) {
    const steps = pathOf(path);
    const [name = ''] = steps.splice(-1);
    const holder = fieldAt(json, steps.join('.'));
    if (!('value' in holder) || !isObject(holder.value))
      throw new Error(translate`The response from ${url} has no "${path}" to change.`);
    const typed =
      typeof holder.value[name] === 'string' && !holder.value[name].startsWith('\0')
        ? undefined
        : parseJson(text, '\0');
    Object.defineProperty(holder.value, name, {
      value: typed === undefined ? text : typed,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  await intercepted.fulfill({
    response,
    body: JSON.stringify(json).replace(/"\\u0000(-?\d{16,})"/g, '$1'),
  });
}

const pairs =
  (what: string) =>
  (_: unknown, { table }: { table?: unknown[][] }): string | undefined =>
    table?.some((row) => row.length !== 2)
      ? `Each row of this table is ${what} and a value.`
      : undefined;

function operationOf(request: AskedRequest): string | undefined {
  const body =
    parseJson(request.postData() ?? '') ?? Object.fromEntries(new URL(request.url()).searchParams);
  if (!isObject(body)) return undefined;
  return typeof body.operationName === 'string'
    ? body.operationName
    : /^\s*(?:query|mutation)\s+(\w+)/.exec(String(body.query))?.[1];
}

/** Such a request must not reach the real server, since it may be the one that is mocked. */
function mayHideOperation(request: AskedRequest): boolean {
  const isJson = request.headers()['content-type']?.includes('json') ?? false;
  return isJson && hasUnreadBody(request) && operationOf(request) === undefined;
}

export const mocks = [
  defineKeyword({
    name: 'mock',
    phrase: [
      'I mock {method} requests to {url:url}',
      'I mock {method} requests to {url:url} with status {status:number}',
      'I mock {method} requests to {url:url} with the file {file:file}',
      'I mock {method} requests to {url:url} with status {status:number} and the file {file:file}',
    ],
    says: [
      'Answers {method} requests to {url} with status {status} and the file {file}',
      'Answers {method} requests to {url} with the file {file}',
      'Answers {method} requests to {url} with status {status}',
      'Answers {method} requests to {url} with a mock',
    ],
    description:
      'Give the body as a doc string or a file, and headers as a table. In the address, `*` stands for any text between two slashes, and `**` for any text at all. Requests of API steps are never mocked.',
    example: 'I mock GET requests to "/api/users/*" with status 503',
    choices: anyMethod,
    table: 'optional',
    docString: 'optional',
    mock: true,
    check: (known, more) =>
      'file' in known && more.docString !== undefined
        ? 'Give a file or a doc string, not both.'
        : pairs('a header')(known, more),
    run({ scenario, table = [], docString: body }, { status = 200, file, ...target }) {
      const headers = Object.fromEntries(
        table.map(([name = '', value = '']) => [name.toLowerCase(), value]),
      );
      const typeOfBody = parseJson(body ?? '') === undefined ? 'text/plain' : 'application/json';
      const contentType = headers['content-type'] ?? (file ? undefined : typeOfBody);
      return mock(scenario, target, (intercepted) =>
        intercepted.fulfill({
          status,
          headers,
          contentType,
          ...(file ? { path: file } : { body: body ?? '' }),
        }),
      );
    },
  }),
  defineKeyword({
    name: 'delayRequests',
    phrase: 'I delay {method} requests to {url:url} by {count} ms/milliseconds',
    says: 'Delays {method} requests to {url} by {count} ms',
    example: 'I delay GET requests to "/api/users" by 500 ms',
    choices: anyMethod,
    mock: true,
    traits: { reachesServer: true, strain: { parameter: 'count', harder: 'higher' } },
    run({ scenario }, { count, ...target }) {
      const matches = urlMatcher(scenario, target.url);
      scenario.state(mocking).delays.push({
        milliseconds: count,
        fits: (request) => hasMethod(request, target.method) && matches(new URL(request.url())),
      });
      return mock(scenario, target, (intercepted) => intercepted.fallback(), {
        reachesServer: true,
      });
    },
  }),
  defineKeyword({
    name: 'failRequests',
    phrase: 'I fail {method} requests to {url:url}',
    says: 'Makes {method} requests to {url} fail',
    description: 'The requests fail as if the connection were lost.',
    example: 'I fail all requests to "/api/**"',
    choices: anyMethod,
    mock: true,
    traits: { fakes: 'failure' },
    run: ({ scenario }, target) =>
      mock(scenario, target, (intercepted) => intercepted.abort('connectionfailed')),
  }),
  defineKeyword({
    name: 'changeResponses',
    phrase: 'I change the responses to {method} requests to {url:url}',
    says: 'Changes these fields in the responses to {method} requests to {url}',
    description:
      'The real server answers, and then its JSON is changed. Each row of the table gives a field and its new value. A field that held text stays text.',
    example: 'I change the responses to GET requests to "/api/me"',
    choices: anyMethod,
    table: 'required',
    mock: true,
    traits: { fakes: 'fields' },
    check: pairs('a field'),
    run: ({ scenario, table = [] }, target) =>
      mock(
        scenario,
        target,
        (intercepted) => changeFields(scenario, intercepted, table, target.url),
        {
          reachesServer: true,
        },
      ),
  }),
  defineKeyword({
    name: 'mockGraphQL',
    phrase: 'I mock the GraphQL operation {name}',
    says: 'Answers the GraphQL operation {name} with a mock',
    description: 'The doc string is the whole JSON response, with its `data` or `errors`.',
    example: 'I mock the GraphQL operation "Products"',
    docString: 'required',
    mock: true,
    check: (_, { docString }) => checkJson(docString),
    run: ({ scenario, docString: body }, { name }) =>
      route(scenario, {
        url: () => true,
        fits: (request) => operationOf(request) === name || mayHideOperation(request),
        async answer(intercepted) {
          if (mayHideOperation(intercepted.request()))
            throw new Error(
              translate`The browser does not hand over the body of ${intercepted.request().url()}, so its operation cannot be told. Mock that address instead.`,
            );
          await intercepted.fulfill({ contentType: 'application/json', body });
        },
      }),
  }),
  defineKeyword({
    name: 'replayHar',
    phrase: [
      'I replay the HAR file {file:file} for {url:url}',
      'I replay the HAR file {file:file}',
    ],
    says: [
      'Answers requests to {url} from the recording {file}',
      'Answers requests from the recording {file}',
    ],
    description:
      'If you give an address, a request to it that is not in the file fails. If you give none, such a request goes to the network.',
    example: 'I replay the HAR file "rates.har" for "https://rates.example/**"',
    mock: true,
    traits: { readsAnyData: true },
    run: ({ scenario }, { file, url }) =>
      scenario.eachContext((context) =>
        context.routeFromHAR(
          file,
          url === undefined
            ? { notFound: 'fallback' }
            : { url: url.startsWith('*') ? url : scenario.url(url) },
        ),
      ),
  }),
];
