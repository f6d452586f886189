import type { Locator } from '@playwright/test';
import { nameKey } from '../base/names.js';
import type { Problem } from '../base/problem.js';
import { startOf } from '../base/range.js';
import type { Element, ElementSpec } from '../catalog/catalog.js';
import type { ElementDefinition, LocatorDefinition } from '../catalog/define.js';
import { hasRows } from '../catalog/kinds.js';
import { findExactly, type Root } from '../page/find.js';
import { cssText } from '../page/selectors.js';
import type { Segment } from '../plan/plan.js';
import { describeControl, openSettled, type Control, type InspectContext } from './controls.js';
import { markCandidates } from './mark-candidates.js';
import { freeName, humanName } from './naming.js';
import { countOf, firstRows, targetAt } from './targets.js';
import { Verifier } from './verify.js';

export interface Survey {
  path: string;
  /** New elements, under the names of the known containers that they are in. */
  additions: { within: string[]; name: string; definition: string | ElementDefinition }[];
  gone: Problem[];
}

type Definitions = Map<string, string | ElementDefinition>;

/** Finds what is on a live page that its page file, if there is one, does not have yet. */
export async function surveyPage(
  name: string,
  address: string,
  baseURL: string | undefined,
  context: InspectContext,
): Promise<Survey> {
  const { page, catalog } = context;
  const url = context.url(address);
  const status = await openSettled(context, url);
  if (status !== undefined && status >= 400)
    throw new Error(`${url} answers with status ${status}.`);
  if (new URL(page.url()).pathname.replace(/\/$/, '') !== new URL(url).pathname.replace(/\/$/, ''))
    throw new Error(
      `${url} leads to ${page.url()}. Give that address, or add --role NAME if the page needs a sign-in.`,
    );
  const known = catalog.pages.get(nameKey(name))?.elements ?? new Map<string, Element>();
  const verifier = new Verifier(context);
  await verifier.elements(known, [[]], page.locator(':root'), name);

  const surveyor = new Surveyor(context);
  const shared = [...catalog.pages.values()]
    .filter((other) => !other.path)
    .flatMap(({ elements }) => [...elements.values()]);
  await surveyor.cover(shared, [], undefined);
  await surveyor.cover([...known.values()], [], []);
  for (const [added, definition] of await surveyor.describe(
    page.locator('body'),
    page,
    [...known.keys()],
    [],
  ))
    surveyor.additions.push({ within: [], name: added, definition });
  const base = baseURL?.replace(/\/+$/, '');
  const path =
    base && (url === base || url.startsWith(`${base}/`)) ? url.slice(base.length) || '/' : url;
  return { path, additions: surveyor.additions, gone: verifier.problems.list() };
}

/** How many rows of a list a locator is tried on. */
const maxRows = 5;

class Surveyor {
  readonly additions: Survey['additions'] = [];

  constructor(private readonly context: InspectContext) {}

  /** Marks what known elements match, so that it is not added again, and looks for new controls in their rows. */
  async cover(elements: Element[], root: Segment[], within: string[] | undefined): Promise<void> {
    for (const { spec, elements: inner, needsFor } of elements) {
      if (needsFor) continue;
      const found = targetAt([...root, { type: 'element', spec }], this.context);
      const matches = await countOf(found);
      await mark(found.locator());
      if (found.is('frame')) continue;

      const waysToRows =
        hasRows(found.kind) && matches === 1 ? await firstRows(found, maxRows) : [];
      const rows = waysToRows.map((way) => targetAt(way, this.context).locator());
      const path = within && [...within, spec.name];
      await this.cover([...inner.values()], waysToRows[0] ?? found.segments, path);
      if (!rows[0] || !path) continue;
      for (const [name, definition] of await this.describe(
        rows[0],
        rows[0],
        [...inner.keys()],
        rows,
      ))
        this.additions.push({ within: path, name, definition });
    }
  }

