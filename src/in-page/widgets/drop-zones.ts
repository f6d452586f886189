// A drop zone takes files that are dragged onto it, and may have no file field.
import type { DropZoneWay } from '../../shared/facts.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { descendants, isTag, only, styleOf } from '../dom/tree.js';
import { wordings } from '../guesses.js';
import { joined, ownPiecesOf, showsWords } from '../text/spellings.js';
import { isPressable } from './pressables.js';

export function isDropZone(element: Element): boolean {
  const isMarked =
    element.hasAttribute('ondrop') ||
    hasClass(element, 'dropZone') ||
    /^(?:dashed|dotted)$/.test(styleOf(element).borderStyle);
  if (matchesCss(element, 'html, body, input')) return false;
  return isMarked
    ? showsWords(element) || element.hasAttribute('aria-label')
    : wordings.dropHere.test(joined(ownPiecesOf(element)));
}

/** Many zones keep a hidden file field, for those who would rather click. */
export function fileFieldIn(zone: Element): Element | undefined {
  return only(descendants(zone, (each) => matchesCss(each, 'input[type=file]')));
}

export function wayIntoDropZone(element: Element): DropZoneWay | null {
  if (!isDropZone(element)) return null;
  if (fileFieldIn(element)) return 'field';
  return isPressable(element) || isTag(element, 'label') ? 'click' : 'drop';
}
