import { expect, test } from 'vitest';
import { fieldTest, sampleOf } from '../support/breadth.js';
import { formProject, serveForm } from '../support/form.js';
import { feature, playwrightCli } from '../support/project.js';
import { browserOptions } from '../support/browser.js';
import { freePort, serve } from '../support/servers.js';

const open = 'I open the "Form" page';
const keywords = {
  'steps/processes.ts': `
    import { defineKeyword } from 'readthrough';
    const browserPid = async (page) => {
      const session = await page.context().browser().newBrowserCDPSession();
      return (await session.send('SystemInfo.getProcessInfo')).processInfo.find(({ type }) => type === 'browser').id;
    };
    export const hang = defineKeyword({
      phrase: 'I hang',
      async run({ page }) {
        console.log(\`browser \${await browserPid(page)} worker \${process.pid}.\`);
        await page.waitForEvent('close', { timeout: 0 });
      },
    });
    export const die = defineKeyword({
      phrase: 'the {victim} dies in the first {count} attempt(s)',
      async run({ page, scenario }, { victim, count }) {
        if (scenario.testInfo.retry < count) process.kill(victim === 'worker' ? process.pid : await browserPid(page), 'SIGKILL');
      },
    });
  `,
};

function isRunning(pid) {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

// A terminal and most CI systems signal the whole group, and some only the command.
const signals = [
  ['SIGINT', 'group'],
  ['SIGTERM', 'command'],
  ['SIGTERM', 'group'],
  ['SIGHUP', 'group'],
];
test.each(sampleOf(signals, 2))(
  '%s to the %s cleans up, writes the reports and leaves no process',
  async (signal, target) => {
    const port = await freePort();
    const { url, requests } = await serve({ '/cleaned': 'ok' });
    const project = formProject({
      ...keywords,
      'server.cjs': `require('fs').writeFileSync('server.pid', String(process.pid)); require('http').createServer((_, r) => r.end('up')).listen(${port});`,
      'readthrough.config.yaml': `webServer: { command: exec node server.cjs, port: ${port} }\n`,
      'features/a.feature': feature({
        A: [open, `afterwards, I go to "${url}/cleaned"`, 'I hang'],
      }),
    });
    const run = project.start(['run']);
    const [, ...pids] = await run.printed(/browser (\d+) worker (\d+)\./);
    pids.push(project.read('server.pid'));
    expect(pids.map(isRunning)).toEqual([true, true, true]);
    if (target === 'group') run.stop(signal);
    else run.child.kill(signal);
    expect((await run.done).status).toBe(130);
    expect(requests.map(({ path }) => path)).toContain('/cleaned');
    expect(project.read('reports/junit.xml')).toContain('The run was interrupted');
    await expect.poll(() => pids.filter(isRunning), { timeout: 60_000 }).toEqual([]);
  },
);

test('a run whose output is closed, as by `head`, goes on to its reports', async () => {
  const { url } = await serve({ '/': 'ok' });
  const project = formProject({
    'features/a.feature': feature({ A: `I send a GET request to "${url}"` }),
  });
  const { child, done } = project.start(['run']);
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await done).status).toBe(0);
  expect(project.read('reports/summary.md')).toContain('1 passed');
});

test('a worker or browser that dies fails or retries its scenario, and the other results are kept', async () => {
  const project = await serveForm({
    ...keywords,
    'features/a.feature': feature({
      Before: open,
      Worker: [open, 'the "worker" dies in the first 9 attempts'],
      '@retries:1 Browser': [open, 'the "browser" dies in the first 1 attempt', open],
      After: open,
    }),
  });
  expect((await project.cli('run', '--workers', '1')).status).toBe(1);
  expect(project.outcomes()).toEqual({
    Before: 'expected',
    Worker: 'unexpected',
    Browser: 'flaky',
    After: 'expected',
  });
  expect(project.read('reports/summary.md')).toMatch(/\| Worker \|.*exited unexpectedly/);
});

