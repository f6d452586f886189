// Phrases start with "I", and a step may have another subject or none. This file holds the grammar between the two.
import type { Token } from '../../source/tokens.js';

interface Subject {
  words: string[];
  isPlural: boolean;
  /** This stands in the place of "my". */
  possessive: string;
}

const subjects: Subject[] = [
  { words: ['the', 'user'], isPlural: false, possessive: 'their' },
  { words: ['a', 'user'], isPlural: false, possessive: 'their' },
  { words: ['user'], isPlural: false, possessive: 'their' },
  { words: ['he'], isPlural: false, possessive: 'his' },
  { words: ['she'], isPlural: false, possessive: 'her' },
  { words: ['they'], isPlural: true, possessive: 'their' },
  { words: ['we'], isPlural: true, possessive: 'our' },
];

/** A step such as `clicks "Save"` goes on from the subject of the step before it. */
const noSubject: Subject = { words: [], isPlural: false, possessive: 'their' };

export const subjectWords = [...new Set(subjects.flatMap(({ words }) => words))];

const firstPersonPronouns = new Map(
  Object.entries({
    he: ['I'],
    she: ['I'],
    they: ['I'],
    we: ['I'],
    him: ['me'],
    her: ['my', 'me'],
    them: ['me'],
    us: ['me'],
    his: ['my'],
    their: ['my'],
    our: ['my'],
    himself: ['myself'],
    herself: ['myself'],
    themselves: ['myself'],
    ourselves: ['myself'],
  }),
);

const irregularVerbs = [
  { first: 'am', singular: 'is', plural: 'are' },
  { first: 'was', singular: 'was', plural: 'were' },
  { first: 'have', singular: 'has', plural: 'have' },
  { first: "haven't", singular: "hasn't", plural: "haven't" },
  { first: "don't", singular: "doesn't", plural: "don't" },
];

/** These verbs are the same in every person. The last alternative is the past tense. */
const unchangingVerb =
  /^(?:should|shall|must|can(?:not)?|could|may|might|will|would|had|did)(?:n't)?$|[^e]ed$/i;
/** An adverb may stand between a subject and its verb. */
const adverb = /^(?:also|then|first|now|still|again|just|never|\p{L}{3,}(?<!p)ly)$/u;
/** A phrase may join a second verb to its first, as in "I sign in and open the shop". */
const conjunction = /^(?:and|then|or|but|,)$/;

const maxReadings = 64;

function subjectAt(tokens: Token[], start: number): Subject {
  const isWritten = ({ words }: Subject): boolean =>
    words.every((word, offset) => tokens[start + offset]?.key === word);
  return subjects.find(isWritten) ?? noSubject;
}

/** English spelling leaves the stem in doubt, as "uses" and "presses" show, so each possible one is listed. */
function firstPersonVerbs(verb: string): string[] {
  const irregular = irregularVerbs.find(({ singular, plural }) =>
    [singular, plural].includes(verb),
  );
  if (irregular) return [irregular.first];
  const endings: [RegExp, string][] = [
    [/(?<=\p{L}[^s])s$/u, ''],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/ies$/, 'y'],
  ];
  return endings.flatMap(([ending, stem]) => (ending.test(verb) ? verb.replace(ending, stem) : []));
}

function conjugate(verb: string, { isPlural }: Subject): string {
  const irregular = irregularVerbs.find(({ first }) => first === verb);
  if (irregular) return isPlural ? irregular.plural : irregular.singular;
  if (isPlural || unchangingVerb.test(verb)) return verb;
  if (/[^aeiou]y$/.test(verb)) return `${verb.slice(0, -1)}ies`;
  return /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${verb}s`;
}

function asWord(token: Token, text: string): Token {
  return { ...token, text, key: text.toLowerCase() };
}

function mayPrecedeVerb({ key }: Token): boolean {
  const isSubject = firstPersonPronouns.get(key)?.includes('I');
  return isSubject === true || adverb.test(key) || conjunction.test(key);
}

/**
 * The step that begins at `start` is read with "I" for its subject, in every way that its words allow. The most literal
 * reading comes first. Values keep their tokens, and so their places in the file.
 */
export function firstPersonReadings(tokens: Token[], start = 0): Token[][] {
  const first = tokens[start];
  if (first?.type !== 'word' || first.key === 'i') return [];
  const rest = tokens.slice(start + subjectAt(tokens, start).words.length);

  let readings = [[...tokens.slice(0, start), asWord(first, 'I')]];
  for (const [index, token] of rest.entries()) {
    const before = rest[index - 1];
    const mayBeVerb = !before || mayPrecedeVerb(before);
    const others = [
      ...(mayBeVerb ? firstPersonVerbs(token.key) : []),
      ...(firstPersonPronouns.get(token.key) ?? []),
    ];
    const forms = [token, ...others.map((word) => asWord(token, word))];
    readings = readings
      .flatMap((reading) => forms.map((form) => [...reading, form]))
      .slice(0, maxReadings);
  }
  return readings;
}

/** `step` begins with "I". The result has what follows that, as it is said of this subject. */
function predicateOf(step: string, subject: Subject): string {
  // Even pieces are words, and odd ones are quoted values and parameters.
  const [opening = '', ...pieces] = step.slice('I '.length).split(/("(?:[^"\\]|\\.)*"|\{[^{}]*\})/);
  const words = opening.split(' ');
  const verbAt = words.findIndex((word) => !adverb.test(word));
  const conjugated = words.with(verbAt, conjugate(words[verbAt] ?? '', subject)).join(' ');
  const withPossessives = [conjugated, ...pieces].map((piece, index) =>
    index % 2 === 1 ? piece : piece.replace(/\bmy\b/g, subject.possessive),
  );
  return withPossessives.join('');
}

/** `I click "Save"` becomes `clicks "Save"`. A step that does not begin with "I" stays as it is. */
export function withoutSubject(step: string): string {
  return step.startsWith('I ') ? predicateOf(step, noSubject) : step;
}

/** A step that begins with "I" takes the subject of `model`, or loses its own where that starts with a verb. */
export function inPersonOf(model: Token[], step: string): string {
  const subject = subjectAt(model, 0);
  const startsWithVerb = subject === noSubject && firstPersonVerbs(model[0]?.key ?? '').length > 0;
  if (!step.startsWith('I ') || (subject === noSubject && !startsWithVerb)) return step;
  const written = model.slice(0, subject.words.length).map(({ text }) => text);
  return [...written, predicateOf(step, subject)].join(' ');
}

export function hasOtherSubject(tokens: Token[]): boolean {
  return subjectAt(tokens, 0) !== noSubject;
}
