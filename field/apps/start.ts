// The browser reaches an app through a proxy, whose log is the witness of what the app was sent.
import { once } from 'node:events';
import http from 'node:http';
import { freePort, Site } from './machine.js';

/** `edit`, if it is given, changes the text of each page that the app sends. */
export async function startApp(app, edit) {
  const port = await freePort();
  const log = [];
  const proxy = http.createServer((request, response) => {
    const { method, url, headers } = request;
    log.push({ method, url });
    const onward = http.request({
      host: '127.0.0.1',
      port,
      method,
      path: url,
      headers: edit ? { ...headers, 'accept-encoding': 'identity', 'if-none-match': '' } : headers,
      agent: false,
    });
    onward.on('response', (answer) => {
      const isPage = /html/.test(answer.headers['content-type']);
      if (edit && isPage) sendEdited(answer, response, edit).catch(() => response.destroy());
      else answer.pipe(response.writeHead(answer.statusCode, answer.rawHeaders));
    });
    onward.on('error', () => response.destroy());
    response.on('close', () => onward.destroy());
    request.pipe(onward);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${proxy.address().port}`;

  const site = new Site();
  const stop = () => {
    proxy.close().closeAllConnections();
    return site.stop();
  };
  try {
    await app.start({ site, port, url });
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, log, stop };
}

async function sendEdited(answer, response, edit) {
  const text = edit(Buffer.concat(await answer.toArray()).toString());
  const headers = { ...answer.headers, 'content-length': Buffer.byteLength(text) };
  delete headers['transfer-encoding'];
  response.writeHead(answer.statusCode, headers).end(text);
}
