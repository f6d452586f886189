// This file decides which keys are actions of their own. The others type into a field, or only move about.
import type { Action } from '../../../shared/authoring-protocol.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { isTag } from '../../dom/tree.js';
import { editorAround } from '../../widgets/editors.js';

const silentKeys =
  /^(?:Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock|Fn|Dead|Process|Unidentified)$/;
/** With Control, these edit a field's text. */
const editingKeys = /^(?:[acvxyz]|Arrow\w+|Home|End|Backspace|Delete)$/i;
/** With Control or Alt, these belong to the browser. */
const browserKeys = /^(?:[-+=0cflnrtw]|Arrow(?:Left|Right))$/i;
/** By themselves, these only scroll, move the focus or belong to the browser. */
const movingKeys = /^(?:Tab|Arrow\w+|Page\w+|Home|End| |F5|F1[12])$/;
/** An app may give these a meaning in a field of one line. */
const keysInField = /^(?:Tab|Arrow(?:Up|Down)|Page\w+|F\d+)$/;

export function modifiersOf({
  shiftKey,
  ctrlKey,
  altKey,
  metaKey,
}: MouseEvent | KeyboardEvent): string[] {
  return [(ctrlKey || metaKey) && 'ControlOrMeta', altKey && 'Alt', shiftKey && 'Shift'].filter(
    (key) => key !== false,
  );
}

export function isSilent({ isComposing, key }: KeyboardEvent): boolean {
  return isComposing || !key || silentKeys.test(key);
}

export function isChord(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
}

/** A key counts always, only if the app takes it for itself, or only if it adds no line to the field. */
export type KeyRule = 'always' | 'if handled' | 'unless line break' | 'never';

export function ruleInField(event: KeyboardEvent, field: Element): KeyRule {
  const { key } = event;
  const isOneLine = isTag(field, 'input') && !hasRole(field, 'slider');
  // On a Mac, Alt with a letter types a sign.
  const typesSign = key.length === 1 && !event.ctrlKey && !event.metaKey && !/\w/.test(key);
  if (isChord(event) && !typesSign) {
    if (editingKeys.test(key)) return 'never';
    return browserKeys.test(key) ? 'if handled' : 'always';
  }
  if (key === 'Escape') return 'always';
  if (key === 'Enter' && isOneLine)
    return matchesCss(field, '[readonly]') ? 'if handled' : 'always';
  if (key === 'Enter') return isTag(field, 'select') ? 'never' : 'unless line break';
  return (isOneLine && keysInField.test(key)) || /^F\d+$/.test(key) ? 'if handled' : 'never';
}

export function ruleOutsideFields(event: KeyboardEvent): KeyRule {
  return (isChord(event) ? browserKeys : movingKeys).test(event.key) ? 'if handled' : 'always';
}

/** Shift is part of a sign such as "?" already. Playwright's keyboard has only the keys of an American one. */
export function actionOfKey(event: KeyboardEvent): Action {
  const key = event.key === ' ' ? 'Space' : event.key;
  if (/\P{ASCII}/u.test(key)) return { type: 'unwritable', what: `The key "${key}"` };
  const needsShift = key.length > 1 || isChord(event);
  const modifiers = modifiersOf(event).filter((each) => each !== 'Shift' || needsShift);
  return { type: 'press', key: [...modifiers, key].join('+') };
}

export function lineCountIn(field: Element): number {
  const box = (editorAround(field) ?? field) as HTMLElement;
  const text = isTag(box, 'textarea') ? box.value : box.innerText;
  return text.split('\n').length;
}