  /** The controls in `area`, with locators that are unique in `root` and, inside a list, fit every one of `rows`. */
  async describe(
    area: Locator,
    root: Root,
    taken: string[],
    rows: Locator[],
  ): Promise<Definitions> {
    const definitions: Definitions = new Map();
    const candidates = await area.evaluate(markCandidates, rows.length > 0);
    for (const { marker, row, path } of candidates) {
      const element = this.context.page.locator(`[data-readthrough="${marker}"]`);
      if ((await element.count()) !== 1) continue;
      const control = await describeControl(element, this.context.testIdAttribute);
      const kind = row !== undefined && control.kind !== 'table' ? 'list' : control.kind;
      const locator = await this.bestLocator(element, { ...control, kind }, root, rows, path);
      if (!locator) continue;
      const base = humanName(control, kind, locator, rows.length > 0);
      const name = freeName(base, kind, [...taken, ...[...definitions.keys()].map(nameKey)]);
      const definition: ElementDefinition = { kind, ...locator, ...(row && { row: { css: row } }) };
      if (row !== undefined) {
        const marked = { css: `[data-readthrough="${marker}"]` };
        const own = await this.rowsOf({
          name,
          kind,
          locator: marked,
          row: definition.row,
          at: startOf(''),
        });
        const inner = own[0] && (await this.describe(own[0], own[0], [], own));
        if (inner?.size) definition.elements = Object.fromEntries(inner);
      }
      const isShort = Object.keys(definition).join() === 'kind,name' && definition.name === name;
      if (definition.name === name && !definition.role) delete definition.name;
      definitions.set(name, isShort ? kind : definition);
    }
    return definitions;
  }

  private async rowsOf(spec: ElementSpec): Promise<Locator[]> {
    const ways = await firstRows(targetAt([{ type: 'element', spec }], this.context), maxRows);
    return ways.map((way) => targetAt(way, this.context).locator());
  }

  /** The most stable locator that finds this element and no other: role and name, label, test id, and CSS last. */
  private async bestLocator(
    element: Locator,
    control: Control,
    root: Root,
    rows: Locator[],
    path: string,
  ): Promise<LocatorDefinition | undefined> {
    const { role, name, label, placeholder, title, testId, id, tag, classes, kind } = control;
    const text = (value: string | undefined): string | undefined =>
      value?.replaceAll('${', () => '${$}{');
    const isStable = (word: string): boolean =>
      !/\d{3}|^[:_]|^(?:css|sc|jsx)-|[0-9a-f]{6}/.test(word);
    const options: LocatorDefinition[] = [
      ...(kind === 'text' && !role
        ? []
        : [{ name: text(name ?? label) }, ...(name ? [{ role, name: text(name) }] : [])]),
      { label: text(label) },
      { placeholder: text(placeholder) },
      { title: text(title) },
      { testId: text(testId) },
      { role: rows.length > 0 || /^(?:status|alert|table)$/.test(role ?? '') ? role : undefined },
      { css: id && isStable(id) && rows.length === 0 ? `#${cssText(id)}` : undefined },
      ...classes.filter(isStable).map((each) => ({ css: `${tag}.${cssText(each)}` })),
      { css: path },
    ];
    const found = this.context.catalog.kinds.get(kind);
    for (const locator of options.filter((option) => Object.values(option).every(Boolean))) {
      const matches = findExactly(root, locator, found);
      if ((await matches.count()) !== 1 || (await matches.and(element).count()) !== 1) continue;
      const inRows = await Promise.all(rows.map((row) => findExactly(row, locator, found).count()));
      // A name that only the first row has is that row's content, not the control's name.
      if (
        inRows.every((count) => count <= 1) &&
        (rows.length < 2 || locator.css === path || inRows.filter(Boolean).length > 1)
      )
        return locator;
    }
    return undefined;
  }
}

function mark(locator: Locator): Promise<void> {
  return locator.evaluateAll((matches) =>
    matches.forEach((match) => match.setAttribute('data-readthrough', 'known')),
  );
}
