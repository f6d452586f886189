import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { lazy } from '../base/library.js';
import { translate } from '../base/reasons.js';
import type { RunningScenario } from '../catalog/context.js';
import { defineKeyword, type ObserveContext } from '../catalog/define.js';
import { isObject } from '../compare/json.js';
import { networkErrorIn } from '../page/playwright-errors.js';
import { errorLog } from '../run/state/error-log.js';
import { noteStatus } from '../run/state/outages.js';
import { escapeRegExp } from '../shared/regexp.js';
import { pathInData, responseText } from './support/body-text.js';
import { checkJson, parseJson } from './support/json.js';

const mimeTypes = lazy<typeof import('mrmime')>('mrmime');

export const methods = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const rowTypes = ['header', 'query', 'form', 'field', 'file'];

export interface Reply {
  status: number;
  headers: Record<string, string>;
  text: string;
  json: unknown;
}

const exchange = (): {
  send?: () => Promise<Reply>;
  reply?: Reply;
  staysAtRedirects?: boolean;
} => ({});

/** With `again`, the last request is sent again, and its new response replaces the last one. */
export async function lastReply({ scenario }: ObserveContext, again = false): Promise<Reply> {
  const state = scenario.state(exchange);
  if (!state.send || !state.reply)
    throw new Error(
      translate`No request has been sent. Put "I send a GET request to …" before this step.`,
    );
  if (again) state.reply = await state.send();
  return state.reply;
}

interface Outgoing {
  method: string;
  address: URL;
  headers: [string, string][];
  data?: string;
  type?: string;
  multipart?: FormData;
}

async function send(
  scenario: RunningScenario,
  { method, address, headers: own, data, type, multipart }: Outgoing,
): Promise<void> {
  const given = [...Object.entries(scenario.headers), ...own].map(([name, value]) => [
    name.toLowerCase(),
    value,
  ]);
  const headers = {
    ...(data !== undefined && { 'content-type': type }),
    ...Object.fromEntries(given),
  } as Record<string, string>;
  // Playwright must set the content type, because only it knows the multipart boundary.
  if (multipart) delete headers['content-type'];
  const request = await scenario.request();
  const state = scenario.state(exchange);
  const maxRedirects = state.staysAtRedirects ? 0 : undefined;

  const log = scenario.state(errorLog);
  const url = address.href;
  const body = data === undefined ? undefined : Buffer.from(data);
  const noteUnreachable = (error: unknown): never => {
    const reason = networkErrorIn(error);
    if (reason) log.noteApiCall({ method, url, reason });
    throw error;
  };

  state.send = async () => {
    const response = await request
      .fetch(url, { method, headers, multipart, maxRedirects, data: body })
      .catch(noteUnreachable);
    const status = response.status();
    noteStatus(scenario, url, status);
    const text = responseText(await response.body(), response.headers()['content-type']);
    log.noteApiCall({ method, url, status, readAnswer: async () => text });
    return { status, headers: response.headers(), text, json: parseJson(text) };
  };
  state.reply = undefined;
  state.reply = await state.send();
}

async function multipartOf(
  scenario: RunningScenario,
  fields: [string, string][],
  files: [string, string][],
): Promise<FormData> {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  for (const [name, file] of files)
    form.append(
      name,
      new File([await readFile(pathInData(scenario, file))], basename(file), {
        type: mimeTypes().lookup(file) || undefined,
      }),
    );
  return form;
}

/** A String or an ID stays text. Any other variable is parsed as JSON if it can be. */
function graphQLVariable(query: string, name: string, text: string): [string, unknown] {
  const isText = new RegExp(`\\$${escapeRegExp(name)}\\s*:\\s*(?:String|ID)\\b`).test(query);
  const typed = isText ? undefined : parseJson(text);
  return [name, typed === undefined ? text : typed];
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
    types.includes('form') || types.includes('file'),
    hasRecord || types.includes('field'),
  ];
  if (bodies.filter(Boolean).length > 1)
    return 'A request has one body: a doc string, form and file rows, or a record and field rows.';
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
      'Give the body as a doc string or a record. Each row of a table adds a part, as in `| header | Accept | text/csv |`. A row starts with `header`, `query`, `form`, `field` (of a JSON body) or `file` (from data/). With a file, the form is sent as multipart.',
    filesInTable: ([type]) => (type?.toLowerCase() === 'file' ? 2 : undefined),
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
      const uploads = rows('file');
      const content =
        uploads.length > 0
          ? { multipart: await multipartOf(scenario, form, uploads) }
          : { data, type };
      await send(scenario, { method, address, headers: rows('header'), ...content });
    },
  }),
  defineKeyword({
    name: 'sendGraphQL',
    phrase: 'I send the GraphQL query to {url:url}',
    says: 'Sends this GraphQL query to {url}',
    description:
      'The doc string is the query. Each row of a table is a variable and its value, which takes the type that the query declares.',
    example: 'I send the GraphQL query to "/graphql"',
    docString: 'required',
    table: 'optional',
    browser: false,
    check: (_, { table }) =>
      table?.some((row) => row.length !== 2)
        ? 'Each row of this table is a variable and its value.'
        : undefined,
    run({ scenario, table = [], docString: query = '' }, { url }) {
      const variables = Object.fromEntries(
        table.map(([name = '', text = '']) =>
          graphQLVariable(query, name.replace(/^\$/, ''), text),
        ),
      );
      const operationName = /^\s*(?:query|mutation)\s+(\w+)/.exec(query)?.[1];
      const data = JSON.stringify({ query, operationName, variables });
      return send(scenario, {
        method: 'POST',
        address: new URL(scenario.url(url)),
        headers: [],
        data,
        type: 'application/json',
      });
    },
  }),
  defineKeyword({
    name: 'stayAtRedirects',
    phrase: 'I do not follow redirects',
    says: 'Does not follow redirects',
    description: 'It applies to all later API steps.',
    browser: false,
    traits: { setsCondition: true },
    run: ({ scenario }) => void (scenario.state(exchange).staysAtRedirects = true),
  }),
  defineKeyword({
    name: 'setRequestHeader',
    phrase: 'I set the request header {name} to {value}',
    says: 'Sets the request header {name} to {value}',
    description:
      "All later API steps send this header. If it is set among a role's `signIn` steps, it is saved with the role.",
    example: 'I set the request header "Authorization" to "Bearer ${token}"',
    browser: false,
    traits: { setsCondition: true },
    run: ({ scenario }, { name, value }) => void (scenario.headers[name.toLowerCase()] = value),
  }),
];
