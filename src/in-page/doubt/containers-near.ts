// Given words on the screen, this file finds a table, a dialog or another part of the page whose title they could be.
import { rolesOfKinds } from '../../shared/kinds.js';
import { lettersOf } from '../../shared/plain-text.js';
import { areStacked, boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isControl } from '../dom/roles.js';
import {
  ancestry,
  childNodesOf,
  childrenOf,
  closest,
  contains,
  descendants,
  isElement,
  isTag,
  isTextNode,
  only,
  parentOf,
  selfAndAncestorsWithin,
  siblingsOf,
  styleOf,
  type Test,
} from '../dom/tree.js';
import { counts, depths, ratios, wordings } from '../guesses.js';
import { isDrawnAsTabs } from '../naming/candidates.js';
import { isHeading } from '../naming/headings.js';
import { holdsField } from '../naming/nearby-labels.js';
import { holdsRepeatedBoxes, isLayout, isLinkBar } from '../rows/layouts.js';
import { cellsOf } from '../rows/table.js';
import { phrasesOf } from '../text/phrases.js';
import { blockAround, joined } from '../text/spellings.js';
import {
  coversContent,
  floats,
  isBoxOverPage,
  isDrawnAsDialog,
  touches,
} from '../visibility/layers.js';
import { fontSizeOf, hasShadow, isBolderThan, isFilled, isFramed } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { entriesShownIn, openListIn } from '../widgets/drop-downs.js';
import { isDrawnAsMenu } from '../widgets/menus.js';
import { isPressable } from '../widgets/pressables.js';
import { leadsWordsOf, pressableAt } from './controls-near.js';
import type { ShownWords } from './shown-words.js';

/** The words of a control or of a row's cell are its own. An open tab or section lends its words to what it shows. */
function mayBeTitle({ holder, phrase }: ShownWords): boolean {
  if (!phrase || phrase.isAside) return false;
  const line = ancestry(holder);
  const isOpen = (each: Element): boolean =>
    matchesCss(each, '[aria-selected=true], [aria-expanded=true], details[open] > summary');
  if (line.some((each) => isHeading(each) && !isTag(each, 'summary')) || line.some(isOpen))
    return true;
  const label = closest(holder, 'label') as HTMLLabelElement | undefined;
  const cell = closest(holder, 'td, th');
  const isOneOfSeveralCells =
    cell && cellsOf(parentOf(cell) ?? cell).length > 1 && closest(cell, 'table:has(th)');
  return (
    !label?.control &&
    !isOneOfSeveralCells &&
    !line.some((each) => isControl(each) || isPressable(each))
  );
}

/**
 * This finds what the words stand over. A heading stands over all up to the next one. Other words,
 * and a heading over something that only may fit, stand over what follows before any more text.
 */
function under(words: ShownWords, fits: Test, mayFit: Test = () => false): Element | undefined {
  if (!mayBeTitle(words)) return undefined;
  const heading = ancestry(words.holder).find(isHeading);
  let isPastText = false;
  const endsSearch = (each: Element): boolean => isHeading(each) || (isPastText && !heading);

  const search = (node: Node): Element | 'end' | undefined => {
    if (!isElement(node)) {
      isPastText ||= isTextNode(node) && lettersOf(node.data) !== '';
      return undefined;
    }
    if (!isPainted(node) || matchesCss(node, 'nav, aside, footer')) return undefined;
    if (endsSearch(node)) return 'end';
    if (fits(node) || (!isPastText && mayFit(node))) return node;
    if (isControl(node) || isPressable(node) || matchesCss(node, 'label, fieldset'))
      return undefined;
    for (const child of childNodesOf(node)) {
      const found = search(child);
      if (found) return found;
    }
    return undefined;
  };
  for (const level of selfAndAncestorsWithin(
    heading ?? closest(words.holder, 'label') ?? blockAround(words.holder),
    depths.nearbyLabel,
  )) {
    if (matchesCss(level, 'nav, aside, section, article, main, li')) break;
    for (const node of siblingsOf(level, 'after')) {
      const found = search(node);
      if (found) return found === 'end' ? undefined : found;
    }
  }
  return undefined;
}

const isDrawnAsBox: Test = (element) =>
  isFilled(element) || isFramed(element) || hasShadow(element);

/** A list of one card has nothing that repeats. What says that there is none is centred, or reads like a notice. */
function holdsOneCard(element: Element): boolean {
  const card = only(childrenOf(element).filter(isPainted));
  if (!card || !isDrawnAsBox(card) || styleOf(card).textAlign === 'center' || holdsField(card))
    return false;
  const phrases = phrasesOf(card);
  return (
    phrases.length > 1 && !phrases.some(({ pieces }) => wordings.emptyNotice.test(joined(pieces)))
  );
}

