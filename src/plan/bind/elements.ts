// This file binds a reference such as `"Remove" in the "Tea" row of "Basket"`, from the outside in.
import { nameKey, nearest, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Catalog, Element } from '../../catalog/catalog.js';
import { hasRows } from '../../catalog/kinds.js';
import {
  placeOf,
  type RawElement,
  type RawElementSegment,
  type RawSegment,
  type RawText,
} from '../match/match.js';
import {
  kindOfPart,
  knownText,
  type ElementArgument,
  type ElementSegment,
  type Segment,
  type Value,
} from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { lookUp, requireKnown } from '../values/expressions.js';
import { requireKindWord } from './kind-words.js';
import { findElement, findPage, missingRow } from './lookup.js';

const positiveInteger = /^0*[1-9]\d*$/;

type RawPartSegment = Exclude<RawSegment, RawElementSegment>;

/** A walk holds the part of a reference that has been bound so far. */
interface Walk extends ElementArgument {
  /** This element was named last, so its children may come next. */
  element: Element;
}

/** The result is the catalog's entry for the innermost element that the argument names. */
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
  return new ElementBinder(step, scope, binding).bind(raw);
}

class ElementBinder {
  constructor(
    private readonly step: Range,
    private readonly scope: Scope,
    private readonly binding: Binding,
  ) {}

  bind(raw: RawElement): ElementArgument {
    const [outermost, ...inner] = raw.segments.toReversed();
    if (outermost?.type !== 'element') throw new TypeError('A reference must end in an element.');
    const walk = this.startAtParameter(outermost) ?? this.startAtName(outermost, raw.page);
    for (const rawSegment of inner) {
      if (rawSegment.type === 'element') this.enterChild(walk, rawSegment);
      else this.enterPart(walk, rawSegment);
    }
    const { page, segments, kind } = walk;
    return { type: 'element', page, segments, kind };
  }

  /** A reference may start at a parameter such as `${element}`, for which a caller has passed an element. */
  private startAtParameter(rawSegment: RawElementSegment): Walk | undefined {
    const { name } = rawSegment;
    if (!name.text.startsWith('${')) return undefined;
    const passed = lookUp(name.text.slice(2, -1), this.scope, this.binding);
    if (passed?.type !== 'element') return undefined;
    const element = elementOf(passed, this.binding.catalog);
    const segments = [...passed.segments];
    const last = segments.at(-1);
    if (last?.type === 'element')
      segments[segments.length - 1] = { ...last, ...this.twinPick(rawSegment) };
    else if (rawSegment.nth ?? rawSegment.near)
      throw new ProblemError(
        'invalid-argument',
        this.at(name),
        'This is a row or a cell, which has no twins to choose from.',
      );
    return element && { ...passed, segments, element };
  }

  private startAtName(rawSegment: RawElementSegment, pageName: RawText | undefined): Walk {
    const { scope, binding } = this;
    const named =
      pageName && findPage(this.known(pageName, 'a page'), this.at(pageName), binding.catalog);
    if (named)
      binding.onName?.({
        type: 'page',
        name: named.name,
        at: this.at(pageName),
        definedAt: named.at,
        scope,
      });
    const name = this.known(rawSegment.name, 'an element');
    const { page, containers, element } = findElement(
      name,
      named,
      this.at(rawSegment.name),
      scope,
      binding,
    );
    const segments = containers.map(({ spec }): Segment => ({ type: 'element', spec }));
    const walk: Walk = { type: 'element', page: page.name, segments, kind: '', element };
    this.enter(walk, element, rawSegment);
    return walk;
  }

  private enterChild(walk: Walk, rawSegment: RawElementSegment): void {
    const { element: holder, kind } = walk;
    const at = this.at(rawSegment.name);
    const { kinds } = this.binding.catalog;
    if (kinds.get(kind)?.is.has('tree') && this.enterNode(walk, rawSegment)) return;
    const name = this.known(rawSegment.name, 'an element');
    const child = holder.elements.get(nameKey(name));
    const [descent, otherDescent] = child ? [[child]] : descentsTo(name, holder);
    if (!descent) throw unknownChild(name, holder, at);
    if (otherDescent) {
      const list = [descent, otherDescent]
        .map((each) => `"${name}" in "${each.at(-2)?.spec.name}"`)
        .join(' or ');
      throw new ProblemError(
        'ambiguous-element',
        at,
        `"${holder.spec.name}" has several "${name}". Say which: ${list}.`,
      );
    }
    if (hasRows(kinds.get(kind))) throw missingRow(name, holder, at);

    for (const between of descent.slice(0, -1)) {
      if (hasRows(kinds.get(between.spec.kind))) throw missingRow(name, between, at);
      if (between.needsFor)
        throw new ProblemError(
          'missing-for',
          at,
          `"${name}" is inside "${between.spec.name}". Say which: "${name}" in "${between.spec.name}" for "…".`,
        );
      walk.segments.push({ type: 'element', spec: between.spec });
    }
    this.enter(walk, descent.at(-1) ?? holder, rawSegment);
  }

  /** In a tree, any name that the page file does not list is a node's. The result is false for a listed one. */
  private enterNode(walk: Walk, { name, nth, near, for: forValue }: RawElementSegment): boolean {
    const value = this.value(name);
    const written = knownText(value);
    if (written !== undefined && descentsTo(written, walk.element).length > 0) return false;
    const addition = nth ?? near ?? forValue;
    if (addition || written?.trim() === '')
      throw new ProblemError(
        'invalid-argument',
        this.at(addition ?? name),
        'A node is named by its words or its path alone, as in "North > N2".',
      );
    walk.segments.push({ type: 'node', value });
    walk.kind = 'node';
    return true;
  }

