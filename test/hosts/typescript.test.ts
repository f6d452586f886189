import { expect, test } from 'vitest';
import { serveForm } from '../support/form.js';
import { feature, Project } from '../support/project.js';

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

test('decorators, class fields and paths mean what they mean under Playwright', async () => {
  const project = new Project({
    'tsconfig.json': `{
      "extends": "./.generated/tsconfig.json", // A framework writes this later.
      "references": [{ "path": "./tsconfig.e2e.json" }],
    }`,
    'tsconfig.e2e.json':
      '{ "compilerOptions": { "target": "ES2020", "paths": { "#lib/*": ["./lib/*"] } } }',
    'lib/till.ts': `
      const doubled = (method, _) => function () { return 2 * method.call(this); };
      export class Till {
        cents = this.euros * 100;
        constructor(private euros: number) {}
        @doubled total() { return this.cents; }
      }
    `,
    'steps/till.ts': `
      import { defineKeyword } from 'readthrough';
      import { Till } from '#lib/till.js';
      export const pay = defineKeyword({ phrase: 'I pay', says: \`Pays \${new Till(3).total()}\`, run() {} });
    `,
    'features/a.feature': feature({ A: 'I pay' }),
    'till.spec.ts':
      "import { Till } from '#lib/till.js';\nconsole.log('Pays', new Till(3).total());",
  }).linkPackages();
  expect((await project.tool('playwright', ['test', '--list'])).output).toContain('Pays 600');
  expect(await project.narrative()).toContain('Pays 600');

  project.edit('lib/till.ts', 'cents = this.euros * 100;', 'cents = this.euros *;');
  expect(await project.problems()).toContainEqual(expect.objectContaining({ code: 'code-error' }));
});

test("playwright-bdd's decorated classes give their steps", async () => {
  const project = new Project({
    'readthrough.config.yaml': 'stepDefinitions: [support/*]\n',
    'support/till.ts': `
      import { Fixture, Given } from 'playwright-bdd/decorators';

      export @Fixture<never>('till') class Till {
        @Given('the till is open')
        async open() {}
      }
    `,
    'features/a.feature': feature({ A: 'the till is open' }),
  });
  expect(await project.problems()).toEqual([]);
  expect((await project.cli('keywords', 'till')).stdout).toContain('support/till.ts:4');
});

test("a tsconfig's paths hide no module of Node, and change nothing else about a file", async () => {
  const project = new Project({
    'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "target": "ES2020" } }',
    'assert.ts': 'export = () => {};',
    'lib/rows.csv': '',
    'lib/facts.ts': `
      // This file has no import of ECMAScript's, so only this line makes it strict.
      'use strict';
      import assert = require('assert');
      class Facts {
        isOwnAssert = assert.ok === undefined;
        file = require.resolve('lib/rows.csv').slice(-8);
      }
      export = [new Facts(), (function (this: unknown) { return this; })() === undefined];
    `,
    'steps/facts.ts': `
      import { defineKeyword } from 'readthrough';
      const [{ isOwnAssert, file }, isStrict] = require('lib/facts');
      export const tell = defineKeyword({ phrase: 'I tell', says: [isOwnAssert, file, isStrict].join(), run() {} });
    `,
    'features/a.feature': feature({ A: 'I tell' }),
  });
  expect(await project.narrative()).toContain('false,rows.csv,true');
});
