// This file reviews the words in which features, rules and scenarios state their requirements.
import { groupBy } from '../../base/collections.js';
import { distance } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoted, tidy } from '../../base/text.js';
import type { Plan } from '../../plan/plan.js';
import type { Heading } from '../../source/scenario.js';
import { lineChanges } from './lines.js';
import type { PlanPair, Review } from './review.js';
import type { Version } from './version.js';

type Level = 'feature' | 'rule';

interface HeadingPair {
  old: Heading;
  now: Heading;
}

const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{L}\p{M}]+|\p{N}+(?:[.,]\p{N}+)*|[<>=≤≥%\p{Sc}]/gu) ?? [];

/** A small word can turn a sentence round, so adding it is no mere addition. */
const turnsMeaning = /^(?:not?|never|only|except|unless|without|t)$/;

export function reviewWording(
  before: Version,
  after: Version,
  pairs: PlanPair[],
  review: Review,
): void {
  for (const level of ['feature', 'rule'] as const)
    reviewHeadings(level, before, after, pairs, review);
  const byDefinition = groupBy(pairs, ({ now }) => now.scenario.definition);
  for (const [now, rows] of byDefinition) {
    const old = rows[0]!.old.scenario.definition;
    const subject = translate`The description of the scenario ${quoted(now.name)}`;
    const plans = rows.map((row) => row.now);
    compareTexts(subject, old.description, now.description, now, plans, review);
  }
}

function reviewHeadings(
  level: Level,
  before: Version,
  after: Version,
  plans: PlanPair[],
  review: Review,
): void {
  const headingsOf = ({ features }: Version): Heading[] =>
    features.flatMap(({ heading, rules }) => (level === 'rule' ? rules : [heading]));
  const [oldPlans, newPlans] = [before, after].map((version) =>
    groupBy(version.plans, ({ scenario }) => scenario.definition[level]),
  );
  const { pairs, removed, added } = pairUp(headingsOf(before), headingsOf(after), level, plans);
  const nameOf = ({ name }: Heading): string =>
    level === 'rule' ? translate`rule ${quoted(name)}` : translate`feature ${quoted(name)}`;
  const tell = (weight: 'review' | 'other', text: string, { at }: Heading): void =>
    review.add(weight, text, at.file, undefined, { isHarmless: weight === 'other' });

  for (const { old, now } of pairs) {
    const own = newPlans!.get(now);
    if (level === 'rule')
      compareTexts(translate`The ${nameOf(old)}`, old.name, now.name, now, own, review);
    else if (old.name !== now.name)
      tell('other', translate`The ${nameOf(old)} was renamed to ${quoted(now.name)}.`, now);
    compareTexts(
      translate`The description of the ${nameOf(now)}`,
      old.description,
      now.description,
      now,
      own,
      review,
    );
    if (!own && oldPlans!.has(old))
      tell('review', translate`No scenario covers the ${nameOf(now)} any more.`, now);
  }
  // A feature that only held scenarios together states nothing that they do not.
  const statesSomething = (heading: Heading, covered: typeof oldPlans): boolean =>
    level === 'rule' || heading.description !== '' || !covered!.has(heading);
  for (const old of removed.filter((each) => statesSomething(each, oldPlans)))
    tell('review', translate`The ${nameOf(old)} was removed.`, old);
  for (const now of added.filter((each) => statesSomething(each, newPlans))) {
    const isCovered = newPlans!.has(now);
    tell(
      'other',
      translate`There is a new ${nameOf(now)}${isCovered ? '' : translate`, which no scenario covers`}.`,
      now,
    );
  }
}

/** Headings are paired by their names, then by the scenarios that they share, then by their likeness in one file. */
function pairUp(
  before: Heading[],
  after: Heading[],
  level: Level,
  plans: PlanPair[],
): { pairs: HeadingPair[]; removed: Heading[]; added: Heading[] } {
  const [left, unpaired] = [new Set(before), new Set(after)];
  const pairs: HeadingPair[] = [];
  const pair = (old: Heading | undefined, now: Heading | undefined): void => {
    if (!old || !now || !left.has(old) || !unpaired.has(now)) return;
    pairs.push({ old, now });
    left.delete(old);
    unpaired.delete(now);
  };
  const pairBy = (
    keyOf: (heading: Heading) => string,
    fits: (pair: HeadingPair) => boolean = () => true,
  ): void => {
    const candidates = groupBy(left, keyOf);
    for (const now of unpaired)
      pair(
        candidates.get(keyOf(now))?.find((old) => left.has(old) && fits({ old, now })),
        now,
      );
  };
  pairBy(({ at, name }) => `${at.file}\0${name}`);
  pairBy(({ name }) => name);
  for (const { old, now } of plans)
    pair(old.scenario.definition[level], now.scenario.definition[level]);
  pairBy(
    ({ at }) => at.file,
    (each) => level === 'feature' || sharesMostWords(each),
  );

  // A file that is split in two states its feature twice, and two that are joined state it once.
  const statementOf = ({ name, description }: Heading): string => `${name}\0${tidy(description)}`;
  const without = (some: Set<Heading>, others: Heading[]): Heading[] => {
    const stated = new Set(others.map(statementOf));
    return [...some].filter((each) => !stated.has(statementOf(each)));
  };
  return { pairs, removed: without(left, after), added: without(unpaired, before) };
}

function sharesMostWords({ old, now }: HeadingPair): boolean {
  const [before, after] = [wordsOf(old.name), wordsOf(now.name)];
  const shared = before.filter((word) => after.includes(word));
  return shared.length * 2 > Math.max(before.length, after.length);
}

function compareTexts(
  subject: string,
  before: string,
  after: string,
  { at }: Heading,
  plans: Plan[] | undefined,
  review: Review,
): void {
  if (tidy(before) === tidy(after)) return;
  const linesOf = (text: string): string[] => text.split('\n').map(tidy).filter(Boolean);
  const lines = lineChanges(linesOf(before), linesOf(after)).filter(({ sign }) => sign !== ' ');
  const [oldWords, words] = [wordsOf(before), wordsOf(after)];
  const isKept = keepsStatement(oldWords, words);
  const text = isKept
    ? translate`${subject} has new wording.`
    : translate`${subject} now says something else.`;
  // A further word may still narrow what is said, as in "30 working days".
  const isHarmless = isKept && (words.length === oldWords.length || oldWords.length === 0);
  review.add(isKept ? 'other' : 'review', text, at.file, plans, { lines, isHarmless });
}

/** Words were only added, or their spelling was mended. */
function keepsStatement(before: string[], after: string[]): boolean {
  const changes = lineChanges(before, after);
  const withSign = (wanted: string): string[] =>
    changes.filter(({ sign }) => sign === wanted).map(({ text }) => text);
  const [lost, gained] = [withSign('-'), withSign('+')];
  const isRespelt = (word: string): boolean =>
    /^[\p{sc=Latin}\p{sc=Cyrl}\p{sc=Greek}]{4,}$/u.test(word) &&
    gained.some((other) => isSlip(word, other));
  return (
    before.length === 0 ||
    (lost.every(isRespelt) && !gained.some((word) => turnsMeaning.test(word)))
  );
}

function isSlip(word: string, other: string): boolean {
  const hasSameLetters = [...word].sort().join('') === [...other].sort().join('');
  return distance(word, other) <= (hasSameLetters ? 2 : 1);
}
