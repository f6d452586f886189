// These functions read and mark the paths by which the page's code names elements.
import type { ElementPath } from './authoring-protocol.js';

export function startsAtNewSiteElement([first]: ElementPath): boolean {
  return first?.type === 'new' && first.isSiteWide === true;
}

/** Only new elements are marked, since a page file has its own say on the others. */
export function markedLater(path: ElementPath): ElementPath {
  return path.map((segment) => (segment.type === 'new' ? { ...segment, isLater: true } : segment));
}
