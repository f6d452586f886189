import { describe, expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { demoProject, feature, Project } from '../support/project.js';
import { serve, serveFolder, startDemo } from '../support/servers.js';

describe('generated pages pass verify with no edits', () => {
  fieldTest('from the demo, also as a role', async () => {
    const project = demoProject((await startDemo()).url)
      .remove('pages')
      .remove('steps');
    project.edit(
      'readthrough.config.yaml',
      /^ {2}customer:[^]*?(?= {2}staff:)/m.exec(project.read('readthrough.config.yaml'))[0],
      '',
    );
    for (const [name, url] of [
      ['Shop', '/'],
      ['Checkout', '/checkout'],
      ['Customers', '/admin/customers'],
    ]) {
      const { status, output } = await project.cli(
        'generate',
        'page',
        name,
        '--url',
        url,
        '--role',
        'staff',
      );
      expect(status, output).toBe(0);
    }
    await expect(
      project
        .files('pages')
        .map((file) => project.read(file))
        .join('---\n'),
    ).toMatchFileSnapshot('generated/demo.yaml');
    expect(await project.cli('verify')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No problems in \d\d+ elements on 3 pages/),
    });
    project.edit('pages/customers.yaml', 'role: staff\n', '');
    expect(await project.cli('verify', 'Customers')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/page-unreachable[^]*add --role NAME/),
    });
  });

  fieldTest('from TodoMVC, and a scenario can use them', async () => {
    const { url } = await serveFolder('node_modules/todomvc/examples/vanillajs');
    const project = new Project();
    await project.cli('generate', 'page', 'Todos', '--url', `${url}/`);
    expect((await project.cli('verify')).status).toBe(0);
    project.write({
      'features/a.feature': feature({
        A: ['I open the "Todos" page', 'I fill "What needs to be done?" with "Tea"'],
      }),
    });
    expect((await project.cli('run')).status).toBe(0);
  });
});

describe('when the app has changed', async () => {
  const { url } = await serve({
    '/': '<button>Log in</button><button>Help</button><button>Help</button><a href="/">Terms</a><label>Code <input></label><button>"b" #c: </button>',
  });
  const page = `# Ours.
page: Login
path: /
elements:
  Sign in:   { kind: button, name: Login }   # checked by hand
  Help: button
  Terms: { kind: button, text: Terms }
  Toast: { kind: text, css: .toast, later: true }
`;
  const project = new Project({
    'readthrough.config.yaml': `baseURL: ${url}\nexpectTimeout: 300\n`,
    'pages/login.yaml': page,
  });

  test('verify reports what is missing, not unique or of another kind', async () => {
    const { status, stdout } = await project.cli('verify', '--format', 'json');
    expect(JSON.parse(stdout)).toMatchObject({
      unchecked: ['Login: "Toast" appears later'],
      problems: [
        {
          code: 'element-missing',
          line: 5,
          message: expect.stringContaining('{ role: button, name: "Log in" }'),
        },
        { code: 'element-not-unique', line: 6 },
        { code: 'element-other-kind', line: 7, message: expect.stringContaining('kind: link') },
      ],
    });
    expect([status, project.read('pages/login.yaml')]).toEqual([1, page]);
  });

  test('generate does not merge another address into a page', async () => {
    const other = new Project({ 'pages/login.yaml': page.replace('path: /', 'path: /login') });
    expect(await other.cli('generate', 'page', 'Login', '--url', `${url}/`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is at /login'),
    });
  });

  test('generate adds what is new, reports what is gone, and keeps every edit and comment', async () => {
    const { stdout } = await project.cli('generate', 'page', 'Login', '--url', '/');
    expect(stdout).toContain('"Sign in" matches nothing');
    const grown = `${page}  Log in: button\n  Code: textbox\n  "\\"b\\" #c": button\n`;
    expect(project.read('pages/login.yaml')).toBe(grown);
    await project.cli('generate', 'page', 'Login', '--url', '/');
    expect(project.read('pages/login.yaml')).toBe(grown);
  });
});
