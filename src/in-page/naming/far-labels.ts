// This file finds a field's label where toolbars, wrappers or other fields stand between the two.
import { rolesOfKinds } from '../../shared/kinds.js';
import { areOnOneLine, boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField, isTickBox } from '../dom/roles.js';
import {
  ancestry,
  isElement,
  parentOf,
  selfAndAncestorsWithin,
  selfAndDescendants,
  siblingsOf,
} from '../dom/tree.js';
import { counts, depths } from '../guesses.js';
import { isRowOfIcons } from '../rows/layouts.js';
import { piecesOfNode, type Piece } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';
import { isPressable } from '../widgets/pressables.js';
import { isHeading } from './headings.js';
import { hasWords, holdsField, isOverOtherColumn } from './nearby-labels.js';

function familyOf(field: Element): string {
  if (isTickBox(field)) return 'tick box';
  return hasRole(field, ...rolesOfKinds('select')) || !isField(field) ? 'select' : 'text';
}

/** The words of a link or a button are its own, unless a label holds them. */
function labellingPiecesOf(node: Node, parent: Element): Piece[] {
  const pieces = piecesOfNode(node, parent);
  if (isElement(node) && matchesCss(node, 'label, legend')) return pieces;
  return pieces.filter(({ holder }) => !holder || !ancestry(holder).some(isPressable));
}

/**
 * This is the nearest text before a field. One label may serve a line of fields of different families, such as a tick
 * box and a select. Only a heading reaches further, past a filter or into a form.
 */
export function labelFurtherBefore(field: Element, box: Element): Piece[][] {
  const isRival = (each: Element): boolean =>
    isField(each) && isVisible(each) && familyOf(each) === familyOf(field) && !isRowOfIcons(each);
  let needsHeading = false;

  for (const level of selfAndAncestorsWithin(box, depths.section)) {
    const parent = parentOf(level);
    if (!parent || matchesCss(level, 'tr, li, body')) break;
    needsHeading ||= matchesCss(level, 'form, fieldset');
    for (const node of siblingsOf(level, 'before')) {
      if (isElement(node) && holdsField(node)) {
        if (selfAndDescendants(node, isRival).length > 0) return [];
        needsHeading ||= !areOnOneLine(boxOf(node), boxOf(level));
      }
      const words = labellingPiecesOf(node, parent);
      if (!hasWords(words) || isOverOtherColumn(words, box)) continue;
      const isHeadingText = isElement(node) && isHeading(node);
      const isLabel =
        joined(words).length <= counts.maxLabelLength && (isHeadingText || !needsHeading);
      return isLabel ? [words] : [];
    }
  }
  return [];
}
