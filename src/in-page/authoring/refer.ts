// This file says how a step would name an element: by the page files where they have it, and else by a new entry.
import { isAddress } from '../../shared/addresses.js';
import type {
  ElementPath,
  KnownElement,
  PathSegment,
  Vocabulary,
} from '../../shared/authoring-protocol.js';
import { containerKinds, withRows } from '../../shared/kinds.js';
import type { RowKey } from '../../shared/protocol.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { perQuestion } from '../dom/memo.js';
import { builtIn } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import { ancestry, contains, only, selfAndAncestorsWithin } from '../dom/tree.js';
import { depths } from '../guesses.js';
import { containerKindOf, controlKindOf, kindOf } from '../naming/kind-of.js';
import { readRowSet, type RowSet } from '../rows/rows.js';
import type { Row } from '../rows/table.js';
import { piecesOf } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { inputOf } from '../widgets/fields.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { controlAt, isSameControl } from './control-parts.js';
import { Definer, type NewSegment } from './define.js';
import { Finder } from './locate.js';
import { controlsIn, repeatAround, repeatOf } from './repeats.js';
import { betterKeyOf, cellSegment, rowSegment } from './row-segments.js';
import { spokenNamesOf } from '../naming/spoken-names.js';

/** `kinds` are those that the step about the element takes. Where they are left out, any kind will do. */
export interface Wanted {
  element: Element;
  kinds?: string[];
}

/** A locator is tried on at most this many other rows, which are as many as `verify` looks at. */
const maxOtherRows = 20;

const keptMatches = perQuestion<Element, Element[]>();

export class Referrer {
  private readonly finder: Finder;
  private readonly definer: Definer;

  constructor(private readonly vocabulary: Vocabulary) {
    this.finder = new Finder(vocabulary);
    this.definer = new Definer(this.finder);
  }

  to(wanted: Wanted): ElementPath {
    return (
      this.known(wanted) ?? this.defined(wanted.element, document.documentElement, this.inReach())
    );
  }

  /** Its last element may be a new one, inside a list or dialog that is known. */
  known(wanted: Wanted): ElementPath | undefined {
    const root = document.documentElement;
    const inReach = this.inReach();
    if (window === top) return this.among(inReach, root, wanted);
    const frames = inReach.filter(({ kind }) => this.finder.is(kind, 'frame'));
    for (const frame of frames) {
      const inner = this.among(frame.elements, root, wanted);
      if (inner) return [knownSegment(frame), ...inner];
    }
    // A frame of the page's own origin is read as a part of it.
    return window.frameElement ? this.among(inReach, root, wanted) : undefined;
  }

  /** The element may be one of several that a page file's entry finds, which `verify` reports. */
  isAmongKnown(element: Element): boolean {
    const root = document.documentElement;
    return this.inReach().some(
      (known) =>
        !known.needsFor &&
        this.matchesOf(known, root).length > 1 &&
        this.matchesOf(known, root).includes(element),
    );
  }

  findsByText(element: Element, text: string): boolean {
    const isName = text !== '' && text.length <= 60 && !text.includes('${');
    return (
      isName &&
      only(this.finder.all({ kind: 'text', locator: { name: text } }, document.documentElement)) ===
        element
    );
  }

  private inReach(): KnownElement[] {
    const { pages } = this.vocabulary;
    const here = topAddress();
    const isHere = (address: string): boolean => here === undefined || isAddress(here, address);
    const own = pages.filter(({ address }) => address !== undefined && isHere(address));
    return [...own, ...pages.filter(({ address }) => address === undefined)].flatMap(
      ({ elements }) => elements,
    );
  }

  private matchesOf(known: KnownElement, scope: Element, value = ''): Element[] {
    const question = JSON.stringify([known.kind, known.locator, value]);
    return keptMatches(scope, question, () => this.finder.all(known, scope, value));
  }

  private matchOf(known: KnownElement, scope: Element, value = ''): Element | undefined {
    return only(this.matchesOf(known, scope, value));
  }

