// These functions say which control an element is a part of.
import { areaOf, boxOf, overlapOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { isTickBox, roleOf } from '../dom/roles.js';
import { ancestorsWithin, ancestry, contains, descendants, isTag, parentOf } from '../dom/tree.js';
import { depths } from '../guesses.js';
import { containerKindOf, controlKindOf } from '../naming/kind-of.js';
import { showsWords } from '../text/spellings.js';
import { standInFor } from '../visibility/visibility.js';
import { groupOfSegment } from '../widgets/date-segments.js';
import { editorAround } from '../widgets/editors.js';
import { isMenu, isOwnOpener } from '../widgets/menus.js';
import { mayBeClickable } from '../widgets/pressables.js';
import { selectWidgetOf } from '../widgets/select-widget.js';

/** A group is a set of tabs or of radio buttons. */
export function groupOf(member: Element): Element | undefined {
  const groupKind = { tab: 'tabs', radio: 'radiogroup' }[roleOf(member) ?? ''];
  return groupKind
    ? ancestry(member).find((each) => containerKindOf(each) === groupKind)
    : undefined;
}

/** This gives the select, editor or styled box that is drawn at `hit`, though its field lies elsewhere. */
function fieldDrawnAt(hit: Element): Element | undefined {
  const triggerOf = (field: Element): Element | undefined =>
    selectWidgetOf(field)?.trigger ?? editorAround(field) ?? standInFor(field);
  const around = ancestorsWithin(hit, depths.drawnField).at(-1) ?? hit;
  const fields = descendants(around, (each) =>
    matchesCss(each, 'input, select, textarea, [role], [aria-haspopup]'),
  );
  return fields.find((field) => {
    const trigger = triggerOf(field);
    return trigger !== undefined && contains(trigger, hit);
  });
}

/** A menu that holds its own closed list is clicked as a button is. */
export function isMenuButton(element: Element): boolean {
  return isMenu(element) && isOwnOpener(element);
}

/** This gives the control that a person uses by pointing at `hit`, or by typing into it. */
export function controlAt(hit: Element): Element | undefined {
  const drawn = fieldDrawnAt(hit);
  if (drawn && selectWidgetOf(drawn)) return drawn;
  const line = ancestry(hit);
  const hasOwnRole = (each: Element): boolean =>
    controlKindOf(each) !== undefined && !mayBeClickable(each);
  const nearest = line.find((each) => hasOwnRole(each) || (isTag(each, 'label') && each.control));
  if (nearest && isTag(nearest, 'label')) return nearest.control ?? undefined;
  if (nearest) return groupOfSegment(nearest) ?? nearest;
  return drawn ?? line.find((each) => isMenuButton(each) || controlKindOf(each));
}

/** Two elements may be parts of one control, as a select's opener and its hidden native field are. */
export function isSameControl(a: Element, b: Element): boolean {
  if (a === b || editorAround(b) === a || groupOfSegment(a) === b) return true;
  const [one, other] = [selectWidgetOf(a)?.trigger, selectWidgetOf(b)?.trigger];
  return one !== undefined && other !== undefined && (contains(one, other) || contains(other, one));
}

/** A library may paint a tick box with an element that shows a pointing hand. That is no control of its own. */
export function isPaintedBox(element: Element): boolean {
  if (!mayBeClickable(element) || showsWords(element)) return false;
  const boxes = descendants(parentOf(element) ?? element, isTickBox);
  return boxes.some((box) => areaOf(overlapOf(boxOf(box), boxOf(element))) > 0);
}

export const controlsIn = perReading((item: Element) =>
  descendants(item, (each) => controlKindOf(each) !== undefined && !isPaintedBox(each), {
    outermost: true,
  }),
);
