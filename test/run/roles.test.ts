import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

async function projectWithRoles(files) {
  const signIns = [];
  const server = await serve({
    '/in': ({ query }, response) => {
      signIns.push(query.get('as'));
      response
        .writeHead(200, {
          'set-cookie': `user=${query.get('as')}`,
          'content-type': 'text/html',
        })
        .end('<script>localStorage.token = 1</script>');
    },
    '/': ({ headers }, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(`<p>${headers.cookie}</p>`),
  });
  const project = formProject({
    'readthrough.config.yaml': `
      baseURL: ${server.url}
      hooks:
        - { tags: hooked, after: ['I send a GET request to "/hook"'] }
      roles:
        ada: { signIn: ['I go to "/in?as=ada"'] }
        bob: { signIn: ['I send a GET request to "/in?as=bob"'] }
        brief: { signIn: ['I send a GET request to "/in?as=brief"'], maxAge: 0 }
        broken: { signIn: ['I send a GET request to "/nowhere"', the response status should be 200] }
    `,
    ...files,
  });
  return { project, signIns, requests: server.requests };
}

const as = (role) => `I am signed in as "${role}"`;
const sees = (role) => ['I open the "Form" page', `I should see "user=${role}"`];

test('each role signs in once, however many workers there are, and has a context of its own', async () => {
  const both = [
    as('ada'),
    ...sees('ada'),
    as('bob'),
    ...sees('bob'),
    as('ada'),
    'I send a GET request to "/"',
    'the response should contain "user=ada"',
  ];
  const { project, signIns } = await projectWithRoles({
    'features/a.feature': feature({
      A: both,
      B: both,
      C: both,
      D: both,
      Nobody: ['I open the "Form" page', 'I should see "undefined"'],
    }),
  });
  const { status, output } = await project.cli('run', '--workers', '4');
  expect(status, output).toBe(0);
  expect(signIns).toEqual(['ada', 'bob']);
});

test('what was set before signing in stays, and an after-hook acts as the last role', async () => {
  const { project, requests } = await projectWithRoles({
    'features/a.feature': feature({
      '@hooked A': [
        'I set the cookie "consent" to "yes"',
        'I set the request header "X-Test" to "1"',
        as('ada'),
        'I send a GET request to "/own"',
        as('bob'),
      ],
    }),
  });
  await project.cli('run');
  expect(requests.find(({ path }) => path === '/own').headers).toMatchObject({
    cookie: 'consent=yes; user=ada',
    'x-test': '1',
  });
  expect(requests.find(({ path }) => path === '/hook').headers.cookie).toBe('user=bob');
});

test("a clean-up in a role's sign-in is refused", async () => {
  const { project } = await projectWithRoles({ 'features/a.feature': feature({ A: as('ada') }) });
  project.edit('readthrough.config.yaml', 'I go to', 'afterwards I go to');
  expect(await project.problems()).toMatchObject([
    { code: 'misplaced-step', file: 'readthrough.config.yaml' },
  ]);
});

test('an expired sign-in is renewed, and one that fails says so', async () => {
  const { project, signIns } = await projectWithRoles({
    'features/a.feature': feature({ A: as('brief'), B: as('brief'), C: as('broken') }),
  });
  await project.cli('run');
  expect(signIns).toEqual(['brief', 'brief']);
  expect(project.results()[2].error).toMatch(/Signing in failed[^]*Actual: +404/);
});

test('saved state is private, ignored by git, and gone after the run', async () => {
  const { project } = await projectWithRoles({
    'steps/hang.ts': `
      import { defineKeyword } from 'readthrough';
      export default defineKeyword({ phrase: 'I hang', browser: false, run: () => new Promise(() => console.log('hanging')) });
    `,
    'features/a.feature': feature({ A: [as('bob'), 'I hang'] }),
  });
  const saved = () =>
    project.files('.readthrough').filter((file) => project.read(file).includes('"cookies"'));
  const run = project.commit().start(['run']);
  await run.printed(/hanging/);
  expect(saved().map((file) => statSync(project.path(file)).mode & 0o777)).toEqual([0o600]);
  expect(project.git('status', '--porcelain', '.readthrough')).toBe('');
  await run.stop();
  expect(saved()).toEqual([]);
});

test('a role keeps its session storage, and no one-time password is sent twice', async () => {
  const { url, requests } = await serve({
    '/in': '<script>sessionStorage.token = "t"</script>',
    '/': '<script>document.write(`Token ${sessionStorage.token}`)</script>',
  });
  const sendCode = 'I send a GET request to "/code?${totp.KEY}"';
  const project = new Project({
    'readthrough.config.yaml': 'roles:\n  member:\n    signIn: [I go to "/in"]\n',
    'features/a.feature': feature({
      Member: ['I am signed in as "member"', 'I go to "/"', 'I should see "Token t"'],
      One: sendCode,
      Two: [sendCode, sendCode],
    }),
  });
  const KEY = 'otpauth://totp/a?secret=JBSWY3DPEHPK3PXP&period=1';
  const { status, output } = await project.cli('run', '--base-url', url, '--workers', '2', { KEY });
  expect(status, output).toBe(0);
  const codes = requests.filter(({ path }) => path === '/code').map((request) => request.url);
  expect(new Set(codes).size).toBe(3);
});
