import { nameKey, suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import { place, type Range } from '../base/range.js';
import { child, entriesOf, textAt, textOf, type Mapping, type Node } from '../source/tree.js';
import { checkBudgets } from './budgets.js';
import type { Element, Page } from './catalog.js';
import { loadElements, type ElementContext } from './elements.js';
import type { Kind } from './kinds.js';

/** Each page is built from its document, with its components expanded and `extends` followed. */
export function loadPages(
  documents: Node[],
  kinds: Map<string, Kind>,
  problems: Problems,
): Map<string, Page> {
  const sources = byName(documents, 'page', problems);
  const others = documents.filter((document) => !child(document, 'page'));
  const components = byName(others, 'component', problems);
  return new PageLoader(sources, { kinds, components, problems, expanded: 0 }).loadAll();
}

class PageLoader {
  private readonly pages = new Map<string, Page>();
  private readonly problems: Problems;

  constructor(
    private readonly sources: Map<string, Mapping>,
    private readonly context: ElementContext,
  ) {
    this.problems = context.problems;
  }

  loadAll(): Map<string, Page> {
    for (const source of this.sources.values()) this.checkLinks(this.load(source, []).elements);
    return this.pages;
  }

  /** `extending` holds the pages that are waiting for this one as their base, so that a cycle is caught. */
  private load(source: Mapping, extending: Mapping[]): Page {
    const name = textAt(source, 'page')?.trim() ?? '';
    const loaded = this.pages.get(nameKey(name));
    if (loaded) return loaded;
    const base = this.baseOf(name, source, extending);
    const own = loadElements(child(source, 'elements'), this.context);
    const elements = new Map([...(base?.elements ?? []), ...own]);
    const page: Page = {
      name,
      path: textAt(source, 'path') || undefined,
      description: textAt(source, 'description'),
      role: scalarAt(source, 'role') ?? base?.role,
      base,
      ready: readyElement(child(source, 'ready'), elements, this.problems) ?? base?.ready,
      budgets: budgetsOf(source, base, this.problems),
      elements,
      at: child(source, 'page')?.at ?? source.at,
    };
    if (page.path?.includes('${')) {
      const message = 'A path takes parameters as {id}, without the $.';
      this.problems.error('invalid-definition', child(source, 'path')?.at ?? page.at, message);
    }
    this.pages.set(nameKey(name), page);
    return page;
  }

  private baseOf(name: string, source: Mapping, extending: Mapping[]): Page | undefined {
    const reference = child(source, 'extends');
    if (reference?.type !== 'scalar') return undefined;
    const baseSource = this.sources.get(nameKey(reference.text));
    if (!baseSource) {
      this.reportUnknownPage(reference.text, reference.at);
      return undefined;
    }
    const waiting = [...extending, source];
    if (waiting.includes(baseSource)) {
      const message = `The ${name} page extends itself. Remove one "extends".`;
      this.problems.error('invalid-definition', reference.at, message);
      return undefined;
    }
    return this.load(baseSource, waiting);
  }

  private checkLinks(elements: Map<string, Element>): void {
    for (const { leadsTo, elements: inner } of elements.values()) {
      if (leadsTo && !this.sources.has(nameKey(leadsTo.text)))
        this.reportUnknownPage(leadsTo.text, leadsTo.at);
      this.checkLinks(inner);
    }
  }

  private reportUnknownPage(name: string, at: Range): void {
    const names = [...this.sources.values()].map((source) => textAt(source, 'page') ?? '');
    this.problems.error('unknown-page', at, `There is no page "${name}".${suggest(name, names)}`);
  }
}

/** The page's own limits replace those of its base. */
function budgetsOf(source: Mapping, base: Page | undefined, problems: Problems): Page['budgets'] {
  const budgets = new Map(base?.budgets);
  for (const { key, value } of entriesOf(child(source, 'budgets'))) {
    const limit = textOf(value) ?? '';
    const complaint = checkBudgets([[key.text, limit]]);
    // Only a scenario that checks these budgets fails on them.
    if (complaint) problems.warn('invalid-argument', key.at, complaint);
    budgets.set(key.text, limit);
  }
  return [...budgets];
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
    if (twin) {
      const message = `The ${key} "${name.text}" is already defined at ${place(twin.at)}. Rename one.`;
      problems.error('duplicate-name', name.at, message);
    } else {
      found.set(nameKey(name.text), document);
    }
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
  if (!element) {
    const names = [...elements.values()].map(({ spec }) => spec.name);
    const message = `"ready" names an element of this page, and there is no "${node.text}".`;
    problems.error('unknown-element', node.at, message + suggest(node.text, names));
  } else if (element.needsFor) {
    const message =
      `"${node.text}" needs a "for" value, so it cannot tell that the page is ready. ` +
      'Name another element.';
    problems.error('missing-for', node.at, message);
  }
  return element;
}

function scalarAt(source: Mapping, key: string): Page['role'] {
  const node = child(source, key);
  return node?.type === 'scalar' && node.text ? { text: node.text, at: node.at } : undefined;
}
