// This file says whether the file of a picture has loaded. Where it has not, a person sees a sign and no picture.
import type { PictureState } from '../../shared/facts.js';
import { isTag, only, selfAndDescendants } from '../dom/tree.js';
import { matchesCss } from '../dom/properties.js';

/** A lazy picture loads only once it is scrolled to. A copy of it loads at once, and leaves the page as it is. */
const copies = new WeakMap<HTMLImageElement, HTMLImageElement>();

function copyOf(image: HTMLImageElement): HTMLImageElement {
  const known = copies.get(image);
  if (known?.src === image.src) return known;
  const copy = new Image();
  for (const name of ['crossorigin', 'referrerpolicy', 'sizes', 'srcset', 'src']) {
    const value = image.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  copies.set(image, copy);
  return copy;
}

/** With `mayHoldIt`, the element may be a wrapper around the picture. Anything else counts as loaded. */
export function pictureStateOf(element: Element, mayHoldIt: boolean): PictureState {
  const isPicture = mayHoldIt || matchesCss(element, 'img, picture');
  const image = only(selfAndDescendants(element, (each) => isPicture && isTag(each, 'img')));
  // A script that loads pictures lazily has yet to give this one an address.
  if (!image || !isTag(image, 'img') || !(image.hasAttribute('src') || image.srcset))
    return 'loaded';
  const loading = !image.complete && image.loading === 'lazy' ? copyOf(image) : image;
  if (loading.naturalWidth > 0) return 'loaded';
  return loading.complete ? 'broken' : 'loading';
}
