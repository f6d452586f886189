import { expect, test } from 'vitest';
import { serveForm } from '../support/form.js';
import { feature } from '../support/project.js';

test.each(['module', 'commonjs'])(
  "a %s project's TypeScript loads alike in a dry run and a real one",
  async (type) => {
    const project = await serveForm({
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: { paths: { '@shared/*': ['./shared/*'] } },
      }),
      'shared/words.ts': "export enum Word { Greeting = 'Hello' }\n",
      'steps/greet.ts': `
      import { defineKeyword, defineKind, definePage } from 'readthrough';
      import { Word } from '@shared/words';

      export const pad = defineKind({ name: 'pad', like: 'textarea' });
      export const notes = definePage({ page: 'Notes', path: '/', elements: { Pad: { kind: 'pad', label: 'Note' } } });
      export const greet = defineKeyword({
        phrase: 'I greet {name} {count} time(s) in {element}',
        says: \`Says \${Word.Greeting} to {name} in {element}\`,
        kinds: ['pad'],
        run: (_, { name, count, element }) => element.fill(\`\${Word.Greeting} \${name}!\`.repeat(count)),
      });
    `,
      'features/a.feature': feature({
        A: [
          'I open the "Notes" page',
          'I greet "Ada" 2 times in "Pad"',
          '"Pad" should have value "Hello Ada!Hello Ada!"',
        ],
      }),
    });
    const baseURL = project.read('readthrough.config.yaml').slice('baseURL: '.length).trim();
    project.remove('readthrough.config.yaml').write({
      'readthrough.config.ts': `import { defineConfig } from 'readthrough';\nexport default defineConfig({ baseURL: '${baseURL}' });\n`,
    });
    const sentence = 'Says Hello to "Ada" in "Pad" on the Notes page.';
    expect(await project.narrative()).toContain(sentence);
    const { status, output } = await project.cli('run');
    expect(status, output).toBe(0);
    expect(project.results()[0].steps[1].sentence).toBe(sentence);
    expect(
      await project.edit('features/a.feature', 'in "Pad"', 'in "Note"').problems(),
    ).toMatchObject([{ code: 'wrong-kind' }]);
  },
);
