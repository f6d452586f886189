// This file finds the frames that are drawn as part of a page.
import { matchesCss } from '../dom/properties.js';
import { selfAndDescendants } from '../dom/tree.js';
import { isFrameVisible } from './visibility.js';

export function embeddedFramesIn(scopes: Element[]): Element[] {
  const isEmbedded = (each: Element): boolean =>
    matchesCss(each, 'iframe, frame') && isFrameVisible(each);
  return scopes.flatMap((scope) => selfAndDescendants(scope, isEmbedded));
}
