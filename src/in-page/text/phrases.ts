// A phrase is a run of words that a person reads as one: a label, a line, a badge, a count or a key.
import { isCountOrKey } from '../../shared/name-forms.js';
import { lettersOf, type Spellings } from '../../shared/plain-text.js';
import { areOnOneLine, boxOf, rangeAround, type Box } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { ancestry, closest, contains, isTag } from '../dom/tree.js';
import { pixels, ratios } from '../guesses.js';
import {
  fontSizeOf,
  isDimmerThan,
  isFilled,
  isFramed,
  isSmallerThan,
} from '../visibility/looks.js';
import { lineBreak, piecesOf, type Piece } from './pieces.js';
import { blockAround, spellingsOf, wordPieces } from './spellings.js';

export interface Phrase {
  pieces: Piece[];
  /** Its first words stand directly in this element. */
  holder: Element;
  /** It starts a line below the phrase before it. */
  startsLine: boolean;
  /** It only remarks on the words around it, as a badge, a count, a key or a hint does. */
  isAside: boolean;
}

type Words = Piece & { holder: Element };

/** Each of these has words of its own, however near its neighbours' are. */
const separateThings =
  'a, button, label, legend, li, td, th, h1, h2, h3, h4, h5, h6, [role]:not([role=presentation], [role=none])';

const thingAround = perReading((element: Element) => closest(element, separateThings));

/** Text that wraps has one box for each line. */
const boxesOf = perReading((piece: Piece): Box[] => {
  if (!piece.node) return piece.holder ? [boxOf(piece.holder)] : [];
  return [...rangeAround(piece.node).getClientRects()];
});

/** This is the box of the first words among the pieces. */
export function boxOfWords(pieces: Piece[]): Box | undefined {
  const first = pieces.find(({ source }) => source === 'text');
  return first && boxesOf(first)[0];
}

/** This is the room between the end of one piece and the start of the next. It is undefined if they share no line. */
export function roomBetween(before: Piece, after: Piece): number | undefined {
  const [end, start] = [boxesOf(before).at(-1), boxesOf(after)[0]];
  if (!end || !start || !areOnOneLine(end, start)) return undefined;
  return Math.max(start.left - end.right, end.left - start.right);
}

/** Figures in boxes of their own, as page numbers are, have room between them but no space. This puts one there. */
function withFiguresApart(pieces: Piece[]): Piece[] {
  return pieces.flatMap((piece, index) => {
    const before = pieces[index - 1];
    const joinsFigures = before && /\d$/.test(before.shown) && /^\d/.test(piece.shown);
    return joinsFigures && (roomBetween(before, piece) ?? Infinity) > pixels.sameEdge
      ? [lineBreak, piece]
      : [piece];
  });
}

/** These are `spellingsOf` the pieces, and then the same with their figures apart. */
export function spellingsApart(pieces: Piece[]): Spellings {
  const apart = withFiguresApart(pieces);
  return [...spellingsOf(pieces), ...(apart.length > pieces.length ? spellingsOf(apart) : [])];
}

/** The words stand in a small box or a special element, which the other words are not in. */
function isBadge({ holder }: Words, other: Words): boolean {
  const line = ancestry(holder);
  const shared = line.findIndex((each) => contains(each, other.holder));
  const isDrawnApart = (each: Element): boolean =>
    matchesCss(each, 'kbd, small, sup') ||
    (!isTag(each, 'mark') && (isFilled(each) || isFramed(each)));
  return line.slice(0, shared).some(isDrawnApart);
}

function remarksOn(words: Words, other: Words): boolean {
  if (words.holder === other.holder) return false;
  const isFigure = isCountOrKey(words.shown) && !isCountOrKey(other.shown);
  const [standsApart, otherStandsApart] = [isBadge(words, other), isBadge(other, words)];
  // A badge has colours of its own, beside which plain words only seem dim.
  const isDimmer = !otherStandsApart && isDimmerThan(words.holder, other.holder);
  return (
    isFigure ||
    isSmallerThan(words.holder, other.holder) ||
    isDimmer ||
    (standsApart && !otherStandsApart)
  );
}