fieldTest('two runs at once in one folder keep their own stubs and reports', async () => {
  const waiting = [];
  const meet = (_, response) =>
    waiting.push(response) === 2 && waiting.forEach((each) => each.end());
  const { url } = await serve({ '/meet': meet, '/': 'ok' });
  const pair = (name) =>
    feature({
      [`${name}1`]: 'I send a GET request to "/meet"',
      [`${name}2`]: 'I send a GET request to "/"',
    });
  const project = formProject({
    'readthrough.config.yaml': `baseURL: ${url}\nuse: { actionTimeout: 0 }\n`,
    'features/a.feature': pair('a'),
    'features/b.feature': pair('b'),
  });
  const runs = await Promise.all(
    ['a', 'b'].map((name) => project.cli('run', `features/${name}.feature`, '--workers', '1')),
  );
  expect(runs.map(({ status }) => status)).toEqual([0, 0]);
  const titles = ['reports/results.json', 'reports/run-2/results.json'].map((file) =>
    Object.keys(project.outcomes(file)).join(),
  );
  expect(titles.sort()).toEqual(['a1,a2', 'b1,b2']);
});

test('scenarios with one @lock never run together, while others do', async () => {
  // "Free" answers only once a locked scenario has started, and each locked one takes several requests.
  const events = [];
  const held = [];
  const { url } = await serve({
    '/free': (_, response) => (events.length > 0 ? response.end() : held.push(response)),
    '/log': ({ query }, response) => (
      events.push(query.get('e')),
      [response, ...held.splice(0)].forEach((each) => each.end())
    ),
  });
  const locked = (name) => [`I go to "/log?e=${name}"`, 'I reload the page', 'I reload the page'];
  const project = formProject({
    'readthrough.config.yaml': `baseURL: ${url}\n`,
    'features/a.feature': feature({
      Free: 'I go to "/free"',
      '@lock:db A': locked('a'),
      '@lock:db B': locked('b'),
      '@lock:db C': locked('c'),
    }),
  });
  expect((await project.cli('run', '--workers', '4')).status).toBe(0);
  expect(events.join('')).toMatch(/^(aaa|bbb|ccc){3}$/);
});

fieldTest('the browser can be on another machine, through connectOptions', async () => {
  const project = await serveForm({
    'features/a.feature': feature({ A: [open, '"Save" should be visible'] }),
  });
  const server = project.spawn(process.execPath, [
    playwrightCli,
    'run-server',
    '--host',
    '127.0.0.1',
    '--port',
    await freePort(),
    '--unsafe',
  ]);
  const [endpoint] = await server.printed(/ws:\S+(?=\n)/);
  const use = { connectOptions: { wsEndpoint: endpoint }, launchOptions: browserOptions() };
  project.write({
    'readthrough.config.yaml': `${project.read('readthrough.config.yaml')}use: ${JSON.stringify(use)}\n`,
  });
  const remote = await project.cli('run');
  await server.stop();
  expect(remote.status, remote.output).toBe(0);
  expect(await project.cli('run')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('ECONNREFUSED'),
  });
});

fieldTest("in an oddly named folder, only today's scenarios run", async () => {
  const project = await serveForm(
    {
      'features/[a] (1).FEATURE': feature({ First: open }),
      'features/gone.feature': feature({ Gone: open }),
      'features/old.yaml': 'scenarios:\n  - { scenario: Moved, steps: [open: Form] }\n',
    },
    { below: 'my app (v2)/[id]/ü' },
  );
  expect((await project.cli('run')).status).toBe(0);
  project.edit('features/[a] (1).FEATURE', 'First', 'Edited').remove('features/gone.feature');
  project
    .write({ 'features/new.yaml': project.read('features/old.yaml') })
    .remove('features/old.yaml');
  expect((await project.cli('run')).status).toBe(0);
  expect(project.results().map(({ file, title }) => `${file} ${title}`)).toEqual([
    'features/[a] (1).FEATURE Edited',
    'features/new.yaml Moved',
  ]);
});
