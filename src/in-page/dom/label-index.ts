// The browser walks the whole page for each field's `labels`, so the labels of a page are sorted once instead.
import { perReading } from './memo.js';
import { idOf } from './properties.js';

type Index = Map<Element | string, Element[]>;

/** A label is listed under the field that it serves, and under the id that it points at. */
const indexOf = perReading((root: Node): Index => {
  const index: Index = new Map();
  for (const label of (root as ParentNode).querySelectorAll('label'))
    for (const key of [label.control, label.htmlFor])
      if (key) index.set(key, [...(index.get(key) ?? []), label]);
  return index;
});

export function nativeLabelsOf(element: Element): Element[] {
  return indexOf(element.getRootNode()).get(element) ?? [];
}

/** `for` ties a label only to a native control, but authors point it at any. */
export function labelsPointingAt(element: Element): Element[] {
  return indexOf(element.getRootNode()).get(idOf(element)) ?? [];
}
