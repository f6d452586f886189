// This file turns new entries into the contents of page files, new or old.
import { isDeepStrictEqual } from 'node:util';
import { nameKey } from '../base/names.js';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import { locatorKeys } from '../catalog/elements.js';
import type { ElementDefinition } from '../shared/definitions.js';
import { editedBytes } from '../source/read-text.js';
import { escapeExpressions } from '../source/tokens.js';
import type { Change } from './change-files.js';
import {
  addElements,
  addRole,
  editableText,
  newPageFile,
  unusedFileForPage,
  type Addition,
  type PageHead,
} from './page-file.js';

/** The path counts only if the page is new. */
export interface PageEntries extends PageHead {
  additions: Addition[];
}

export interface WrittenPage {
  page: string;
  file: string;
  isNew: boolean;
  added: Addition[];
  /** The file has no place for these, as when its page is written in code. */
  left: Addition[];
}

export interface WrittenEntries extends Change {
  pages: WrittenPage[];
}

/** `edited` holds the texts of files that have been changed already. */
export function writeEntries(
  entries: PageEntries[],
  catalog: Catalog,
  edited = new Map<string, string>(),
): WrittenEntries {
  const created = new Map<string, Buffer>();
  const pages = entries.map(({ additions, ...head }): WrittenPage => {
    const page = catalog.pages.get(nameKey(head.page));
    if (page) return extend(page, { ...head, additions }, catalog, edited);
    const file = unusedFileForPage(head.page, catalog, created);
    created.set(file, Buffer.from(newPageFile(head, additions)));
    return { page: head.page, file, isNew: true, added: additions, left: [] };
  });

  const files = new Map(created);
  for (const [file, text] of edited) files.set(file, editedBytes(catalog.texts, file, text));
  return { files, pages };
}

function extend(
  page: Page,
  { additions, role }: PageEntries,
  catalog: Catalog,
  edited: Map<string, string>,
): WrittenPage {
  const { file } = page.at;
  const written = { page: page.name, file, isNew: false };
  const lacking = additions.filter((addition) => !isListed(addition, page));
  const original = edited.get(file) ?? editableText(page, catalog);
  if (original === undefined) return { ...written, added: [], left: lacking };

  const withRole = role === undefined || page.role ? original : addRole(original, page.name, role);
  const { text, left } = addElements(withRole, page.name, lacking);
  if (text !== original) edited.set(file, text);
  return { ...written, added: lacking.filter((addition) => !left.includes(addition)), left };
}

/** These are the elements that the page already has where the addition would go. */
export function siblingsOf({ within }: Addition, page: Page): Element[] {
  let siblings: Map<string, Element> | undefined = page.elements;
  for (const container of within) siblings = siblings?.get(nameKey(container))?.elements;
  return [...(siblings?.values() ?? [])];
}

/** Someone may have listed the element meanwhile. */
function isListed(addition: Addition, page: Page): boolean {
  return siblingsOf(addition, page).some(
    ({ spec }) => nameKey(spec.name) === nameKey(addition.name),
  );
}

export function findsTheSame({ name, definition }: Addition, { spec }: Element): boolean {
  const full: ElementDefinition =
    typeof definition === 'string' ? { kind: definition } : definition;
  const given = locatorKeys.flatMap((key) => (full[key] === undefined ? [] : [[key, full[key]]]));
  const locator: unknown =
    given.length > 0 ? Object.fromEntries(given) : { name: escapeExpressions(name) };
  return spec.kind === full.kind && isDeepStrictEqual(spec.locator, locator);
}
