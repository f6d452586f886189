import { nameKey, suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import { place, type Range } from '../base/range.js';
import { child, entriesOf, textAt, textOf, type Mapping, type Node } from '../source/tree.js';
import type { Element, Page } from './catalog.js';
import { loadElements } from './elements.js';
import type { Kind } from './kinds.js';

/** Pages from their documents, with components put in and `extends` followed. */
export function loadPages(
  documents: Node[],
  kinds: Map<string, Kind>,
  problems: Problems,
): Map<string, Page> {
  const sources = byName(documents, 'page', problems);
  const components = byName(
    documents.filter((document) => !child(document, 'page')),
    'component',
    problems,
  );
  const names = [...sources.values()].map((source) => textAt(source, 'page') ?? '');
  const unknownPage = (name: string, at: Range): void =>
    problems.error('unknown-page', at, `There is no page "${name}".${suggest(name, names)}`);
  const pages = new Map<string, Page>();

  const load = (source: Mapping, extending: Mapping[]): Page => {
    const name = textAt(source, 'page')?.trim() ?? '';
    const loaded = pages.get(nameKey(name));
    if (loaded) return loaded;
    const parent = child(source, 'extends');
    const parentSource = parent?.type === 'scalar' ? sources.get(nameKey(parent.text)) : undefined;
    const isLoop = parentSource !== undefined && [...extending, source].includes(parentSource);
    if (parent?.type === 'scalar' && !parentSource) unknownPage(parent.text, parent.at);
    if (parent && isLoop)
      problems.error(
        'invalid-definition',
        parent.at,
        `The ${name} page extends itself. Remove one "extends".`,
      );
    const base = parentSource && !isLoop ? load(parentSource, [...extending, source]) : undefined;
    const elements = new Map([
      ...(base?.elements ?? []),
      ...loadElements(child(source, 'elements'), { kinds, components, problems }),
    ]);
    const budgets = entriesOf(child(source, 'budgets')).map(({ key, value }): [string, string] => [
      key.text,
      textOf(value) ?? '',
    ]);
    const page: Page = {
      name,
      path: textAt(source, 'path') || undefined,
      description: textAt(source, 'description'),
      base,
      ready: readyElement(child(source, 'ready'), elements, problems) ?? base?.ready,
      budgets: [...new Map([...(base?.budgets ?? []), ...budgets])],
      elements,
      at: child(source, 'page')?.at ?? source.at,
    };
    if (page.path?.includes('${'))
      problems.error(
        'invalid-definition',
        child(source, 'path')?.at ?? page.at,
        'A path takes parameters as {id}, without the $.',
      );
    pages.set(nameKey(name), page);
    return page;
  };

  const checkLinks = (elements: Map<string, Element>): void => {
    for (const { leadsTo, elements: inner } of elements.values()) {
      if (leadsTo && !sources.has(nameKey(leadsTo.text))) unknownPage(leadsTo.text, leadsTo.at);
      checkLinks(inner);
    }
  };
  for (const source of sources.values()) checkLinks(load(source, []).elements);
  return pages;
}

function byName(
  documents: Node[],
  key: 'page' | 'component',
  problems: Problems,
): Map<string, Mapping> {
  const found = new Map<string, Mapping>();
  for (const document of documents) {
    const name = child(document, key);
    if (document.type !== 'map' || name?.type !== 'scalar') continue;
    const twin = found.get(nameKey(name.text));
    if (twin)
      problems.error(
        'duplicate-name',
        name.at,
        `The ${key} "${name.text}" is already defined at ${place(twin.at)}. Rename one.`,
      );
    else found.set(nameKey(name.text), document);
  }
  return found;
}

function readyElement(
  node: Node | undefined,
  elements: Map<string, Element>,
  problems: Problems,
): Element | undefined {
  if (node?.type !== 'scalar') return undefined;
  const element = elements.get(nameKey(node.text));
  const names = [...elements.values()].map(({ spec }) => spec.name);
  if (!element)
    problems.error(
      'unknown-element',
      node.at,
      `"ready" names an element of this page, and there is no "${node.text}".${suggest(node.text, names)}`,
    );
  else if (element.needsFor)
    problems.error(
      'missing-for',
      node.at,
      `"${node.text}" needs a "for" value, so it cannot tell that the page is ready. Name another element.`,
    );
  return element;
}
