// The vocabulary holds the project's names for things, in the form that the code in the page needs.
import { nameKey } from '../base/names.js';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import type { KnownElement, Vocabulary } from '../shared/authoring-protocol.js';
import type { InspectContext } from './inspect-context.js';

function knownElements(
  elements: Map<string, Element>,
  page: string,
  isShared = false,
): KnownElement[] {
  return [...elements.values()].map(
    ({ spec: { name, kind, locator, row, key }, needsFor, elements: inner }) => ({
      page,
      name,
      kind,
      locator,
      row,
      key: typeof key === 'object' ? { kind: key.kind, locator: key.locator } : key,
      needsFor,
      isShared,
      elements: knownElements(inner, page),
    }),
  );
}

/** A path that needs a base URL gives undefined if there is none. */
export function addressOfPage({ path }: Page, url: (path: string) => string): string | undefined {
  try {
    // A `file:` address would encode the braces of its parameters.
    return path === undefined ? undefined : url(path).replace(/%7B(\w+)%7D/g, '{$1}');
  } catch {
    return undefined;
  }
}

/** A longer path, or one with fewer parameters, is more specific. */
export function mostSpecificFirst({ pages }: Catalog): Page[] {
  const fixedLength = ({ path = '' }: Page): number => path.replace(/\{[^{}]+\}/g, '').length;
  return [...pages.values()].sort((a, b) => fixedLength(b) - fixedLength(a));
}

/** With `only`, that page is in reach whatever the address, and no other page that has a path is. */
export function vocabularyOf(
  { catalog, url, testIdAttribute }: Pick<InspectContext, 'catalog' | 'url' | 'testIdAttribute'>,
  only?: string,
): Vocabulary {
  const isBase = (page: Page): boolean =>
    [...catalog.pages.values()].some(({ base }) => base === page);
  const pages = mostSpecificFirst(catalog).flatMap((page) => {
    const isWanted = only !== undefined && nameKey(page.name) === nameKey(only);
    const elements = knownElements(page.elements, page.name, page.path === undefined && !isWanted);
    const address = addressOfPage(page, url);
    if (isWanted) return { elements };
    if (page.path === undefined) return only !== undefined && isBase(page) ? [] : { elements };
    return only === undefined && address !== undefined ? { address, elements } : [];
  });
  const kinds = [...catalog.kinds.values()].map(({ name, roles, by, is }) => ({
    name,
    roles,
    by,
    is: [...is],
  }));
  return { kinds, testIdAttribute, pages };
}
