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

/** With SLOW, the app draws its list and its counter only once the server has answered. */
const askServer = `<script>(() => {
  const { render } = app.View.prototype;
  let drawn = Promise.resolve();
  let answered;
  app.View.prototype.render = function (what, parameter) {
    if (what === 'clearNewTodo') return render.call(this, what, parameter);
    if (!answered) {
      answered = fetch('/api');
      setTimeout(() => (answered = undefined));
    }
    drawn = Promise.all([drawn, answered]).then(() => render.call(this, what, parameter));
  };
})()</script>`;
const lastScript = '<script src="js/app.js">';
let answers = 0;

const server = createServer((request, response) => {
  // 100 to 600 ms, spread evenly.
  if (request.url === '/api')
    return void setTimeout(() => response.end('{}'), 100 + ((answers++ * 193) % 501));
  const file = path.join(
    folder,
    new URL(request.url ?? '', 'http://bench').pathname.replace(/\/$/, '/index.html'),
  );
  readFile(file).then(
    (body) =>
      response
        .writeHead(200, { 'content-type': types[path.extname(file)] ?? 'image/png' })
        .end(
          process.env.SLOW && file.endsWith('index.html')
            ? String(body).replace(lastScript, askServer + lastScript)
            : body,
        ),
    () => response.writeHead(404).end(),
  );
}).listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
