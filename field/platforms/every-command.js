// This uses each command once, as a user would, in the current folder. That must hold an install of Readthrough and nothing else.
// It needs only Node and git, so that it runs on any system: `node --test every-command.js`, or without `--test`.
//
// Where no browser can start, TEST_BROWSER_SERVER is the address of a Playwright server, and TEST_DEBUGGED_BROWSER that of a
// Chromium's debugging port. TEST_CHROMIUM is the path of a Chromium other than Playwright's own.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';

const { TEST_BROWSER_SERVER, TEST_DEBUGGED_BROWSER, TEST_CHROMIUM } = process.env;
const cli = path.resolve('node_modules/readthrough/dist/cli.js');
const { chromium } = createRequire(path.resolve('package.json'))('@playwright/test');

const read = (file) => fs.readFileSync(file, 'utf8');
const edit = (file, from, to) => fs.writeFileSync(file, read(file).replace(from, to));

function start(program, args) {
  const child = spawn(program, args, { env: { ...process.env, CI: '', FORCE_COLOR: '0' } });
  let output = '';
  let onOutput = () => {};
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => ((output += text), onOutput()));
  const done = once(child, 'close').then(([status]) => ({ status, output }));
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      (onOutput = () => pattern.test(output) && resolve())();
      done.then(() => reject(new Error(`It ended without printing ${pattern}:\n${output}`)));
    });
  return { input: child.stdin, done, printed };
}

const readthrough = (...args) => start(process.execPath, [cli, ...args]);

async function ends({ done }, status, pattern = /^/) {
  const result = await done;
  assert.equal(result.status, status, result.output);
  assert.match(result.output, pattern);
}

