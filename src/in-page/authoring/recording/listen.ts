// This file listens to a person, from a world of its own that the page's scripts cannot reach.
import type { Picking, Vocabulary } from '../../../shared/authoring-protocol.js';
import { startReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { isElement, isTextNode } from '../../dom/tree.js';
import { ActionReporter } from './action-reporter.js';
import { Bar } from './bar.js';
import { pickedAt, reportCheck } from './checks.js';
import { Fields } from './fields.js';
import { Keyboard } from './keyboard.js';
import { Pointer } from './pointer.js';
import { Reveals } from './reveals.js';
import { Scrolling } from './scrolling.js';

export interface Recording {
  /** Every frame must hear of this, since the bar is only in the top one. */
  setPicking(picking: Picking): void;
  /** The bar shows these words for a while. */
  tell(notice: string): void;
  stop(): void;
}

/** These events are kept from the app while they are on the bar, or pick something to check. */
const pointerEvents = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'click',
  'auxclick',
  'dblclick',
  'contextmenu',
];

/** An event on words that a custom element shows in a slot names that element, and not the slot. */
function drawnAt(hit: Element, event: Event): Element {
  if (!hit.shadowRoot || !(event instanceof MouseEvent)) return hit;
  const isUnderPointer = (words: Text): boolean => {
    const range = document.createRange();
    range.selectNodeContents(words);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    return (
      event.clientX >= left &&
      event.clientX <= right &&
      event.clientY >= top &&
      event.clientY <= bottom
    );
  };
  return [...hit.childNodes].filter(isTextNode).find(isUnderPointer)?.assignedSlot ?? hit;
}

export function startRecording(vocabulary: Vocabulary, post: (json: string) => void): Recording {
  const reporter = new ActionReporter(vocabulary, post);
  const listening = new AbortController();
  const fields = new Fields(reporter);
  const reveals = new Reveals(listening.signal);
  const pointer = new Pointer(reporter, fields, reveals);
  const keyboard = new Keyboard(reporter, fields);
  const scrolling = new Scrolling(reporter);
  const bar = new Bar();
  const attachers: (() => void)[] = [];
  let picking: Picking;
  /** This is true from a press that belongs to the recorder until the next press. */
  let isSwallowing = false;

  const on = <Name extends keyof WindowEventMap>(
    type: Name,
    handle: (event: WindowEventMap[Name], hit: Element) => void,
    { alsoScripted = false } = {},
  ): void => {
    const listener = (event: WindowEventMap[Name]): void => {
      const [hit] = event.composedPath() as Node[];
      if (!hit || !isElement(hit) || !(event.isTrusted || alsoScripted)) return;
      startReading();
      handle(event, drawnAt(hit, event));
    };
    attachers.push(() =>
      addEventListener(type, listener, { capture: true, signal: listening.signal }),
    );
  };
  const setPicking = (now: Picking): void => {
    picking = now;
    bar.showPicking(now);
  };
  const choosePicking = (now: Picking): void => {
    setPicking(now);
    reporter.send({ type: 'picking', picking: now });
  };

  on('pointerdown', (event, hit) => {
    const command = bar.commandAt(event);
    isSwallowing = command !== undefined || picking !== undefined;
    scrolling.end();
    reveals.press(hit);
    if (!isSwallowing) return pointer.down(event, hit);
    fields.leave();
    if (command === 'move') bar.move();
    else if (command === 'finish') reporter.send({ type: 'finish' });
    else if (command === 'content' || command === 'visible')
      choosePicking(picking === command ? undefined : command);
    else if (command === undefined) {
      reportCheck(hit, picking, reporter);
      choosePicking(undefined);
    }
  });
  for (const type of pointerEvents)
    on(type as 'click', (event) => {
      // A click that a key has caused has no count.
      if (!isSwallowing || (type === 'click' && event.detail === 0)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    });
  on('pointerover', (event, hit) => {
    if (picking) bar.mark(bar.commandAt(event) ? undefined : pickedAt(hit));
    else reveals.pointerOver(hit);
  });
  on('pointerup', (event, hit) => pointer.up(event, hit));
  on('dblclick', (_, hit) => pointer.doubleClick(hit));
  on('dragstart', (_, hit) => pointer.dragStart(hit));
  on('drop', (event, hit) => pointer.drop(event, hit));
  on('wheel', (_, hit) => scrolling.wheel(hit));
  on('keydown', (event, hit) => {
    if (picking && event.key === 'Escape') {
      event.stopImmediatePropagation();
      return choosePicking(undefined);
    }
    scrolling.end();
    reveals.press(hit);
    keyboard.keyDown(event, hit);
  });
  on('beforeinput', (_, hit) => fields.beforeInput(hit));
  on('input', (event, hit) => fields.input(event, hit), { alsoScripted: true });
  on('click', (_, hit) => matchesCss(hit, 'input[type=file]') && fields.chooserOpens(hit), {
    alsoScripted: true,
  });
  addEventListener('pagehide', () => fields.leave(), { signal: listening.signal });

  // `document.open()`, with which editors fill their frames, removes every listener.
  // https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#document-open-steps
  const attachAll = (): void => attachers.forEach((attach) => attach());
  new MutationObserver(attachAll).observe(document, { childList: true });
  attachAll();

  const { navigation } = window as { navigation?: EventTarget };
  navigation?.addEventListener('navigate', (event) => {
    const { navigationType, userInitiated } = event as {
      navigationType?: string;
      userInitiated?: boolean;
    };
    if (navigationType === 'traverse' && !userInitiated) reporter.send({ type: 'traversal' });
  });

  const keeping = setInterval(() => bar.keepOnTop(), 250);
  addEventListener('load', () => bar.keepOnTop(), { signal: listening.signal });
  if (document.readyState === 'complete') bar.keepOnTop();
  return {
    setPicking,
    tell: (notice) => bar.tell(notice),
    stop() {
      scrolling.end();
      fields.leave();
      listening.abort();
      clearInterval(keeping);
      bar.remove();
    },
  };
}
