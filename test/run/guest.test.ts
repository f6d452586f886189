// We live in someone else's project.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';

const passing = { 'features/a.feature': feature({ A: 'the value "a" should be "a"' }) };

test.each([
  'artifacts/build.txt',
  'playwright/index.html',
  'summary.md',
  'results.json',
  'junit.xml',
])("a run leaves the user's own %s alone", async (file) => {
  const project = new Project({
    ...passing,
    'readthrough.config.yaml': 'folders: { reports: . }',
    [file]: 'Mine',
  });
  const { status, stderr } = await project.cli('run');
  expect([status, stderr]).toEqual([2, expect.stringContaining('was not written by Readthrough')]);
  expect(project.read(file)).toBe('Mine');
});

test('narrate --out replaces only a narrative', async () => {
  const mine = {
    'fixtures.js': '// Mine',
    'old/b.feature': feature({ B: 'I wait.' }),
    'notes.txt': 'Mine',
    'pages/a.yaml': 'page: A',
  };
  const project = new Project({ ...passing, ...mine });
  symlinkSync('pages/a.yaml', project.path('link.txt'));
  for (const file of [...Object.keys(mine), 'link.txt'])
    expect((await project.cli('narrate', '--out', file)).status, file).toBe(2);
  for (const [file, content] of Object.entries(mine)) expect(project.read(file)).toBe(content);
  for (const options of [
    ['--lang', 'ja'],
    ['--format', 'json'],
    ['--format', 'html'],
    ['--lang', 'de'],
    [],
  ])
    expect((await project.cli('narrate', '--out', 'story.txt', ...options)).status).toBe(0);
});

test("the app's .env, a stale lock, a reporter's paths and a reporter in TypeScript", async () => {
  const project = new Project({
    ...passing,
    'package.json': '{ "type": "module" }',
    '.env': 'COLOR=#ff0000\nsource other.sh\n',
    '.env.ci/pyvenv.cfg': '',
    '.readthrough/run-1.pid': '4194000',
    'tell.ts': 'export default class Tell { onEnd(): void { console.log("Told"); } }',
    'readthrough.config.yaml':
      'reporter: [[./tell.ts], [json, { outputFile: out/r.json }], [blob, { outputDir: blobs }]]',
  });
  const { status, output } = await project.cli('run', '--env', 'ci');
  expect([status, output]).toEqual([0, expect.stringContaining('Told')]);
  expect(['out/r.json', 'blobs', 'reports/summary.md'].map((file) => project.has(file))).toEqual([
    true,
    true,
    true,
  ]);
});

test('a client certificate is looked for in the project', async () => {
  const project = new Project({
    'features/a.feature': feature({ A: 'I send a GET request to "https://127.0.0.1:1"' }),
    'readthrough.config.yaml':
      'use: { clientCertificates: [{ origin: "https://127.0.0.1:1", pfxPath: certs/me.pfx }] }',
  });
  expect((await project.cli('run')).output).toContain(project.path('certs/me.pfx'));
});

fieldTest(
  'withReadthrough follows .gitignore, names the feature in JUnit, and serves --only-changed',
  async () => {
    const project = new Project({
      'features/a.feature': feature({ A: 'I compare' }),
      'features/b.feature': feature({ B: 'the value "a" should be "a"' }),
      'steps/a.yaml': 'keywords: { I compare: [the value "a" should be "a"] }',
      '.gitignore': 'node_modules\nbuild/\n*.xml\ntest-results',
      'build/old.spec.js': 'throw new Error("Collected")',
      'playwright.config.js': `
      import { withReadthrough } from 'readthrough/playwright';
      export default withReadthrough({ reporter: [['list'], ['junit', { outputFile: 'junit.xml' }]] });
    `,
    })
      .linkPackages()
      .commit();
    const all = await project.tool('playwright', ['test']);
    expect(all.status, all.output).toBe(0);
    expect(project.read('junit.xml')).toContain('classname="features/a.feature"');
    project.edit('steps/a.yaml', 'be "a"', 'be "b" within 1 ms');
    const { output } = await project.tool('playwright', ['test', '--only-changed']);
    expect(output).toMatch(/Running 1 test[^]*1 failed/);
  },
);
