// A red run says why, and a team can steer it. API steps keep these runs short, since they need no browser.
import { beforeAll, describe, expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';
import { sendJson, serve } from '../support/servers.js';

const secret = 'hunter-2-hush';
const { url, requests } = await serve(
  {
    '/form': `<button onclick="fetch('/never', { method: 'POST' })">Save</button>`,
    '/never': () => {},
    '/broken': (_, response) => sendJson(response, { error: `No room for <b>${secret}</b>` }, 500),
  },
  (_, response) => sendJson(response, { count: 0 }),
);
const get = (path) => `I send a GET request to "${path}"`;
const failing = [get('/broken?key=${secret.KEY}'), 'the response field "count" should be "1"'];
const projectOf = (scenarios, config = '') =>
  new Project({
    'readthrough.config.yaml': `baseURL: ${url}\nvariables: { KEY: ${secret} }\n${config}`,
    'features/a.feature': feature(scenarios),
    'steps/shaky.ts': `
      import { defineKeyword } from 'readthrough';
      export const shaky = defineKeyword({
        phrase: 'it works the second time',
        browser: false,
        run: ({ expect, scenario }) => expect(scenario.testInfo.retry).toBe(1),
      });
    `,
  });
const askedBelow = (folder) =>
  requests.map(({ path }) => path).filter((path) => path.startsWith(folder));

describe('a red run', () => {
  const project = projectOf({
    First: failing,
    Second: failing,
    Wrong: [get('/fine'), 'the response field "count" should be "1"'],
    '@quarantine:2991-01-01 Held': failing,
    Green: get('/fine'),
  });
  let run;
  beforeAll(async () => void (run = await project.cli('run')));
  const evidence = 'GET /broken was answered with status 500';

  test('ends with its causes, and prints a repeated failure once', () => {
    expect(run.status).toBe(1);
    expect(run.stdout).toMatch(
      /\n3 failed, from 2 causes:\n\n1\. GET \/broken .* 500: "No room for <b>•••<\/b>"\.\n.* the app's fault.*\n.*:2 First\n.*:5 Second\n\n2\. .*\n.*\n.*:8 Wrong\n$/,
    );
    expect(run.stdout).toContain('It failed as features/a.feature:2 did, above.');
    expect(JSON.parse(project.read('reports/causes.json'))).toEqual([
      {
        kind: 'request',
        text: expect.stringContaining(evidence),
        scenarios: [
          { file: 'features/a.feature', line: 2, name: 'First' },
          { file: 'features/a.feature', line: 5, name: 'Second' },
        ],
      },
      {
        kind: 'value',
        text: expect.any(String),
        scenarios: [expect.objectContaining({ name: 'Wrong' })],
      },
    ]);
  });

  test.each(['junit.xml', 'summary.md', 'narrative.html', 'run.log', 'cucumber.json'])(
    '%s has the evidence, masked',
    (file) => {
      expect(project.read(`reports/${file}`)).toContain(evidence);
      expect(project.read(`reports/${file}`)).not.toContain(secret);
    },
  );

  test('every failure keeps its evidence in JUnit, and the summary keeps text as text', () => {
    expect(project.results()[1].error).toContain(evidence);
    expect(project.read('reports/junit.xml')).not.toContain('It failed as');
    expect(project.read('reports/summary.md')).toMatch(
      /### 3 failed, from 2 causes\n\n#### 1\. .*&lt;b&gt;/,
    );
  });

  test('a quarantined failure is told, and fails neither the run nor JUnit', async () => {
    const { status, stdout } = await project.cli(
      'run',
      '--tags',
      '@quarantine:2991-01-01',
      '--max-failures',
      '1',
      '--retries',
      '1',
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining('1 quarantined, of which 1 failed.'),
    ]);
    expect(project.read('reports/junit.xml')).toMatch(
      /^<testsuites [^>]*failures="0" skipped="1" errors="0"[^]*<skipped message="Quarantined\. .*status 500/,
    );
    expect(project.read('reports/summary.md')).toMatch(
      /0 passed, 0 failed, 1 quarantined[^]*\| 0 of 2 \| 2991-01-01 \| Failed\./,
    );
    expect(project.read('reports/causes.json')).toBe('[]\n');
  });
});

