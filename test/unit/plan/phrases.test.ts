import { expect, test } from 'vitest';
import { spellPhrase } from '../../../src/catalog/phrase.js';
import { exampleOf } from '../../../src/cli/keywords.js';
import { MemoryProject } from '../support/memory-project.js';

const { catalog, binder } = new MemoryProject().open();
const keywords = [...catalog.keywords.values()];

/** The texts that a phrase matches, as an automaton over words. V is a quoted value or a number, and * any token. */
function automaton(pieces, { definition, isAssertion }) {
  const edges = [];
  let states = 1;
  const path = (from, words, to = states++) => {
    words.reduce(
      (state, word, index) => (
        edges.push([state, word, index === words.length - 1 ? to : states++]),
        edges.at(-1)[2]
      ),
      from,
    );
    return to;
  };
  const either = (from, options, to = states++) => (
    options.forEach((option) =>
      path(
        from,
        option
          .toLowerCase()
          .split(' ')
          .map((word) => (word === 'v' ? 'V' : word)),
        to,
      ),
    ),
    to
  );
  let ends = [0];
  const then = (build) => (ends = ends.flatMap(build));
  for (const piece of pieces) {
    if (typeof piece === 'string') then((end) => path(end, [piece]));
    else if (piece.type === 'step')
      then((end) => ((last) => path(last, ['*'], last))(path(end, ['*'])));
    else if (piece.type !== 'element')
      then((end) => either(end, ['V', ...(definition.choices?.[piece.name] ?? [])]));
    else {
      then((start) => {
        const containers = [
          'the V row',
          'row V',
          'the first row',
          'the last row',
          'the V cell',
        ].flatMap((words) => [`${words} of`, `${words} in`]);
        const inside = either(start, containers);
        either(inside, containers, inside);
        const named = either(start, ['V', 'V for V']);
        either(inside, ['V', 'V for V'], named);
        path(named, ['in'], inside);
        return [named, either(named, ['on the V page'])];
      });
    }
  }
  const modifiers = [
    '( soft )',
    ...['second', 'seconds', 'ms', 'millisecond', 'milliseconds'].map((unit) => `within V ${unit}`),
  ];
  if (isAssertion)
    then((end) => [end, ((last) => either(last, modifiers, last))(either(end, modifiers))]);
  return { edges, ends };
}

/** A text that both match, found by walking them together. */
function commonText(a, b) {
  const queue = [[0, 0, '']];
  const seen = new Set();
  for (const [x, y, text] of queue) {
    if (a.ends.includes(x) && b.ends.includes(y)) return text.trim();
    for (const [fromA, wordA, toA] of a.edges) {
      for (const [fromB, wordB, toB] of fromA === x ? b.edges : []) {
        if (
          fromB !== y ||
          (wordA !== wordB && wordA !== '*' && wordB !== '*') ||
          seen.has(`${toA} ${toB}`)
        )
          continue;
        seen.add(`${toA} ${toB}`);
        queue.push([toA, toB, `${text} ${wordA}`]);
      }
    }
  }
}

const machines = keywords.flatMap((keyword) =>
  keyword.phrases.flatMap((phrase) =>
    phrase.variants.map((pieces) => ({ phrase, ...automaton(pieces, keyword) })),
  ),
);

test('no text matches two built-in phrases', () => {
  const clashes = machines.flatMap((a, index) =>
    machines.slice(index + 1).flatMap((b) => {
      const text = a.phrase !== b.phrase && commonText(a, b);
      return text ? `${a.phrase.text} / ${b.phrase.text}: ${text}` : [];
    }),
  );
  expect(clashes).toEqual([]);
});

test('that proof finds a clash, and describes texts that really match', () => {
  const click = machines.find(({ phrase }) => phrase.text.startsWith('I click'));
  const rival = automaton(
    ['i', 'click', 'on', 'row', { type: 'text', name: 'a' }, 'of', { type: 'text', name: 'b' }],
    {
      definition: {},
    },
  );
  expect(commonText(click, rival)).toBe('i click on row V of V');
  for (const machine of machines.filter(({ phrase }) => !phrase.text.includes('{step:step}'))) {
    const [match] = binder.reader.matchText(commonText(machine, machine).replaceAll('V', '"1"'));
    expect(match?.keyword.phrases[match.phrase].text).toBe(machine.phrase.text);
  }
});

test.each(keywords.map((keyword) => [keyword.id, keyword]))(
  '%s has a name, a sentence, an example that matches it, and a negation if it asserts',
  (id, keyword) => {
    expect(id).toMatch(/^[a-z][A-Za-z]+$/);
    expect(keyword.definition.says).toBeTruthy();
    expect(binder.reader.matchText(exampleOf(keyword)).map((match) => match.keyword.id)).toEqual([
      id,
    ]);
    expect(
      keyword.phrases.some(
        ({ not, text }) => not && spellPhrase(text, () => '').includes('should not'),
      ),
    ).toBe(keyword.isAssertion);
  },
);
