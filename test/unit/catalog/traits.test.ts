import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { builtInKeyword, projectKeyword } from '../../../src/catalog/keywords.js';
import { builtInKeywords } from '../../../src/keywords/index.js';
import { repository } from '../../support/writing.js';

const keywords = builtInKeywords.map(builtInKeyword);

test('no module outside keywords/ knows a built-in keyword by its name', () => {
  // A name of one word, such as "click", is also an ordinary word. The recorder's actions and a canvas share three longer names.
  const namesakes = ['doubleClick', 'rightClick', 'fillText'];
  const names = keywords
    .map(({ id }) => id)
    .filter((id) => /[A-Z]/.test(id) && !namesakes.includes(id));
  const quotedName = new RegExp(`['"](?:${names.join('|')})['"]`, 'g');

  const files = globSync('src/**/*.ts', {
    cwd: repository,
    ignore: 'src/keywords',
    absolute: true,
  });
  const mentions = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(quotedName)].map(([name]) => `${file}: ${name}`),
  );
  expect(files.length).toBeGreaterThan(100);
  expect(mentions).toEqual([]);
});

test("a keyword's question and strain name only inputs that it has", () => {
  const strays = keywords.flatMap(
    ({ id, traits: { asks = {}, strain }, parameters, definition }) => {
      const named = [
        asks.namedBy,
        strain?.parameter,
        ...Object.keys({ ...asks.expects, ...asks.alsoExpects }),
      ];
      const isInput = (name) => parameters.has(name) || definition[name] !== undefined;
      return named.filter((name) => name && !isInput(name)).map((name) => `${id}: ${name}`);
    },
  );
  expect(strays).toEqual([]);
});

test('a keyword holds a step exactly if it says when that step is run', () => {
  const holdsStep = ({ parameters }) =>
    [...parameters.values()].some(({ type }) => type === 'step');
  const idsOf = (some) => some.map(({ id }) => id);
  expect(idsOf(keywords.filter(({ traits }) => traits.runsInnerStep))).toEqual(
    idsOf(keywords.filter(holdsStep)),
  );
});

test("a project's keyword cannot give itself traits", () => {
  const definition = { phrase: 'it should hum', run() {}, traits: { baseline: 'picture' } };
  expect(projectKeyword(definition, { file: 'steps/hum.ts' }).traits).toEqual({
    checksValue: true,
  });
});
