import { nameKey, nearest, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import { place, type Range } from '../../base/range.js';
import type { Catalog, Element, Keyword, Page } from '../../catalog/catalog.js';
import { hasRows } from '../../catalog/kinds.js';
import { Undecided, type Binding, type Scope } from '../scope.js';

/** An element with the containers that it is in, outermost first. */
export interface Found {
  page: Page;
  path: Element[];
}

const indexes = new WeakMap<Catalog, Map<string, Found[]>>();

/** Every element of every page, nested ones too, by name. */
function elementsNamed(catalog: Catalog): Map<string, Found[]> {
  let index = indexes.get(catalog);
  if (index) return index;
  indexes.set(catalog, (index = new Map()));
  const add = (page: Page, elements: Map<string, Element>, containers: Element[]): void => {
    for (const [key, element] of elements) {
      const path = [...containers, element];
      if (!index.get(key)?.push({ page, path })) index.set(key, [{ page, path }]);
      add(page, element.elements, path);
    }
  };
  for (const page of catalog.pages.values()) add(page, page.elements, []);
  return index;
}

export function findPage(name: string, at: Range, { pages }: Catalog): Page {
  const page = pages.get(nameKey(name));
  if (page) return page;
  const hint = suggest(
    name,
    [...pages.values()].map((known) => known.name),
  );
  throw new ProblemError(
    'unknown-page',
    at,
    `There is no page "${name}".${hint || ' Add a file for it in pages/.'}`,
    {
      missingName: name,
    },
  );
}

/** The named page; else the keyword's own, the current one, those without a path, and last the one page that has it. */
export function findElement(
  name: string,
  named: Page | undefined,
  at: Range,
  scope: Scope,
  binding: Binding,
): Found {
  const key = nameKey(name);
  const near = named ? [named] : [scope.ownPage, binding.page].filter((page) => page !== undefined);
  const direct = near[0]?.elements.get(key);
  if (direct) return { page: near[0]!, path: [direct] };

  const all = elementsNamed(binding.catalog).get(key) ?? [];
  const tiers = [
    ...near.map((page) => (found: Found) => found.page === page),
    ...(named ? [] : [(found: Found) => !found.page.path]),
  ];
  const attempts = (tests: ((found: Found) => boolean)[]): Found[][] =>
    [true, false].flatMap((isTop) =>
      tests.map((test) =>
        all.filter((found) => (found.path.length === 1) === isTop && test(found)),
      ),
    );
  const candidates =
    [...attempts(tiers), ...(named ? [] : attempts([() => true]))].find(
      (found) => found.length > 0,
    ) ?? [];
  // A page and those that extend it share one definition.
  const [first, ...others] = candidates.filter(
    (found) =>
      found.page.path ??
      !candidates.some(
        (other) => other.page === found.page.base && other.path.at(-1) === found.path.at(-1),
      ),
  );
  if (!first) throw unknownElement(name, near, at, binding.catalog);
  if (others.length > 0) {
    if (binding.pageUnknown && !named && others.some(({ page }) => page !== first.page))
      throw new Undecided();
    const list = [first, ...others].map(
      (found) => `  ${spell(found)}   (${place(found.path.at(-1)!.spec.at)})`,
    );
    throw new ProblemError(
      'ambiguous-element',
      at,
      `Several elements are named "${name}". Say which page this is, with \`I should be on the "…" page\` or with "leadsTo:" on the link that leads here; or write one of:\n${list.join('\n')}`,
      { subject: key },
    );
  }
  const list = first.path
    .slice(0, -1)
    .findLast(({ spec, needsFor }) => needsFor || hasRows(binding.catalog.kinds.get(spec.kind)));
  if (list?.needsFor)
    throw new ProblemError(
      'missing-for',
      at,
      `"${name}" is inside "${list.spec.name}". Say which: "${name}" in "${list.spec.name}" for "…".`,
    );
  if (list) throw missingRow(name, list, at);
  if (!named && first.page.path && !near.includes(first.page)) binding.page = first.page;
  return first;
}

export function missingRow(name: string, list: Element, at: Range): ProblemError {
  const of = `of "${list.spec.name}"`;
  return new ProblemError(
    'missing-row',
    at,
    `"${name}" is in every row ${of}. Say which: "${name}" in the "…" row ${of}, or "${name}" in row 1 ${of}.`,
  );
}

function spell({ page, path }: Found): string {
  return `${path
    .toReversed()
    .map(({ spec }) => `"${spec.name}"`)
    .join(' in ')} on the "${page.name}" page`;
}

function unknownElement(name: string, near: Page[], at: Range, catalog: Catalog): ProblemError {
  const all = [...elementsNamed(catalog).values()].flat();
  const nameOf = ({ path }: Found): string => path.at(-1)!.spec.name;
  const close = all.filter(({ page }) => near.includes(page) || !page.path).map(nameOf);
  const elsewhere =
    nearest(name, close) === undefined ? nearest(name, new Set(all.map(nameOf))) : undefined;
  const other = all.find((found) => nameOf(found) === elsewhere);
  const hint = other
    ? ` Did you mean "${elsewhere}"${near[0] ? ` on the "${other.page.name}" page` : ''}?`
    : suggest(name, close);
  const problem = near[0]
    ? `The ${near[0].name} page has no element "${name}".`
    : `No page has an element "${name}".`;
  return new ProblemError(
    'unknown-element',
    at,
    problem + (hint || ' Add it to a file in pages/.'),
    {
      subject: nameKey(name),
      missingName: name,
    },
  );
}

/** Keywords are looked up as elements are, and a project's own win over built-ins. */
export function chooseKeyword(
  candidates: Keyword[],
  at: Range,
  scope: Scope,
  binding: Binding,
): { keyword: Keyword; page?: Page } {
  if (candidates.length === 1 && !candidates[0]!.at) return { keyword: candidates[0]! };
  const builtIns = (): Keyword[] => candidates.filter((keyword) => !keyword.at);
  const caller = scope.callers[0]?.keyword;
  // A built-in is made of built-ins; and a keyword that replaces a built-in may still use it.
  const isOwn = (keyword: Keyword): boolean =>
    Boolean(keyword.at && (!caller || caller.at) && !(keyword === caller && builtIns().length > 0));
  const pageOf = ({ page }: Keyword): Page | undefined =>
    page === undefined ? undefined : binding.catalog.pages.get(nameKey(page));
  const only = (keywords: Keyword[]): Keyword | undefined => {
    if (keywords.length <= 1) return keywords[0];
    if (binding.pageUnknown && new Set(keywords.map(pageOf)).size > 1) throw new Undecided();
    const list = keywords.map(
      (keyword) =>
        `  ${keyword.phrases[0]?.text}   (${keyword.page ? `${keyword.page} page, ` : ''}${keyword.at ? place(keyword.at) : 'built in'})`,
    );
    const fix =
      new Set(keywords.map(pageOf)).size > 1 ? 'Open the page first, or reword one' : 'Reword one';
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
  if (page?.path) binding.page = page;
  return { keyword, page };
}
