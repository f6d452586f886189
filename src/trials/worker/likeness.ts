// This file scores how like a lost element or column each thing on the page is. The scores only order the candidates.
import { nameKey } from '../../base/names.js';
import { differenceOf } from '../../page/closest.js';
import type { Lookalike } from '../../shared/lookalikes.js';
import type { Candidate } from '../loss.js';
import { meanTheSame, singular, wordsOf } from '../meanings.js';

/** Each trait counts from 0 to 1. Those of kinship can make a candidate alike, and the others cannot. */
const kinship = {
  hasSameWords: 4,
  sharesWords: 4,
  isSpeltAlike: 2,
  meansTheSame: 2.5,
  sharesMarks: 3,
  leadsToItsPage: 4,
};
const circumstances = {
  holdsWhatIsExpected: 5,
  isNear: 1.5,
  isPlainlyOfKind: 1,
  submits: 4,
  isInSiteFrame: -3,
  isDisabled: -3,
  holdsValue: -0.5,
};
const minKinship = 1;

type Traits = Partial<Record<keyof typeof kinship | keyof typeof circumstances, number | boolean>>;
type Score = Pick<Candidate, 'likeness' | 'isAlike'>;

/** Two names are spelt alike if they differ in no more than this share of their letters. */
const maxDifference = 0.35;
/** These words of a selector or an id tell no element from another. */
const markupWords =
  /^(?:btn|button|link|input|field|div|span|data|testid|text|item|icon|form|js|id|name|class|.)$/;

export interface Lost {
  kind: string;
  /** The page file finds it by these words, or else calls it so. */
  words: string;
  /** This is the rest of its locator. */
  marks: string;
  /** To act on a thing of its kind may destroy something. */
  mayHarm: boolean;
  isOnEveryPage: boolean;
  leadsToItsPage(address: string): boolean;
}

function stemsOf(text: string): Set<string> {
  return new Set(wordsOf(text).map(singular));
}

export class Likeness {
  private readonly counts = new Map<string, number>();

  /** `texts` has the words and marks of each thing that is scored. */
  constructor(texts: string[]) {
    for (const stem of texts.flatMap((text) => [...stemsOf(text)]))
      this.counts.set(stem, (this.counts.get(stem) ?? 0) + 1);
  }

  ofElement(thing: Lookalike, lost: Lost): Score {
    // The words of a text are what it reports, and not what it is.
    const { words = lost.mayHarm ? thing.shown : '', address, distance } = thing;
    return scored({
      ...this.traitsOfWords(words, lost.words),
      sharesMarks: this.shareOfMarks(thing, lost),
      leadsToItsPage: address !== undefined && lost.leadsToItsPage(address),
      holdsWhatIsExpected: thing.heldShare,
      isNear: distance === undefined ? 0 : 1 / (1 + distance),
      isPlainlyOfKind: thing.isPlainlyOfKind,
      submits: thing.submits,
      isInSiteFrame: thing.isSiteWide && !lost.isOnEveryPage,
      isDisabled: thing.isDisabled,
      holdsValue: thing.holdsValue,
    });
  }

  ofColumn(name: string, lost: string, heldShare: number): Score {
    return scored({ ...this.traitsOfWords(name, lost), holdsWhatIsExpected: heldShare });
  }

  /** On a page about issues, that something has the word "issue" says little. */
  private weightOf(stem: string): number {
    return 1 / Math.sqrt(this.counts.get(stem) ?? 1);
  }

  private traitsOfWords(words: string, lost: string): Traits {
    const [own, others] = [stemsOf(words), stemsOf(lost)];
    const shared = [...own].filter((stem) => others.has(stem));
    const weight = shared.reduce((sum, stem) => sum + this.weightOf(stem), 0);
    const [key, lostKey] = [nameKey(words), nameKey(lost)];
    // "Subtotal" is no other spelling of "Total".
    const isPart = key.includes(lostKey) || lostKey.includes(key);
    const difference = differenceOf(words, lost);
    return {
      hasSameWords: key === lostKey,
      sharesWords: (2 * weight) / (own.size + others.size || 1),
      isSpeltAlike: difference <= maxDifference && !isPart ? 1 - difference : 0,
      meansTheSame: meanTheSame(words, lost),
    };
  }

  /** One rare word is half of the score, and all of the lost element's words are the whole. */
  private shareOfMarks({ marks, words = '' }: Lookalike, lost: Lost): number {
    const inLocator = [...stemsOf(lost.marks)].filter((stem) => !markupWords.test(stem));
    const wanted = new Set([...stemsOf(lost.words), ...inLocator]);
    const shown = stemsOf(words);
    const shared = [...stemsOf(marks)].filter((stem) => wanted.has(stem));
    const unseen = shared.filter((stem) => !shown.has(stem));
    const rarest = Math.max(0, ...unseen.map((stem) => this.weightOf(stem)));
    return (rarest * (1 + shared.length / (wanted.size || 1))) / 2;
  }
}

function scored(traits: Traits): Score {
  const sumOf = (weights: Record<string, number>): number =>
    Object.entries(weights).reduce(
      (sum, [trait, weight]) => sum + weight * Number(traits[trait as keyof Traits] ?? 0),
      0,
    );
  return { likeness: sumOf(kinship) + sumOf(circumstances), isAlike: sumOf(kinship) >= minKinship };
}
