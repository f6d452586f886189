// This file finds the labels that markup ties to an element, and the names in their words.
import { isField } from '../dom/roles.js';
import { closest, contains, referencedBy } from '../dom/tree.js';
import type { Piece } from '../text/pieces.js';
import { spellingsOf, wordPieces } from '../text/spellings.js';

/** Words make a name both with and without the shortcut hints in them. */
export function namesInPieces(pieces: Piece[]): string[] {
  const words = wordPieces(pieces);
  const withoutHints = words.filter(({ holder }) => !holder || !closest(holder, 'kbd'));
  return [
    ...spellingsOf(words),
    ...(withoutHints.length < words.length ? spellingsOf(withoutHints) : []),
  ];
}

export function labelsOf(element: Element): Element[] {
  const native = [...((element as HTMLInputElement).labels ?? [])];
  const labelledBy = referencedBy(element, 'aria-labelledby').filter(
    (label) => !contains(element, label),
  );
  // A custom element's label serves the field in its shadow root.
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  const ofHost = host && native.length === 0 && isField(element) ? labelsOfHost(host) : [];
  // `for` ties a label only to a native control, but authors point it at any.
  const root = element.getRootNode() as ParentNode;
  const pointing =
    element.id && native.length === 0
      ? root.querySelectorAll(`label[for="${CSS.escape(element.id)}"]`)
      : [];
  return [...new Set([...native, ...labelledBy, ...pointing, ...ofHost])];
}

function labelsOfHost(host: Element): Element[] {
  const wrapping = host.closest('label');
  const root = host.getRootNode() as ParentNode;
  const pointing = host.id ? root.querySelectorAll(`label[for="${CSS.escape(host.id)}"]`) : [];
  return [...(wrapping ? [wrapping] : []), ...pointing];
}
