// Everything that can be read from the page, by name. page/target.ts calls these with full types.
import { cleaned, type Spellings } from '../../shared/plain-text.js';
import { hasFocusMoved, hasNewText, track, trackedControl } from '../activity/tracked-control.js';
import { startReading } from '../dom/memo.js';
import { hasRole, isField } from '../dom/roles.js';
import { only, selfAndDescendants, styleOf } from '../dom/tree.js';
import { readRows, scrollRows } from '../rows/read-rows.js';
import { piecesOfRow } from '../rows/row-names.js';
import { scrollerOf, scrolls } from '../rows/virtual-window.js';
import {
  figuresOf,
  joined,
  languageOf,
  piecesOf,
  sourceTextOf,
  spellingsOf,
} from '../text/pieces.js';
import { isInViewport } from '../visibility/clipping.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isErased, isRendered } from '../visibility/visibility.js';
import { editorAround } from '../widgets/editors.js';
import {
  asSelectWidget,
  checkedStateOf,
  fieldValueOf,
  hasFocus,
  inputOf,
  isDisabled,
  isExpanded,
  isReadOnly,
} from '../widgets/fields.js';
import { choiceFactsOf, popUpFactsOf } from '../widgets/options.js';
import { pointerTargetOf } from '../widgets/pointer.js';
import { noteBeforeOpening } from '../widgets/pop-up.js';
import { openingPoint, saysOpen } from '../widgets/select-widget.js';
import { entryFactsOf, moveCaretToEnd, sendKeyEvents } from '../widgets/typing.js';
import { thingsIn, type StageResult } from './stages.js';

export interface TextFacts {
  /** Nothing where the element does not show. */
  spellings?: Spellings;
  /** The text to read a number from. */
  figures: string;
  language: string;
  /** The figures are a number as scripts write it, whatever the language. */
  isPlain: boolean;
  /** It has no text, shown or not. */
  isEmpty: boolean;
}

function textFactsOf(element: Element, found: StageResult): TextFacts {
  const holdsValue =
    element.matches('input, textarea') && (isField(element) || editorAround(element) !== undefined);
  const value = holdsValue ? cleaned(fieldValueOf(element)?.values[0] ?? '') : undefined;
  const row = found.rows?.[0];
  const pieces = row ? piecesOfRow(row) : piecesOf(element);
  const spellings: Spellings = value === undefined ? spellingsOf(pieces) : [value];
  const isBlank = sourceTextOf(element).trim() === '';
  // An element with nothing in it may have no size, and still has its empty text.
  const shows = isControlVisible(element) || (isBlank && isRendered(element) && !isErased(element));
  const content = pieces.filter(({ source }) => source !== 'hint' && source !== 'decoration');
  return {
    spellings: shows ? spellings : undefined,
    figures: value ?? element.getAttribute('aria-valuenow') ?? figuresOf(pieces),
    language: languageOf(element),
    isPlain: element.matches('input[type=number], input[type=range], [aria-valuenow]:not(input)'),
    isEmpty: shows ? (value ?? joined(content)) === '' : isBlank,
  };
}

function pageSpellings(): Spellings {
  return spellingsOf(piecesOf(document.body ?? document.documentElement));
}

/** Each gets the one element that the stages found. */
const elementReaders = {
  text: (element: Element, _: undefined, found: StageResult) => textFactsOf(element, found),
  value: (element: Element) => fieldValueOf(element) ?? null,
  state: (element: Element) => ({
    isDisabled: isDisabled(element),
    isReadOnly: isReadOnly(element),
    checked: checkedStateOf(element),
    isExpanded: isExpanded(element),
    hasFocus: hasFocus(element),
    isInViewport: isControlVisible(element) && isInViewport(pointerTargetOf(element).element),
    isRadio: hasRole(inputOf(element), 'radio'),
    isFileField: inputOf(element).matches('input[type=file]'),
    isNative: inputOf(element).matches('input, select, textarea'),
  }),
  attribute: (element: Element, name: string) => element.getAttribute(name),
  style: (element: Element, name: string) =>
    CSS.supports(name, 'initial') ? styleOf(element).getPropertyValue(name) : null,
  choice: choiceFactsOf,
  popUp: popUpFactsOf,
  /** Also starts to follow the element, and to watch for its list. */
  beforeOpening: (element: Element) => {
    const widget = asSelectWidget(element);
    if (trackedControl() !== element) track(element);
    noteBeforeOpening(widget);
    return { saysOpen: saysOpen(widget), position: openingPoint(widget.trigger) };
  },
  pointer: (element: Element) => {
    const { element: target, position } = pointerTargetOf(element);
    return { isElsewhere: target !== element, position };
  },
  /** Also starts to follow the element, for `outcome`. */
  beforeEntry: (element: Element) => {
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
  /** What scrolls may be the element, something in it, or something around it. */
  scrollDown: (element: Element) => {
    const scroller = selfAndDescendants(element, scrolls)[0] ?? scrollerOf(element);
    scroller.scrollBy({ top: scroller.clientHeight * 0.8, behavior: 'instant' });
    return true;
  },
};

/** Each gets all that the stages found, which may be nothing. */
const routeReaders = {
  nothing: () => true,
  rows: readRows,
  scrollRows,
  pageText: () => pageSpellings(),
  /** A frame of the same origin is read with the page around it. */
  foreignFrameText: () => (window.frameElement === null ? pageSpellings() : null),
  title: () => document.title,
  navigationTiming: (
    _: StageResult[],
    name: 'responseStart' | 'loadEventEnd' | 'domContentLoadedEventEnd',
  ) =>
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.[
      name
    ] ?? 0,
  /** What became of the held control. `typed` is the last character of the text that it was filled with. */
  outcome: (results: StageResult[], typed: string | undefined) => {
    const control = trackedControl();
    if (control && typed) {
      sendKeyEvents(inputOf(control), typed);
      startReading();
    }
    const last = results.at(-1);
    const now = trackedControl() ?? (last && only(thingsIn(last)));
    if (!now || !isControlVisible(now)) return null;
    return {
      isReplaced: now !== trackedControl(),
      field: fieldValueOf(now),
      checked: checkedStateOf(now),
      hasFocusMoved: hasFocusMoved(),
      hasNewText: hasNewText(),
    };
  },
};

export type ElementReaders = typeof elementReaders;
export type RouteReaders = typeof routeReaders;
export type Readers = ElementReaders & RouteReaders;

export function callReader(name: string, results: StageResult[], argument: unknown): unknown {
  type Reader = (subject: unknown, argument: unknown, found?: StageResult) => unknown;
  if (name in routeReaders)
    return (routeReaders[name as keyof typeof routeReaders] as Reader)(results, argument);
  const last = results.at(-1);
  const element = last && only(thingsIn(last));
  return (
    element && (elementReaders[name as keyof ElementReaders] as Reader)(element, argument, last)
  );
}
