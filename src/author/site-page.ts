// What several pages share is listed once, on a page with no path, which every step can reach.
import { nameKey } from '../base/names.js';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import type { ElementPath, NewSegment } from '../shared/authoring-protocol.js';
import { freeName } from './additions.js';
import { findsTheSame } from './page-entries.js';
import { editableText, type Addition } from './page-file.js';

export function sitePageName({ pages }: Catalog): string {
  const withPaths = [...pages].filter(([, { path }]) => path !== undefined).map(([key]) => key);
  const name = freeName('Site', 'elements', new Set(withPaths));
  return pages.get(nameKey(name))?.name ?? name;
}

/** The result is undefined where the site's page cannot be added to. */
export function editableSitePage(catalog: Catalog): string | undefined {
  const name = sitePageName(catalog);
  const page = catalog.pages.get(nameKey(name));
  return !page || editableText(page, catalog) !== undefined ? name : undefined;
}

/** Two pages may each have a "Save" and a "Cancel". This many in a row are a bar that they share. */
const minSharedRun = 4;
const barKinds = ['link', 'button', 'menuitem', 'disclosure', 'tab'];

/** This marks the links and buttons that another page lists too, though nothing says that they are navigation. */
export function withSharedMarked(things: ElementPath[], others: Page[]): ElementPath[] {
  const isListedElsewhere = ([first, inner]: ElementPath): boolean => {
    if (first?.type !== 'new' || inner || !barKinds.includes(first.definition.kind)) return false;
    const addition = { within: [], name: first.name, definition: first.definition };
    return others.some((page) => twinOn(page, addition));
  };
  const own = things.filter(
    ([first]) => first?.type === 'new' && !first.isSiteWide && !first.isNameless,
  );
  // A button that follows a bar of links is the page's own.
  const isLink = ([first]: ElementPath): boolean =>
    first?.type === 'new' && first.definition.kind === 'link';
  const runs: ElementPath[][] = [[]];
  for (const thing of own)
    if (!isListedElsewhere(thing)) runs.push([]);
    else if (isLink(thing) === isLink(runs.at(-1)?.[0] ?? thing)) runs.at(-1)?.push(thing);
    else runs.push([thing]);
  const shared = new Set(runs.filter((run) => run.length >= minSharedRun).flat());
  return things.map((thing) =>
    shared.has(thing) ? [{ ...(thing[0] as NewSegment), isSiteWide: true }] : thing,
  );
}

/** A twin has the addition's name, kind and locator, and says nothing more. */
export function twinOn(page: Page, addition: Addition): Element | undefined {
  const element = page.elements.get(nameKey(addition.name));
  if (!element || addition.within.length > 0 || !findsTheSame(addition, element)) return undefined;
  const saysMore = element.leadsTo ?? (element.later || element.mask || element.elements.size > 0);
  return saysMore ? undefined : element;
}
