// These functions select among an element's pieces of text, and join them into strings.
import { cleaned, lettersOf, raisedMark, type Spellings } from '../../shared/plain-text.js';
import { perReading } from '../dom/memo.js';
import { parentOf, styleOf } from '../dom/tree.js';
import { ratios } from '../guesses.js';
import { piecesOf, type Piece } from './pieces.js';

export function joined(pieces: Piece[], form: 'shown' | 'written' = 'shown'): string {
  return cleaned(pieces.map((each) => each[form]).join(''));
}

/** Word pieces leave out what fields hold and what CSS adds as decoration. */
export function wordPieces(pieces: Piece[]): Piece[] {
  return pieces.filter(({ source }) => source === 'text' || source === 'gap');
}

export function showsWords(element: Element): boolean {
  return piecesOf(element).some(
    ({ source, shown }) => source === 'text' && lettersOf(shown) !== '',
  );
}

/** The block that words stand in is the nearest box that is not a mere part of a line. */
export const blockAround = perReading((element: Element): Element => {
  const parent = parentOf(element);
  const isInline = ['inline', 'contents'].includes(styleOf(element).display);
  return isInline && parent ? blockAround(parent) : element;
});

/** In `<p>Saved <button>Undo</button></p>`, the paragraph's own pieces are "Saved". */
export function ownPiecesOf(element: Element): Piece[] {
  return piecesOf(element).filter(({ holder }) => !holder || holder === element);
}

/** Words that stand in one box belong together. */
export function groupsOf(pieces: Piece[]): Piece[][] {
  const groups = new Map<Element, Piece[]>();
  let current: Piece[] = [];
  for (const each of pieces) {
    if (each.holder) {
      const box = blockAround(each.holder);
      current = groups.get(box) ?? [];
      groups.set(box, current);
    }
    current.push(each);
  }
  return [...groups.values()].filter((group) => lettersOf(joined(group)) !== '');
}

/** The first spelling has all of the text. A person may also leave out a hint, a decoration, or the fields between words. */
export function spellingsOf(pieces: Piece[]): Spellings {
  const selections = [pieces];
  const words = wordPieces(pieces);
  if (words.length < pieces.length) {
    selections.push(pieces.filter(({ source }) => source !== 'hint' && source !== 'decoration'));
    if (joined(words) !== '') selections.push(words);
  }
  const isTransformed = pieces.some(({ shown, written }) => shown !== written);
  const forms = isTransformed ? (['shown', 'written'] as const) : (['shown'] as const);
  const [first = '', ...others] = new Set(
    selections.flatMap((each) => forms.map((form) => joined(each, form))),
  );
  return [first, ...others];
}

/** A number is read from this text. It has `raisedMark` before small figures that follow larger ones. */
export function figuresOf(pieces: Piece[]): string {
  const size = ({ holder }: Piece): number => (holder ? parseFloat(styleOf(holder).fontSize) : 0);
  const isRaised = ({ holder }: Piece): boolean =>
    holder !== undefined && styleOf(holder).verticalAlign === 'super';
  let text = '';
  let previous: Piece | undefined;
  for (const each of pieces.filter(({ source }) => source !== 'hint')) {
    const followsFigure =
      previous !== undefined && /\d$/.test(previous.shown.trimEnd()) && /^\s*\d/.test(each.shown);
    const isSetApart =
      previous !== undefined &&
      (isRaised(each) || size(each) < ratios.maxCentsFontSize * size(previous));
    text =
      followsFigure && isSetApart
        ? text.trimEnd() + raisedMark + each.shown.trimStart()
        : text + each.shown;
    if (each.source !== 'gap') previous = each;
  }
  return cleaned(text);
}

export function spacedNumbersIn(pieces: Piece[]): string[] {
  const numbers = pieces.flatMap(
    ({ shown }) => shown.match(/\d{1,3}(?:[\u00a0\u202f\u2009]\d{3})+(?!\d)/g) ?? [],
  );
  return [...new Set(numbers.map(cleaned))];
}