export function rowsNear(words: ShownWords, kind: 'table' | 'list'): Element | undefined {
  const holdsRows = (each: Element, ...kinds: ('table' | 'list')[]): boolean =>
    hasRole(each, ...rolesOfKinds(...kinds)) &&
    !isLayout(each) &&
    !each.querySelector(':scope > caption');
  const hasColumns = (each: Element): boolean =>
    childrenOf(each).some((row) =>
      phrasesOf(row)
        .slice(1)
        .some(({ startsLine }) => !startsLine),
    );
  const mayHoldRows = (each: Element): boolean =>
    (holdsRows(each, 'table', 'list') || holdsRepeatedBoxes(each) || holdsOneCard(each)) &&
    (kind === 'list' || hasColumns(each));
  return under(words, (each) => holdsRows(each, kind), mayHoldRows);
}

export function radiosNear(words: ShownWords): Element | undefined {
  const holdsRadio = (each: Element): boolean =>
    hasRole(each, 'radiogroup') ||
    [each, ...childrenOf(each)].some(
      (part) => hasRole(part, 'radio') || part.hasAttribute('aria-pressed'),
    );
  const found = under(
    words,
    () => false,
    (each) => holdsRadio(each) || isDrawnAsTabs(each),
  );
  return found && (parentOf(found) ?? found);
}

export function tabsNear(words: ShownWords): Element | undefined {
  return under(
    words,
    (each) => hasRole(each, 'tablist'),
    (each) => isDrawnAsTabs(each) || isLinkBar(each),
  );
}

export function frameNear(words: ShownWords): Element | undefined {
  return under(words, (each) => isTag(each, 'iframe'));
}

export function imageNear({ holder }: ShownWords): Element | undefined {
  const figure = closest(holder, 'figcaption') && closest(holder, 'figure');
  return figure?.querySelector('img, svg, canvas') ?? undefined;
}

export function dialogNear(words: ShownWords): Element | undefined {
  const isDialog = (each: Element): boolean =>
    hasRole(each, ...rolesOfKinds('dialog')) ||
    isDrawnAsDialog(each) ||
    (floats(each) && isFilled(each) && coversContent(each)) ||
    (isBoxOverPage(each) && (hasShadow(each) || styleOf(each).position === 'fixed'));
  const dialog = ancestry(words.holder).find(isDialog);
  if (!dialog || (!words.phrase && dialog !== words.holder) || (words.phrase && !mayBeTitle(words)))
    return undefined;
  const isAtTop = phrasesOf(dialog)
    .slice(0, counts.maxPhrasesToTitle)
    .some(({ holder }) => holder === words.holder);
  return isAtTop || !words.phrase ? dialog : undefined;
}

export function panelNear(words: ShownWords): Element | undefined {
  if (!words.phrase)
    return phrasesOf(words.holder).length > 1 && !isControl(words.holder)
      ? words.holder
      : undefined;
  const box = boxTitledBy(words);
  return box && (isDrawnAsBox(box) || headingNear(words)) ? box : undefined;
}

/** A tile may show its figure above its title. */
function boxTitledBy(words: ShownWords): Element | undefined {
  const startsWithWords = (each: Element): boolean => {
    const phrases = phrasesOf(each);
    const title = phrases.find(({ pieces }) => /\p{L}{2}/u.test(joined(pieces)));
    const hasMore = phrases[1]?.startsLine || holdsField(each) || phrases.length > 2;
    return title?.holder === words.holder && hasMore;
  };
  const box = mayBeTitle(words)
    ? selfAndAncestorsWithin(words.holder, depths.nearbyLabel).find(startsWithWords)
    : undefined;
  return matchesCss(box, 'body, li, tr') ? undefined : box;
}

export function headingNear(words: ShownWords): Element | undefined {
  const { holder, phrase } = words;
  const heading = ancestry(holder).find((each) => isHeading(each) && !isTag(each, 'summary'));
  if (heading) return phrase && leadsWordsOf(heading, words) ? heading : undefined;
  if (!mayBeTitle(words)) return undefined;
  const { body } = holder.ownerDocument;
  const isLarge = fontSizeOf(holder) >= ratios.minHeadingFontSize * fontSizeOf(body);
  const block = blockAround(holder);
  const isCalledTitle =
    [holder, block].some((each) => hasClass(each, 'title')) && isBolderThan(holder, body);
  const card = boxTitledBy(words);
  const titlesCard =
    card && isDrawnAsBox(card) && block !== card && !closest(card, '[role=alert], [role=status]');
  return isLarge || isCalledTitle || titlesCard ? block : undefined;
}

/** A closed menu is absent, though its button shows. */
export function openMenuNear(words: ShownWords): Element | undefined {
  const button = pressableAt(words);
  if (!button)
    return words.phrase && mayBeTitle(words)
      ? ancestry(words.holder).find(isDrawnAsMenu)
      : undefined;
  const hangsFromIt = (each: Element): boolean =>
    floats(each) &&
    !contains(each, button) &&
    touches(each, button) &&
    entriesShownIn(each).length > 1 &&
    areStacked(entriesShownIn(each).map(boxOf));
  const list = openListIn(button) ?? descendants(button.ownerDocument.body, hangsFromIt)[0];
  return list ?? (matchesCss(button, '[aria-haspopup][aria-expanded=true]') ? button : undefined);
}
