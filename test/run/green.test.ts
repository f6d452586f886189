// Green means that all that was selected ran and passed.
import { expect, test } from 'vitest';
import { sampleOf, fieldTest } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';
import { freePort, sendJson, serve } from '../support/servers.js';

const { url } = await serve({
  '/': '<h1>Shop</h1>',
  '/other': '<h1>Something else</h1>',
  '/api': (_, response) => sendJson(response, {}),
  '/proxy': (_, response) => sendJson(response, {}, 502),
});
const passes = 'the value "a" should be "a"';
const fails = 'the value "a" should be "b" within 1 ms';
const verdicts = ['junit.xml', 'results.json', 'summary.md', 'narrative.html', 'playwright'];
const reportsIn = (project) => verdicts.filter((name) => project.has(`reports/${name}`));

const stops = [
  ['a check error', { 'features/a.feature': feature({ A: 'I dance' }) }],
  [
    'a missing secret',
    { 'features/a.feature': feature({ A: 'the value "${secret.NONE}" should be "a"' }) },
  ],
  ['a broken config', { 'readthrough.config.yaml': 'nonsense: [' }],
];

test.each(sampleOf(stops, 1))(
  'a run that stops on %s leaves no earlier report',
  async (_, files) => {
    const project = new Project({ 'features/a.feature': feature({ A: passes }) });
    await project.cli('run');
    expect(reportsIn(project)).toEqual(verdicts);
    expect((await project.write(files).cli('run')).status).not.toBe(0);
    expect(reportsIn(project)).toEqual([]);
  },
);

fieldTest(
  '--last-failed outlasts a server that does not start, and a renamed scenario',
  async () => {
    const project = new Project({ 'features/a.feature': feature({ A: fails, B: passes }) });
    await project.cli('run');
    project.write({
      'readthrough.config.yaml': `webServer: { command: exit 1, port: ${await freePort()} }`,
    });
    expect((await project.cli('run')).status).toBe(2);
    expect(
      (await project.remove('readthrough.config.yaml').cli('run', '--last-failed')).status,
    ).toBe(1);
    expect(project.outcomes()).toEqual({ A: 'unexpected' });
    expect(
      (await project.edit('features/a.feature', ': A', ': C').cli('run', '--last-failed')).status,
    ).toBe(2);
  },
);

test('@fail accepts only a failure of its own steps, against an app that answered', async () => {
  const down = `http://127.0.0.1:${await freePort()}/`;
  const missing = 'I should see "Tea" within 1 ms';
  const project = new Project({
    'readthrough.config.yaml': `{ baseURL: "${url}", hooks: [{ tags: "@hooked", before: [${JSON.stringify(fails)}] }] }`,
    'fixtures.ts': `
      import { test as base } from '@playwright/test';
      export const test = base.extend({ till: async ({}, use) => { throw new Error('The till is closed today'); } });
    `,
    'steps/till.ts': `
      import { defineKeyword } from 'readthrough';
      export const till = defineKeyword({ phrase: 'I use the till', fixtures: ['till'], browser: false, run() {} });
    `,
    'features/a.feature': feature({
      '@fail Known': ['I go to "/"', missing],
      '@fail Mocked outage': ['I mock GET requests to "/" with status 503', 'I go to "/"', missing],
      '@fail Fixed': passes,
      '@fail Down': `I go to "${down}"`,
      '@fail API down': `I send a GET request to "${down}"`,
      '@fail Behind a proxy': ['I go to "/proxy"', missing],
      '@fail @hooked Hook': passes,
      '@fail Fixture': 'I use the till',
      '@fail Clean-up': ['afterwards ' + fails, fails],
    }),
  }).linkPackages();
  await project.cli('run');
  const accepted = project.results().filter(({ status }) => status === 'expected');
  expect(accepted.map(({ title }) => title)).toEqual(['Known', 'Mocked outage']);
  expect(project.read('reports/summary.md')).toMatch(/Fixture .*The till is closed today/);
});

