// These answer the questions that shared/readers.ts lists.
import { isErrorPage } from '../../shared/addresses.js';
import type { PageText } from '../../shared/facts.js';
import { kindOwningRole } from '../../shared/kinds.js';
import { joinPath } from '../../shared/option-paths.js';
import type {
  ArgumentOf,
  ElementReaders,
  ReaderName,
  ReturnOf,
  RouteReaders,
} from '../../shared/readers.js';
import { changeOf } from '../activity/changes.js';
import { hasFocusMoved, hasNewText, track, trackedControl } from '../activity/tracked-control.js';
import { askWatchers } from '../activity/watchers.js';
import { startReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, roleOf } from '../dom/roles.js';
import { isTag, only, selfAndDescendants, styleOf } from '../dom/tree.js';
import { unreadableWordsIn } from '../doubt/unreadable-words.js';
import { isOfKind, mayBeOfKind } from '../naming/candidates.js';
import { kindOf } from '../naming/kind-of.js';
import { describeTwins, namesOfKindIn } from '../naming/surroundings.js';
import { columnFactsOf, readRows, scrollRows } from '../rows/read-rows.js';
import { virtualListsIn } from '../rows/virtual-lists.js';
import { scrollerOf, scrolls } from '../rows/virtual-window.js';
import { bubbleTextsIn } from '../text/bubble.js';
import { mainPhraseAmong, phrasesIn, spellingsApart } from '../text/phrases.js';
import { piecesOf } from '../text/pieces.js';
import { spacedNumbersIn } from '../text/spellings.js';
import { textFactsOf } from '../text/text-facts.js';
import { blocksThatMayShow } from '../text/text-search.js';
import { isInViewport } from '../visibility/clipping.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { embeddedFramesIn } from '../visibility/frames.js';
import { isAnimated } from '../visibility/layers.js';
import { pictureStateOf } from '../visibility/pictures.js';
import { calendarFactsOf } from '../widgets/calendar.js';
import { complaintsIn } from '../widgets/complaints.js';
import { isExpanded } from '../widgets/disclosures.js';
import { wayIntoDropZone } from '../widgets/drop-zones.js';
import { checkedStateOf, fieldValueOf, hasFocus, inputOf, isReadOnly } from '../widgets/fields.js';
import { openerOf } from '../widgets/openers.js';
import { optionFactsOf } from '../widgets/option-facts.js';
import { choiceFactsOf, popUpFactsOf, showsAmongOptions, widgetFor } from '../widgets/options.js';
import { pointerTargetOf, pointOnWords, type PointerTarget } from '../widgets/pointer.js';
import { noteBeforeOpening } from '../widgets/pop-up.js';
import { saysOpen } from '../widgets/select-widget.js';
import { noteBeforeSubmenu, submenuItems } from '../widgets/submenus.js';
import { nodeFactsOf, pathOf } from '../widgets/tree.js';
import {
  entryFactsOf,
  focusTakesText,
  interceptsKeys,
  moveCaretToEnd,
  sendKeyEvents,
} from '../widgets/typing.js';
import { hindrancesOf, isDisabled } from '../widgets/usability.js';
import { validityFactsOf } from '../widgets/validity.js';
import { thingsIn, type StageResult } from './stages.js';
import { nodeStateOf } from './tree-stages.js';

/** With `sought`, the text is only that of the blocks which may show it. */
function pageText(sought?: string): PageText {
  const body = document.body ?? document.documentElement;
  const blocks = (sought === undefined ? [body] : blocksThatMayShow(sought, body)).map(piecesOf);
  return {
    spellings: [...blocks.flatMap(spellingsApart), ...bubbleTextsIn(body)],
    unreadable: unreadableWordsIn(body),
    spacedNumbers: spacedNumbersIn(blocks.flat()),
    hasUndrawnRows: virtualListsIn(body).length > 0,
  };
}

type ElementReader<Name extends ReaderName> = (
  element: Element,
  argument: ArgumentOf<Name>,
  result: StageResult,
) => ReturnOf<Name>;

type RouteReader<Name extends ReaderName> = (
  results: StageResult[],
  argument: ArgumentOf<Name>,
) => ReturnOf<Name>;

