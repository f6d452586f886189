import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature, Project } from '../support/project.js';

const language = () => new Project().copy('test/projects/language');
const markdown = ['--format', 'markdown', '--out', 'reports/narrative'];

test('a dry run loads neither Playwright nor, unless a scenario uses them, faker and the checking libraries', async () => {
  const project = formProject({
    'features/a.feature': feature({
      A: ['I click "Save"', 'the page should be accessible', 'the LCP should be under 100'],
    }),
    'loaded.cjs':
      "process.on('exit', () => require('fs').writeFileSync('loaded.txt', Object.keys(require.cache).join('\\n')));",
  }).commit();
  for (const command of [['check'], ['list'], ['narrate'], ['diff', 'HEAD']]) {
    const { status } = await project.cli(...command, {
      NODE_OPTIONS: '--require ./loaded.cjs',
      PATH: '/usr/bin',
    });
    expect(status).toBe(0);
    expect(project.read('loaded.txt')).toContain('@cucumber/gherkin');
    expect(project.read('loaded.txt')).not.toMatch(/playwright|faker|axe-core|web-vitals/);
  }
});

test('--out and run --dry-run give the text of standard output', async () => {
  const project = language();
  const text = await project.narrative();
  await project.narrative('--out', 'told/story.txt');
  expect(project.read('told/story.txt')).toBe(text);
  expect((await project.cli('run', '--dry-run')).stdout).toBe(text);
});

describe('Markdown', () => {
  test('has tags, descriptions, rules and tables, groups by page, and tells an outline once', async () => {
    await expect(
      await language().narrative('--format', 'markdown', 'features/everything.feature'),
    ).toMatchFileSnapshot('../projects/language/everything.md');
  });

  test('--check fails when the copy is stale, and moving lines does not make it so', async () => {
    const project = formProject({
      'features/a.feature': feature({ A: 'I click "Save"' }),
      'features/b.feature': feature({ B: 'I click "Save"' }),
    });
    await project.narrative(...markdown);
    expect(project.files('reports')).toEqual(
      ['README.md', 'a.md', 'b.md'].map((name) => `reports/narrative/${name}`),
    );
    expect(
      (
        await project
          .edit('features/a.feature', 'Feature', '\n\nFeature')
          .cli('narrate', ...markdown, '--check')
      ).status,
    ).toBe(0);

    project.edit('features/a.feature', 'Save', 'Café').remove('features/b.feature');
    const { status, stdout } = await project.cli('narrate', ...markdown, '--check');
    expect([status, stdout.match(/\w+\.md/g).sort()]).toEqual([1, ['README.md', 'a.md', 'b.md']]);
    await project.narrative(...markdown);
    expect(project.has('reports/narrative/b.md')).toBe(false);
  });

  test("leaves people's own files alone", async () => {
    const project = formProject({
      'features/a.feature': feature({ A: 'I click "Save"' }),
      'README.md': 'Mine',
      'docs/notes.md': 'Mine',
    });
    expect((await project.cli('narrate', '--format', 'markdown', '--out', '.')).status).toBe(2);
    expect(
      (await project.cli('narrate', '--format', 'markdown', '--out', 'README.md')).status,
    ).toBe(2);
    expect((await project.cli('narrate', '--out', 'features/a.feature')).status).toBe(2);
    expect(
      (await project.write({ '.env.staging': 'A=1' }).cli('narrate', '--out', '.env.staging'))
        .status,
    ).toBe(2);
    await project.narrative('--format', 'markdown', '--out', 'docs');
    expect([project.read('README.md'), project.read('docs/notes.md')]).toEqual(['Mine', 'Mine']);
  });
});

test.each(['text', 'markdown', 'html', 'json'])(
  '%s shows no selector and no password',
  async (format) => {
    const project = formProject({
      'pages/odd.yaml': 'page: Odd\nelements:\n  Thing: { kind: button, css: "#a-selector" }\n',
      'features/a.feature': `${feature({ A: ['I click "Thing"', 'I fill "Password" with "sesame"'] })}Scenario Outline: B\n* I fill "Password" with "<p>"\nExamples:\n|p|\n|sesame|\n`,
    });
    const told = await project.narrative('--format', format);
    expect(told).toContain('a hidden value');
    expect(told).not.toMatch(/a-selector|sesame/);
  },
);

describe('text that looks like markup', () => {
  const hostile = '<script>alert(1)</script> a|b *c* `d` [e](f) _g_ &amp; # h';
  const project = formProject({
    'features/old.feature': feature({ Old: 'I click "Save"' }),
  }).commit();
  project.write({
    'features/a.feature': `Feature: ${hostile}\nScenario Outline: ${hostile}\n* I fill "Note" with "${hostile}"\n* I fill "Note" with "<v>"\nExamples:\n|v|\n|${hostile.replace('|', '\\|')}|\n`,
  });
  const escaped = hostile.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

  test('stays as it is in text and JSON', async () => {
    expect(await project.narrative()).toContain(`Scenario: ${hostile}\n    Inputs "${hostile}" in`);
    expect(
      JSON.parse(await project.narrative('--format', 'json')).features[0].scenarios[0].name,
    ).toBe(hostile);
  });

  test('stays text when Markdown is rendered', async () => {
    const html = marked(await project.narrative('--format', 'markdown', 'features/a.feature'));
    expect(html.split(escaped)).toHaveLength(5);
    expect(html).toContain(`<td>${escaped}</td>`);
    const comment = marked((await project.cli('diff', 'HEAD', '--format', 'markdown')).stdout);
    expect(comment).toContain(`${escaped} › ${escaped}`);
    expect(html + comment).not.toMatch(/<script|<a /);
  });
});
