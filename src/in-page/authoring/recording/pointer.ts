// This file turns what a person does with the pointer into actions.
import type { Action, ElementPath, Gesture } from '../../../shared/authoring-protocol.js';
import { boxOf } from '../../dom/boxes.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole } from '../../dom/roles.js';
import { ancestry, closest, contains, isTag } from '../../dom/tree.js';
import { containerKindOf } from '../../naming/kind-of.js';
import { controlAt } from '../control-parts.js';
import { newId, soon, type ActionReporter } from './action-reporter.js';
import { intentOf, plainClick, referToThing, thingAt } from './clicks.js';
import { notePasswordFields } from './field-values.js';
import type { Fields } from './fields.js';
import { modifiersOf } from './keys.js';
import { Reaction } from './reaction.js';
import type { Reveals } from './reveals.js';

/** A pointer that moves further than this, in pixels, drags. */
const dragDistance = 8;
const [middleButton, rightButton] = [1, 2];

interface Press {
  x: number;
  y: number;
  /** This is the control or other thing that was pressed, and where it was then. */
  source: Element;
  sourceBox: DOMRect;
  intent: Gesture;
  hovers: ElementPath[];
  /** It hit no control, so it counts only if the page reacts. */
  reaction?: Reaction;
}

interface Click {
  id: string;
  hoverIds: string[];
  press: Press;
}

const unwritable = (what: string): Gesture => ({ action: { type: 'unwritable', what } });

export class Pointer {
  private press: Press | undefined;
  /** These are the last two clicks, which a double click replaces. */
  private clicks: Click[] = [];

  constructor(
    private readonly reporter: ActionReporter,
    private readonly fields: Fields,
    private readonly reveals: Reveals,
  ) {}

  down(event: PointerEvent, hit: Element): void {
    notePasswordFields();
    this.press = undefined;
    const isClosingList = this.fields.entry?.choosing?.isOpen;
    if (this.fields.takesPress(event, hit)) return;
    const control = controlAt(hit);
    const thing = control ?? thingAt(hit);
    // A step that selects closes its list by itself.
    if (!thing && isClosingList) return;

    const source = thing ?? hit;
    const spots = thing ? this.reveals.spotsBefore(thing) : [];
    this.press = {
      x: event.clientX,
      y: event.clientY,
      source,
      sourceBox: boxOf(source),
      intent: withButton(this.intentAt(hit, control, thing), event, source),
      hovers: spots.map((spot) => referToThing(spot, this.reporter)),
      reaction:
        control || isDrawing(hit)
          ? undefined
          : new Reaction(thing ? undefined : this.reveals.watch()),
    };
    // The browser's menu takes the release of the right button.
    if (event.button === rightButton) this.up(event, hit);
  }

  up(event: MouseEvent, hit: Element): void {
    const { press } = this;
    const { entry } = this.fields;
    this.press = undefined;
    if (entry) soon(() => entry.read());
    if (!press) return;
    const hasMoved = Math.hypot(event.clientX - press.x, event.clientY - press.y) > dragDistance;
    const isDrag =
      hasMoved && (!contains(press.source, hit) || !press.intent.on || isCarried(press));
    if (!isDrag) return this.click(press);
    press.reaction?.stop();
    if (getSelection()?.isCollapsed) this.dropOn(underPointer(event, press.source) ?? hit, press);
  }

  doubleClick(hit: Element): void {
    const [first, second] = this.clicks;
    if (!first || !second) return;
    const { source, intent } = first.press;
    // Ticking a box twice is two actions, each with a state of its own.
    const isOnSame = contains(source, hit) || !source.isConnected;
    if (!isOnSame || intent.action.type !== 'click') return;
    for (const { press } of this.clicks) press.reaction?.stop();
    for (const id of [second.id, ...second.hoverIds]) this.reporter.send({ type: 'undone', id });
    this.reporter.report({ type: 'doubleClick' }, intent.on, first.id);
    this.clicks = [];
  }

  dragStart(hit: Element): void {
    if (this.press) this.press.intent = { action: plainClick, on: this.reporter.refer(hit) };
  }

  drop(event: DragEvent, hit: Element): void {
    if (this.press) this.dropOn(hit, this.press);
    else if (event.dataTransfer?.files.length)
      this.reporter.report({ type: 'unwritable', what: 'Dropping a file' }, undefined);
    this.press = undefined;
  }

  private intentAt(
    hit: Element,
    control: Element | undefined,
    thing: Element | undefined,
  ): Gesture {
    if (control) return intentOf(control, this.reporter);
    if (thing) return { action: plainClick, on: referToThing(thing, this.reporter) };
    return unwritable(isDrawing(hit) ? 'A click on a canvas' : 'A click on empty space');
  }

  private click(press: Press): void {
    const { reporter } = this;
    const { action, on } = press.intent;
    const hoverIds = press.hovers.map((spot) => reporter.report({ type: 'hover' }, spot));
    // Whether a click on empty space does anything is only known afterwards.
    if (!on && press.reaction) return press.reaction.ifAny(() => reporter.report(action, on));
    // A click on a native option is told by its select, and only a double click needs a step.
    const id = isTag(press.source, 'option') ? newId() : reporter.report(action, on);
    this.clicks = [...this.clicks.slice(-1), { id, hoverIds, press }];
    if (on) this.fields.noteClick(id, on);
    if (on?.at(-1)?.type === 'known') press.reaction?.stop();
    press.reaction?.ifNone(() => {
      for (const each of [id, ...hoverIds]) reporter.send({ type: 'undone', id: each });
    });
  }

  private dropOn(hit: Element, { intent, source, hovers }: Press): void {
    const { reporter } = this;
    if (!intent.on) {
      const what = isDrawing(source) ? 'Dragging on a canvas' : 'Dragging over empty space';
      return void reporter.report({ type: 'unwritable', what }, undefined);
    }
    const list = ancestry(hit).find((each) => containerKindOf(each) === 'list');
    const isSameList = list && contains(list, source);
    const target = (isSameList ? closest(hit, 'li') : list) ?? hit;
    for (const spot of hovers) reporter.report({ type: 'hover' }, spot);
    reporter.report({ type: 'drag', to: reporter.refer(target) }, intent.on);
  }
}

function isDrawing(element: Element): boolean {
  return matchesCss(element, 'canvas');
}

/** What is dragged may follow the pointer, and so lie under it all the way. */
function isCarried({ source, sourceBox }: Press): boolean {
  const { left, top } = boxOf(source);
  return Math.hypot(left - sourceBox.left, top - sourceBox.top) > dragDistance;
}

function underPointer({ clientX, clientY }: MouseEvent, source: Element): Element | undefined {
  const [top, ...below] = document.elementsFromPoint(clientX, clientY);
  if (!top || !contains(source, top)) return undefined;
  return below.find((each) => !contains(source, each) && !contains(each, source));
}

/** The middle button opens a link in a new tab, as a click with Control does. */
function withButton(intent: Gesture, event: MouseEvent, source: Element): Gesture {
  if (!intent.on) return intent;
  const isMiddle = event.button === middleButton;
  if (isMiddle && !hasRole(source, 'link')) return unwritable('A click with the middle button');
  const modifiers = isMiddle ? ['ControlOrMeta'] : modifiersOf(event);
  const button = event.button === rightButton ? 'right' : 'left';
  const action: Action = { type: 'click', button, modifiers };
  return button === 'right' || modifiers.length > 0 ? { ...intent, action } : intent;
}
