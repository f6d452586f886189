// This file finds an element among those that the page files list.
import { isAddress } from '../../shared/addresses.js';
import {
  anyButton,
  anyLink,
  anyText,
  type ElementPath,
  type KnownElement,
  type KnownSegment,
  type PathSegment,
  type Vocabulary,
} from '../../shared/authoring-protocol.js';
import { containerKinds, withRows } from '../../shared/kinds.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { perQuestion } from '../dom/memo.js';
import { builtIn } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { contains, only, selfAndAncestorsWithin } from '../dom/tree.js';
import { depths } from '../guesses.js';
import { controlKindOf } from '../naming/kind-of.js';
import { spokenNamesOf } from '../naming/spoken-names.js';
import { meantAmong } from '../naming/twins.js';
import { readRowSet, type RowSet } from '../rows/rows.js';
import type { Row } from '../rows/table.js';
import { piecesOf } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { inputOf } from '../widgets/fields.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { controlAt, controlsIn, isSameControl } from './control-parts.js';
import type { Finder } from './locate.js';
import { columnKey, headerSegment, partWith, rowSegment, rowWith } from './row-segments.js';

/** `kinds` are those that the step about the element takes. Where they are left out, any kind will do. */
export interface Wanted {
  element: Element;
  kinds?: string[];
}

/** This gives the path from a row to something in it that the page file lacks. */
type DefineInRow = (element: Element, set: RowSet, row: Row) => ElementPath;

const keptMatches = perQuestion<Element, Element[]>();

export class KnownElements {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly finder: Finder,
    private readonly defineInRow: DefineInRow,
  ) {}

  /** Its last element may be a new one, inside a list or dialog that is known. */
  pathTo(wanted: Wanted): ElementPath | undefined {
    const root = document.documentElement;
    const inReach = this.inReach();
    if (window === top) return this.among(inReach, root, wanted);
    const frames = inReach.filter(({ kind }) => this.finder.is(kind, 'frame'));
    for (const frame of frames) {
      const inner = this.among(frame.elements, root, wanted);
      if (inner) return [knownSegment(frame), ...inner];
    }
    // A frame of the page's own origin is read as a part of it, where the page itself has no match.
    const around = window.frameElement?.ownerDocument.documentElement;
    const notAround = inReach.filter(
      (known) => around && !this.matchesOf(known, around).some(isControlVisible),
    );
    return this.among(notAround, root, wanted);
  }

  /** The element may be one of several that an entry of the page finds, which `verify` reports. */
  isAmongSeveral(element: Element): boolean {
    const root = document.documentElement;
    const own = this.inReach().filter(({ needsFor, isShared }) => !needsFor && !isShared);
    return own.some(
      (known) => !this.matchOf(known, root) && this.matchesOf(known, root).includes(element),
    );
  }

  /** This gives the page file's name for a dialog or a panel. */
  containerSegment(container: Element): PathSegment | undefined {
    const known = this.inReach().find(
      (each) =>
        !each.needsFor &&
        this.finder.is(each.kind, 'panel', 'dialog') &&
        this.matchOf(each, document.documentElement) === container,
    );
    return known && knownSegment(known);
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
    return only(meantAmong(this.matchesOf(known, scope, value)));
  }

  private among(elements: KnownElement[], scope: Element, wanted: Wanted): ElementPath | undefined {
    const { element, kinds } = wanted;
    // The entries for any link, button or text serve only those that could have no entry of their own.
    const isGeneral = ({ name, needsFor }: KnownElement): boolean =>
      needsFor && [anyButton.name, anyLink.name, anyText.name].includes(name);
    const specific = elements.filter((known) => !isGeneral(known));
    const matches = specific.flatMap((known) =>
      (known.needsFor ? this.forValuesOf(element, known) : [undefined]).flatMap((value) => {
        const match = this.matchOf(known, scope, value);
        return match ? { known, match, segment: knownSegment(known, value) } : [];
      }),
    );
    const fitting = matches.filter(({ known }) => !kinds || this.finder.is(known.kind, ...kinds));
    const same = fitting.find(({ known, segment }) =>
      this.matchesOf(known, scope, segment.for).some((match) => isSameControl(match, element)),
    );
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
    if (!row) return headerSegment(set, wanted.element);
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
    const known = this.among(elements, partWith(row, wanted.element), wanted);
    return known ?? this.defineInRow(wanted.element, set, row);
  }
}

function knownSegment({ page, name, kind }: KnownElement, value?: string): KnownSegment {
  return { type: 'known', page, name, kind, for: value };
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
