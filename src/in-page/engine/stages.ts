// This file carries out the stages of a route. page/route.ts has a worked example.
import type {
  NameQuery,
  Obstacle,
  PartName,
  Stage,
  StageReport,
  TwinPick,
} from '../../shared/protocol.js';
import { trackedControl } from '../activity/tracked-control.js';
import { boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import { contains, descendants, innermost, only, outermost } from '../dom/tree.js';
import { doubtAbout } from '../doubt/doubt.js';
import { tablesNamed } from '../naming/exact-match.js';
import { NameSearch } from '../naming/find-by-name.js';
import { pickTwin } from '../naming/pick-twin.js';
import { meantAmong, oneForEachControl } from '../naming/twins.js';
import { valuesLabelled, type LabelledValue } from '../naming/values.js';
import { noColumn, piecesOfRow, RowNames } from '../rows/row-names.js';
import { areMoving, isLoading, readRowSet, showsOtherRows, type RowSet } from '../rows/rows.js';
import { columnIndex, columnsOf, slotsOf, type Row } from '../rows/table.js';
import { virtualListsIn } from '../rows/virtual-lists.js';
import { hasBlankRoom, positionOf, scrollerOf, windowOn } from '../rows/virtual-window.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { embeddedFramesIn } from '../visibility/frames.js';
import { isRendered } from '../visibility/visibility.js';
import { calendarPartOf } from '../widgets/calendar.js';
import { segmentsOf } from '../widgets/date-segments.js';
import { fileFieldIn } from '../widgets/drop-zones.js';
import { inputOf } from '../widgets/fields.js';
import { openerOf } from '../widgets/openers.js';
import { optionNamed, optionRowsOf, widgetFor } from '../widgets/options.js';
import { pointerTargetOf } from '../widgets/pointer.js';
import { confirmButtonOf, popUpSearchField } from '../widgets/pop-up.js';
import { submenuItemNamed } from '../widgets/submenus.js';
import { toggleOf, type TreeNode } from '../widgets/tree.js';
import { findNode, findTickBoxOfNode } from './tree-stages.js';

/** This is what one stage found. Its functions put off the work that only a report needs. */
export interface StageResult {
  elements: Element[];
  /** Its elements are the parts of these rows. */
  rows?: Row[];
  set?: RowSet;
  /** Such an element stands for only these of its words, which a step reads and a click aims at. */
  words?: Map<Element, Piece[]>;
  /** Its elements are those of the nodes that are `meant`. `closedBranch` must be expanded to get to them. */
  tree?: { nodes: TreeNode[]; meant: TreeNode[]; closedBranch: TreeNode | undefined };
  obstacle?: Obstacle;
  doubt?(): Obstacle | undefined;
  search?(): NameSearch;
  /** The stage looked inside these. */
  scopes?: Element[];
  /** Its elements are many on purpose, as rows and their keys are. */
  keepsAll?: boolean;
}

/** These are the matches of Playwright's own locators for a stage. */
export interface Offered {
  exact: Element[];
  allowed: Element[];
}

/** `results` are those of the earlier stages, and `root` is where the first stage looks. */
export function carryOut(
  stage: Stage,
  results: StageResult[],
  offered: Offered,
  root: Element,
): StageResult {
  const previous = results.at(-1);
  const scopes = previous?.elements ?? [root];
  if (stage.type === 'element') {
    const found = { ...findElement(stage, scopes, offered), scopes, keepsAll: stage.keepsAll };
    return stage.pick ? pickAmong(found, stage.name, stage.pick, root) : found;
  }
  if (stage.type === 'node') return findNode(scopes, stage.path);
  if (stage.type === 'tickBox')
    return previous?.tree ? findTickBoxOfNode(previous) : findTickBox(scopes);
  if (stage.type === 'embeddedFrame')
    return { elements: embeddedFramesIn(scopes).slice(stage.index, stage.index + 1) };
  if (stage.type === 'submenuItem')
    return { elements: [submenuItemNamed(stage.label) ?? []].flat() };
  if (stage.type === 'calendarPart')
    return {
      elements: scopes.flatMap((field) => calendarPartOf(inputOf(field), stage.part) ?? []),
    };
  if (stage.type === 'tracked') return findTracked(previous);
  if (stage.type === 'rows') return findRows(stage, results);
  if (stage.type === 'options') return findOptions(previous);
  if (stage.type === 'virtualList') return findVirtualList(scopes, stage.index);
  if (stage.type === 'part') return findPart(stage, previous);
  const rowsStage = results.findLast((found) => found.set);
  const set = rowsStage?.set;
  if (!set || !rowsStage || results.some(({ obstacle }) => obstacle)) return { elements: [] };
  if (stage.type === 'cell') return findCell(stage.column, set, previous?.rows ?? []);
  if (stage.type === 'header') return findHeader(stage.column, set);
  if (stage.type === 'row') return findNamedRow(stage, set, rowsStage, previous);
  const row =
    stage.type === 'rowNumber'
      ? set.rows.at(stage.number > 0 ? stage.number - 1 : -1)
      : rowAt(set, stage.position);
  const obstacle = areMoving(set) ? ({ type: 'moving' } as const) : unsureRowUpTo(row, set);
  return { ...foundRows(row && !obstacle ? [row] : []), obstacle, doubt: rowsStage.doubt };
}

/** A row's number depends on whether the rows before it count. */
function unsureRowUpTo(row: Row | undefined, { rows, unsure = [] }: RowSet): Obstacle | undefined {
  const counted = rows.slice(0, row ? rows.indexOf(row) + 1 : 0);
  const doubtful = unsure.find((each) => counted.includes(each));
  return doubtful && { type: 'unsureRow', text: joined(piecesOfRow(doubtful)) };
}

function findTracked(previous: StageResult | undefined): StageResult {
  const control = trackedControl();
  if (control) return { elements: [control] };
  return { elements: previous ? thingsIn(previous) : [] };
}

function findOptions(previous: StageResult | undefined): StageResult {
  const control = previous && only(thingsIn(previous));
  const set = control && optionRowsOf(control);
  return set ? { ...foundRows(set.rows), set } : { elements: [] };
}

function findVirtualList(scopes: Element[], index: number): StageResult {
  const set = scopes.flatMap(virtualListsIn)[index];
  return set ? { ...foundRows(set.rows), set } : { elements: [] };
}

function foundRows(rows: Row[]): StageResult {
  return { rows, elements: rows.flatMap(({ parts }) => parts) };
}

/** An exact match that shows always wins, and then whatever else shows under the name. */
function findElement(
  stage: Extract<Stage, { type: 'element' }>,
  scopes: Element[],
  offered: Offered,
): StageResult {
  const { name, hasOtherKeys, keepsAll } = stage;
  const { allowed } = offered;
  if (name?.by === 'value') return findValue(name, scopes, offered, hasOtherKeys);
  const exact = name?.isTable ? tablesNamed(scopes, name.roles, name.name ?? '') : offered.exact;
  let known: NameSearch | undefined;
  const search =
    name &&
    ((): NameSearch =>
      (known ??= new NameSearch(scopes, name, hasOtherKeys ? allowed : undefined)));
  const doubt = (): Obstacle | undefined => search && doubtAbout(search());
  if (keepsAll && exact.length > 0) return { elements: exact, search };

  const visible = exact.filter(isControlVisible);
  if (visible.length > 0) return { elements: withoutRepeats(visible, name), search };
  // A file field is of use while it is hidden.
  const isHiddenOnPurpose = exact.some((each) => matchesCss(each, 'input[type=file]'));
  const loose = isHiddenOnPurpose ? [] : (search?.().found() ?? []);
  return { elements: loose.length > 0 ? loose : oneForEachControl(exact), search, doubt };
}

/** The markup may also tie a label to its value, as it does to an `output`. */
function findValue(
  name: NameQuery,
  scopes: Element[],
  { exact, allowed }: Offered,
  hasOtherKeys = false,
): StageResult {
  const isAllowed = ({ element }: LabelledValue): boolean =>
    !hasOtherKeys || allowed.some((each) => contains(each, element));
  const values = valuesLabelled(scopes, name.name ?? '').filter(isAllowed);
  const tied = exact.filter((each) => isControlVisible(each) && !isField(each));
  if (tied.length > 0) return { elements: tied };
  return {
    elements: [...new Set(values.map(({ element }) => element))],
    words: new Map(values.map(({ element, words }) => [element, words])),
    doubt: () => (values.length > 0 ? undefined : doubtAboutLabel(name, scopes)),
  };
}

function doubtAboutLabel(name: NameQuery, scopes: Element[]): Obstacle | undefined {
  const search = new NameSearch(scopes, { ...name, by: 'text' }, undefined);
  return search.found().length > 0 ? { type: 'noValue' } : doubtAbout(search);
}

/** A twin counts also where its accessible name says more than it shows. Frames are searched only if there is no twin here. */
function pickAmong(
  found: StageResult,
  name: NameQuery | undefined,
  pick: TwinPick,
  root: Element,
): StageResult {
  const all = new Set([...found.elements, ...(found.search?.().found() ?? [])]);
  const shown = withoutRepeats([...all].filter(isControlVisible), name);
  if (shown.length === 0) return { ...found, elements: [] };
  return { ...pickTwin(shown, pick, root.ownerDocument.documentElement), words: found.words };
}

/** Some boxes show only while the pointer is on their row. */
function findTickBox(scopes: Element[]): StageResult {
  const isBox = (each: Element): boolean => hasRole(each, 'checkbox');
  const boxes = scopes.flatMap((scope) => descendants(scope, isBox, { outermost: true }));
  const shown = boxes.filter(isControlVisible);
  return { elements: shown.length > 0 ? shown : boxes };
}

/** A group may stand inside another of its name, as a radio group does in its fieldset. */
function withoutRepeats(matches: Element[], name: NameQuery | undefined): Element[] {
  const controls = oneForEachControl(matches);
  if (name?.name === undefined) return controls;
  return name.kinds.includes('panel') ? outermost(controls) : innermost(controls);
}

/** With a row locator, the stage before this one found its matches, and the one before that the list. */
function findRows(
  { isTable, hasRowLocator }: Extract<Stage, { type: 'rows' }>,
  results: StageResult[],
): StageResult {
  const containers = results.at(hasRowLocator ? -2 : -1)?.elements ?? [];
  const given = hasRowLocator ? results.at(-1)?.elements : undefined;
  const sets = containers.map((container) =>
    readRowSet(
      container,
      isTable,
      given?.filter((row) => containers.length === 1 || contains(container, row)),
    ),
  );
  const [first] = sets;
  if (!first) return { elements: [] };
  const set = { ...first, rows: sets.flatMap(({ rows }) => rows) };
  const doubt = (): Obstacle | undefined => {
    if (isLoading(set)) return { type: 'loading' };
    if (set.rows.length === 0 && set.hasSkeleton) return { type: 'skeleton' };
    if (set.rows.length === 0 && hasBlankRoom(set.container)) return { type: 'moving' };
    return set.rows.length === 0 && showsOtherRows(set, hasRowLocator)
      ? { type: 'otherRows' }
      : undefined;
  };
  return { ...foundRows(set.rows), set, doubt };
}

function findNamedRow(
  { name, key }: Extract<Stage, { type: 'row' }>,
  set: RowSet,
  rowsStage: StageResult,
  previous: StageResult | undefined,
): StageResult {
  const names = new RowNames(set, key, key.by === 'element' ? (previous?.elements ?? []) : []);
  if (names.obstacle) return { elements: [], obstacle: names.obstacle };
  return {
    ...foundRows(names.named(name)),
    doubt: () => rowsStage.doubt?.() ?? names.doubtAbout(name),
  };
}

function rowAt({ rows }: RowSet, position: number): Row | undefined {
  return rows.find(({ parts: [element] }) => positionOf(element, scrollerOf(element)) === position);
}

function findCell(name: string, { container }: RowSet, rows: Row[]): StageResult {
  const columns = columnsOf(container);
  const column = columnIndex(columns, name);
  if (column < 0) return { elements: [], obstacle: noColumn(name, columns) };
  return { elements: rows.flatMap((row) => slotsOf(row)[column]?.cell ?? []) };
}

function findHeader(name: string, { container }: RowSet): StageResult {
  const columns = columnsOf(container);
  const header = columns[columnIndex(columns, name)]?.header;
  if (!header) return { elements: [], obstacle: noColumn(name, columns) };
  return { elements: [header], words: new Map([[header, piecesOf(header)]]) };
}

/** This gives one element for each thing found. Of a row in several parts, that is the widest part. */
export function thingsIn({ rows, elements, keepsAll }: StageResult): Element[] {
  const widest = ({ parts }: Row): Element =>
    parts.reduce((a, b) => (boxOf(b).width > boxOf(a).width ? b : a));
  if (rows) return rows.map(widest);
  return keepsAll ? elements : meantAmong(elements);
}

function findPart(
  { part, label = '' }: Extract<Stage, { type: 'part' }>,
  previous: StageResult | undefined,
): StageResult {
  const things = previous ? thingsIn(previous) : [];
  const parts: Record<PartName, (thing: Element) => Element | undefined> = {
    whole: (thing) => thing,
    input: inputOf,
    pointer: (thing) => pointerTargetOf(thing).element,
    hovered: (thing) => pointerTargetOf(thing, { gesture: 'hover' }).element,
    toggle: () => previous?.tree?.meant.map(toggleOf)[0],
    fileField: fileFieldIn,
    option: (thing) => optionNamed(thing, label),
    opener: (thing) => {
      const { element, position } = openerOf(widgetFor(thing));
      return position ? element : pointerTargetOf(element).element;
    },
    combobox: (thing) => widgetFor(thing).combobox,
    confirmButton: (thing) => confirmButtonOf(widgetFor(thing)),
    search: (thing) => popUpSearchField(widgetFor(thing)),
    segment: (thing) => segmentsOf(inputOf(thing))[Number(label)],
  };
  return { elements: things.flatMap((thing) => parts[part](thing) ?? []) };
}

export function reportOn(found: StageResult): StageReport {
  const things = thingsIn(found);
  const visible = things.filter(isControlVisible).length;
  return {
    matches: things.length,
    visible,
    appearances: found.rows ? visible : found.elements.filter(isControlVisible).length,
    rendered: things.filter((thing) => isRendered(thing) && boxOf(thing).width > 0).length,
    embeddedFrames: visible === 0 ? embeddedFramesIn(found.scopes ?? []).length : 0,
    hidden: things.length === 0 ? (found.search?.().hidden().length ?? 0) : 0,
    obstacle: found.obstacle,
    doubt: visible === 0 ? found.doubt?.() : undefined,
    isVirtual: found.set && windowOn(things) !== undefined,
  };
}
