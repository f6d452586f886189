// This file turns a survey into a change to a page file, as that file is by the time the survey has ended.
import { isDeepStrictEqual } from 'node:util';
import { nameKey } from '../base/names.js';
import { UsageError } from '../base/problem.js';
import type { Catalog, Element, Page } from '../catalog/catalog.js';
import { locatorKeys } from '../catalog/elements.js';
import type { ElementDefinition } from '../shared/definitions.js';
import { escapeRegExp } from '../shared/regexp.js';
import { editedBytes } from '../source/read-text.js';
import { escapeExpressions } from '../source/tokens.js';
import type { Change } from './change-files.js';
import { addElements, editableText, fileForPage, newPageFile, type Addition } from './page-file.js';
import type { Survey } from './survey.js';

export interface PageUpdate extends Change {
  file: string;
  isNew: boolean;
  added: Addition[];
  /** These have no place in the file, so a person must add them. */
  left: Addition[];
}

export function pageUpdate(name: string, survey: Survey, catalog: Catalog): PageUpdate {
  const page = catalog.pages.get(nameKey(name));
  if (page) return extended(page, survey, catalog);
  const file = freeFileForPage(name, catalog);
  const content = Buffer.from(newPageFile(name, survey.path, survey.additions));
  return {
    file,
    isNew: true,
    added: survey.additions,
    left: [],
    files: new Map([[file, content]]),
  };
}

export function freeFileForPage(name: string, catalog: Catalog): string {
  const file = fileForPage(name, catalog);
  if (!catalog.texts.kindOf(file)) return file;
  const fix = 'Choose another name, or rename that file.';
  throw new UsageError(`${file} holds something other than the ${name} page. ${fix}`);
}

function extended(page: Page, survey: Survey, catalog: Catalog): PageUpdate {
  if (page.path !== undefined && !isSamePage(survey.path, page.path)) {
    const fix = 'Give another name, or change its "path" first.';
    throw new UsageError(`The ${page.name} page is at ${page.path}, not at ${survey.path}. ${fix}`);
  }
  const { file } = page.at;
  const lacking = survey.additions.filter((addition) => !isListed(addition, page));
  const original = editableText(page, catalog);
  const { text, left } =
    original === undefined
      ? { text: '', left: lacking }
      : addElements(original, page.name, lacking);
  const added = lacking.filter((addition) => !left.includes(addition));
  const files = new Map<string, Buffer>();
  if (added.length > 0) files.set(file, editedBytes(catalog.texts, file, text));
  return { file, isNew: false, added, left, files };
}

/** Someone may have listed the element during the survey, under this name or another. */
function isListed({ within, name, definition }: Addition, page: Page): boolean {
  let siblings: Map<string, Element> | undefined = page.elements;
  for (const container of within) siblings = siblings?.get(nameKey(container))?.elements;
  if (!siblings) return false;
  if (siblings.has(nameKey(name))) return true;

  const full: ElementDefinition =
    typeof definition === 'string' ? { kind: definition } : definition;
  const given = locatorKeys.flatMap((key) => (full[key] === undefined ? [] : [[key, full[key]]]));
  const locator: unknown =
    given.length > 0 ? Object.fromEntries(given) : { name: escapeExpressions(name) };
  return [...siblings.values()].some(
    ({ spec }) => spec.kind === full.kind && isDeepStrictEqual(spec.locator, locator),
  );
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
