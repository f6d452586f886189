import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

const project = new MemoryProject().copy('test/projects/language');
const inputs = readdirSync(`${repository}/test/projects/language/features`).filter(
  (name) => !name.endsWith('.txt'),
);

// To test a piece of the language, add a scenario file there; its narrative is kept beside it.
test.each(inputs)('%s', async (name) => {
  await expect(await project.narrative({ paths: [`features/${name}`] })).toMatchFileSnapshot(
    `../../projects/language/features/${name}.txt`,
  );
});

test('the same scenarios in Gherkin, Markdown and YAML are told alike', async () => {
  const [gherkin, ...others] = await Promise.all(
    ['feature', 'feature.md', 'yaml'].map((extension) =>
      project.narrative({ paths: [`features/everything.${extension}`] }),
    ),
  );
  expect(others).toEqual([gherkin, gherkin]);
});
