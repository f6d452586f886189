// The config's `setup:` runs once before all scenarios, and its clean-ups run last.
import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { feature, playwrightCli, Project } from '../support/project.js';
import { sendJson, serve } from '../support/servers.js';

async function shop(
  moreSteps = [],
  scenarios = { A: get('/use/${id}/${mark}'), B: get('/use/${id}/${mark}') },
) {
  const { url, requests } = await serve(
    {
      '/form': `<button onclick="fetch('/stock')">Stock</button>`,
      '/make': (_, response) => sendJson(response, { id: 7 }),
      '/broken': (_, response) => sendJson(response, {}, 500),
      '/never': () => {},
    },
    (_, response) => sendJson(response, {}),
  );
  const steps = [
    get('/make'),
    'I remember the response field "id" as "id"',
    'I remember "${unique}" as "mark"',
    `afterwards ${get('/remove/${id}')}`,
    ...moreSteps,
  ];
  const project = new Project({
    'readthrough.config.yaml': `baseURL: ${url}\nuse: { extraHTTPHeaders: { team: tea } }\nsetup:\n${steps.map((step) => `  - ${step}\n`).join('')}`,
    'pages/form.yaml': 'page: Form\npath: /form\nelements: { Stock: button }\n',
    'features/a.feature': feature(scenarios),
  });
  const paths = () => requests.map(({ path }) => path).filter((path) => path !== '/favicon.ico');
  return { project, url, requests, paths };
}

function get(path) {
  return `I send a GET request to "${path}"`;
}

test('it runs once for all workers, in a browser if it needs one, and they share what it remembers', async () => {
  const { project, requests, paths } = await shop(['I open the "Form" page', 'I click "Stock"']);
  const { status, output } = await project.cli('run', '--workers', '2');
  expect(status, output).toBe(0);
  const use = paths()[3];
  expect(use).toMatch(/^\/use\/7\/\w{12}$/);
  expect(paths()).toEqual(['/make', '/form', '/stock', use, use, '/remove/7']);
  expect(requests.filter(({ headers }) => headers.team !== 'tea')).toEqual([]);
  expect(Object.keys(project.outcomes())).toEqual(['A', 'B']);
  expect(project.read('reports/run.log')).toMatch(
    /^readthrough.config.yaml:4 Set-up: passed\n[^]*"\/remove\/7"/,
  );
});

test('if it fails, only its clean-ups run, and a shard and its merge say why', async () => {
  const { project, paths } = await shop([
    get('/broken'),
    'the response status should be 200',
    get('/later'),
  ]);
  const ending =
    /\n2 did not run, from 1 cause:\n\n1\. The set-up failed: GET \/broken was answered with status 500\./;
  for (const command of [['run', '--shard', '1/1'], ['merge']]) {
    expect(await project.cli(...command)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(ending),
    });
    expect(JSON.parse(project.read('reports/causes.json'))).toMatchObject([
      { kind: 'setup', scenarios: [{ name: 'A' }, { name: 'B' }] },
    ]);
    expect(project.read('reports/junit.xml')).toMatch(/<failure message="The set-up failed/);
  }
  expect(paths()).toEqual(['/make', '/broken', '/remove/7']);
});

fieldTest('a clean-up that fails makes the run red, and the others still run', async () => {
  const { project, paths } = await shop(['afterwards the value "a" should be "${id}"']);
  const { status, stdout } = await project.cli('run');
  expect([status, paths().at(-1)]).toEqual([1, '/remove/7']);
  expect(stdout).toContain('The set-up failed to clean up');
});

fieldTest('its clean-ups run when the run is interrupted', async () => {
  const { project, paths } = await shop([], { A: get('/never') });
  const run = project.start(['run']);
  await expect.poll(paths, { timeout: 60_000 }).toContain('/never');
  expect((await run.stop()).status).toBe(130);
  expect(paths()).toEqual(['/make', '/never', '/remove/7']);
});

fieldTest(
  "it runs in a team's own Playwright config too, where quarantine holds as well",
  async () => {
    const { project, url, paths } = await shop([], {
      A: get('/use/${id}'),
      '@quarantine B': 'the value "${id}" should be "8"',
    });
    project.linkPackages().write({
      'playwright.config.js': `
      const { withReadthrough } = require('readthrough/playwright');
      module.exports = withReadthrough({ use: { baseURL: '${url}' } });
    `,
    });
    const { status, output } = await project.spawn(process.execPath, [playwrightCli, 'test']).done;
    expect(status, output).toBe(0);
    expect(output).toMatch(/1 skipped\n *1 passed/);
    expect(paths()).toEqual(['/make', '/use/7', '/remove/7']);
  },
);

fieldTest('`try` runs it before a scenario, which then has its values', async () => {
  const { project, paths } = await shop([], { A: get('/use/${id}') });
  const { status, output } = await project.cli('try', 'features/a.feature:2');
  expect([status, paths()], output).toEqual([0, ['/make', '/use/7', '/remove/7']]);
});

fieldTest('a step that hangs fails it, with a picture of its page', async () => {
  const { project, paths } = await shop([
    'I open the "Form" page',
    'I should see "Never" within 60 seconds',
  ]);
  project.edit('readthrough.config.yaml', 'setup:', 'timeout: 4000\nsetup:');
  const { status, stdout } = await project.cli('run');
  expect([status, paths()]).toEqual([1, ['/make', '/form', '/remove/7']]);
  expect(stdout).toMatch(
    /config.yaml:10 took more than 4 s[^]*1\. The set-up failed: .*ran out of time/,
  );
  expect(project.read('reports/narrative.html')).toContain('data:image/png;base64');
});
