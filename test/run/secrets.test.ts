import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature, playwrightCli } from '../support/project.js';
import { freePort, openBrowser, serve } from '../support/servers.js';

// Its two words survive any escaping, so that looking for them finds every spelling.
const secret = 'Zq7xK9 "<&>\\\' é%+/ Wv3mP8';
const basic = Buffer.from(`ada:${secret}`).toString('base64');
const leaks = new RegExp(`Zq7xK9|Wv3mP8|${basic.slice(8, 16)}|${btoa('Zq7xK9')}`);

/** Every text in a file, through archives and Base64. */
function unpack(name, bytes) {
  if (bytes.subarray(0, 2).toString() === 'PK')
    return Object.entries(unzipSync(bytes)).flatMap(([entry, content]) =>
      unpack(`${name}!${entry}`, Buffer.from(content)),
    );
  const text = bytes.toString('latin1');
  const embedded = text.match(/(?<=base64,|"body": ?"|"buffer": ?")[A-Za-z0-9+/=]{16,}/g) ?? [];
  return [
    { name, text },
    ...embedded.flatMap((data) => unpack(`${name}!base64`, Buffer.from(data, 'base64'))),
  ];
}

const leaksIn = (project) =>
  project
    .files()
    .filter((file) => /^(reports|\.readthrough)/.test(file))
    .flatMap((file) => unpack(file, readFileSync(project.path(file))))
    .flatMap(({ name, text }) =>
      leaks.test(text)
        ? `${name}: ${text.slice(Math.max(0, text.search(leaks) - 60), text.search(leaks) + 60)}`
        : [],
    );

let project, server, run;

beforeAll(async () => {
  const escaped = (text) => text.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  server = await serve({
    '/': '<form action="/in"><label>Password <input type="password" name="p" oninput="console.log(this.value)"></label><button>Save</button></form>',
    '/in': ({ query }, response) =>
      response
        .writeHead(401, { 'content-type': 'text/html; charset=utf-8' })
        .end(`<label>Note <textarea>${escaped(query.get('p'))}</textarea></label>`),
    '/api': ({ body }, response) => response.end(body),
  });
  project = formProject({
    'readthrough.config.yaml': `baseURL: ${server.url}\nuse:\n  httpCredentials: { username: ada, password: '\${secret.PASSWORD}', send: always }\n`,
    'steps/careless.ts': `
      import { defineKeyword } from 'readthrough';
      export const careless = defineKeyword({
        phrase: 'I am careless with {value}',
        async run({ attach }, { value }) {
          console.log(value, JSON.stringify(value));
          await attach('plain', { body: value });
          await attach('document', { body: Buffer.from('%PDF-1.7 ' + value), contentType: 'application/pdf' });
        },
      });
    `,
    'features/a.feature': feature({
      'Signing in': [
        'I open the "Form" page',
        'I fill "Password" with "${secret.PASSWORD}"',
        'I click "Save"',
        'I am careless with "${secret.PASSWORD}"',
        '"Note" should have value "other" within 200 ms',
      ],
      'By API': [
        'I send a POST request to "/api"',
        '"""json\n{ "password": "${secret.PASSWORD}" }\n"""',
        'the response field "password" should be "other"',
      ],
    }),
  });
  run = await project.cli('run', '--trace', 'on', '--shard', '1/1', '--storyboard', {
    PASSWORD: secret,
    GITHUB_ACTIONS: 'true',
  });
});

test('the page and the API get the real value', () => {
  expect(
    new URL(server.requests.find(({ path }) => path === '/in').url, server.url).searchParams.get(
      'p',
    ),
  ).toBe(secret);
  const { body, headers } = server.requests.find(({ path }) => path === '/api');
  expect([JSON.parse(body).password, headers.authorization]).toEqual([secret, `Basic ${basic}`]);
});

test('nothing that a failing, traced sign-in prints or writes holds the secret', () => {
  expect(Object.values(project.outcomes())).toEqual(['unexpected', 'unexpected']);
  expect(project.files('reports').join()).toMatch(
    /error-context\.md.*trace\.zip.*shard-1-of-1\.zip.*junit\.xml/,
  );
  expect(run.output).not.toMatch(leaks);
  expect(leaksIn(project)).toEqual([]);
});

test('the search for leaks finds the same value when it is no secret', async () => {
  const control = formProject({
    'readthrough.config.yaml': `baseURL: ${server.url}\n`,
    'features/a.feature': feature({
      A: ['I open the "Form" page', 'I fill "Password" with "${env.PASSWORD}"'],
    }),
  });
  await control.cli('run', '--trace', 'on', { PASSWORD: secret });
  expect(leaksIn(control).join()).toContain('trace.zip!');
});

test('an attachment that cannot be cleaned is withheld, with a notice', () => {
  const { attachments } = project.results()[0].results[0];
  expect(atob(attachments.find(({ name }) => name === 'document (withheld)').body)).toContain(
    'Readthrough withheld this file',
  );
});

test('the trace still opens', async () => {
  const trace = project
    .results()[0]
    .results[0].attachments.find(({ name }) => name === 'trace').path;
  const viewer = project.spawn(process.execPath, [
    playwrightCli,
    'show-trace',
    '--host',
    '127.0.0.1',
    '--port',
    await freePort(),
    trace,
  ]);
  const [url] = await viewer.printed(/http:\S+(?=\n)/);
  const page = await (await openBrowser()).newPage();
  await page.goto(url);
  const actions = await page
    .getByRole('treeitem', { name: /Inputs the secret PASSWORD|Inputs a hidden value/ })
    .first()
    .textContent();
  await viewer.stop();
  expect(actions).toContain('in "Password"');
});

test("a merge, and Playwright's own --reporter flag, show no secret either", async () => {
  expect((await project.cli('merge')).stdout).toContain('0 passed, 2 failed');
  project.linkPackages().write({
    'playwright.config.ts': `
      import { withReadthrough } from 'readthrough/playwright';
      export default withReadthrough({ outputDir: 'reports/own', use: { baseURL: '${server.url}', trace: 'on' } });
    `,
  });
  const { output } = await project.tool('playwright', ['test', '--reporter', 'line,json'], {
    PASSWORD: secret,
  });
  expect(output).toContain('2 failed');
  expect(output).not.toMatch(leaks);
  expect(leaksIn(project)).toEqual([]);
});

test('a structure baseline holds no secret or password, and still fits', async () => {
  const { url } = await serve({
    '/': `<label>Password <input type="password"></label> 
      <table><tr><td>PIN<td><input type="password" aria-label="PIN" value="Wv3mP8"></table>
      <label>Note <textarea oninput="out.textContent = link.textContent = 'Key: ' + value; link.search = value"></textarea></label>
      <p id="out"></p><h2><a id="link" href="/"></a></h2>`,
  });
  const steps = (password) => [
    'I open the "Form" page',
    `I fill "Password" with "${password}"`,
    'I fill "Note" with "${secret.PASSWORD}"',
    'the page should have the structure "form"',
  ];
  const own = formProject({
    'readthrough.config.yaml': `baseURL: ${url}\n`,
    'features/a.feature': feature({
      Records: steps('${secret.PASSWORD}'),
      Compares: steps('other'),
    }),
  });
  const { status, output } = await own.cli('run', '--update-snapshots', '--workers', '1', {
    PASSWORD: secret,
  });
  const baseline = own.read('features/a.baselines/form.aria.yml');
  expect(status, output).toBe(0);
  expect(baseline).not.toMatch(leaks);
  expect(baseline).toContain('/^Key: .+$/');
});
