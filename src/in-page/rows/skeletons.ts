// A skeleton's rows are grey bars that stand where the data will be. They show nothing, and so are no rows.
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { isControl } from '../dom/roles.js';
import { selfAndDescendants, styleOf } from '../dom/tree.js';
import { piecesOf } from '../text/pieces.js';
import { isFilledGrey, isFilled } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import type { Row } from './table.js';

/** A row with any of these stands for something, though it has no words. */
const meaningful = 'img, canvas, video, iframe, [role=img], [title], [aria-label]';

/** A skeleton that is marked as one may hold words for screen readers. */
const marks = '[aria-busy=true], [class*=skeleton i]';

function isMarkedAsSkeleton(element: Element): boolean {
  return hasClass(element, 'skeleton') || matchesCss(element, '[aria-busy=true]');
}

function isBar(element: Element): boolean {
  const shimmers = styleOf(element).backgroundImage.includes('gradient');
  return (
    isFilledGrey(element) || (isFilled(element) && shimmers && element.getAnimations().length > 0)
  );
}

export function isSkeleton({ parts }: Row): boolean {
  // This is asked of every row, so the cheapest test comes first.
  const mayBe = (part: Element): boolean =>
    !/[\p{L}\p{N}]/u.test(part.textContent ?? '') ||
    part.querySelector(marks) !== null ||
    isMarkedAsSkeleton(part);
  if (!parts.every(mayBe)) return false;

  const showsText = parts.flatMap(piecesOf).some(({ shown }) => /[^\s\p{Cf}]/u.test(shown));
  const elements = parts.flatMap((part) => selfAndDescendants(part, isPainted));
  if (showsText || elements.some((each) => styleOf(each).backgroundImage.includes('url(')))
    return false;
  if (elements.some(isMarkedAsSkeleton)) return !elements.some((each) => matchesCss(each, 'img'));
  if (elements.some((each) => isControl(each) || matchesCss(each, `${meaningful}, svg`)))
    return false;

  // A striped table paints its rows and cells, and a row of swatches has some colour.
  const boxes = elements.filter((each) => isFilled(each) && !matchesCss(each, 'tr, td, th'));
  return boxes.length > 0 && boxes.every(isBar);
}
