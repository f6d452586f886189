// This file finds where a person would click, for an element that takes no clicks itself.
import type { Point } from '../../shared/facts.js';
import { boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { isControl } from '../dom/roles.js';
import { ancestry, isTag, styleOf } from '../dom/tree.js';
import { labelsOf } from '../naming/labels.js';
import { isRendered, standInFor } from '../visibility/visibility.js';
import { editorAround } from './editors.js';
import { openingPoint, selectWidgetOf } from './select-widget.js';

export interface PointerTarget {
  element: Element;
  /** The position is within `element`, and is its centre when left out. */
  position?: Point;
}

export function pointerTargetOf(element: Element): PointerTarget {
  if (isTag(element, 'details'))
    return { element: element.querySelector(':scope > summary') ?? element };
  const editor = editorAround(element);
  if (editor) return { element: editor };
  const trigger = selectWidgetOf(element)?.trigger;
  if (trigger && trigger !== element && !takesClicks(element))
    return { element: trigger, position: openingPoint(trigger) };
  const standIn = standInFor(element);
  if (standIn && !takesClicks(element)) return { element: standIn };
  // A control that ignores the pointer has been switched off, and a click on it must fail.
  if (
    !ignoresPointer(element) ||
    ancestry(element).some((each) => isControl(each) && ignoresPointer(each))
  )
    return { element };
  const holder = ancestry(element).find((each) => !ignoresPointer(each));
  if (!holder || matchesCss(holder, 'html, body')) return { element };
  // A click on words that let it through lands on whatever lies under them.
  const [inner, outer] = [boxOf(element), boxOf(holder)];
  const x = inner.left + inner.width / 2 - outer.left - holder.clientLeft;
  const y = inner.top + inner.height / 2 - outer.top - holder.clientTop;
  return { element: holder, position: { x, y } };
}

function ignoresPointer(element: Element): boolean {
  return styleOf(element).pointerEvents === 'none';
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
