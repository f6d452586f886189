// This file finds where a person would click, for an element that takes no clicks itself or holds controls of its own.
import type { Point, PointerUse } from '../../shared/facts.js';
import { spells } from '../../shared/plain-text.js';
import { boxOf, holdsPoint } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { isControl } from '../dom/roles.js';
import { ancestry, childrenOf, descendants, hostOf, isTag, styleOf } from '../dom/tree.js';
import { openingPlaces, pixels } from '../guesses.js';
import { labelsOf } from '../naming/labels.js';
import { boxOfWords, mainPhraseAmong, phrasesOf } from '../text/phrases.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { joined, spellingsOf } from '../text/spellings.js';
import { isRendered, standInFor } from '../visibility/visibility.js';
import { editorAround, editorBeside } from './editors.js';
import { openingPoint } from './openers.js';
import { isPressable } from './pressables.js';
import { selectWidgetOf } from './select-widget.js';

export interface PointerTarget {
  element: Element;
  /** The position is within `element`, and is its centre when left out. */
  position?: Point;
  isCrowded?: boolean;
}

export function pointerTargetOf(
  element: Element,
  use: PointerUse = { gesture: 'click' },
  isRow = false,
): PointerTarget {
  if (isTag(element, 'details'))
    return { element: element.querySelector(':scope > summary') ?? element };
  const editor = editorAround(element) ?? editorBeside(element)?.box;
  if (editor) return { element: editor };
  const trigger = selectWidgetOf(element)?.trigger;
  if (trigger && trigger !== element && !takesClicks(element))
    return { element: trigger, position: openingPoint(trigger) };
  const standIn = standInFor(element);
  if (standIn && !takesClicks(element)) return { element: standIn };
  if (ignoresPointer(element)) return targetUnder(element, use);
  if (use.gesture === 'hover' && hasGapInMiddle(element))
    return { element, position: pointOnNameOf(element, use.rowName) };
  const mayHitControl =
    use.gesture !== 'hover' && (isRow || !(isControl(element) || isPressable(element)));
  return mayHitControl ? clearOfControls(element, use, isRow) : { element };
}

/** The room between a table's cells belongs to no row. */
function hasGapInMiddle(element: Element): boolean {
  const { left, top, width, height } = boxOf(element);
  const isInMiddle = (cell: Element): boolean =>
    holdsPoint(boxOf(cell), left + width / 2, top + height / 2, -1);
  return isTag(element, 'tr') && !childrenOf(element).some(isInMiddle);
}

export function ignoresPointer(element: Element): boolean {
  return styleOf(element).pointerEvents === 'none';
}

/** A click on something that lets it through lands on whatever lies under it. */
function targetUnder(element: Element, { gesture }: PointerUse): PointerTarget {
  const line = ancestry(element);
  const holder = line.find((each) => !ignoresPointer(each));
  if (!holder) return { element };
  // A control that ignores the pointer has been switched off, unless its custom element takes the click for it.
  const isSwitchedOff = line.some(
    (each) => isControl(each) && ignoresPointer(each) && hostOf(each) !== holder,
  );
  if (gesture !== 'hover' && (isSwitchedOff || matchesCss(holder, 'html, body')))
    return { element };

  const [inner, outer] = [boxOf(element), boxOf(holder)];
  const x = inner.left + inner.width / 2 - outer.left - holder.clientLeft;
  const y = inner.top + inner.height / 2 - outer.top - holder.clientTop;
  return { element: holder, position: { x, y } };
}

/** A step that names a row or a panel does not name the button that happens to be in its middle. */
function clearOfControls(
  element: Element,
  { gesture, rowName }: PointerUse,
  isRow: boolean,
): PointerTarget {
  const takesClick = (each: Element): boolean =>
    (isControl(each) || isPressable(each)) && isRendered(each);
  const controls = descendants(element, takesClick, { outermost: true });
  const { left, top, width, height } = boxOf(element);
  const controlAt = ({ x, y }: Point): Element | undefined =>
    controls.find((each) => holdsPoint(boxOf(each), left + x, top + y, pixels.sameEdge));
  const inMiddle = controlAt({ x: width / 2, y: height / 2 });
  const onName = isRow ? pointOnNameOf(element, rowName) : undefined;
  const position = onName && !controlAt(onName) ? onName : undefined;
  if (!inMiddle) return { element, position };

  const words = joined(piecesOf(inMiddle));
  const isAllThereIs = words === joined(piecesOf(element)) && controls.length === 1;
  const isTitle =
    words !== '' && (spells([words], rowName ?? '') || joined(piecesOf(element)).startsWith(words));
  const standsForIt = isRow ? isTitle || isAllThereIs : controls.length === 1;
  if (standsForIt && (gesture === 'click' || !isRow)) return { element };

  const across = [...openingPlaces, 0.1, 0.9].map((share) => share * width);
  const points = [height / 2, pixels.triggerButtonClearance].flatMap((y) =>
    across.map((x) => ({ x, y })),
  );
  // The room between a table's cells belongs to no row.
  const isOnElement = ({ x, y }: Point): boolean =>
    !isTag(element, 'tr') ||
    childrenOf(element).some((cell) => holdsPoint(boxOf(cell), left + x, top + y, -1));
  const clear = position ?? points.find((point) => isOnElement(point) && !controlAt(point));
  return { element, position: clear, isCrowded: !clear && !standsForIt && gesture === 'click' };
}

/** A script may listen on any other part of a row, with nothing to show for it. */
function pointOnNameOf(row: Element, name: string | undefined): Point | undefined {
  const phrases = phrasesOf(row);
  const named = phrases.find(({ pieces }) => spells(spellingsOf(pieces), name ?? ''));
  return pointOnWords(row, (named ?? mainPhraseAmong(phrases))?.pieces ?? []);
}

export function pointOnWords(element: Element, pieces: Piece[]): Point | undefined {
  const words = boxOfWords(pieces);
  if (!words) return undefined;
  // Long words may be cut off, so the point is near their start.
  const x = words.left + Math.min(words.right - words.left, words.bottom - words.top) / 2;
  const y = (words.top + words.bottom) / 2;
  const box = boxOf(element);
  return holdsPoint(box, x, y, 0)
    ? { x: x - box.left - element.clientLeft, y: y - box.top - element.clientTop }
    : undefined;
}

/** A transparent control may lie on top of its stand-in, or under it. */
function takesClicks(control: Element): boolean {
  const { left, top, width, height } = boxOf(control);
  if (Math.min(width, height) <= 1 || !isRendered(control) || ignoresPointer(control)) return false;
  const hit = (control.getRootNode() as Document | ShadowRoot).elementFromPoint(
    left + width / 2,
    top + height / 2,
  );
  // Off the screen nothing can be hit, and a label is the safe choice.
  return hit ? hit === control : labelsOf(control).length === 0;
}
