// This file says how a step would name an element: by the page files where they have it, and else by a new entry.
import type { ElementPath, NewSegment, Vocabulary } from '../../shared/authoring-protocol.js';
import { idOf } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import { ancestorsInside, only } from '../dom/tree.js';
import { containerKindOf, controlKindOf, kindOf } from '../naming/kind-of.js';
import { readRowSet, type RowSet } from '../rows/rows.js';
import type { Row } from '../rows/table.js';
import { showsWords } from '../text/spellings.js';
import { isDrawnAsDialog } from '../visibility/layers.js';
import { isMenuButton } from './control-parts.js';
import { defineData } from './data-entries.js';
import { Definer, wordingOf, type Subject } from './define.js';
import { KnownElements, type Wanted } from './known.js';
import { Finder } from './locate.js';
import { titleOf } from './names/container-names.js';
import { nameInIdentifier, nameOfIcon } from './names/markup-names.js';
import { isAmongTabs, isSiteWide, regionOf } from './regions.js';
import { repeatAround, repeatOf, tableAround } from './repeats.js';
import { defineInRow } from './row-elements.js';
import {
  columnKey,
  columnNameOf,
  headerSegment,
  partWith,
  rowSegment,
  rowWith,
} from './row-segments.js';
import { betterKeyOf } from './table-key.js';

export class Referrer {
  readonly known: KnownElements;
  private readonly finder: Finder;
  private readonly definer: Definer;

  constructor(vocabulary: Vocabulary) {
    this.finder = new Finder(vocabulary);
    this.definer = new Definer(this.finder);
    this.known = new KnownElements(vocabulary, this.finder, (...place) => this.inRow(...place));
  }

  to(wanted: Wanted): ElementPath {
    const known = this.known.pathTo(wanted);
    const [outermost, ...inner] = known ?? [];
    if (window !== top && outermost?.type === 'known' && this.finder.is(outermost.kind, 'frame'))
      return [
        { ...outermost, inOtherFrame: this.defined(wanted.element, document.documentElement) },
        ...inner,
      ];
    if (known) return known;
    const [first, ...rest] = this.defined(wanted.element, document.documentElement);
    const isForSite = first?.type === 'new' && isSiteWide(wanted.element);
    return first ? [isForSite ? { ...first, isSiteWide: true } : first, ...rest] : [];
  }

  isKind(kind: string, others: string[]): boolean {
    return this.finder.is(kind, ...others);
  }

  findsByText(element: Element, text: string): boolean {
    const isName = text !== '' && text.length <= 60 && !text.includes('${');
    return (
      isName &&
      only(this.finder.all({ kind: 'text', locator: { name: text } }, document.documentElement)) ===
        element
    );
  }

  private defined(element: Element, scope: Element): ElementPath {
    const subject = subjectOf(element, scope);
    return (
      this.inRepeat(subject) ??
      this.inDialog(subject) ??
      this.asData(subject) ??
      this.byWords(subject) ??
      this.inSection(subject) ?? [this.byMarkup(subject)]
    );
  }

  private inRepeat({ element, scope }: Subject): ElementPath | undefined {
    const repeat = repeatAround(element, scope) ?? tableAround(element, scope);
    if (!repeat) return undefined;
    const given = repeat.rowCss === undefined ? undefined : repeat.rows;
    const set = readRowSet(repeat.container, repeat.isTable, given);
    const row = rowWith(set, element);
    const header = row ? undefined : headerSegment(set, element);
    if (!row && !header) return undefined;

    const list = this.defined(repeat.container, scope);
    const last = list.at(-1);
    if (last?.type !== 'new') return undefined;
    if (!row) return [...list, ...(header ?? [])];
    const key = columnKey(last.definition.key);
    return [...list, rowSegment(set, row, key), ...this.inRow(element, set, row)];
  }

  private inRow(element: Element, set: RowSet, row: Row): ElementPath {
    const part = partWith(row, element);
    if (part === element) return [];
    const column = controlKindOf(element) ? undefined : columnNameOf(set, row, element);
    if (column !== undefined) return [{ type: 'cell', name: column }];
    const segment = defineInRow(subjectOf(element, part), set, row, this.definer);
    return [withRowKeys(segment, element)];
  }

  private inDialog({ element, scope }: Subject): ElementPath | undefined {
    const isDialog = (each: Element): boolean =>
      containerKindOf(each) === 'dialog' || isDrawnAsDialog(each);
    const dialog = containersOf(element, scope).find(isDialog);
    return dialog && [this.container(dialog, 'dialog', scope), ...this.defined(element, dialog)];
  }

  private asData(subject: Subject): ElementPath | undefined {
    const segment = defineData(subject, this.definer);
    return segment && [segment];
  }

  private byWords(subject: Subject): ElementPath | undefined {
    const segment = this.definer.byWords(subject);
    return segment && [placed(withRowKeys(segment, subject.element), subject.element)];
  }

  private byMarkup(subject: Subject): NewSegment {
    return placed(withRowKeys(this.definer.byMarkup(subject), subject.element), subject.element);
  }

  /** One of several twins is named inside a part of the page that has a title. */
  private inSection(subject: Subject): ElementPath | undefined {
    const { element, scope } = subject;
    const wording = wordingOf(subject);
    const hasTwins = this.definer.spellingThatMatches(subject, wording.spellings) !== undefined;
    if (!hasTwins || isSiteWide(element) || isAmongTabs(element)) return undefined;
    for (const section of containersOf(element, scope)) {
      const inner = this.definer.byWords({ ...subject, scope: section }, wording);
      if (!inner) return undefined;
      if (titleOf(section) === undefined) continue;
      return [this.container(section, 'panel', scope), withRowKeys(inner, element)];
    }
    return undefined;
  }

  private container(element: Element, kind: string, scope: Element): ElementPath[number] {
    const subject = { element, kind, scope };
    const known =
      scope === document.documentElement ? this.known.containerSegment(element) : undefined;
    return known ?? this.definer.byWords(subject) ?? this.definer.byMarkup(subject);
  }
}

function subjectOf(element: Element, scope: Element): Subject {
  return { element, kind: entryKindOf(element), scope };
}

function entryKindOf(element: Element): string {
  if (repeatOf(element)?.isTable === false) return 'list';
  if (isMenuButton(element)) return 'button';
  if (hasRole(element, 'tab')) return 'tab';
  const kind = kindOf(element);
  return kind === 'text' && !showsWords(element) && nameOfIcon(element) ? 'button' : kind;
}

/** The innermost comes first. */
function containersOf(element: Element, scope: Element): Element[] {
  return ancestorsInside(element, scope).filter((each) => each !== document.body);
}

function placed(segment: NewSegment, element: Element): NewSegment {
  const region = regionOf(element);
  const asTab = !isSiteWide(element) && isAmongTabs(element) ? `${segment.name} tab` : undefined;
  const byId = isField(element) ? nameInIdentifier(idOf(element)) : undefined;
  const otherName = asTab ?? byId ?? (region && `${segment.name} in ${region}`);
  return otherName ? { ...segment, otherName } : segment;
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
