import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { configSchema } from '../../src/catalog/schemas/config.js';
import { program } from '../../src/cli/program.js';
import { problemCodes } from '../../src/base/problem.js';
import { isFieldRun } from '../support/breadth.js';
import { Project, repository } from '../support/project.js';
import { startDemo } from '../support/servers.js';

const read = (file) => readFileSync(path.join(repository, file), 'utf8');
const docs = [
  'README.md',
  ...readdirSync(path.join(repository, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const blocksOf = (doc) => marked.lexer(read(doc)).filter(({ type }) => type === 'code');
const fileOf = ({ text }) => /^(?:#|\/\/) (\S+\.(?:ya?ml|feature|ts))\n/.exec(text)?.[1];
const filesOf = (doc) =>
  Object.fromEntries(
    blocksOf(doc).flatMap((block) => (fileOf(block) ? [[fileOf(block), `${block.text}\n`]] : [])),
  );
const commandsOf = (command) => [command, ...command.commands.flatMap(commandsOf)];

const demo = await startDemo();
const compilerOptions = {
  strict: true,
  noEmit: true,
  module: 'preserve',
  target: 'es2023',
  skipLibCheck: true,
  types: [],
};

// The examples of every page are checked. Only `npm run field` compiles and runs them all.
const alwaysRun = ['docs/tutorial.md', 'docs/engineers.md'];

describe.each(docs.filter((doc) => blocksOf(doc).some(fileOf)))('%s', (doc) => {
  const isRun = isFieldRun || alwaysRun.includes(doc);
  const further = isRun ? ', compile and pass against the demo' : '';

  test(`its examples print what it shows${further}`, async () => {
    const project = new Project().linkPackages(
      'playwright-bdd',
      'msw',
      '@msw/playwright',
      '@electric-sql/pglite',
    );
    for (const block of blocksOf(doc)) {
      if (fileOf(block)) project.write({ [fileOf(block)]: `${block.text}\n` });
      const shown =
        block.lang === 'console' ? `${block.text}\n`.split(/^\$ npx readthrough /m).slice(1) : [];
      for (const [, args, output] of shown.map((each) => /(.*)\n([^]*)/.exec(each)))
        expect((await project.cli(...args.split(' '))).stdout).toBe(output);
    }
    if (doc === 'docs/problems.md') return;

    expect(await project.problems('--allow-empty')).toEqual([]);
    if (!isRun) return;

    if (project.files().some((file) => file.endsWith('.ts'))) {
      await project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions }) }).cli('types');
      expect((await project.tool('tsc', [])).stdout).toBe('');
    }
    if (project.has('features')) {
      const { status, output } = await project.cli('run', '--base-url', demo.url, {
        CUSTOMER_PASSWORD: 'oolong & "scones" <4>',
      });
      expect(status, output).toBe(0);
    }
    if (project.has('tests')) {
      const config = filesOf('docs/hosts.md')['playwright.config.ts'].replace(
        "'tests'",
        `'tests', use: { baseURL: '${demo.url}' }`,
      );
      expect(
        (await project.write({ 'playwright.config.ts': config }).tool('playwright', ['test']))
          .stdout,
      ).toContain('2 passed');
    }
  });
});

test('a dry run starts no fixture', async () => {
  const files = filesOf('docs/recipes.md');
  const project = new Project({
    ...files,
    'fixtures.ts': 'throw new Error("started")',
  }).linkPackages('msw');
  expect(await project.narrative()).toContain('there is a customer "Ada"');
  expect((await project.cli('run', '--base-url', demo.url)).output).toContain('started');
});

test("the README's first example runs with no page file, and also beside the one that init writes", async () => {
  const project = new Project();
  await project.cli('init');
  project.write({ 'features/welcome.feature': blocksOf('README.md')[0].text });
  expect(await project.problems()).toEqual([]);

  project.remove('pages').edit('readthrough.config.yaml', '# unlistedElements', 'unlistedElements');
  expect((await project.cli('run')).output).toContain('1 passed');
  expect((await project.cli('check', '--fix')).stderr).toContain('Added to pages/welcome.yaml');
  expect(project.read('pages/welcome.yaml')).toContain('Your name: textbox');
});

test("the README's narrative is that of what init writes, and its diff is real", async () => {
  const project = new Project();
  await project.cli('init');
  expect(read('README.md')).toContain(await project.narrative());

  const own = new Project()
    .copy('.', ['features', 'pages', 'steps', 'data', 'readthrough.config.yaml'])
    .commit();
  own.edit('pages/checkout.yaml', '      - I check "I accept the terms"\n', '');
  expect(read('README.md')).toContain((await own.cli('diff', 'HEAD')).stdout);
});

test('every command line in the docs has real flags', () => {
  const lines = docs.flatMap((doc) => read(doc).match(/(?<=npx readthrough )[^`#\n]*/g) ?? []);
  const unknown = lines.filter((line) => {
    const command = commandsOf(program()).findLast((each) =>
      line.split(' ').slice(0, 2).includes(each.name()),
    );
    return (
      !command ||
      line.match(/--[\w-]+/g)?.some((flag) => !command.options.some(({ long }) => long === flag))
    );
  });
  expect(lines.length).toBeGreaterThan(20);
  expect(unknown).toEqual([]);
});

test.each([
  [
    'docs/cli.md',
    commandsOf(program())
      .slice(1)
      .flatMap((command) => [command.name(), ...command.options.map(({ long }) => long)]),
  ],
  ['docs/config.md', Object.keys(configSchema.properties).map((key) => `\`${key}\``)],
  ['docs/problems.md', problemCodes.map((code) => `\`${code}\``)],
])('%s is complete', (doc, names) => {
  expect(names.filter((name) => !read(doc).includes(name))).toEqual([]);
});

test.each(docs)('the links of %s lead somewhere', (doc) => {
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = (read(doc).match(/(?<=\]\()(?!http)[^)]+/g) ?? []).filter((link) => {
    const [target, anchor] = link.split('#');
    const file = target ? path.join(path.dirname(doc), target) : doc;
    return (
      !existsSync(path.join(repository, file)) || (anchor && !anchorsOf(file).includes(anchor))
    );
  });
  expect(broken).toEqual([]);
});
