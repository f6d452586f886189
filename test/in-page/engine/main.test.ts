// These tests reach the engine as page/ does, through Playwright's selectors.
import { afterAll, expect, test } from 'vitest';
import { builtInKinds } from '../../../src/catalog/kinds.js';
import { answerOf } from '../../../src/page/ask.js';
import { isFrameShown } from '../../../src/page/frames.js';
import { routeTo } from '../../../src/page/route-stages.js';
import { locatorOf } from '../../../src/page/route.js';
import { pageText } from '../../../src/page/text.js';
import { browser } from '../../page/browser.js';

const page = await browser.newPage();
afterAll(() => page.close());

const element = (kind, locator) => ({ type: 'element', spec: { name: '', kind, locator } });

test("the worked example of route.ts reads a row's button, and finds it for a click", async () => {
  await page.setContent(`<table data-testid=people><tr><th>Name<th>Do
    <tr><td>Bob<td><button>Edit</button><tr><td>Ada<td><button id=ada disabled>Edit</button></table>`);
  const path = [
    element('table', { testId: 'people' }),
    { type: 'row', value: ['Ada'] },
    element('button', { name: 'Edit' }),
  ];
  const route = routeTo(path, { page, kinds: builtInKinds(), text: (value) => value.join('') });

  const { stages, value } = await answerOf(page, route, 'state');
  expect(route.map(({ stage }) => stage.type)).toEqual(['element', 'rows', 'row', 'element']);
  expect(stages.map(({ matches }) => matches)).toEqual([1, 2, 1, 1]);
  expect(value.isDisabled).toBe(true);
  expect(await locatorOf(page, route).getAttribute('id')).toBe('ada');
});

const framesBy = {
  'the same origin': 'srcdoc=Inside',
  'another origin': 'sandbox=allow-scripts srcdoc=Inside',
};

test.each(
  Object.keys(framesBy).flatMap((origin) => [
    [origin, 'in the flow', '<iframe SOURCE></iframe>', true],
    [origin, 'far down', '<iframe SOURCE style=margin-top:9000px></iframe>', true],
    [origin, 'that is hidden', '<iframe SOURCE hidden></iframe>', false],
    [origin, 'that is transparent', '<iframe SOURCE style=opacity:0></iframe>', false],
    [origin, 'with only a border', '<iframe SOURCE width=0 height=0></iframe>', false],
    [
      origin,
      'off the page',
      '<iframe SOURCE style=position:absolute;left:-9999px></iframe>',
      false,
    ],
    [
      origin,
      'that is clipped away',
      '<div style=height:0;overflow:hidden><iframe SOURCE></iframe></div>',
      false,
    ],
  ]),
)('a frame of %s %s shows to steps and to authoring alike', async (origin, _, html, shows) => {
  await page.setContent(`<p>Outside</p>${html.replace('SOURCE', framesBy[origin])}`);
  const isRead = (await pageText(page)).spellings.some((text) => text.includes('Inside'));
  expect({ isRead, isShown: await isFrameShown(page.frames()[1]) }).toEqual({
    isRead: shows,
    isShown: shows,
  });
});
