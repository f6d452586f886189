import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { locatorOf } from '../../../src/source/yaml/locate.js';
import { fullTrees } from '../../../src/source/yaml/parse.js';
import { quickTree } from '../../../src/source/yaml/quick-tree.js';
import { shield } from '../../../src/source/yaml/shield.js';

/** Says whether the quick reader took the text. If it did, the full one must agree. */
function isReadAlike(original) {
  const text = shield(original);
  const quick = quickTree(text, locatorOf(text, 'a.yaml'));
  if (quick)
    expect([quick], original).toEqual(fullTrees(text, locatorOf(text, 'a.yaml'), original));
  return quick !== undefined;
}

const everyday = `# A page.
page: Basket
tags: [@smoke, "a b", 'c']
elements:
  Name: textbox # the buyer's
  "Two: words": { kind: text, testId: total, in: [a, { b: c }] }

  Empty: []
scenarios:
- scenario: Größe 😀
  steps:
    - I fill "Name" with "a: #1"
    - fill: { element: Name, value: \${fake.person.firstName} }
    - - 1
      - http://a.test/b?c=d
`;

describe('the quick YAML reader', () => {
  it('reads everyday YAML as the full reader does, places too', () => {
    expect(isReadAlike(everyday)).toBe(true);
    expect(isReadAlike('a: 1')).toBe(true);
  });

  it.each([
    'a: Order #42',
    'a: { name: Doe, Jane }',
    'a: 1\na: 2',
    'a: &x 1',
    'a: !b c',
    'a: *x',
    'a: [1',
    'a: 1\n---\nb: 2',
    'a: "x\\ny"',
    '<<: { a: 1 }',
  ])('leaves %j to the full reader', (text) => {
    expect(isReadAlike(text)).toBe(false);
  });

  it("agrees on the repository's own files", () => {
    const files = globSync('{features,pages,steps,data,locales,templates,test}/**/*.yaml');
    const taken = files.filter((file) => isReadAlike(readFileSync(file, 'utf8')));
    expect(taken.length).toBeGreaterThan(files.length / 2);
  });

  it('agrees on whatever a few typing mistakes make of a file', () => {
    const typed = fc.constantFrom(
      ...' \n:-#,[]{}"\'\\|>&*!?%@`x\u00a0',
      '',
      ': ',
      '- ',
      ' # c',
      '\n  ',
    );
    const slip = fc.tuple(fc.nat(everyday.length), fc.nat(3), typed);
    let taken = 0;
    fc.assert(
      fc.property(fc.array(slip, { minLength: 1, maxLength: 3 }), (slips) => {
        let text = everyday;
        for (const [at, removed, added] of slips)
          text = text.slice(0, at) + added + text.slice(at + removed);
        if (isReadAlike(text)) taken++;
      }),
      { numRuns: 3_000, seed: 1 },
    );
    expect(taken).toBeGreaterThan(500);
  });
});
