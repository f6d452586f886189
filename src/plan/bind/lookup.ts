// This file finds the page, element or keyword that a name means at a step's place in its scenario.
import { nameKey, nearest, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import { place, type Range } from '../../base/range.js';
import type { Catalog, Element, Keyword, Page } from '../../catalog/catalog.js';
import { hasRows } from '../../catalog/kinds.js';
import { Undecided, type Binding, type Scope } from '../scope.js';

export interface Found {
  page: Page;
  /** The element is inside these containers, of which the outermost comes first. */
  containers: Element[];
  element: Element;
}

const indexes = new WeakMap<Catalog, Map<string, Found[]>>();

/** The index has every element of every page, nested ones too, keyed by `nameKey`. */
function elementsNamed(catalog: Catalog): Map<string, Found[]> {
  const known = indexes.get(catalog);
  if (known) return known;
  const index = new Map<string, Found[]>();
  const add = (page: Page, elements: Map<string, Element>, containers: Element[]): void => {
    for (const [key, element] of elements) {
      const namesakes = index.get(key) ?? [];
      namesakes.push({ page, containers, element });
      index.set(key, namesakes);
      add(page, element.elements, [...containers, element]);
    }
  };
  for (const page of new Set(catalog.pages.values())) add(page, page.elements, []);
  indexes.set(catalog, index);
  return index;
}

export function findPage(name: string, at: Range, { pages }: Catalog): Page {
  const page = pages.get(nameKey(name));
  if (page) return page;
  const names = [...pages.values()].map((known) => known.name);
  const hint = suggest(name, names) || ' Add a file for it in pages/.';
  throw new ProblemError('unknown-page', at, `There is no page "${name}".${hint}`, {
    missingName: name,
    suggestion: nearest(name, names),
  });
}

/** A step looks first on the page that it names, or else on its keyword's own page and the current one. */
export function pagesNear(named: Page | undefined, scope: Scope, binding: Binding): Page[] {
  return named ? [named] : [scope.ownPage, binding.page].filter((page) => page !== undefined);
}

/**
 * If the step names a page, only that page is searched. Otherwise the search tries the keyword's
 * own page, the current page, the pages without a path, and last the one page that has the element.
 */
export function closestElements(
  name: string,
  near: Page[],
  isPageNamed: boolean,
  catalog: Catalog,
): Found[] {
  const key = nameKey(name);
  const [nearestPage] = near;
  const direct = nearestPage?.elements.get(key);
  if (nearestPage && direct) return [{ page: nearestPage, containers: [], element: direct }];

  const namesakes = elementsNamed(catalog).get(key) ?? [];
  const candidates = closestOf(namesakes, near, isPageNamed);
  return candidates.filter((found) => !repeatsBase(found, candidates));
}

/** The nearest group that has a match wins. Among the pages in reach, top-level elements come before nested ones. */
function closestOf(namesakes: Found[], near: Page[], isPageNamed: boolean): Found[] {
  const withinReach = (some: Found[]): Found[][] => {
    const groups = near.map((page) => some.filter((found) => found.page === page));
    if (!isPageNamed) groups.push(some.filter(({ page }) => !page.path));
    return groups;
  };
  const topLevel = namesakes.filter(({ containers }) => containers.length === 0);
  const nested = namesakes.filter(({ containers }) => containers.length > 0);
  const groups = [...withinReach(topLevel), ...withinReach(nested)];
  if (!isPageNamed) groups.push(topLevel, nested);
  return groups.find((group) => group.length > 0) ?? [];
}

/** A page without a path shares one definition with the page that it extends. */
function repeatsBase({ page, element }: Found, candidates: Found[]): boolean {
  if (page.path) return false;
  return candidates.some((other) => other.page === page.base && other.element === element);
}

/** A step may leave a container out only where there is just one of it, and there are several of this one. */
export function repeatedContainer({ containers }: Found, { kinds }: Catalog): Element | undefined {
  return containers.findLast(({ spec, needsFor }) => needsFor || hasRows(kinds.get(spec.kind)));
}

export function missingContainer(name: string, repeated: Element, at: Range): ProblemError {
  if (!repeated.needsFor) return missingRow(name, repeated, at);
  const container = repeated.spec.name;
  return new ProblemError(
    'missing-for',
    at,
    `"${name}" is inside "${container}". Say which: "${name}" in "${container}" for "…".`,
  );
}

export function missingRow(name: string, list: Element, at: Range): ProblemError {
  const of = `of "${list.spec.name}"`;
  return new ProblemError(
    'missing-row',
    at,
    `"${name}" is in every row ${of}. Say which: "${name}" in the "…" row ${of}, or "${name}" in row 1 ${of}.`,
  );
}

function spell({ page, containers, element }: Found): string {
  const names = [element, ...containers.toReversed()].map(({ spec }) => `"${spec.name}"`);
  return `${names.join(' in ')} on the "${page.name}" page`;
}

export function ambiguousElement(name: string, candidates: Found[], at: Range): ProblemError {
  const list = candidates.map((found) => `  ${spell(found)}   (${place(found.element.spec.at)})`);
  return new ProblemError(
    'ambiguous-element',
    at,
    `Several elements are named "${name}". Say which page this is, with \`I should be on the "…" page\` or with "leadsTo:" on the link that leads here; or write one of:\n${list.join('\n')}`,
    { subject: nameKey(name) },
  );
}

export function unknownElement(
  name: string,
  near: Page[],
  at: Range,
  catalog: Catalog,
  lastHint: string,
): ProblemError {
  const problem = near[0]
    ? `The ${near[0].name} page has no element "${name}".`
    : `No page has an element "${name}".`;
  const hint = suggestElement(name, near, catalog) || ' Add it to a file in pages/.';
  return new ProblemError('unknown-element', at, problem + hint + lastHint, {
    subject: nameKey(name),
    missingName: name,
    lackingPage: near[0]?.name,
    suggestion: nearest(
      name,
      elementsInReach(near, catalog).map(({ element }) => element.spec.name),
    ),
  });
}

/**
 * The elements of `near` and of the pages without a path are in reach, nested ones too. If `near`
 * is empty, all are.
 */
export function elementsInReach(near: Page[], catalog: Catalog): Found[] {
  const all = [...elementsNamed(catalog).values()].flat();
  return near.length === 0 ? all : all.filter(({ page }) => near.includes(page) || !page.path);
}

/** A similar name in reach is preferred to one on any other page. */
function suggestElement(name: string, near: Page[], catalog: Catalog): string {
  const all = [...elementsNamed(catalog).values()].flat();
  const nameOf = ({ element }: Found): string => element.spec.name;
  const withinReach = all.filter(({ page }) => near.includes(page) || !page.path).map(nameOf);
  if (nearest(name, withinReach) !== undefined) return suggest(name, withinReach);
  const similar = nearest(name, new Set(all.map(nameOf)));
  const other = all.find((found) => nameOf(found) === similar);
  if (!other) return suggest(name, withinReach);
  const where = near.length > 0 ? ` on the "${other.page.name}" page` : '';
  return ` Did you mean "${similar}"${where}?`;
}

/** Keywords are looked up as elements are, and a project's own win over built-ins. */
export function chooseKeyword(
  candidates: Keyword[],
  at: Range,
  scope: Scope,
  binding: Binding,
): { keyword: Keyword; page?: Page } {
  const [first] = candidates;
  if (first && !first.at && candidates.length === 1) return { keyword: first };
  const builtIns = (): Keyword[] => candidates.filter((keyword) => !keyword.at);
  const caller = scope.callers[0]?.keyword;
  const isOwn = (keyword: Keyword): boolean => {
    if (!keyword.at) return false;
    // A built-in is made of built-ins.
    if (caller && !caller.at) return false;
    // A keyword that replaces a built-in may still use it.
    return keyword !== caller || builtIns().length === 0;
  };
  const pageOf = ({ page }: Keyword): Page | undefined =>
    page === undefined ? undefined : binding.catalog.pages.get(nameKey(page));
  const only = (keywords: Keyword[]): Keyword | undefined => {
    if (keywords.length <= 1) return keywords[0];
    const dependsOnPage = new Set(keywords.map(pageOf)).size > 1;
    if (binding.pageUnknown && dependsOnPage) throw new Undecided();
    const list = keywords.map((keyword) => `  ${keyword.phrases[0]?.text}   (${homeOf(keyword)})`);
    const fix = dependsOnPage ? 'Open the page first, or reword one' : 'Reword one';
    throw new ProblemError(
      'ambiguous-step',
      at,
      `Several keywords match this step. ${fix}:\n${list.join('\n')}`,
    );
  };
  for (const page of [scope.ownPage, binding.page]) {
    for (let holder = page; holder; holder = holder.base) {
      const keyword = only(
        candidates.filter((candidate) => candidate.page === holder.name && isOwn(candidate)),
      );
      if (keyword) return { keyword, page };
    }
  }
  const own = candidates.filter(isOwn);
  const keyword =
    only(own.filter((candidate) => !pageOf(candidate))) ??
    only(own.filter((candidate) => !pageOf(candidate)?.path)) ??
    only(own) ??
    only(builtIns())!;
  const page = pageOf(keyword);
  if (page?.path) Object.assign(binding, { page, isPageGuessed: false });
  return { keyword, page };
}

function homeOf({ page, at }: Keyword): string {
  const source = at ? place(at) : 'built in';
  return page ? `${page} page, ${source}` : source;
}
