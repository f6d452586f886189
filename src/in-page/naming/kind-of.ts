// These functions say which one kind a tester would give an element. `generate page`, the recorder and `verify` share them.
import {
  kindAdoptingRole,
  kindOwningRole,
  kindTable,
  type BuiltInKind,
  type KindCategory,
} from '../../shared/kinds.js';
import { boxOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isEditingHost, isField, roleOf } from '../dom/roles.js';
import { closest, descendants, isTag, styleOf } from '../dom/tree.js';
import { piecesOf } from '../text/pieces.js';
import { wordPieces } from '../text/spellings.js';
import { isPainted } from '../visibility/visibility.js';
import { isSegmented } from '../widgets/date-segments.js';
import { editorAround } from '../widgets/editors.js';
import { mayBeClickable } from '../widgets/pressables.js';
import { selectWidgetOf } from '../widgets/select-widget.js';

function kindByRole(element: Element, category: KindCategory): BuiltInKind | undefined {
  const role = roleOf(element);
  const kind = kindOwningRole.get(role) ?? kindAdoptingRole.get(role);
  return kind && kindTable[kind].category === category ? kind : undefined;
}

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

/** An element that is no control has no such kind. */
export const controlKindOf = perReading((element: Element): BuiltInKind | undefined => {
  if (matchesCss(element, 'input[type=password]')) return 'password';
  if (matchesCss(element, 'input[type=file]')) return 'file';
  if (matchesCss(element, 'input[list]:not([type=range])')) return 'combobox';
  if (selectWidgetOf(element)) return takesAnyText(element) ? 'combobox' : 'select';
  if (isSegmented(element)) return 'textbox';
  if (isTag(element, 'textarea') || isEditingHost(element) || editorAround(element))
    return 'textarea';
  const opensInPlace =
    hasRole(element, 'button') && matchesCss(element, '[aria-expanded]:not([aria-haspopup])');
  if (isTag(element, 'summary') || opensInPlace) return 'disclosure';
  const byRole = kindByRole(element, 'control');
  if (byRole) return byRole;
  if (isTag(element, 'a') && styleOf(element).cursor === 'pointer') return 'link';
  return mayBeClickable(element) && !closest(element, 'label') ? 'button' : undefined;
});

function holdsOnlyRadios(element: Element): boolean {
  const fields = hasRole(element, 'group') ? descendants(element, isField) : [];
  return fields.length > 1 && fields.every((field) => hasRole(field, 'radio'));
}

export function containerKindOf(element: Element): BuiltInKind | undefined {
  if (holdsOnlyRadios(element)) return 'radiogroup';
  if (matchesCss(element, 'iframe, frame')) return 'frame';
  return kindByRole(element, 'container');
}

export function kindOf(element: Element): BuiltInKind {
  return (
    controlKindOf(element) ?? containerKindOf(element) ?? kindByRole(element, 'content') ?? 'text'
  );
}