  private among(elements: KnownElement[], scope: Element, wanted: Wanted): ElementPath | undefined {
    const { element, kinds } = wanted;
    const matches = elements.flatMap((known) =>
      (known.needsFor ? this.forValuesOf(element, known) : [undefined]).flatMap((value) => {
        const match = this.matchOf(known, scope, value);
        return match ? { known, match, segment: knownSegment(known, value) } : [];
      }),
    );
    const fitting = matches.filter(({ known }) => !kinds || this.finder.is(known.kind, ...kinds));
    const same = fitting.find(({ match }) => isSameControl(match, element));
    if (same) return [same.segment];

    const holders = matches.filter(
      ({ known, match }) =>
        this.finder.is(known.kind, ...containerKinds) && contains(match, element),
    );
    const inside = holders.map(({ known, match, segment }) => {
      const inner = this.finder.is(known.kind, ...withRows)
        ? this.inKnownRow(known, match, wanted)
        : this.among(known.elements, match, wanted);
      return inner && [segment, ...inner];
    });
    // A page file may point at a control's words, or at the wrapper around it.
    const near = fitting.find(
      ({ known, match }) =>
        !this.finder.is(known.kind, ...containerKinds) && standsFor(match, element),
    );
    const found = inside.filter((each) => each !== undefined);
    return (
      found.find((segments) => segments.every(({ type }) => type !== 'new')) ??
      (near ? [near.segment] : found[0])
    );
  }

  /** These are the values that `${for}` may stand for, if the element is one of the known element's matches. */
  private forValuesOf(element: Element, { locator }: KnownElement): string[] {
    const template = Object.values(locator).find((text: string) =>
      text.includes('${for}'),
    ) as string;
    const attributes = selfAndAncestorsWithin(element, depths.forValue).flatMap((each) =>
      [...builtIn(each, 'attributes')].filter(
        ({ name }) => name === 'id' || name === 'name' || name.startsWith('data-'),
      ),
    );
    const texts = [...spokenNamesOf(element), ...attributes.map(({ value }) => value)];
    const pattern = new RegExp(`^${template.split('${for}').map(escapeRegExp).join('(.+)')}$`);
    const isSelector = locator.css === template || locator.xpath === template;
    return [
      ...new Set(
        texts.flatMap((text) => (isSelector ? text || [] : (pattern.exec(text)?.[1] ?? []))),
      ),
    ].slice(0, 10);
  }

  private inKnownRow(
    list: KnownElement,
    container: Element,
    wanted: Wanted,
  ): ElementPath | undefined {
    const given =
      list.row && this.finder.all({ kind: 'row', locator: list.row }, container, '', true);
    const set = readRowSet(container, this.finder.is(list.kind, 'table'), given);
    const row = rowWith(set, wanted.element);
    if (!row) return undefined;
    const { key } = list;
    if (typeof key !== 'object')
      return [rowSegment(set, row, columnKey(key)), ...this.inRow(set, row, list.elements, wanted)];
    const keys = this.finder.all(key, container, '', true);
    return [
      rowSegment(set, row, { by: 'element' }, keys),
      ...this.inRow(set, row, list.elements, wanted),
    ];
  }

  private inRow(set: RowSet, row: Row, elements: KnownElement[], wanted: Wanted): ElementPath {
    const { element } = wanted;
    const part = row.parts.find((each) => contains(each, element)) ?? row.parts[0];
    const known = this.among(elements, part, wanted);
    if (known || part === element) return known ?? [];
    const kind = kindWithRows(element);
    const cell = controlKindOf(element) ? [] : cellSegment(set, row, element);
    if (cell.length > 0) return cell;
    const others = set.rows
      .filter((each) => each !== row)
      .slice(0, maxOtherRows)
      .map(({ parts }) => parts[0]);
    // Alone in its list, a row's link or tick box may well be named after the row.
    const mayBeData =
      others.length === 0 &&
      !hasRole(element, 'button') &&
      joined(piecesOf(part)).startsWith(spokenNamesOf(element)[0] ?? '');
    const byName = mayBeData ? undefined : this.definer.byName(element, kind, part, others);
    const segment = byName ?? this.definer.byMarkup(element, kind, part, others, true);
    return segment ? [withRowKeys(segment, element)] : [];
  }

