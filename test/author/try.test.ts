import { spawn } from 'node:child_process';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { feature, Project, repository } from '../support/project.js';
import { freePort, serve } from '../support/servers.js';
import { saving, startOffice } from '../trials/office.js';

const cli = path.join(repository, 'dist/cli.js');
const { url } = await serve({
  '/': `<label>Name <input></label><button onclick="this.textContent = confirm('Sure?') ? 'Gone' : 'Kept'">Delete</button>
    <a href="/a.csv" download>Export</a><a href="/help" target="_blank">Help</a><button>New</button><a href="/door">Sign in</a>`,
  '/door': `<h1>Door</h1><p>Loading</p><script>setTimeout(() => (document.querySelector('p').innerHTML =
    '<label>Login <input></label><button>Login</button><button><i class="fa-pencil"></i></button><label>Name <input></label>'), 1200)</script>`,
  '/help': '<h1>Help is here</h1>',
  '/a.csv': 'tea',
});
const desk = () =>
  new Project({
    'readthrough.config.yaml': `baseURL: ${url}\nexpectTimeout: 1000\n`,
    '.env': 'PIN=open-sesame\n',
    'pages/desk.yaml':
      'page: Desk\npath: /\nelements:\n  Name: textbox\n  Delete: button\n  Export: link\n  Help: link\n',
  });

/** `say` types a line, and resolves with what is printed next. */
function startTry(project, ...args) {
  const child = spawn(process.execPath, [cli, 'try', ...args], { cwd: project.root });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const done = new Promise((resolve) => child.on('close', (status) => resolve({ status, output })));
  const say = (line) =>
    new Promise(
      (resolve) =>
        child.stdout.once('data', (text) => resolve(String(text))) &&
        child.stdin.write(`${line}\n`),
    );
  return { say, end: (input = '') => (child.stdin.end(input), done) };
}

test('try performs steps as they come, follows edits, and saves those that passed', async () => {
  const project = desk();
  const { say, end } = startTry(project);
  expect(await say('Given I open the "Desk" page')).toBe('✓ Navigates to "/" on the Desk page.\n');
  expect(await say('I click "New"')).toMatch(/^✗ The Desk page has no element "New"/);
  expect(await say(':look')).toMatch(/"Name": textbox, on the Desk page[^]*"New": new, button/);
  project.edit('pages/desk.yaml', '  Help:', '  New: button\n  Help:');
  expect(await say('I click "New"')).toMatch(/^✓/);
  expect(await say('I accept the dialog')).toMatch(/^✗[^]*No dialog opened/);
  expect(await say('I click "Delete"')).toContain('A dialog says "Sure?"');
  const { status, output } = await end(`the dialog should say "Sure?"
I dismiss the dialog
I should see "Kept"
I fill in the form
  | Name | \${secret.PIN} |
"Name" should have value "x"
I click "Export"
the downloaded file "a.csv" should contain "tea"
I click "Help"
I switch to the new tab
I should see "Help is here"
:save features/a.feature At the desk
:save features/a.yaml In YAML
`);
  expect([status, output.match(/^✗/gm).length], output).toEqual([1, 3]);
  expect(output).not.toContain('open-sesame');
  expect(await project.cli('run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 passed'),
  });
});

test('with file:line it stops before that line, and a saved scenario does not repeat the background', async () => {
  const text = `Feature: A\n  Background:\n    Given I open the "Desk" page\n${feature({ A: ['I fill "Name" with "Ada"', 'I should see "Nothing"'] }, '')}`;
  const project = desk().write({ 'features/a.feature': text });
  const { status, output } = await startTry(project, 'features/a.feature:7').end(
    '"Name" should have value "Ada"\n:save features/a.feature B\n',
  );
  expect(status, output).toBe(0);
  expect(project.read('features/a.feature')).toBe(
    `${text}\n  Scenario: B\n    When I fill "Name" with "Ada"\n    Then "Name" should have value "Ada"\n`,
  );
});

test("an outline's cells are saved with their meaning, and a secret that comes later is masked", async () => {
  const outline = `
    Feature: A
      Scenario Outline: A
        * I go to "/?q=<query>"
        * I fill "Name" with "<name>"
        Examples: rows.csv
  `;
  const project = desk().write({
    'features/a.feature': outline,
    'data/rows.csv': 'query,name\na&b,"say ""${hi}"" \\"\n',
  });
  const { say, end } = startTry(project, 'features/a.feature:2');
  await say('# Started?');
  project.write({
    '.env': 'LATER=mellon-42\n',
    'steps/later.yaml': 'keywords:\n  I tell all:\n    - I fill "Name" with "${secret.LATER}"\n',
  });
  const { output } = await end(':save b.feature B\nI tell all\n"Name" should be empty\n');
  expect(output).toMatch(/Actual: +"•••"/);
  expect(project.read('features/b.feature')).toBe(`Feature: B

  Scenario Outline: B
    Given I go to "/?q=<query>"
    When I fill "Name" with "say \\"\${$}{hi}\\" \\\\"
    Examples:
      | query |
      | a&b   |
`);
});