  private enter(walk: Walk, element: Element, rawSegment: RawElementSegment): void {
    const { name } = element.spec;
    const at = this.at(rawSegment.name);
    this.binding.onName?.({
      type: 'element',
      name,
      at,
      definedAt: element.spec.at,
      scope: this.scope,
    });
    if (element.needsFor && !rawSegment.for)
      throw new ProblemError(
        'missing-for',
        at,
        `There are several "${name}". Say which: "${name}" for "…".`,
      );
    if (rawSegment.for && !element.needsFor) {
      throw new ProblemError(
        'unexpected-for',
        this.at(rawSegment.for),
        `"${name}" takes no "for" value. Remove it, or put \${for} into the element's locator.`,
      );
    }
    const segment: Segment = {
      type: 'element',
      spec: element.spec,
      ...this.twinPick(rawSegment),
      at,
    };
    if (rawSegment.for) segment.for = this.value(rawSegment.for);
    walk.segments.push(segment);
    walk.element = element;
    walk.kind = element.spec.kind;
    if (rawSegment.kindWord)
      requireKindWord(
        rawSegment.kindWord.text,
        element.spec,
        this.binding.catalog,
        this.at(rawSegment.kindWord),
      );
  }

  private twinPick({ nth, near }: RawElementSegment): Pick<ElementSegment, 'nth' | 'near'> {
    if (nth && near)
      throw new ProblemError(
        'invalid-argument',
        this.at(near),
        'Say which is meant by its place or by what is near it, not by both.',
      );
    if (near) {
      const words = this.value(near);
      if (knownText(words)?.trim() !== '') return { near: words };
      throw new ProblemError(
        'invalid-argument',
        this.at(near),
        'Nothing is near empty text. Give the words.',
      );
    }
    if (!nth) return {};
    const place = this.known(nth, 'a place');
    if (place === 'first' || place === 'last') return { nth: place === 'first' ? 1 : -1 };
    if (positiveInteger.test(place)) return { nth: Number(place) };
    throw new ProblemError(
      'invalid-argument',
      this.at(nth),
      `"${place}" is no place. Write a number from 1, "first" or "last".`,
    );
  }

  /** A part is a row, a cell or a header. */
  private enterPart(walk: Walk, rawSegment: RawPartSegment): void {
    const at = 'value' in rawSegment ? this.at(rawSegment.value) : this.step;
    if (rawSegment.type === 'cell') this.requireTableRow(walk, rawSegment.value.text, at);
    else this.requireRows(walk, at);
    if (rawSegment.type === 'header') this.requireTable(walk, 'headers', at);
    walk.segments.push(this.partSegment(rawSegment, at));
    walk.kind = kindOfPart(rawSegment.type);
  }

  private requireTable({ element: { spec } }: Walk, parts: string, at: Range): void {
    if (!this.binding.catalog.kinds.get(spec.kind)?.is.has('table'))
      throw new ProblemError(
        'wrong-kind',
        at,
        `"${spec.name}" is a ${spec.kind}, and only a table has ${parts}.`,
      );
  }

  private requireTableRow(walk: Walk, column: string, at: Range): void {
    const {
      element: { spec },
      kind,
    } = walk;
    this.requireTable(walk, 'cells', at);
    if (kind !== 'row')
      throw new ProblemError(
        'missing-row',
        at,
        `Say which row: the "${column}" cell in the "…" row of "${spec.name}".`,
      );
  }

  private requireRows({ element: { spec }, kind }: Walk, at: Range): void {
    if (kind && !hasRows(this.binding.catalog.kinds.get(kind)))
      throw new ProblemError(
        'wrong-kind',
        at,
        `"${spec.name}" is a ${kind}, and only a list or a table has rows.`,
      );
  }

  private partSegment(rawSegment: RawPartSegment, at: Range): Segment {
    if (!('value' in rawSegment)) return rawSegment;
    const value = this.value(rawSegment.value);
    const written = knownText(value);
    if (rawSegment.type === 'rowNumber' && written !== undefined && !positiveInteger.test(written))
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
    return { type: rawSegment.type, value };
  }

  private at(raw: RawText): Range {
    return placeOf(raw, this.step);
  }

  private value(raw: RawText): Value {
    return bindText(raw, this.at(raw), this.scope, this.binding).value;
  }

  private known(raw: RawText, what: string): string {
    const at = this.at(raw);
    return requireKnown(bindText(raw, at, this.scope, this.binding), what, at);
  }
}

/** Each result is the path to one descendant of this name, with the outermost element first. */
function descentsTo(name: string, { elements }: Element): Element[][] {
  return [...elements].flatMap(([key, child]) =>
    key === nameKey(name)
      ? [[child]]
      : descentsTo(name, child).map((descent) => [child, ...descent]),
  );
}

function unknownChild(name: string, holder: Element, at: Range): ProblemError {
  const names = [...holder.elements.values()].map(({ spec }) => spec.name);
  const hint = suggest(name, names) || ' Add it under its "elements:".';
  const message = `"${holder.spec.name}" has no element "${name}".${hint}`;
  return new ProblemError('unknown-element', at, message, {
    missingName: name,
    suggestion: nearest(name, names),
  });
}
