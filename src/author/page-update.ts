// This file turns a survey into a change to page files, as those are by the time the survey has ended.
import { nameKey } from '../base/names.js';
import { UsageError } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { escapeRegExp } from '../shared/regexp.js';
import {
  findsTheSame,
  siblingsOf,
  writeEntries,
  type PageEntries,
  type WrittenEntries,
} from './page-entries.js';
import { fileForPage } from './page-file.js';
import { removeTwins, type Move } from './moving-to-site.js';

export interface PageUpdate extends WrittenEntries {
  /** These entries have left their pages for the site's. */
  moves: Move[];
}

/** `site` holds what the page shares with others. `isUsed` says whether a step or code may rely on a name. */
export function pageUpdate(
  own: PageEntries,
  site: PageEntries | undefined,
  catalog: Catalog,
  isUsed: (name: string) => boolean,
): PageUpdate {
  const page = catalog.pages.get(nameKey(own.page));
  if (!page) freeFileForPage(own.page, catalog);
  if (page?.path !== undefined && !isSamePage(own.path ?? '', page.path)) {
    const fix = 'Give another name, or change its "path" first.';
    throw new UsageError(`The ${page.name} page is at ${page.path}, not at ${own.path}. ${fix}`);
  }

  const entries = [own, ...(site?.additions.length ? [site] : [])].map((each) =>
    withoutListed(each, catalog),
  );
  const forSite = writeEntries(entries.slice(1), catalog).pages.flatMap(({ added }) => added);
  const edited = new Map<string, string>();
  const moves = removeTwins(forSite, catalog, isUsed, edited);
  return { ...writeEntries(entries, catalog, edited), moves };
}

/** Someone may have listed an element during the survey, under another name. */
function withoutListed(entries: PageEntries, { pages }: Catalog): PageEntries {
  const page = pages.get(nameKey(entries.page));
  const additions = entries.additions.filter(
    (addition) => !page || !siblingsOf(addition, page).some((each) => findsTheSame(addition, each)),
  );
  return { ...entries, additions };
}

export function freeFileForPage(name: string, catalog: Catalog): string {
  const file = fileForPage(name, catalog);
  if (!catalog.texts.kindOf(file)) return file;
  const fix = 'Choose another name, or rename that file.';
  throw new UsageError(`${file} holds something other than the ${name} page. ${fix}`);
}

const originOrQuery = /^\w+:\/\/[^/]*|\?.*/g;
const outerSlashes = /^\/|\/$/g;
const pathParameter = /\{[^{}]+\}/;

/** Only the end of `visited` counts, since the base URL may have a path of its own. */
function isSamePage(visited: string, declared: string): boolean {
  const wanted = barePath(declared);
  if (wanted === '') return barePath(visited) === '';
  const fixedParts = wanted.split(pathParameter).map(escapeRegExp);
  const ending = new RegExp(`(?:^|/)${fixedParts.join('[^/]+')}$`);
  return ending.test(barePath(visited));
}

function barePath(address: string): string {
  return address.replace(originOrQuery, '').replace(outerSlashes, '');
}
