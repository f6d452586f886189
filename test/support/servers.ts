import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { launchBrowser } from './browser.js';
import { afterFile } from './clean-ups.js';
import { Project, repository } from './project.js';

/** A server on loopback. A route is HTML, or a function of the request and the response. */
export async function serve(routes, fallback = (_, response) => response.writeHead(404).end()) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const url = new URL(request.url, 'http://test');
    requests.push({
      method: request.method,
      path: url.pathname,
      url: request.url,
      headers: request.headers,
      body,
    });
    const route = routes[url.pathname] ?? fallback;
    if (typeof route === 'function')
      route({ ...requests.at(-1), query: url.searchParams }, response);
    else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(route);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  afterFile(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}

export function sendJson(response, value, status = 200, headers = {}) {
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(value));
}

export function serveFolder(folder, routes = {}) {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  return serve(routes, (request, response) => {
    const file = path.join(
      path.resolve(repository, folder),
      request.path.replace(/\/$/, '/index.html'),
    );
    if (!existsSync(file) || !statSync(file).isFile()) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': types[path.extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
}

export async function freePort() {
  const { url, stop } = await serve({});
  await stop();
  return new URL(url).port;
}

/** It sends its mail to `mailPort`, for `withInbox`. */
export async function startDemo(folder = path.join(repository, 'demo')) {
  const mailPort = await freePort();
  const demo = new Project().spawn(
    path.join(repository, 'node_modules/.bin/jiti'),
    [path.join(folder, 'server/main.ts')],
    { PORT: '0', SMTP_PORT: mailPort },
  );
  afterFile(() => demo.stop());
  const [url] = await demo.printed(/http:\S+(?=\n)/);
  return { url, mailPort, state: async () => (await fetch(`${url}/api/state`)).json() };
}

export async function openBrowser() {
  const browser = await launchBrowser();
  afterFile(() => browser.close());
  return browser;
}