const git = (...args) =>
  ends(start('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args]), 0);

const app = http.createServer((_, response) =>
  response.setHeader('content-type', 'text/html').end(read('data/welcome.html')),
);
await once(app.listen(0, '127.0.0.1'), 'listening');
after(() => app.close().closeAllConnections());
const baseURL = `http://127.0.0.1:${app.address().port}`;
const feature = 'features/welcome.feature';

test('init', async () => {
  await ends(readthrough('init'), 0);
  const use = TEST_BROWSER_SERVER ? { connectOptions: { wsEndpoint: TEST_BROWSER_SERVER } } : {};
  fs.writeFileSync(
    'readthrough.config.yaml',
    JSON.stringify({ baseURL, use, browser: TEST_CHROMIUM }),
  );
  edit('pages/welcome.yaml', 'file:data/welcome.html', '/');
});

test('check', async () => {
  await ends(readthrough('check'), 0, /No problems in 1 scenario/);
  edit(feature, '"Say hello"', '"Say helo"');
  await ends(readthrough('check'), 1, /features\/welcome\.feature:7:\d+ error unknown-element/);
  edit(feature, '"Say helo"', '"Say hello"');
});

test('list', () => ends(readthrough('list', path.normalize(feature)), 0, /A visitor is greeted/));
test('keywords', () => ends(readthrough('keywords', 'dialog'), 0, /I accept the dialog/));

test('narrate', async () => {
  await ends(readthrough('narrate'), 0, /Clicks "Say hello" on the Welcome page/);
  await ends(readthrough('narrate', '--format', 'markdown', '--out', 'told here'), 0);
  await ends(readthrough('narrate', '--format', 'markdown', '--out', 'told here', '--check'), 0);
});

test('format', async () => {
  edit(feature, '    Given', 'Given');
  await ends(readthrough('format', '--check'), 1);
  await ends(readthrough('format'), 0);
  assert.match(read(feature), /^ {4}Given/m);
});

test('schema and types', async () => {
  await ends(readthrough('schema', '--out', 'my schemas'), 0);
  assert.notEqual(fs.readdirSync('my schemas').length, 0);
  await ends(readthrough('types'), 0);
  assert.match(read('readthrough-env.d.ts'), /Say hello/);
});

test('rename', async () => {
  await ends(readthrough('rename', 'element', 'Greeting', 'Reply', '--page', 'Welcome'), 0);
  assert.match(read(feature), /"Reply" should have text/);
});

test('run, with a keyword in TypeScript', async () => {
  fs.mkdirSync('steps', { recursive: true });
  fs.writeFileSync(
    'steps/own step.ts',
    `import { defineKeyword } from 'readthrough';
    export const own = defineKeyword({ phrase: 'I take a breath', run: (): void => {} });`,
  );
  edit(feature, '    When', '    And I take a breath\n    When');
  await ends(readthrough('run'), 0, /1 passed/);
  assert.match(read('reports/narrative.html'), /Say hello/);
  edit(feature, '    And I take a breath\n', '');
});

test('run in shards, and merge', async () => {
  for (const shard of ['1/2', '2/2'])
    await ends(readthrough('run', '--shard', shard, '--seed', '1'), 0);
  await ends(readthrough('merge'), 0);
  assert.match(read('reports/summary.md'), /1 passed/);
});

test('accept', async () => {
  const before = read(feature);
  fs.appendFileSync(feature, '    And the page should look like "welcome"\n');
  await ends(readthrough('run'), 1, /There is no baseline/);
  await ends(readthrough('accept'), 0, /welcome/);
  await ends(readthrough('run'), 0, /1 passed/);
  fs.writeFileSync(feature, before);
});

test('diff, and run --changed', async () => {
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Before']]) await git(...args);
  await ends(readthrough('run', '--changed', 'HEAD'), 0, /No scenario has changed/);
  const before = read(feature);
  edit(feature, 'have text "Hello, Ada!"', 'contain text "Hello"');
  await ends(readthrough('diff', 'HEAD', '--fail-on', 'weaker'), 1, /^Weaker/);
  fs.writeFileSync(feature, before);
});

test('verify', () => ends(readthrough('verify'), 0));
test('mutate', () => ends(readthrough('mutate', '--format', 'json'), 0, /"tried": ?2/));

test('repair', async () => {
  edit('data/welcome.html', 'Say hello', 'Say hi');
  await ends(readthrough('repair', '--write'), 0);
  assert.match(read(feature), /I click "Say hi"/);
});

test('generate page', async () => {
  await ends(readthrough('generate', 'page', 'Other', '--url', '/other'), 0);
  assert.match(read('pages/other.yaml'), /Your name: textbox/);
  fs.rmSync('pages/other.yaml');
});

test('try', async () => {
  const trying = readthrough('try', '--url', '/');
  trying.input.end('I fill "Your name" with "Bo"\n:save features/tried.feature Tried\n');
  await ends(trying, 0, /Saved "Tried"/);
});

test('record', async () => {
  const port = await freePort();
  const own = TEST_DEBUGGED_BROWSER
    ? undefined
    : await chromium.launch({
        executablePath: TEST_CHROMIUM,
        args: [`--remote-debugging-port=${port}`],
      });
  const address = TEST_DEBUGGED_BROWSER ?? `http://127.0.0.1:${port}`;
  const browser = own ?? (await chromium.connectOverCDP(address));
  try {
    const page = await browser.newPage();
    const out = ['--out', 'features/recorded.feature', '--name', 'Recorded'];
    const recording = readthrough('record', '--connect', address, '--url', '/', ...out);
    await recording.printed(/Recording/);
    await page.getByRole('button', { name: 'Say hi' }).click();
    await page.getByText('Hello').waitFor();
    await page.close();
    await ends(recording, 0);
    assert.match(read('features/recorded.feature'), /I click "Say hi"/);
  } finally {
    await browser.close();
  }
});

async function freePort() {
  const server = http.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test('lsp', async () => {
  const server = readthrough('lsp');
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.input.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  // VS Code writes a drive's letter in lower case, and encodes its colon.
  const uriOf = (file) =>
    pathToFileURL(file).href.replace(
      /^file:\/\/\/([A-Z]):/,
      (_, drive) => `file:///${drive.toLowerCase()}%3A`,
    );
  send({
    id: 1,
    method: 'initialize',
    params: { processId: null, rootUri: uriOf('.'), capabilities: {} },
  });
  await server.printed(/capabilities/);
  send({ method: 'initialized', params: {} });
  const text = read(feature).replace('"Your name"', '"Your nane"');
  const textDocument = { uri: uriOf(feature), languageId: 'gherkin', version: 1, text };
  send({ method: 'textDocument/didOpen', params: { textDocument } });
  await server.printed(/Did you mean \\"Your name/);
  send({ id: 2, method: 'shutdown' });
  await server.printed(/"id":2/);
  send({ method: 'exit' });
  await ends(server, 0, new RegExp(`"uri":"${textDocument.uri}"`));
});

test('mcp', async () => {
  const server = readthrough('mcp');
  const send = (message) =>
    server.input.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  const call = (id, name, args) =>
    send({ id, method: 'tools/call', params: { name, arguments: args } });
  const clientInfo = { name: 'test', version: '1' };
  send({
    id: 1,
    method: 'initialize',
    params: { protocolVersion: '2025-06-18', capabilities: {}, clientInfo },
  });
  await server.printed(/serverInfo/);
  send({ method: 'notifications/initialized' });
  call(2, 'check', {});
  await server.printed(/No problems/);
  call(3, 'try', { step: 'I open the "Welcome" page' });
  await server.printed(/Navigates to/);
  server.input.end();
  await ends(server, 0);
});