test('a run that stops at --max-failures looks complete nowhere', async () => {
  const project = projectOf({ A: failing, B: get('/stopped/b'), C: get('/stopped/c') });
  const { status, stdout } = await project.cli('run', '--max-failures', '1', '--workers', '1');
  expect([status, askedBelow('/stopped')]).toEqual([1, []]);
  expect(stdout).toMatch(/The run stopped early: 2 of 3 scenarios did not run to the end\.\n$/);
  expect(project.read('reports/summary.md')).toContain(
    'the run failed. Until then, 0 passed, 1 failed, 2 did not finish',
  );
  expect(project.read('reports/junit.xml')).toContain('2 scenarios did not finish');
});

test("a suite's keys repeat scenarios and fail on a flaky one, in a shard and in its merge", async () => {
  const project = projectOf(
    { Unique: get('/repeated/${unique}'), '@retries:1 Flaky': 'it works the second time' },
    'suites: { strict: { repeatEach: 2, failOnFlakyTests: true } }\n',
  );
  const run = await project.cli('run', '--suite', 'strict', '--shard', '1/1', '--workers', '2');
  expect(new Set(askedBelow('/repeated')).size).toBe(2);
  for (const { status, stdout } of [run, await project.cli('merge')])
    expect([status, stdout]).toEqual([1, expect.stringContaining('\n2 flaky, from 1 cause:\n')]);
  expect(project.read('reports/summary.md')).toMatch(
    /^## Readthrough: the run failed\. 2 passed, 0 failed, 2 flaky\n[^]*Flaky \(repeat 2\)/,
  );
});

fieldTest(
  'a scenario that runs out of time tells its evidence too, such as a write with no answer',
  async () => {
    const steps = [
      'I go to "/form"',
      'I click the "Save" button',
      'I should see "Saved" within 60 seconds',
    ];
    const project = projectOf({ '@timeout:6000 Slow': steps }, 'unlistedElements: allow\n');
    expect((await project.cli('run')).stdout).toContain('1. POST /never has not been answered.');
    for (const file of ['junit.xml', 'summary.md', 'narrative.html'])
      expect(project.read(`reports/${file}`)).toMatch(
        /Since the last action:.{1,8}POST \/never has not/s,
      );
  },
);

fieldTest('--shuffle follows the seed', async () => {
  const letters = [...'abcdefgh'];
  const project = projectOf(
    Object.fromEntries(letters.map((name) => [name, get(`/order/${name}`)])),
  );
  const orderWith = async (seed) => {
    await project.cli('run', '--shuffle', '--seed', seed, '--workers', '1');
    return askedBelow('/order')
      .slice(-letters.length)
      .map((path) => path.at(-1));
  };
  const first = await orderWith('1');
  expect(first.toSorted()).toEqual(letters);
  expect(await orderWith('1')).toEqual(first);
  expect(await orderWith('2')).not.toEqual(first);
});

test('--watch runs again what an edit reaches, also one that was made while the check was red', async () => {
  const project = projectOf({ A: get('/watched/a'), B: get('/watched/b') });
  const watcher = project.start(['run', '--watch', '--workers', '1']);
  await watcher.printed(/2 passed[^]*Watching/);
  project.edit('features/a.feature', '/watched/b"', '/watched/c"\n    * I wander');
  await watcher.printed(/unknown-step[^]*Watching/);
  project.edit('features/a.feature', '    * I wander\n', '');
  await watcher.printed(/1 passed[^]*Watching/);
  expect((await watcher.stop()).status).toBe(130);
  expect(askedBelow('/watched')).toEqual(['/watched/a', '/watched/b', '/watched/c']);
});
