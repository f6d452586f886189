// This file finds the heading that names a table, a list, a panel or a dialog.
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import {
  ancestry,
  childrenOf,
  closest,
  contains,
  descendants,
  isElement,
  isTag,
  selfAndAncestorsWithin,
  selfAndDescendants,
  siblingsOf,
  type Test,
} from '../dom/tree.js';
import { depths, pixels } from '../guesses.js';
import { phrasesOf } from '../text/phrases.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { showsWords } from '../text/spellings.js';
import { areBuiltAlike, hasShadow, isDimmerThan, isFramed } from '../visibility/looks.js';
import { isPainted, isVisible } from '../visibility/visibility.js';
import { isPressable } from '../widgets/pressables.js';
import { holdsField, runsOfText, siblingsUpTo } from './nearby-labels.js';

function holds(node: Node, test: Test): boolean {
  return (
    isElement(node) && selfAndDescendants(node, (each) => test(each) && isVisible(each)).length > 0
  );
}

export const isHeading: Test = (element) =>
  hasRole(element, 'heading') || matchesCss(element, 'legend, caption, figcaption, summary');

/** The words in one of these label nothing outside it. */
export const isSection: Test = (element) => matchesCss(element, 'section, article, aside, nav');

/** A panel or dialog is named by the first heading inside it. */
export function headingInside(container: Element): Piece[][] {
  const heading = descendants(container, (each) => isHeading(each) && isVisible(each))[0];
  return heading ? [piecesOf(heading)] : [];
}

/** A table, list or group is named by the nearest heading above it, and by the words right before it. A rival ends the search. */
export function headingsBefore(container: Element, isRival: Test): Piece[][] {
  const words: Piece[][] = [];
  for (const level of selfAndAncestorsWithin(container, depths.nearbyLabel)) {
    if (isTag(level, 'footer')) break;
    const before = siblingsUpTo(level, 'before', (node) => holds(node, isRival));
    if (words.length === 0) words.push(...runsOfText(before, 'before').slice(0, 1));
    const headingsIn = (node: Node): Element[] =>
      isElement(node) ? selfAndDescendants(node, (each) => isHeading(each) && isVisible(each)) : [];
    const heading = before
      .map(headingsIn)
      .find((headings) => headings.length > 0)
      ?.at(-1);
    if (heading) return [piecesOf(heading), ...words];
    const isCutShort = before.length < [...siblingsOf(level, 'before')].length;
    if (isCutShort) break;
  }
  return words;
}

export interface Card {
  box: Element;
  title: Piece[];
}

/** This is the smallest element around a part that has more below that part. */
function boxReachingBelow(part: Element, scope: Element): Element | undefined {
  const line = boxOf(part).bottom - pixels.sameEdge;
  const reachesBelow = (holder: Element): boolean =>
    childrenOf(holder).some((child) => isPainted(child) && boxOf(child).top >= line);
  const box = ancestry(part).slice(1).find(reachesBelow);
  return box && box !== scope && box.localName !== 'body' ? box : undefined;
}

const isCard: Test = (element) =>
  isFramed(element) || hasShadow(element) || matchesCss(element, 'section, article');

/** A header may have a subtitle, a badge or buttons below or beside its title, and is still not the whole card. */
function isHeaderOf(outer: Element, box: Element, title: Element): boolean {
  const startsOuter = phrasesOf(outer)[0]?.holder === phrasesOf(box)[0]?.holder;
  const isRival = (each: Element): boolean =>
    each.localName === title.localName &&
    areBuiltAlike(each, title) &&
    !contains(box, each) &&
    isVisible(each);
  if (!startsOuter || descendants(outer, isRival).length > 0) return false;

  const line = childrenOf(outer).find((child) => contains(child, box)) ?? box;
  const isMarked = [box, line].some((each) => isTag(each, 'header') || hasClass(each, 'title'));
  if (isMarked || isCard(box)) return isMarked;
  const hasButtonsBeside =
    descendants(line, (each) => isPressable(each) && !contains(box, each)).length > 0;
  const [, subtitle, more] = phrasesOf(box);
  const hasOnlySubtitle =
    subtitle && !more && isDimmerThan(subtitle.holder, title) && !holdsField(box);
  return isCard(outer) || hasButtonsBeside || Boolean(hasOnlySubtitle);
}

/** A card made of `div`s is the smallest element around a title that holds more than its header. */
function boxUnder(title: Element, scope: Element): Element | undefined {
  let box = boxReachingBelow(title, scope);
  while (box) {
    const outer = boxReachingBelow(box, scope);
    if (!outer || !isHeaderOf(outer, box, title)) break;
    box = outer;
  }
  return box;
}

export function cardsIn(scope: Element): Card[] {
  const headings = descendants(scope, (each) => hasRole(each, 'heading') && isVisible(each));
  const boxes = headings.flatMap((heading) => boxUnder(heading, scope) ?? []);
  return boxes.map((box) => ({ box, title: headingInside(box)[0] ?? [] }));
}

/** These include the cards whose title is only a `div` with a class that says so. */
export function titledBoxesIn(scope: Element): Card[] {
  const isTitle = (each: Element): boolean =>
    hasClass(each, 'title') && showsWords(each) && !isPressable(each);
  const byClass = descendants(scope, isTitle, { outermost: true }).flatMap((title) => {
    const box = boxUnder(title, scope);
    const startsBox = box && phrasesOf(box)[0]?.holder === phrasesOf(title)[0]?.holder;
    return startsBox ? { box, title: piecesOf(title) } : [];
  });
  return [...cardsIn(scope), ...byClass];
}

/** This is the heading of the section that the container stands in, past any filters and their legends. A rival ends the search. */
export function sectionHeadingOf(container: Element, isRival: Test): Element | undefined {
  const isMark = (each: Element): boolean =>
    (hasRole(each, 'heading') || isRival(each)) && isVisible(each);
  const levels = selfAndAncestorsWithin(container, depths.section);
  const landmark = levels.findIndex((each) => matchesCss(each, 'footer, nav, aside'));
  for (const level of landmark < 0 ? levels : levels.slice(0, landmark))
    for (const node of siblingsOf(level, 'before')) {
      if (!isElement(node) || matchesCss(node, 'nav, aside, fieldset')) continue;
      const last = selfAndDescendants(node, isMark).findLast((each) => !closest(each, 'fieldset'));
      if (last) return hasRole(last, 'heading') ? last : undefined;
    }
  return undefined;
}
