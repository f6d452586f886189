// This file tracks the control that an action is used on, to say afterwards what became of it.
import { matchesCss } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { closest, contains, isElement } from '../dom/tree.js';
import { piecesOf } from '../text/pieces.js';
import { joined, wordPieces } from '../text/spellings.js';
import { editorAround } from '../widgets/editors.js';
import { hasFocus, inputOf } from '../widgets/fields.js';

/** A field that refuses its value has one of these beside it. */
const complaints = '[role=alert], [aria-live=assertive]';

/** A page that changes more than this has redrawn itself, and is no longer watched. */
const maxChanges = 100;

let tracked: { control: Element; observer: MutationObserver; changed: Node[] } | undefined;

export function track(element: Element): void {
  tracked?.observer.disconnect();
  const changed: Node[] = [];
  const observer = new MutationObserver((records) => {
    changed.push(
      ...records.flatMap(({ addedNodes, target, type }) =>
        type === 'childList' ? [...addedNodes] : target,
      ),
    );
    if (changed.length > maxChanges) observer.disconnect();
  });
  observer.observe(element.ownerDocument, { childList: true, characterData: true, subtree: true });
  tracked = { control: element, observer, changed };
}

/** There is none once the page has removed the control, or the browser has gone to another page. */
export function trackedControl(): Element | undefined {
  return tracked?.control.isConnected ? tracked.control : undefined;
}

/** The page has moved the focus on to another field, as the boxes of a code do. */
export function hasFocusMoved(): boolean {
  const field = tracked && inputOf(tracked.control);
  const active = field?.ownerDocument.activeElement;
  return Boolean(field && active && isField(active) && !hasFocus(field));
}

/** The page has answered with new words that are no complaint, such as a tag. */
export function hasNewText(): boolean {
  const field = tracked && inputOf(tracked.control);
  if (!tracked || !field || matchesCss(field, '[aria-invalid=true]')) return false;
  const elements = tracked.changed.flatMap((node) =>
    isElement(node) ? node : (node.parentElement ?? []),
  );
  const isNewText = (element: Element): boolean =>
    element.isConnected &&
    !closest(element, complaints) &&
    joined(wordPieces(piecesOf(element))) !== '';
  const editor = editorAround(field) ?? field;
  return elements.some((element) => !contains(editor, element) && isNewText(element));
}
