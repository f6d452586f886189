// Measuring each text of a large page is slow. So a search first reads the markup, and only the blocks that it finds are measured.
//
// It must never miss a block that shows the text, since the text would then count as absent. So it compares bare forms,
// takes each text for shown until that would end a match, and shares all else with pieces.ts.
import { comparable, isAscii } from '../../shared/plain-text.js';
import {
  ancestry,
  childNodesOf,
  contains,
  isElement,
  isTextNode,
  outermost,
  styleOf,
} from '../dom/tree.js';
import { generated, hasOwnPieces, isInline, piecesOf, piecesOfNode } from './pieces.js';

/** This is the same for a text in any letter case, under any `text-transform`, and however it is spaced or accented. */
function bareFormOf(text: string): string {
  if (isAscii(text)) return text.toUpperCase().replace(/\s/g, '');
  const folded = comparable(text).normalize('NFKD').toLowerCase().toUpperCase();
  return folded.normalize('NFKD').replace(/[\s\p{M}]/gu, '');
}

/** A matcher is given the page's texts in order. */
class Matcher {
  /** Each of these holds a whole match. */
  readonly holders = new Set<Element>();
  /** So many of the wanted characters have been read, since this element. */
  private begun = new Map<number, Element>();

  constructor(private readonly wanted: string) {}

  /** `standsBetween` is true of words that part what comes before them from what comes after. */
  take(text: string, holder: Element, standsBetween: () => boolean): void {
    const { wanted } = this;
    const bare = bareFormOf(text);
    if (bare === '') return;
    const before = [...this.begun];
    if (before.length > 0 && standsBetween()) this.begun = new Map();

    if (bare.includes(wanted)) this.holders.add(holder);
    for (const [count, start] of before) {
      if (bare.startsWith(wanted.slice(count))) this.holders.add(aroundBoth(start, holder));
      else if (wanted.startsWith(bare, count)) this.begin(count + bare.length, start);
    }
    for (let count = 1; count < wanted.length && count <= bare.length; count++)
      if (bare.endsWith(wanted.slice(0, count))) this.begin(count, holder);
  }

  private begin(count: number, start: Element): void {
    const other = this.begun.get(count);
    this.begun.set(count, other ? aroundBoth(other, start) : start);
  }
}

function aroundBoth(one: Element, other: Element): Element {
  return ancestry(one).find((each) => contains(each, other)) ?? one;
}

function read(element: Element, matcher: Matcher): void {
  if (!element.checkVisibility() && styleOf(element).display === 'none') return;
  // A person may read past a field or a decoration.
  const take = ({ written }: { written: string }): void =>
    matcher.take(written, element, () => false);
  if (hasOwnPieces(element)) return piecesOf(element).forEach(take);

  generated(element, '::before').forEach(take);
  for (const child of childNodesOf(element)) {
    if (isElement(child)) read(child, matcher);
    else if (isTextNode(child))
      matcher.take(child.data, element, () => piecesOfNode(child, element).length > 0);
  }
  generated(element, '::after').forEach(take);
}

/** The text shows in none but these blocks of the scope. A block also has the figures and signs that stand next to it. */
export function blocksThatMayShow(text: string, scope: Element): Element[] {
  const wanted = bareFormOf(text);
  if (wanted === '') return [scope];
  const matcher = new Matcher(wanted);
  read(scope, matcher);
  const blockAround = (holder: Element): Element =>
    ancestry(holder).find((each) => each === scope || !isInline(each)) ?? scope;
  return outermost([...new Set([...matcher.holders].map(blockAround))]);
}