  private defined(element: Element, scope: Element, knownHere: KnownElement[]): ElementPath {
    const repeat = repeatAround(element, scope);
    if (repeat) {
      const list = this.defined(repeat.container, scope, knownHere);
      const given = repeat.rowCss === undefined ? undefined : repeat.rows;
      const set = readRowSet(repeat.container, repeat.isTable, given);
      const row = rowWith(set, element);
      const last = list.at(-1);
      if (row && last?.type === 'new')
        return [
          ...list,
          rowSegment(set, row, columnKey(last.definition.key)),
          ...this.inRow(set, row, [], { element }),
        ];
    }

    const dialog = ancestry(element)
      .slice(1)
      .find(
        (each) => containerKindOf(each) === 'dialog' && each !== scope && contains(scope, each),
      );
    const segment = dialog ? undefined : this.byName(element, scope);
    return (
      (segment && [segment]) ??
      this.inContainer(element, scope, knownHere, dialog) ?? [this.byMarkup(element, scope)]
    );
  }

  /** An element is named inside its dialog, or inside a named part of the page where that makes its name unique. */
  private inContainer(
    element: Element,
    scope: Element,
    knownHere: KnownElement[],
    dialog: Element | undefined,
  ): ElementPath | undefined {
    const panels = ancestry(element)
      .slice(1)
      .filter(
        (each) => each !== scope && contains(scope, each) && containerKindOf(each) === 'panel',
      );
    for (const container of dialog ? [dialog] : panels) {
      const inner = dialog ? this.defined(element, dialog, []) : [this.byName(element, container)];
      if (inner[0] === undefined) continue;
      const known = knownHere.find(
        (each) =>
          !each.needsFor &&
          this.finder.is(each.kind, 'panel', 'dialog') &&
          this.matchOf(each, scope) === container,
      );
      const outer = known
        ? knownSegment(known)
        : (this.byName(container, scope) ?? (dialog && this.byMarkup(dialog, scope)));
      if (outer) return [outer, ...inner.filter((segment) => segment !== undefined)];
    }
    return undefined;
  }

  private byName(element: Element, scope: Element): PathSegment | undefined {
    const segment = this.definer.byName(element, kindWithRows(element), scope);
    return segment && withRowKeys(segment, element);
  }

  private byMarkup(element: Element, scope: Element): PathSegment {
    const segment = this.definer.byMarkup(element, kindWithRows(element), scope, undefined, true);
    if (!segment) throw new Error('Every element has a path.');
    return withRowKeys(segment, element);
  }
}

function kindWithRows(element: Element): string {
  return repeatOf(element)?.isTable === false ? 'list' : kindOf(element);
}

function withRowKeys(segment: NewSegment, element: Element): NewSegment {
  const repeat = repeatOf(element);
  const key = repeat?.isTable ? betterKeyOf(readRowSet(element, true, undefined)) : undefined;
  const row = repeat?.rowCss === undefined ? undefined : { css: repeat.rowCss };
  return {
    ...segment,
    definition: { ...segment.definition, ...(row && { row }), ...(key && { key }) },
  };
}

function knownSegment({ page, name, kind }: KnownElement, value?: string): PathSegment {
  return { type: 'known', page, name, kind, for: value };
}

function columnKey(name: string | undefined): RowKey {
  return name === undefined ? { by: 'default' } : { by: 'column', name };
}

function rowWith({ rows }: RowSet, element: Element): Row | undefined {
  const line = ancestry(element);
  return rows.find(({ parts }) => parts.some((part) => line.includes(part)));
}

function standsFor(match: Element, element: Element): boolean {
  if (isField(element))
    return inputOf(match) === element || selectWidgetOf(element)?.trigger === match;
  if (!controlKindOf(element))
    return contains(match, element) && joined(piecesOf(match)) === joined(piecesOf(element));
  const isWrapper =
    contains(match, element) &&
    only(controlsIn(match)) === element &&
    joined(piecesOf(match)) === joined(piecesOf(element));
  return isWrapper || (contains(element, match) && controlAt(match) === element);
}

/** A frame of another origin cannot read the top address. */
function topAddress(): string | undefined {
  try {
    return top?.location.href;
  } catch {
    return undefined;
  }
}