/** `between` are the gaps, signs and fields that stand between two runs of words. */
function borderBetween(
  before: Words,
  between: Piece[],
  after: Words,
): 'line' | 'room' | 'look' | undefined {
  if (between.includes(lineBreak)) return 'line';
  const room = roomBetween(before, after);
  if (room === undefined && blockAround(before.holder) !== blockAround(after.holder)) return 'line';

  const hasField = between.some(({ source }) => source === 'field' || source === 'hint');
  const isFar = (room ?? 0) > ratios.minPhraseGap * fontSizeOf(before.holder);
  if (hasField || isFar || thingAround(before.holder) !== thingAround(after.holder)) return 'room';

  const isOneWord =
    between.length === 0 &&
    /\p{L}$/u.test(before.shown) &&
    /^\p{L}/u.test(after.shown) &&
    (room ?? 0) < 1;
  return !isOneWord && (remarksOn(before, after) || remarksOn(after, before)) ? 'look' : undefined;
}

export function phrasesIn(pieces: Piece[]): Phrase[] {
  const phrases: Phrase[] = [];
  let before: Words | undefined;
  let between: Piece[] = [];
  for (const piece of pieces) {
    if (piece.source !== 'text' || lettersOf(piece.shown) === '') {
      between.push(piece);
      continue;
    }
    const words = piece as Words;
    const last = phrases.at(-1);
    const border = before && borderBetween(before, between, words);
    // A bracket or a bar of its own between two phrases belongs to neither.
    const isOwnSign = ({ holder, shown }: Piece): boolean =>
      !holder || holder === before?.holder || /^\s*[*:]\s*$/.test(shown);
    last?.pieces.push(...wordPieces(border ? between.filter(isOwnSign) : between));
    if (last && !border) last.pieces.push(words);
    else {
      if (last && before && border !== 'line' && remarksOn(before, words)) last.isAside = true;
      const isAside = before !== undefined && remarksOn(words, before);
      const pieces = last ? [words] : [...wordPieces(between), words];
      phrases.push({ pieces, holder: words.holder, startsLine: border === 'line', isAside });
    }
    [before, between] = [words, []];
  }
  phrases.at(-1)?.pieces.push(...wordPieces(between));
  return phrases;
}

export const phrasesOf = perReading((element: Element) => phrasesIn(piecesOf(element)));

/** The main phrase is the first that is no aside. */
export function mainPhraseAmong(phrases: Phrase[]): Phrase | undefined {
  return phrases.find(({ isAside }) => !isAside) ?? phrases[0];
}

export function firstLineAmong(phrases: Phrase[]): Piece[] {
  const end = phrases.findIndex(({ startsLine }) => startsLine);
  return (end < 0 ? phrases : phrases.slice(0, end)).flatMap(({ pieces }) => pieces);
}

/** In a box of several columns, the top line runs through all of them, whatever their order in the markup. */
export function topLineAmong(phrases: Phrase[]): Phrase[] {
  const top = boxOfWords(phrases[0]?.pieces ?? []);
  return phrases.filter(({ pieces }) => {
    const box = boxOfWords(pieces);
    return top && box && box.top < top.bottom - pixels.sameEdge;
  });
}

/** The words of one element go on both before and after the phrase, as in "Press <kbd>Delete</kbd> to go on". */
export function isInSentence(phrase: Phrase, all: Phrase[]): boolean {
  const index = all.indexOf(phrase);
  const [before, after] = [all[index - 1], all[index + 1]];
  if (!before || !after || phrase.startsLine || after.startsLine) return false;
  const endOfBefore = before.pieces.findLast(({ source }) => source === 'text');
  return endOfBefore?.holder === after.holder && contains(after.holder, phrase.holder);
}
