// This file does what must happen in the page before and after text is entered.
import type { EntryFacts } from '../../shared/facts.js';
import { isTag } from '../dom/tree.js';
import { partOf, segmentsOf } from './date-segments.js';
import { editorAround } from './editors.js';
import { hasFocus, inputOf } from './fields.js';

export function entryFactsOf(element: Element): EntryFacts {
  const field = inputOf(element);
  const type = isTag(field, 'input') ? field.type : undefined;
  return {
    method: editorAround(field) ? 'keys' : 'field',
    type,
    hasFocus: hasFocus(field),
    segments: segmentsOf(field).map(partOf),
  };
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

/**
 * `fill` inserts text as a paste does, and many filters listen only for keys. The key that goes down
 * is the one of a phone's keyboard, which no shortcut answers to.
 */
export function sendKeyEvents(field: Element, lastCharacter: string): void {
  const send = (type: string, key: string, keyCode: number): boolean =>
    field.dispatchEvent(
      new KeyboardEvent(type, {
        key,
        keyCode,
        which: keyCode,
        bubbles: true,
        cancelable: true,
        composed: true,
      }),
    );
  const unidentified = 229;
  const isPlain = /^[a-z\d]$/i.test(lastCharacter);
  send('keydown', 'Unidentified', unidentified);
  if (isPlain) send('keyup', lastCharacter, lastCharacter.toUpperCase().charCodeAt(0));
  else send('keyup', 'Unidentified', unidentified);
}
