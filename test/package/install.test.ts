import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { Project, repository } from '../support/project.js';
import { serveFolder } from '../support/servers.js';
import { expectTodoMvcToPass, initAndRun, installed, packedBuild, succeed } from './installing.js';

describe('from the tarball', () => {
  let project;

  beforeAll(async () => {
    project = await installed(await packedBuild());
  });

  test('init and then run pass', () => initAndRun(project));

  test('the VS Code extension is in it', () => {
    expect(project.has('node_modules/readthrough/dist/readthrough.vsix')).toBe(true);
  });

  test('what is bundled is listed, with its licence, also in the extension', () => {
    const inPackage = (file) => project.read(`node_modules/readthrough/dist/${file}`);
    const extension = unzipSync(
      readFileSync(project.path('node_modules/readthrough/dist/readthrough.vsix')),
    );
    const inExtension = (file) => Buffer.from(extension[`extension/dist/${file}`]).toString();
    expect(Object.keys(extension)).toContain('extension/LICENSE.txt');
    // PDF.js and Ajv come inside other libraries, and dom-accessibility-api inside the page reader.
    for (const [read, someNames] of [
      [inPackage, ['pdfjs-dist', 'ajv', 'dom-accessibility-api', 'yaml', '@babel/core']],
      [inExtension, ['vscode-languageclient', 'vscode-jsonrpc']],
    ]) {
      const { components } = JSON.parse(read('bundled.cdx.json'));
      expect(components.map(({ name }) => name)).toEqual(expect.arrayContaining(someNames));
      const notices = read('THIRD-PARTY-NOTICES.txt')
        .split(/^== (?=\S+ \d)/m)
        .slice(1);
      expect(notices.map((notice) => notice.split(' (')[0])).toEqual(
        components.map(({ name, version }) => `${name} ${version}`),
      );
      for (const notice of notices)
        expect(notice).toMatch(/permission|permitted|licensed|Licensor/i);
    }
  });

  test("TodoMVC's narrative is exactly the expected one", async () => {
    project.remove('features').remove('pages').copy('test/projects/todomvc');
    expect((await project.npx('narrate')).stdout).toBe(
      readFileSync(`${repository}/test/projects/todomvc/narrative.txt`, 'utf8'),
    );
  });

  // `npm run field` runs them against React and Vue too.
  test('its five scenarios pass', () => expectTodoMvcToPass(project, 'vanillajs'));

  fieldTest('a wrong expectation fails at its own line, in Gherkin and in YAML', async () => {
    const { url } = await serveFolder('node_modules/todomvc/examples/vanillajs');
    project.edit('features/completing.feature', '"1 item left"', '"2 items left" within 200 ms');
    project.edit('features/writing.yaml', 'text "Buy tea"', 'text "Buy coffee" within 200 ms');
    expect((await project.npx('run', '--base-url', url, '--tags', 'smoke')).status).toBe(1);
    expect(project.results().map(({ results }) => results[0].errors[0].location)).toMatchObject([
      { file: project.path('features/completing.feature'), line: 12 },
      { file: project.path('features/writing.yaml'), line: 13 },
    ]);
  });

  test('its entry points load, as modules and as CommonJS', async () => {
    const names = JSON.stringify([
      'readthrough',
      'readthrough/playwright',
      'readthrough/playwright-bdd',
      'readthrough/cucumber',
    ]);
    const list = (load) =>
      succeed(
        project,
        'node',
        '--input-type=module',
        '-e',
        `
      const require = (await import('node:module')).createRequire(process.cwd() + '/');
      for (const name of ${names}) console.log(Object.keys(await ${load}(name)).join());`,
      );
    const exported =
      'defineAssertion,defineConfig,defineKeyword,defineKind,definePage\ntest,withReadthrough\nregisterSteps\nregisterSteps\n';
    expect([await list('import'), await list('require')]).toEqual([exported, exported]);
  });
});

test('init overwrites nothing, and only adds to .gitignore', async () => {
  const mine = {
    'readthrough.config.yaml': 'baseURL: http://localhost:1\n',
    'data/welcome.html': 'mine',
    '.vscode/settings.json': '{}',
    '.github/workflows/readthrough.yml': 'mine',
  };
  const project = new Project({ ...mine, '.gitignore': 'dist\n.env' });
  await project.cli('init');
  await project.cli('init');
  for (const [file, content] of Object.entries(mine)) expect(project.read(file)).toBe(content);
  expect(project.read('.gitignore')).toBe(
    'dist\n.env\nnode_modules/\n.readthrough/\nreports/*\n!reports/narrative/\n.env.*\n',
  );
});
