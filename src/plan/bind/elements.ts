import { nameKey, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Catalog, Element } from '../../catalog/catalog.js';
import { hasRows } from '../../catalog/kinds.js';
import { placeOf, type RawElement, type RawLink, type RawText } from '../match/match.js';
import { knownText, type ElementArgument, type Segment } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { lookUp, requireKnown } from '../values/expressions.js';
import { findElement, findPage, missingRow } from './lookup.js';

/** A reference being followed from the outside in. */
interface Walk extends ElementArgument {
  /** The last element named, whose children may come next. */
  element: Element;
}

/** The catalog's entry for the last element that an argument names. */
export function elementOf(
  { page, segments }: ElementArgument,
  { pages }: Catalog,
): Element | undefined {
  let element: Element | undefined;
  for (const segment of segments) {
    if (segment.type === 'element')
      element = (element ?? pages.get(nameKey(page)))?.elements.get(nameKey(segment.spec.name));
  }
  return element;
}

export function bindElement(
  raw: RawElement,
  step: Range,
  scope: Scope,
  binding: Binding,
): ElementArgument {
  const text = (value: RawText): ReturnType<typeof bindText> =>
    bindText(value, placeOf(value, step), scope, binding);
  const known = (value: RawText, what: string): string =>
    requireKnown(text(value), what, placeOf(value, step));
  const { kinds } = binding.catalog;

  const enter = (
    walk: Walk,
    element: Element,
    link: Extract<RawLink, { type: 'element' }>,
  ): void => {
    const { name } = element.spec;
    if (element.needsFor && !link.for)
      throw new ProblemError(
        'missing-for',
        placeOf(link.name, step),
        `There are several "${name}". Say which: "${name}" for "…".`,
      );
    if (link.for && !element.needsFor) {
      throw new ProblemError(
        'unexpected-for',
        placeOf(link.for, step),
        `"${name}" takes no "for" value. Remove it, or put \${for} into the element's locator.`,
      );
    }
    const segment: Segment = { type: 'element', spec: element.spec, at: placeOf(link.name, step) };
    if (link.for) segment.for = text(link.for).value;
    walk.segments.push(segment);
    [walk.element, walk.kind] = [element, element.spec.kind];
  };

  const start = (link: Extract<RawLink, { type: 'element' }>): Walk => {
    const passed = link.name.text.startsWith('${')
      ? lookUp(link.name.text.slice(2, -1), scope, binding)
      : undefined;
    if (passed?.type === 'element')
      return {
        ...passed,
        segments: [...passed.segments],
        element: elementOf(passed, binding.catalog)!,
      };
    const named =
      raw.page && findPage(known(raw.page, 'a page'), placeOf(raw.page, step), binding.catalog);
    const { page, path } = findElement(
      known(link.name, 'an element'),
      named,
      placeOf(link.name, step),
      scope,
      binding,
    );
    const segments = path.slice(0, -1).map(({ spec }): Segment => ({ type: 'element', spec }));
    const walk: Walk = {
      type: 'element',
      page: page.name,
      segments,
      kind: '',
      element: path.at(-1)!,
    };
    enter(walk, walk.element, link);
    return walk;
  };

  const follow = (walk: Walk, link: RawLink): void => {
    const { element, kind } = walk;
    const holder = element.spec.name;
    const at =
      'name' in link
        ? placeOf(link.name, step)
        : 'value' in link
          ? placeOf(link.value, step)
          : step;
    if (link.type === 'element') {
      const name = known(link.name, 'an element');
      const inner = element.elements.get(nameKey(name));
      const hint = (): string =>
        suggest(
          name,
          [...element.elements.values()].map(({ spec }) => spec.name),
        ) || ' Add it under its "elements:".';
      if (!inner)
        throw new ProblemError(
          'unknown-element',
          at,
          `"${holder}" has no element "${name}".${hint()}`,
          {
            missingName: name,
          },
        );
      if (hasRows(kinds.get(kind))) throw missingRow(name, element, at);
      return enter(walk, inner, link);
    }
    if (link.type === 'cell') {
      if (!kinds.get(element.spec.kind)?.is.has('table'))
        throw new ProblemError(
          'wrong-kind',
          at,
          `"${holder}" is a ${element.spec.kind}, and only a table has cells.`,
        );
      if (kind !== 'row')
        throw new ProblemError(
          'missing-row',
          at,
          `Say which row: the "${link.value.text}" cell in the "…" row of "${holder}".`,
        );
    } else if (kind && !hasRows(kinds.get(kind)))
      throw new ProblemError(
        'wrong-kind',
        at,
        `"${holder}" is a ${kind}, and only a list or a table has rows.`,
      );
    const segment: Segment =
      'value' in link ? { type: link.type, value: text(link.value).value } : link;
    const written = 'value' in segment ? knownText(segment.value) : undefined;
    if (link.type === 'rowNumber' && !/^0*[1-9]\d*$/.test(written ?? '1'))
      throw new ProblemError(
        'invalid-argument',
        at,
        `Rows are counted from 1, so there is no row ${written}.`,
      );
    if (written?.trim() === '')
      throw new ProblemError(
        'invalid-argument',
        at,
        'A row or column cannot be named by empty text.',
      );
    walk.segments.push(segment);
    walk.kind = link.type === 'cell' ? 'cell' : 'row';
  };

  const walk = start(raw.links.at(-1) as Extract<RawLink, { type: 'element' }>);
  for (let index = raw.links.length - 2; index >= 0; index--) follow(walk, raw.links[index]!);
  const { page, segments, kind } = walk;

  return { type: 'element', page, segments, kind };
}
