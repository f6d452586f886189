// What a tester would call a thing on the page.
import { boxOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { hasRole, isEditingHost, isField, roleOf } from '../dom/roles.js';
import {
  ancestorsWithin,
  ancestry,
  closest,
  contains,
  descendants,
  isTag,
  styleOf,
} from '../dom/tree.js';
import { depths } from '../guesses.js';
import { mayBeClickable } from '../naming/candidates.js';
import { piecesOf } from '../text/pieces.js';
import { wordPieces } from '../text/spellings.js';
import { isPainted, standInFor } from '../visibility/visibility.js';
import { groupOfSegment, isSegmented } from '../widgets/date-segments.js';
import { editorAround } from '../widgets/editors.js';
import { selectWidgetOf } from '../widgets/select-widget.js';

const kindsByRole: Record<string, string> = {
  button: 'button',
  link: 'link',
  checkbox: 'checkbox',
  switch: 'switch',
  radio: 'radio',
  slider: 'slider',
  textbox: 'textbox',
  searchbox: 'textbox',
  spinbutton: 'textbox',
  combobox: 'select',
  listbox: 'select',
  menuitem: 'menuitem',
  menuitemcheckbox: 'menuitem',
  menuitemradio: 'menuitem',
  // No kind is made for these. Their role finds them.
  tab: 'button',
  option: 'button',
  treeitem: 'button',
};

/** An autocomplete shows its choice as its own text, and takes any other. */
function takesAnyText(combobox: Element): boolean {
  const trigger = selectWidgetOf(combobox)?.trigger;
  if (!isTag(combobox, 'input') || combobox.readOnly || !trigger || !isPainted(combobox))
    return false;
  return (
    wordPieces(piecesOf(trigger)).every(({ shown }) => shown.trim() === '') &&
    boxOf(combobox).width > boxOf(trigger).width / 2
  );
}

/** Nothing where it is no control. */
export const controlKindOf = perReading((element: Element): string | undefined => {
  if (element.matches('input[type=password]')) return 'password';
  if (element.matches('input[type=file]')) return 'file';
  if (element.matches('input[list]:not([type=range])')) return 'combobox';
  if (selectWidgetOf(element)) return takesAnyText(element) ? 'combobox' : 'select';
  if (isSegmented(element)) return 'textbox';
  if (isTag(element, 'textarea') || isEditingHost(element) || editorAround(element))
    return 'textarea';
  const opensInPlace =
    hasRole(element, 'button') && element.matches('[aria-expanded]:not([aria-haspopup])');
  if (isTag(element, 'summary') || opensInPlace) return 'disclosure';
  const byRole = kindsByRole[roleOf(element) ?? ''];
  if (byRole) return byRole;
  if (isTag(element, 'a') && styleOf(element).cursor === 'pointer') return 'link';
  return mayBeClickable(element) && !closest(element, 'label') ? 'button' : undefined;
});

export function containerKindOf(element: Element): string | undefined {
  if (hasRole(element, 'dialog', 'alertdialog')) return 'dialog';
  if (hasRole(element, 'tablist')) return 'tabs';
  if (isRadioGroup(element)) return 'radiogroup';
  if (element.matches('iframe, frame')) return 'frame';
  if (hasRole(element, 'table', 'grid', 'treegrid')) return 'table';
  if (hasRole(element, 'list')) return 'list';
  return hasRole(
    element,
    'region',
    'form',
    'group',
    'tabpanel',
    'navigation',
    'complementary',
    'article',
  )
    ? 'panel'
    : undefined;
}

function isRadioGroup(element: Element): boolean {
  if (hasRole(element, 'radiogroup')) return true;
  const fields = hasRole(element, 'group') ? descendants(element, isField) : [];
  return fields.length > 1 && fields.every((field) => hasRole(field, 'radio'));
}

export function kindOf(element: Element): string {
  const other = hasRole(element, 'heading') ? 'heading' : 'text';
  return (
    controlKindOf(element) ??
    containerKindOf(element) ??
    (hasRole(element, 'img') ? 'image' : other)
  );
}

/** A set of tabs, or of radio buttons. */
export function groupOf(member: Element): Element | undefined {
  const groupKind = { tab: 'tabs', radio: 'radiogroup' }[roleOf(member) ?? ''];
  return groupKind
    ? ancestry(member).find((each) => containerKindOf(each) === groupKind)
    : undefined;
}

/** The select, editor or styled box whose face holds `hit`, though its field lies elsewhere. */
function fieldDrawnAt(hit: Element): Element | undefined {
  const triggerOf = (field: Element): Element | undefined =>
    selectWidgetOf(field)?.trigger ?? editorAround(field) ?? standInFor(field);
  const around = ancestorsWithin(hit, depths.drawnField).at(-1) ?? hit;
  const fields = descendants(around, (each) =>
    each.matches('input, select, textarea, [role], [aria-haspopup]'),
  );
  return fields.find((field) => {
    const trigger = triggerOf(field);
    return trigger !== undefined && contains(trigger, hit);
  });
}

/** The control that a person uses by pointing at `hit`, or by typing into it. */
export function controlAt(hit: Element): Element | undefined {
  const drawn = fieldDrawnAt(hit);
  if (drawn && selectWidgetOf(drawn)) return drawn;
  const line = ancestry(hit);
  const hasOwnRole = (each: Element): boolean =>
    controlKindOf(each) !== undefined && !mayBeClickable(each);
  const nearest = line.find((each) => hasOwnRole(each) || (isTag(each, 'label') && each.control));
  if (nearest && isTag(nearest, 'label')) return nearest.control ?? undefined;
  if (nearest) return groupOfSegment(nearest) ?? nearest;
  return drawn ?? line.find(controlKindOf);
}

/** Two elements may be parts of one control, as a select's opener and its hidden native field are. */
export function isSameControl(a: Element, b: Element): boolean {
  if (a === b || editorAround(b) === a || groupOfSegment(a) === b) return true;
  const [one, other] = [selectWidgetOf(a)?.trigger, selectWidgetOf(b)?.trigger];
  return one !== undefined && other !== undefined && (contains(one, other) || contains(other, one));
}