function navigationEntry(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

const elementReaders: { [Name in keyof ElementReaders]: ElementReader<Name> } = {
  text: (element, _, result) => textFactsOf(element, result.rows?.[0], result.words?.get(element)),
  value: (element) => fieldValueOf(element) ?? null,
  state: (element) => ({
    hindrances: hindrancesOf(element),
    isDisabled: isDisabled(element),
    isReadOnly: isReadOnly(element),
    checked: checkedStateOf(element),
    isExpanded: isExpanded(element),
    hasFocus: hasFocus(element),
    isInViewport: isControlVisible(element) && isInViewport(pointerTargetOf(element).element),
    isRadio: hasRole(inputOf(element), 'radio'),
    isFileField: matchesCss(inputOf(element), 'input[type=file]'),
    isNative: matchesCss(inputOf(element), 'input, select, textarea'),
  }),
  kinds: (element, listed) => ({
    kind: kindOf(element),
    byRole: kindOwningRole.get(roleOf(element)),
    passesForListed: isOfKind(element, listed) || mayBeOfKind(element, listed),
  }),
  picture: pictureStateOf,
  attribute: (element, name) => element.getAttribute(name),
  style: (element, name) =>
    CSS.supports(name, 'initial') ? styleOf(element).getPropertyValue(name) : null,
  choice: choiceFactsOf,
  columns: columnFactsOf,
  validity: validityFactsOf,
  dropZone: wayIntoDropZone,
  calendar: (element) => calendarFactsOf(inputOf(element)),
  isMoving: isAnimated,
  nodes: nodeFactsOf,
  node: (_, __, { tree }) => (tree?.meant[0] ? nodeStateOf(tree.meant[0], tree.nodes) : null),
  popUp: popUpFactsOf,
  beforeOpening: (element) => {
    const widget = widgetFor(element);
    if (trackedControl() !== element) track(element);
    noteBeforeOpening(widget);
    const { by, position } = openerOf(widget);
    const isTextField =
      isTag(widget.combobox, 'input') && !hasRole(widget.combobox, 'button', 'checkbox');
    return {
      saysOpen: saysOpen(widget),
      by,
      position,
      isTextField,
      hindrances: hindrancesOf(element),
    };
  },
  beforeSubmenu: noteBeforeSubmenu,
  showsAmongOptions,
  pointer: (element, use, result) => {
    const words = mainPhraseAmong(phrasesIn(result.words?.get(element) ?? []));
    const onWords = words && pointOnWords(element, words.pieces);
    const {
      element: target,
      position,
      isCrowded = false,
    }: PointerTarget = onWords
      ? { element, position: onWords }
      : pointerTargetOf(element, use, result.rows !== undefined);
    return {
      isElsewhere: target !== element,
      position,
      isCrowded,
      hindrances: hindrancesOf(element),
    };
  },
  beforeEntry: (element) => {
    track(element);
    const isRadio = hasRole(inputOf(element), 'radio');
    return {
      ...entryFactsOf(element),
      field: fieldValueOf(element),
      checked: checkedStateOf(element),
      isRadio,
    };
  },
  moveCaretToEnd,
  unreadableWords: unreadableWordsIn,
  change: changeOf,
  /** What scrolls may be the element, something in it, or something around it. */
  scrollDown: (element) => {
    const scroller = selfAndDescendants(element, scrolls)[0] ?? scrollerOf(element);
    const before = scroller.scrollTop;
    scroller.scrollBy({ top: scroller.clientHeight * 0.8, behavior: 'instant' });
    // A list that was busy when it reached its end may load more only on hearing of that again.
    if (scroller.scrollTop === before) scroller.dispatchEvent(new Event('scroll'));
    return scroller.scrollTop > before;
  },
};

const routeReaders: { [Name in keyof RouteReaders]: RouteReader<Name> } = {
  nothing: () => true,
  rows: readRows,
  scrollRows,
  namesOfKind: (results, kind) => namesOfKindIn(results.at(-1)?.scopes ?? [], kind),
  twins: (results) => {
    const last = results.at(-1);
    return last ? describeTwins(thingsIn(last), last.scopes ?? []) : [];
  },
  closedBranch: (results) => {
    const branch = results.at(-1)?.tree?.closedBranch;
    return branch ? joinPath(pathOf(branch)) : null;
  },
  submenu: () => submenuItems().map((item) => optionFactsOf(item)),
  pageText: (_, sought) => pageText(sought),
  foreignFrameText: () => (window.frameElement === null ? pageText() : null),
  document: () => ({
    startedAt: performance.timeOrigin,
    status: navigationEntry()?.responseStatus,
    hasFailed: isErrorPage(document.documentURI),
    frames: embeddedFramesIn([document.documentElement]).length,
  }),
  work: (_, question) => askWatchers('work', question),
  pageChange: (_, text) => changeOf(document.body ?? document.documentElement, text),
  complaints: () => complaintsIn(document.body ?? document.documentElement),
  title: () => document.title,
  focusTakesText: () => focusTakesText(document),
  navigationTiming: (_, name) => navigationEntry()?.[name] ?? 0,
  outcome: (results, typed) => {
    const control = trackedControl();
    const field = control && inputOf(control);
    const isIntercepted = Boolean(field && typed && interceptsKeys(field, typed));
    if (field && typed) sendKeyEvents(field, typed);
    startReading();
    const last = results.at(-1);
    const now = trackedControl() ?? (last && only(thingsIn(last)));
    if (!now || !isControlVisible(now)) return null;
    return {
      isReplaced: now !== trackedControl(),
      field: fieldValueOf(now),
      checked: checkedStateOf(now),
      hasFocusMoved: hasFocusMoved(),
      hasNewText: hasNewText(),
      interceptsKeys: isIntercepted,
    };
  },
};

export function callReader(name: string, results: StageResult[], argument: unknown): unknown {
  type Reader = (subject: unknown, argument: unknown, found?: StageResult) => unknown;
  if (name in routeReaders)
    return (routeReaders[name as keyof RouteReaders] as Reader)(results, argument);
  const last = results.at(-1);
  const element = last && only(thingsIn(last));
  return (
    element && (elementReaders[name as keyof ElementReaders] as Reader)(element, argument, last)
  );
}
