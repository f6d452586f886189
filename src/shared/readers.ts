// These are the questions that Node can put to the page. in-page/engine/readers.ts answers them.
import type {
  CalendarFacts,
  ChoiceFacts,
  ColumnFacts,
  Complaint,
  ControlState,
  DocumentFacts,
  DropZoneWay,
  ElementKinds,
  EntryFacts,
  FieldValue,
  NodeFacts,
  NodeState,
  Opening,
  OptionFacts,
  Outcome,
  PageText,
  PictureState,
  PointerFacts,
  PointerUse,
  PopUpFacts,
  RowsFacts,
  RowsRequest,
  TextFacts,
  Twin,
  ValidityFacts,
} from './facts.js';
import type { KindQuery } from './protocol.js';
import type { Change, WorkQuestion, WorkReport } from './work.js';

/** Each of these reads the one element that a route ends at. */
export interface ElementReaders {
  text(): TextFacts;
  /** The value is null where the element holds several fields. */
  value(): FieldValue | null;
  state(): ControlState;
  kinds(listed: KindQuery): ElementKinds;
  picture(mayHoldIt: boolean): PictureState;
  attribute(name: string): string | null;
  /** The value is null where CSS has no such property. */
  style(name: string): string | null;
  choice(ownName: string | undefined): ChoiceFacts;
  columns(wanted: string): ColumnFacts;
  validity(wantedError: string | undefined): ValidityFacts;
  /** The value is null unless the element is a drop zone. */
  dropZone(): DropZoneWay | null;
  /** The value is null while the field shows no calendar. */
  calendar(): CalendarFacts | null;
  /** The element is sliding or fading. */
  isMoving(): boolean;
  nodes(): NodeFacts[];
  /** The value is null unless the route ends at a node of a tree. */
  node(): NodeState | null;
  popUp(): PopUpFacts;
  /** This also starts to track the element, and to watch for its list. */
  beforeOpening(): Opening;
  /** This starts to watch for an item's submenu. The value says whether a click is known to open it. */
  beforeSubmenu(): boolean;
  showsAmongOptions(label: string): boolean;
  pointer(use: PointerUse): PointerFacts;
  /** This also starts to track the element, for `outcome`. */
  beforeEntry(): EntryFacts & Pick<Outcome, 'field' | 'checked'> & { isRadio: boolean };
  /** The value says whether the caret could be moved. */
  moveCaretToEnd(): boolean;
  /** The value says whether anything moved. */
  scrollDown(): boolean;
  unreadableWords(): string[];
  /** With `text`, only changes that show it count. The value is null where the page cannot tell. */
  change(text: string | undefined): Change | null;
}

/** Each of these answers whatever the route has found, which may be nothing. */
export interface RouteReaders {
  nothing(): boolean;
  rows(request: RowsRequest): RowsFacts | undefined;
  /** This scrolls the virtual list that was read last, and gives its new `scrollTop`. */
  scrollRows(top: number): number;
  /** These two are about the last stage, which has found nothing or too much. */
  namesOfKind(kind: KindQuery): string[];
  twins(): Twin[];
  /** This gives the path of the collapsed branch that hides the route's node, or null if none does. */
  closedBranch(): string | null;
  submenu(): OptionFacts[];
  pageText(sought: string | undefined): PageText;
  /** The value is null in a frame of the page's own origin, which is read with the page around it. */
  foreignFrameText(): PageText | null;
  document(): DocumentFacts;
  /** The value is undefined in a document that has no watchers. */
  work(question: WorkQuestion): WorkReport | undefined;
  pageChange(text: string | undefined): Change | null;
  complaints(): Complaint[];
  title(): string;
  focusTakesText(): boolean;
  navigationTiming(name: 'responseStart' | 'loadEventEnd' | 'domContentLoadedEventEnd'): number;
  /** `typed` is the last character that was filled in. The value is null if the control has gone. */
  outcome(typed: string | undefined): Outcome | null;
}

type Readers = ElementReaders & RouteReaders;

export type ReaderName = keyof Readers;
export type ArgumentOf<Name extends ReaderName> = Parameters<Readers[Name]>[0];
export type ReturnOf<Name extends ReaderName> = ReturnType<Readers[Name]>;
export type ValueOf<Name extends ReaderName> = Exclude<ReturnOf<Name>, undefined>;
