import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature } from '../support/project.js';
import { serve } from '../support/servers.js';

async function projectWithRoles(files) {
  const signIns = [];
  const server = await serve({
    '/in': ({ query }, response) => {
      signIns.push(query.get('as'));
      response
        .writeHead(200, {
          'set-cookie': `user=${query.get('as')}; ${query.get('also') ?? ''}`,
          'content-type': 'text/html',
        })
        .end();
    },
    '/': ({ headers }, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(`<p>${headers.cookie}</p>`),
  });
  const project = formProject({
    'readthrough.config.yaml': `
      baseURL: ${server.url}
      roles:
        ada: { signIn: ['I go to "/in?as=ada"'] }
        bob: { signIn: ['I send a GET request to "/in?as=bob"'] }
        brief: { signIn: ['I send a GET request to "/in?as=brief"'], maxAge: 0 }
        broken: { signIn: ['I send a GET request to "/nowhere"', the response status should be 200] }
    `,
    ...files,
  });
  return { project, signIns };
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
  const saved = () => project.files('.readthrough').filter((file) => project.read(file).includes('"cookies"'));
  const run = project.commit().start(['run']);
  await run.printed(/hanging/);
  expect(saved().map((file) => statSync(project.path(file)).mode & 0o777)).toEqual([0o600]);
  expect(project.git('status', '--porcelain', '.readthrough')).toBe('');
  await run.stop();
  expect(saved()).toEqual([]);
});
