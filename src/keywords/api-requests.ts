import { defineKeyword, type ObserveContext } from '../catalog/define.js';
import { noteStatus } from '../page/outages.js';
import { responseText } from './support/body-text.js';
import { checkJson, isObject, parseJson } from './support/json.js';

export const methods = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const rowTypes = ['header', 'query', 'form', 'field'];

export interface Reply {
  status: number;
  headers: Record<string, string>;
  text: string;
  json: unknown;
}

const exchange = (): { send?: () => Promise<Reply>; reply?: Reply } => ({});

/** The last response, or with `again` a new one to the same request. */
export async function lastReply({ scenario }: ObserveContext, again = false): Promise<Reply> {
  const state = scenario.state(exchange);
  if (!state.send || !state.reply)
    throw new Error('No request has been sent. Put "I send a GET request to …" before this step.');
  if (again) state.reply = await state.send();
  return state.reply;
}

function checkRequest(
  hasRecord: boolean,
  table: (string | undefined)[][] = [],
  docString?: string,
): string | undefined {
  const types = table.map(([type]) => type?.toLowerCase() ?? 'header');
  if (table.some((row) => row.length !== 3) || types.some((type) => !rowTypes.includes(type))) {
    return `Each row of this table is a type (${rowTypes.join(', ')}), a name and a value.`;
  }
  const bodies = [
    docString !== undefined,
    types.includes('form'),
    hasRecord || types.includes('field'),
  ];
  if (bodies.filter(Boolean).length > 1)
    return 'A request has one body: a doc string, form rows, or a record and field rows.';
  return /^\s*\{/.test(docString ?? '') ? checkJson(docString) : undefined;
}

export const apiRequests = [
  defineKeyword({
    name: 'sendRequest',
    phrase: [
      'I send a/an {method} request to {url:url}',
      'I send a/an {method} request to {url:url} with {body:record}',
    ],
    says: ['Sends a {method} request to {url} with {body}', 'Sends a {method} request to {url}'],
    description:
      'A doc string or a record is the body. Rows of a table add a `header`, `query`, `form` or JSON `field`: type, name, value.',
    example: 'I send a POST request to "/api/users" with "${new.user}"',
    choices: { method: methods },
    table: 'optional',
    docString: 'optional',
    browser: false,
    check: (known, { table, docString }) => checkRequest('body' in known, table, docString),
    async run({ scenario, table = [], docString }, { method, url, body }) {
      const rows = (type: string): [string, string][] =>
        table
          .filter((row) => row[0]?.toLowerCase() === type)
          .map(([, name = '', value = '']) => [name, value]);
      const address = new URL(scenario.url(url));
      for (const [name, value] of rows('query')) address.searchParams.append(name, value);
      const [form, fields] = [rows('form'), rows('field')];
      const record = fields.length > 0 ? { ...body, ...Object.fromEntries(fields) } : body;
      const data =
        docString ??
        (form.length > 0 ? new URLSearchParams(form).toString() : record && JSON.stringify(record));
      const typeOfText = isObject(parseJson(data ?? '')) ? 'application/json' : 'text/plain';
      const type = form.length > 0 ? 'application/x-www-form-urlencoded' : typeOfText;
      const given = [...Object.entries(scenario.headers), ...rows('header')].map(
        ([name, value]) => [name.toLowerCase(), value],
      );
      const headers = {
        ...(data !== undefined && { 'content-type': type }),
        ...Object.fromEntries(given),
      } as Record<string, string>;
      const request = await scenario.request();
      const state = scenario.state(exchange);
      state.send = async () => {
        const response = await request.fetch(address.href, {
          method,
          headers,
          data: data === undefined ? undefined : Buffer.from(data),
        });
        noteStatus(scenario, address.href, response.status());
        const text = responseText(await response.body(), response.headers()['content-type']);
        return {
          status: response.status(),
          headers: response.headers(),
          text,
          json: parseJson(text),
        };
      };
      state.reply = undefined;
      state.reply = await state.send();
    },
  }),
  defineKeyword({
    name: 'setRequestHeader',
    phrase: 'I set the request header {name} to {value}',
    says: 'Sets the request header {name} to {value}',
    description:
      "For all later API steps. Among a role's `signIn` steps, it is saved with the role.",
    example: 'I set the request header "Authorization" to "Bearer ${token}"',
    browser: false,
    run: ({ scenario }, { name, value }) => void (scenario.headers[name.toLowerCase()] = value),
  }),
];
