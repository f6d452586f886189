// This file does what must happen in the page before and after text is entered.
import type { EntryFacts } from '../../shared/facts.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField, isTickBox } from '../dom/roles.js';
import { isTag } from '../dom/tree.js';
import { partOf, segmentsOf } from './date-segments.js';
import { editorAround } from './editors.js';
import { hasFocus, inputOf, isReadOnly } from './fields.js';
import { isPressable } from './pressables.js';
import { hindrancesOf } from './usability.js';

function methodFor(field: Element): EntryFacts['method'] {
  if (editorAround(field)) return 'keyCatcher';
  return (field as HTMLElement).isContentEditable ? 'editable' : 'field';
}

export function entryFactsOf(element: Element): EntryFacts {
  const field = inputOf(element);
  const type = isTag(field, 'input') ? field.type : undefined;
  return {
    hindrances: hindrancesOf(element),
    method: methodFor(field),
    type,
    hasLengthLimit: field.hasAttribute('maxlength'),
    hasFocus: hasFocus(field),
    isReadOnly: isReadOnly(field) === true,
    segments: segmentsOf(field).map(partOf),
  };
}

/** A grid's cell, a list or a canvas may take text too. So may a frame of another origin, which cannot be asked. */
export function focusTakesText(root: Document | ShadowRoot): boolean {
  const focused = root.activeElement as HTMLElement | null;
  if (!focused) return false;
  const inner = isTag(focused, 'iframe') ? focused.contentDocument : focused.shadowRoot;
  if (inner?.activeElement) return focusTakesText(inner);
  if (focused.isContentEditable) return true;
  if (isTickBox(focused) || matchesCss(focused, '[readonly]')) return false;
  if (isField(focused) || hasRole(focused, 'gridcell', 'option', 'treeitem', 'application'))
    return true;
  // A script moves the focus to a heading or a dialog only so that it is read out.
  const isTabStop = focused.tabIndex >= 0 && focused !== focused.ownerDocument.body;
  return isTabStop && !isPressable(focused);
}

/**
 * The result says whether it moved. E-mail and number fields let no script move their caret.
 * https://github.com/whatwg/html/issues/4813
 */
export function moveCaretToEnd(element: Element): boolean {
  const field = inputOf(element) as HTMLElement;
  field.focus();
  if (editorAround(field)) return false;
  if (isTag(field, 'input') || isTag(field, 'textarea')) {
    if (field.selectionStart === null) return field.value === '';
    field.setSelectionRange(field.value.length, field.value.length);
    return true;
  }
  return false;
}

/** The result is false if a listener has cancelled the event. */
function sendKey(field: Element, type: string, key: string, bubbles: boolean): boolean {
  const unidentified = 229;
  const code = type === 'keypress' ? key : key.toUpperCase();
  const keyCode = key.length === 1 ? code.charCodeAt(0) : unidentified;
  const codes = { keyCode, which: keyCode, charCode: type === 'keypress' ? keyCode : 0 };
  return field.dispatchEvent(
    new KeyboardEvent(type, { key, ...codes, bubbles, composed: bubbles, cancelable: true }),
  );
}

const isPlain = (character: string): boolean => /^[a-z\d]$/i.test(character);

/**
 * `fill` inserts text as a paste does, and many filters listen only for keys. The key that goes down
 * is the one of a phone's keyboard, which no shortcut answers to.
 */
export function sendKeyEvents(field: Element, lastCharacter: string): void {
  // An editor takes that key for the start of a composition, and would ignore what follows.
  if (methodFor(field) === 'field') sendKey(field, 'keydown', 'Unidentified', true);
  sendKey(field, 'keyup', isPlain(lastCharacter) ? lastCharacter : 'Unidentified', true);
}

/** A mask may cancel each key, and write the value itself. The key is offered to the field alone, so no shortcut hears it. */
export function interceptsKeys(field: Element, character: string): boolean {
  const cancels = (type: string): boolean => !sendKey(field, type, character, false);
  return isTag(field, 'input') && isPlain(character) && ['keydown', 'keypress'].some(cancels);
}
