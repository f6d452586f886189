import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sampleOf } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';
import { freePort } from '../support/servers.js';

/** A file's text, with that of the archives that it is or holds. */
function textsIn(bytes) {
  const text = Buffer.from(bytes).toString('latin1');
  const embedded = /application\/zip;base64,([\w+/=]{99,})/.exec(text)?.[1];
  const archive = text.startsWith('PK') ? bytes : embedded && Buffer.from(embedded, 'base64');
  return [text, ...Object.values(archive ? unzipSync(archive) : {}).flatMap(textsIn)];
}

const secret = 'hunter2-Xq9';
const usesSecret = 'the value "${secret.TOKEN}" should not be "a"';

test.each([
  [
    'a fixture throws it',
    {
      'fixtures.ts': `
        import { test as base } from '@playwright/test';
        export const test = base.extend({ db: [async ({}, use) => { throw new Error('Refused ' + process.env.TOKEN); }, { auto: true }] });
      `,
    },
  ],
  [
    'it is in the address of a browser',
    {
      'readthrough.config.yaml': `use: { connectOptions: { wsEndpoint: "ws://127.0.0.1:${await freePort()}/\${secret.TOKEN}" } }`,
    },
  ],
])('a secret stays out of every report when set-up fails because %s', async (_, files) => {
  const project = new Project({
    ...files,
    'features/a.feature': feature({ A: ['I go to "about:blank"', usesSecret] }),
  }).linkPackages();
  const { status, output } = await project.cli('run', '--trace', 'on', { TOKEN: secret });
  expect([status, output]).toEqual([1, expect.stringContaining('•••')]);
  const leaks = (file) =>
    textsIn(readFileSync(project.path(file))).some((text) => text.includes(secret));
  expect(project.files('reports').filter(leaks)).toEqual([]);
});

test.each(sampleOf(['test', 'passed', 'a1'], 1))(
  'the secret "%s" breaks no report',
  async (value) => {
    const project = new Project({ 'features/a test.feature': feature({ 'A test': usesSecret }) });
    expect((await project.cli('run', '--shard', '1/1', { TOKEN: value })).status).toBe(0);
    expect(project.read('reports/junit.xml')).toMatch(/^<testsuites [^>]*tests="1"/);
    expect(project.outcomes()).toEqual({ [value === 'test' ? 'A •••' : 'A test']: 'expected' });
    const { status, output } = await project.cli('merge');
    expect(status, output).toBe(0);
  },
);
