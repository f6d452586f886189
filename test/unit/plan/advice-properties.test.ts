import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject, MemoryProject } from '../support/memory-project.js';

const page = 'page: Form\npath: /\nelements:\n  City: textbox\n  Gift: checkbox\n  Note: text\n';
const projectWith = (step) =>
  new MemoryProject({ 'pages/form.yaml': page, 'features/a.feature': feature({ A: step }) });

/** Wordings from elsewhere. NOT is where a negation goes; the keywords are all that would keep the meaning. */
const rewordings = [
  ['the value of "City" should NOT be "x"', 'expectValue'],
  ['the value of the "City" field must NOT equal "x"', 'expectValue'],
  ['the value of "City" should NOT contain "x"', 'expectContains'],
  ['"City" should NOT equal "x"', 'expectValue'],
  ['"Note" should NOT say "x"', 'expectText'],
  ['the text of "Note" should NOT be "x"', 'expectText'],
  ['the text of "Note" should NOT contain "x"', 'expectContains'],
  ['"Note" should NOT contain "x"', 'expectContains'],
  ['"Note" should NOT start with "x"'],
  ['"Note" should NOT have exactly the text "x"', 'expectText'],
  ['"Note" is NOT displayed', 'expectVisible'],
  ['"Gift" should NOT be ticked', 'expectChecked'],
  ['"City" is NOT enabled', 'expectEnabled'],
  ['the title should NOT be "x"', 'expectTitle'],
  ['the title should NOT contain "x"', 'expectTitleContains'],
  ['the URL should NOT end with "x"'],
  ['the session storage key "a" should NOT be "x"', 'expectSessionStorage'],
  ['the session storage item "a" must NOT be "x"', 'expectSessionStorage'],
  ['the clipboard should NOT be "x"'],
  ['the clipboard must NOT contain "x"', 'expectClipboard'],
  ['the status code should NOT be 200', 'expectStatus'],
  ['the page should NOT contain "x"', 'expectSee'],
];

/** Swaps two letters of one word, outside quotes. */
function withSlip(step, place) {
  const places = [...step.matchAll(/"[^"]*"|[a-z](?=[a-z])/g)].filter(
    ([found]) => found.length === 1,
  );
  const at = places[place % places.length].index;
  return step.slice(0, at) + step[at + 1] + step[at] + step.slice(at + 2);
}

test('a suggestion binds, and keeps the subject, the negation and the strength of its step', () => {
  let suggestions = 0;
  const reworded = [fc.constantFrom(...rewordings), fc.boolean(), fc.option(fc.nat(), { freq: 2 })];
  fc.assert(
    fc.property(...reworded, ([wording, keyword], not, slip) => {
      const plain = wording.replace('NOT ', not ? 'not ' : '');
      const step = slip === null ? plain : withSlip(plain, slip);
      const suggestion = projectWith(step).check()[0]?.suggestion;
      if (suggestion === undefined) return;
      suggestions++;
      const mended = projectWith(suggestion);
      expect(mended.problems()).toEqual([]);
      const [bound] = mended.plans()[0].steps;
      expect([bound.keyword, bound.not ?? false], `${step} → ${suggestion}`).toEqual([
        keyword,
        not,
      ]);
      expect(suggestion.match(/"[^"]*"/g)).toEqual(step.match(/"[^"]*"/g));
    }),
    { numRuns: 150 },
  );
  expect(suggestions).toBeGreaterThan(30);
});

test.each([
  ['the value "City" should not be "x"', 'warning', /cannot depend on the app|both/i],
  ['the response field "a[" should be 1', 'error', /path/],
  ['the page should meet these budgets\n| LPC | 1 |', 'error', /LCP/],
])('check finds the mistake in %s', (step, severity, message) => {
  expect(
    formProject({ 'features/a.feature': feature({ A: step.split('\n') }) }).problems(),
  ).toMatchObject([{ severity, message: expect.stringMatching(message) }]);
});
