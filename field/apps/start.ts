// The browser reaches an app through a proxy, whose log is the witness of what the app was sent.
import { once } from 'node:events';
import http from 'node:http';
import { freePort, Site } from './machine.js';

export async function startApp(app) {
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
      headers,
      agent: false,
    });
    onward.on('response', (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.rawHeaders)),
    );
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
