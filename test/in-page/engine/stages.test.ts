import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

/** Follows the stages, and gives the last one's report with the texts that it found. `exact` stands for Playwright's matches. */
const follow = (html, stages, exact = '#it') =>
  inPage(
    html,
    ({ carryOut, reportOn }, _, route) => {
      const results = [];
      const offered = { exact: [...document.querySelectorAll(route.exact)], allowed: [] };
      for (const stage of route.stages)
        results.push(carryOut(stage, results, offered, document.documentElement));
      const last = results.at(-1);
      return { ...reportOn(last), texts: last.elements.map(({ textContent }) => textContent) };
    },
    { stages, exact },
  );

const button = (name) => ({
  type: 'element',
  name: { by: 'kind', name, kinds: ['button'], roles: ['button'] },
});
const toRows = [{ type: 'element' }, { type: 'rows', isTable: true, hasRowLocator: false }];
const people = '<table id=it><tr><th>Name<th>Town<tr><td>Ada<td>Bath<tr><td>Bob<td>York</table>';

test('an exact match wins over a loose one', async () => {
  expect(
    (await follow('<button>Save:</button><button id=it>Save</button>', [button('Save')])).texts,
  ).toEqual(['Save']);
});

test('of several exact matches, those that show win', async () => {
  expect((await follow('<b hidden>1</b><b>2</b>', [{ type: 'element' }], 'b')).texts).toEqual([
    '2',
  ]);
});

test('a hidden exact match is not absent while something else shows its name', async () => {
  expect(
    await follow('<button id=it hidden>Save</button><button>Save *</button>', [button('Save')]),
  ).toMatchObject({ matches: 1, visible: 1 });
});

test('a group inside another of its name is one match', async () => {
  const html = '<fieldset><legend>Size</legend><div role=radiogroup>S</div></fieldset>';
  const name = { by: 'kind', name: 'Size', kinds: ['radiogroup'], roles: ['radiogroup', 'group'] };
  expect((await follow(html, [{ type: 'element', name }], 'fieldset, div')).texts).toEqual(['S']);
});

test('finding nothing reports a near miss, and the frames that it may be in', async () => {
  const report = await follow(
    '<button>SAVE</button><iframe srcdoc=x></iframe><iframe hidden></iframe>',
    [button('Save')],
  );
  expect(report).toMatchObject({
    matches: 0,
    doubt: { type: 'nearMiss', shown: 'SAVE' },
    embeddedFrames: 1,
  });
});

test.each([
  [{ type: 'row', name: 'Ada', key: { by: 'default' } }, 'Bath'],
  [{ type: 'row', name: 'York', key: { by: 'column', name: 'Town' } }, 'York'],
  [{ type: 'rowNumber', number: 1 }, 'Bath'],
  [{ type: 'rowNumber', number: -1 }, 'York'],
])('the stage %j leads to the cell %s', async (row, town) => {
  expect((await follow(people, [...toRows, row, { type: 'cell', column: 'Town' }])).texts).toEqual([
    town,
  ]);
});

test('a list that is busy has no rows yet', async () => {
  expect(await follow('<table id=it aria-busy=true></table>', toRows)).toMatchObject({
    matches: 0,
    doubt: { type: 'loading' },
  });
});

test.each([
  ['aria-label', '<table aria-label=People><tr><td>1</table>', 1],
  ['aria-labelledby', '<b id=a>People</b><div role=grid aria-labelledby=a>1</div>', 1],
  ['a caption', '<table><caption>People</caption><tr><td>1</table>', 1],
  ['its title', '<table title=People><tr><td>1</table>', 1],
  ['the heading above', '<h2>People</h2><table><tr><td>1</table>', 1],
  [
    'its own name before a heading',
    '<table aria-label=People><tr><td>1</table><h2>People</h2><table><tr><td>2</table>',
    1,
  ],
  ['nothing, as a layout table', '<table role=presentation aria-label=People><tr><td>1</table>', 0],
  ['nothing, when it is hidden', '<table hidden aria-label=People><tr><td>1</table>', 0],
])('a table is found by %s', async (_, html, matches) => {
  const name = {
    by: 'kind',
    name: 'People',
    isTable: true,
    kinds: ['table'],
    roles: ['table', 'grid', 'treegrid'],
  };
  expect((await follow(html, [{ type: 'element', name }])).matches).toBe(matches);
});
