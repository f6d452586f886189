// This file finds the labels that markup ties to an element, and the names in their words.
import { nativeLabelsOf, labelsPointingAt } from '../dom/label-index.js';
import { perReading } from '../dom/memo.js';
import { isField } from '../dom/roles.js';
import { closest, contains, hostOf, referencedBy } from '../dom/tree.js';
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

export const labelsOf = perReading((element: Element): Element[] => {
  const native = nativeLabelsOf(element);
  const labelledBy = referencedBy(element, 'aria-labelledby').filter(
    (label) => !contains(element, label),
  );
  if (native.length > 0) return [...new Set([...native, ...labelledBy])];
  // A custom element's label serves the field in its shadow root.
  const host = hostOf(element);
  const ofHost = host && isField(element) ? labelsOfHost(host) : [];
  return [...new Set([...labelledBy, ...labelsPointingAt(element), ...ofHost])];
});

function labelsOfHost(host: Element): Element[] {
  const wrapping = closest(host, 'label');
  return [...(wrapping ? [wrapping] : []), ...labelsPointingAt(host)];
}
