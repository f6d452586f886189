// This file binds a reference such as `"Remove" in the "Tea" row of "Basket"`, from the outside in.
import { nameKey } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Catalog, Element } from '../../catalog/catalog.js';
import { hasRows } from '../../catalog/kinds.js';
import { withRows } from '../../shared/kinds.js';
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
  type TextArgument,
  type Value,
} from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { lookUp, requireKnown } from '../values/expressions.js';
import { noteColumn } from './columns.js';
import { requireKindWord } from './kind-words.js';
import { findPage, missingContainer, missingRow } from './lookup.js';
import { descentsTo, findChild, findOutermost, homeOfUnlisted } from './mentions.js';
import { asElement, elementNamedInRun, type Mention } from './unlisted.js';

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
    if (segment.type !== 'element') continue;
    const { spec } = segment;
    const holder = element ?? pages.get(nameKey(page ?? ''));
    element = spec.isUnlisted ? asElement(spec) : holder?.elements.get(nameKey(spec.name));
  }
  return element;
}

/** `accepted` holds the kinds that the step takes, which decide what a word such as "field" means. */
export function bindElement(
  raw: RawElement,
  accepted: Mention['accepted'],
  step: Range,
  scope: Scope,
  binding: Binding,
): ElementArgument {
  return new ElementBinder(raw, accepted, step, scope, binding).bind();
}

class ElementBinder {
  private readonly boundTexts = new Map<RawText, TextArgument>();

  constructor(
    private readonly raw: RawElement,
    private readonly accepted: Mention['accepted'],
    private readonly step: Range,
    private readonly scope: Scope,
    private readonly binding: Binding,
  ) {}

  bind(): ElementArgument {
    const { raw } = this;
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
    const namedInRun = this.namedInRun(rawSegment);
    const { page, containers, element } = namedInRun
      ? { page: homeOfUnlisted(named, scope, binding), containers: [], element: namedInRun }
      : findOutermost(this.mention(rawSegment), named, scope, binding);
    const segments = containers.map(({ spec }): Segment => ({ type: 'element', spec }));
    const walk: Walk = { type: 'element', page: page?.name, segments, kind: '', element };
    this.enter(walk, element, rawSegment);
    return walk;
  }

  private enterChild(walk: Walk, rawSegment: RawElementSegment): void {
    const { element: holder, kind } = walk;
    const at = this.at(rawSegment.name);
    const { kinds } = this.binding.catalog;
    if (kinds.get(kind)?.is.has('tree') && this.enterNode(walk, rawSegment)) return;
    const namedInRun = this.namedInRun(rawSegment);
    const descent = namedInRun
      ? [namedInRun]
      : findChild(this.mention(rawSegment), holder, this.binding);
    const child = descent.at(-1) ?? holder;
    const { name } = child.spec;
    if (hasRows(kinds.get(kind))) throw missingRow(name, holder, at);

    for (const between of descent.slice(0, -1)) {
      if (hasRows(kinds.get(between.spec.kind))) throw missingRow(name, between, at);
      if (between.needsFor) throw missingContainer(name, between, at);
      walk.segments.push({ type: 'element', spec: between.spec });
    }
    this.enter(walk, child, rawSegment);
  }

  private mention(
    rawSegment: RawElementSegment,
    name = this.known(rawSegment.name, 'an element'),
  ): Mention {
    const { segments } = this.raw;
    const inner = segments[segments.indexOf(rawSegment) - 1];
    const asContainer = inner?.type === 'element' ? undefined : withRows;
    const accepted = inner ? asContainer : this.accepted;
    return { name, kindWord: rawSegment.kindWord?.text, accepted, at: this.at(rawSegment.name) };
  }

  /** Only an unlisted element can have a name that is not known before the run. */
  private namedInRun(rawSegment: RawElementSegment): Element | undefined {
    const { name, kindWord } = rawSegment;
    if (!kindWord || !this.binding.allowsUnlisted) return undefined;
    if (knownText(this.value(name)) !== undefined) return undefined;
    const mention = this.mention(rawSegment, name.text);
    return elementNamedInRun(mention, kindWord.text, this.binding.catalog);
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
    const { name, isUnlisted, locator, at: definedAt } = element.spec;
    const at = this.at(rawSegment.name);
    this.binding.onName?.({
      type: isUnlisted ? 'unlisted' : 'element',
      name,
      at,
      definedAt,
      scope: this.scope,
      kindWord: rawSegment.kindWord && {
        text: rawSegment.kindWord.text,
        at: this.at(rawSegment.kindWord),
      },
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
    if (isUnlisted && locator.name === '${for}') segment.for = this.value(rawSegment.name);
    walk.segments.push(segment);
    walk.element = element;
    walk.kind = element.spec.kind;
    if (rawSegment.kindWord && !isUnlisted)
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
    const part = this.partSegment(rawSegment, at);
    if (part.type === 'cell' || part.type === 'header')
      noteColumn(part.value, at, walk.element.spec, this.scope, this.binding);
    walk.segments.push(part);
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

  /** Binding a text draws its fake values, so each is bound only once. */
  private bound(raw: RawText): TextArgument {
    const argument =
      this.boundTexts.get(raw) ?? bindText(raw, this.at(raw), this.scope, this.binding);
    this.boundTexts.set(raw, argument);
    return argument;
  }

  private value(raw: RawText): Value {
    return this.bound(raw).value;
  }

  private known(raw: RawText, what: string): string {
    return requireKnown(this.bound(raw), what, this.at(raw));
  }
}