fieldTest('a desktop device is its browser, and check knows the devices', async () => {
  const project = new Project({
    'readthrough.config.yaml':
      'projects: [{ name: fox, browser: chromium, use: { device: Desktop Firefox } }]',
    'features/a.feature': feature({ A: ['I use the device "Desktop Safari"', `I go to "${url}"`] }),
  });
  expect((await project.cli('run')).output).toContain('which is another browser');
  expect(
    (await project.edit('readthrough.config.yaml', 'Firefox', 'Firefx').cli('check')).output,
  ).toContain('Did you mean "Desktop Firefox"');
  expect((await project.remove('readthrough.config.yaml').cli('run')).output).toContain(
    '@browser:webkit',
  );
  expect(
    (await project.edit('features/a.feature', 'Safari', 'Safar').problems())[0].message,
  ).toContain('no device');
});

test('one title in a Gherkin and a YAML file is two scenarios, and a missing shard shows in JUnit', async () => {
  const project = new Project({
    'features/shop.feature': feature({ A: passes }),
    'features/shop.yaml': JSON.stringify({
      feature: 'Test',
      scenarios: [{ scenario: 'A', steps: [passes] }],
    }),
  });
  await project.cli('run', '--shard', '1/2');
  expect((await project.cli('merge')).status).toBe(1);
  expect(project.read('reports/junit.xml')).toContain('<failure message="Shard 2/2 is missing.');
  project.remove('reports/timings.json');
  await project.cli('run', '--shard', '2/2');
  expect((await project.cli('merge')).stdout).toContain('2 passed');
  expect(Object.keys(JSON.parse(project.read('reports/timings.json')).scenarios)).toContain(
    'features/shop|A|1',
  );
});

test.each(sampleOf(['look like', 'have the structure'], 1))(
  'two scenarios that %s one baseline do not overwrite each other',
  async (verb) => {
    const check = `the page should ${verb} "home" within 2 seconds`;
    const project = new Project({
      'features/a.feature': feature({
        A: ['I go to "/"', check],
        Same: ['I go to "/"', check],
        Other: ['I go to "/other"', check],
      }),
    });
    await project.cli('run', '--base-url', url, '--update-snapshots', '--workers', '1');
    expect(project.outcomes()).toEqual({ A: 'expected', Same: 'expected', Other: 'unexpected' });
  },
);

test('a keyword that is edited during a run fails the scenarios that would use it', async () => {
  const keywords = (value) =>
    JSON.stringify({ keywords: { 'I compare': [`the value "${value}" should be "${value}"`] } });
  const editor = await serve({
    '/edit': (_, response) => (project.write({ 'steps/a.yaml': keywords('b') }), response.end()),
  });
  // A failure makes Playwright start another worker, which reads the project again.
  const project = new Project({
    'steps/a.yaml': keywords('a'),
    'features/a.feature': feature({
      A: [`I send a GET request to "${editor.url}/edit"`, fails],
      B: 'I compare',
    }),
  });
  await project.cli('run', '--workers', '1');
  expect(project.results()[1].error).toContain('has changed since this run began');
});

test('JUnit has failures, errors and tags, and nothing of ours', async () => {
  const project = new Project({
    'features/a.feature': feature({
      '@smoke @a&b Wrong': fails,
      Broken: `I send a GET request to "http://127.0.0.1:${await freePort()}"`,
    }),
  });
  await project.cli('run');
  const xml = project.read('reports/junit.xml');
  expect(xml).toMatch(/^<testsuites [^>]*tests="2" failures="1" skipped="0" errors="1"/);
  expect(xml).toMatch(
    /name="tag" value="@smoke"[^]*value="@a&#38;b"[^]*<failure [^]*<\/failure>[^]*Broken[^]*<error /,
  );
  expect(xml + project.read('reports/results.json')).not.toContain('_scenario');
});