async function connectMcp(project) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [cli, 'mcp'],
      cwd: project.root,
      env: process.env,
      stderr: 'ignore',
    }),
  );
  const call = async (name, args = {}, options = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: args }, options);
    return `${isError ? 'Error: ' : ''}${content[0].text}`;
  };
  return { client, call };
}

test("the MCP server serves the SDK's own client", async () => {
  const project = desk().write({ 'steps/noisy.js': "console.log('noise');\n" });
  const { client, call } = await connectMcp(project.withInbox(await freePort()).commit());
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    'check',
    'keywords',
    'narrate',
    'look',
    'try',
    'save',
    'run',
    'repair',
    'diff',
    'verify',
  ]);
  expect(await call('keywords', { words: 'dialog' })).toContain('I accept the dialog');
  expect(await call('try', { stpe: 'I reload the page' })).toMatch(
    /^Error: .*"stpe". Did you mean "step"/,
  );
  await call('try', { step: 'I open the "Desk" page' });
  await call('try', { step: 'I fill "Name" with "${secret.PIN}"' });
  expect(await call('try', { step: '"Name" should be empty' })).toMatch(/^Error: [^]*•••/);
  expect(await call('try', { step: 'I click the "Sign in" link' })).toMatch(/^✓/);
  expect(await call('look', { words: 'edit' })).toMatch(/^At .*\n {2}"Edit": new, .*css.*$/);
  for (const step of [
    'I fill the "Login" field with "ada"',
    'I click the "Login" button',
    'I click "Edit"',
    'I fill "Name" with "Ada"',
  ])
    expect(await call('try', { step })).toMatch(/^✓/);
  for (const file of ['../out.feature', 'pages/desk.yaml', '/tmp/out.feature'])
    expect(await call('save', { file, title: 'A' })).toMatch(/^Error: .*outside/);
  expect(await call('save', { file: 'features/a.feature', title: 'A' })).toContain(
    'Wrote pages/door.yaml with 4 elements',
  );
  expect(project.read('pages/desk.yaml')).toMatch(/Help: link\n {2}Sign in: link\n$/);
  expect(await call('check')).toContain('No problems in 1 scenario');
  expect(await call('narrate')).toMatch(/the secret PIN[^]*"Ada" in "Name" on the Door page/);
  expect(await call('diff')).toMatch(/Added[^]*A/);
  expect(await call('verify', { pages: ['Dor'] })).toMatch(/^Error: [^]*Did you mean "Door"/);
  expect(await call('check', { paths: ['--help'] })).toMatch(/^Error/);
  const progress = [];
  const onprogress = ({ message }) => progress.push(message);
  expect(await call('run', {}, { onprogress })).toContain('1 passed');
  expect(progress.join()).toContain('features/a.feature');
  expect(await call('repair', { paths: ['features/none'] })).toMatch(/^Error: [^]*features\/none/);
  await client.close();
});

fieldTest(
  'the MCP server drops what is cancelled, and ends a run when its client goes',
  async () => {
    let onSlow;
    const slow = () => new Promise((resolve) => (onSlow = resolve));
    const app = await serve({ '/slow': (_, response) => onSlow(response) }, (_, response) =>
      response.end(),
    );
    const send = (method, path) => `I send a ${method} request to "${app.url}${path}"`;
    const project = desk().write({
      'steps/purge.yaml': `keywords:\n  I purge:\n    - ${send('GET', '/slow')}\n    - ${send('DELETE', '/running')}\n`,
      'features/a.feature': feature({ A: [`afterwards, ${send('GET', '/cleaned')}`, 'I purge'] }),
    });
    const { client, call } = await connectMcp(project);
    const paths = () => app.requests.map(({ path }) => path);

    const cancelling = new AbortController();
    const calls = ['I purge', send('DELETE', '/waiting')].map((step) =>
      call('try', { step }, { signal: cancelling.signal }).catch(() => undefined),
    );
    const held = await slow();
    cancelling.abort();
    await Promise.all([...calls, client.ping()]);
    held.end();
    await call('look');
    expect(paths()).toEqual(['/slow']);

    call('run').catch(() => undefined);
    await slow();
    await client.close();
    await expect.poll(paths, { timeout: 60_000 }).toEqual(['/slow', '/slow', '/cleaned']);
  },
);

fieldTest('the MCP server repairs, and writes the edits only if it is asked to', async () => {
  const { project, words } = await startOffice({ Saving: saving });
  words.save = 'Store';
  const { client, call } = await connectMcp(project);
  expect(await call('repair')).toContain('Rename "Save" to "Store".');
  expect(project.read('pages/office.yaml')).not.toContain('Store');
  await call('repair', { write: true });
  expect(project.read('pages/office.yaml')).toContain('Store: button');
  await client.close();
});
