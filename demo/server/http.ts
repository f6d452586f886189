import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { sessions, type Account } from './store.js';

export interface Visit {
  id: string;
  origin: string;
  query: URLSearchParams;
  /** From JSON or from a form. */
  body: Record<string, unknown>;
  cookies: Record<string, string>;
  account: Account | undefined;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** Keyed by method and path; `:id` is one segment. */
export type Routes = Record<string, (visit: Visit) => Reply | Promise<Reply>>;

export function json(value: unknown, status = 200, headers: Record<string, string> = {}): Reply {
  return {
    status,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(value),
  };
}

export function redirect(location: string, headers: Record<string, string> = {}): Reply {
  return { status: 303, headers: { location, ...headers } };
}

export async function dispatch(
  routes: Routes,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const {
    status = 200,
    headers,
    body,
  } = await answer(routes, request).catch((error: Error) => json({ error: error.message }, 400));
  response.writeHead(status, { 'cache-control': 'no-store', ...headers }).end(body);
}

async function answer(routes: Routes, request: IncomingMessage): Promise<Reply> {
  const url = new URL(request.url ?? '/', 'http://demo');
  const id = url.pathname.split('/').at(-1) ?? '';
  const route =
    routes[`${request.method} ${url.pathname}`] ??
    routes[`${request.method} ${url.pathname.replace(/[^/]+$/, ':id')}`];
  const raw = await text(request);
  const body = (
    request.headers['content-type']?.includes('json')
      ? JSON.parse(raw || '{}')
      : Object.fromEntries(new URLSearchParams(raw))
  ) as Visit['body'];
  const cookies = Object.fromEntries(
    new URLSearchParams(request.headers.cookie?.replaceAll('; ', '&')),
  );
  const account = sessions.get(
    request.headers.authorization?.replace('Bearer ', '') ?? cookies.session ?? '',
  );
  return (
    route?.({
      id: decodeURIComponent(id),
      origin: `http://${request.headers.host}`,
      query: url.searchParams,
      body,
      cookies,
      account,
    }) ?? json({ error: 'Not found' }, 404)
  );
}
