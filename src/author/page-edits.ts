// This file gathers the new entries of a recording, or of typed steps, by page.
import { mapValues } from '../base/collections.js';
import { nameKey } from '../base/names.js';
import type { Catalog, Page } from '../catalog/catalog.js';
import type { ElementPath, PathSegment } from '../shared/authoring-protocol.js';
import { startsAtNewSiteElement } from '../shared/element-paths.js';
import { escapeExpressions } from '../source/tokens.js';
import { Additions, type Naming } from './additions.js';
import type { PageEntries } from './page-entries.js';
import { addElements, editableText, type Addition } from './page-file.js';
import type { Places } from './places.js';
import { editableSitePage } from './site-page.js';

export class PageEdits {
  private readonly additions: Additions;

  constructor(
    private readonly catalog: Catalog,
    private readonly places: Places,
  ) {
    this.additions = new Additions(catalog, editableSitePage(catalog));
  }

  name(elementPath: ElementPath, ownPage: () => string): Naming {
    const firstNew = elementPath.findIndex(({ type }) => type === 'new');
    if (firstNew < 0 || startsAtNewSiteElement(elementPath))
      return this.additions.name(elementPath, ownPage);
    const [first] = elementPath;
    const page = this.catalog.pages.get(nameKey(first?.type === 'known' ? first.page : ownPage()));
    const within = elementPath
      .slice(0, firstNew)
      .flatMap((segment) => (segment.type === 'known' ? segment.name : []));
    if (!page || this.takes(page, within)) return this.additions.name(elementPath, ownPage);
    // The page is written in code, or takes the container from elsewhere, so a separate page gets the element.
    return this.additions.name(redefined(elementPath, page), () => `${page.name} additions`);
  }

  /** A new page gets the role that the browser was signed in with. */
  entries(role: string | undefined): PageEntries[] {
    return this.additions.pages.map((page) => {
      const path = this.places.all.find(({ name, isNew }) => isNew && name === page)?.path;
      const additions = this.additions.of(page);
      return { page, path, role: path === undefined ? undefined : role, additions };
    });
  }

  private takes(page: Page, within: string[]): boolean {
    const text = editableText(page, this.catalog);
    const probe: Addition = { within, name: 'Probe', definition: 'text' };
    return text !== undefined && addElements(text, page.name, [probe]).left.length === 0;
  }
}

/** The path's known containers become new ones, so that another page can define them. */
function redefined(elementPath: ElementPath, page: Page): ElementPath {
  let { elements } = page;
  return elementPath.map((segment): PathSegment => {
    const element = segment.type === 'known' ? elements.get(nameKey(segment.name)) : undefined;
    if (!element || segment.type !== 'known') return segment;
    const { name, kind, locator, row, key } = element.spec;
    const filled = mapValues(locator as Record<string, string>, (text) =>
      text.replaceAll('${for}', () => escapeExpressions(segment.for ?? '')),
    );
    ({ elements } = element);
    return {
      type: 'new',
      name,
      definition: { kind, ...filled, ...(row && { row }), ...(typeof key === 'string' && { key }) },
    };
  });
}
