import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { repository } from './measure.js';

const folder = path.join(repository, 'node_modules/todomvc/examples/vanillajs');
const types: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

const server = createServer((request, response) => {
  const file = path.join(
    folder,
    new URL(request.url ?? '', 'http://bench').pathname.replace(/\/$/, '/index.html'),
  );
  readFile(file).then(
    (body) =>
      response
        .writeHead(200, { 'content-type': types[path.extname(file)] ?? 'image/png' })
        .end(body),
    () => response.writeHead(404).end(),
  );
}).listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
