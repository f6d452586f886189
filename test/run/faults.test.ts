// Whatever happens to a run, no report says green and no file of the user's changes.
import { cpSync, rmSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { sampleOf } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

let onRequest = () => false;
const { url } = await serve({}, (request, response) => {
  if (!onRequest(request.path))
    response.writeHead(200, { 'content-type': 'text/html' }).end('Shop');
});

/** Makes each write fail whose file's name has FULL_AT in it, after some bytes. */
const fullDisk = `
  const fs = require('node:fs');
  const { writeFileSync } = fs;
  const { writeFile } = fs.promises;
  const refuse = (file) => {
    if (!process.env.FULL_AT || !String(file).includes(process.env.FULL_AT)) return;
    writeFileSync(file, '');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
  };
  fs.writeFileSync = (file, ...rest) => (refuse(file), writeFileSync(file, ...rest));
  fs.promises.writeFile = async (file, ...rest) => (refuse(file), writeFile(file, ...rest));
  require('node:module').syncBuiltinESMExports();
`;

const own = {
  'readthrough.config.yaml': `{ baseURL: "${url}", workers: 1, folders: { reports: docs } }`,
  'docs/guide.md': 'Mine',
  'full-disk.cjs': fullDisk,
  'steps/crash.ts': `
    import { defineKeyword } from 'readthrough';
    export const crash = defineKeyword({
      phrase: 'the browser may crash at {point}',
      async run({ page }, { point }) {
        if (process.env.CRASH_AT !== point) return;
        const session = await page.context().browser().newBrowserCDPSession();
        const { processInfo } = await session.send('SystemInfo.getProcessInfo');
        process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
        await page.waitForEvent('close');
      },
    });
  `,
  'features/a.feature': feature({
    First: ['I go to "/first"', 'the browser may crash at "first"', 'I should not see "Error"'],
    Last: [
      'I go to "/last"',
      'afterwards I go to "/clean-up"',
      'I should see "Shop"',
      'the browser may crash at "last"',
    ],
  }),
};
const project = new Project(own);
const contents = () => Object.keys(own).map((file) => project.read(file));
const original = contents();

const saysGreen = {
  'junit.xml': (text) => /^<testsuites [^>]*failures="0"[^>]*errors="0"/.test(text),
  'results.json': (text) => /"errors": \[\],\s*"stats"[^]*"unexpected": 0/.test(text),
  'summary.md': (text) => /^## Readthrough: \d+ passed, 0 failed/.test(text),
  'narrative.html': (text) => /"failed":0\b.*"errors":\[\],"audit"/.test(text),
};
const greenReports = () =>
  Object.keys(saysGreen).filter(
    (name) => project.has(`docs/${name}`) && saysGreen[name](project.read(`docs/${name}`)),
  );

// Every faulty run starts from the files that this one green run has left.
const afterGreenRun = new Project();
beforeAll(async () => {
  expect((await project.cli('run')).status).toBe(0);
  cpSync(project.root, afterGreenRun.root, { recursive: true });
});

async function expectNoGreenAfter(faultyRun) {
  onRequest = () => false;
  rmSync(project.root, { recursive: true });
  cpSync(afterGreenRun.root, project.root, { recursive: true });
  expect(greenReports()).toEqual(Object.keys(saysGreen));
  expect((await faultyRun()).status).not.toBe(0);
  expect(greenReports()).toEqual([]);
  expect(contents()).toEqual(original);
}

const signals = [
  ['SIGKILL', '/clean-up'],
  ['SIGKILL', '/first'],
  ['SIGINT', '/last'],
];
test.each(sampleOf(signals, 1))('%s at %s', (signal, point) =>
  expectNoGreenAfter(() => {
    const run = project.start(['run']);
    let hasSignalled = false;
    onRequest = (path) =>
      path === point && !hasSignalled && (hasSignalled = Boolean(run.stop(signal)));
    return run.done;
  }),
);

const writtenFiles = ['summary.md', '.spec.js', 'junit.xml', 'timings.json'];
test.each(sampleOf(writtenFiles, 1))('a full disk at %s', (file) =>
  expectNoGreenAfter(() =>
    project.cli('run', {
      FULL_AT: file,
      NODE_OPTIONS: `--require ${project.path('full-disk.cjs')}`,
    }),
  ),
);

test.each(sampleOf(['last', 'first'], 1))('a browser crash in the %s scenario', (point) =>
  expectNoGreenAfter(() => project.cli('run', { CRASH_AT: point })),
);
