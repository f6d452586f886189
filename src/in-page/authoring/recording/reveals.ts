// This file notes which controls have come to show, and over what the pointer was when they did.
import { boxOf, gapBetween } from '../../dom/boxes.js';
import { startReading } from '../../dom/memo.js';
import { ancestorsWithin, ancestry, closest, contains } from '../../dom/tree.js';
import { depths, pixels } from '../../guesses.js';
import { isControlVisible } from '../../visibility/control-visibility.js';
import { floats } from '../../visibility/layers.js';
import { controlAt, controlsIn } from '../control-parts.js';
import { revealerOf } from '../hover-rules.js';
import { dataRowAround, repeatAround } from '../repeats.js';

/** This must be quick, since it is read each time the pointer enters an element. */
const anyControl =
  'a, button, input, select, textarea, summary, li, svg, i, [role], [onclick], [tabindex], [title]';
/** What is taller than this share of the window is no card or row. */
const maxSpotShare = 0.5;
/** The page is looked at this many milliseconds after it has changed. */
const lookDelay = 150;

function shownNow(): Set<Element> {
  const shows = (each: Element): boolean =>
    each.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  return new Set([...document.querySelectorAll(anyControl)].filter(shows));
}

/** The spot is what a step hovers over: the row or card that holds both, or the control from which a menu hangs. */
function spotFor(revealed: Element, hovered: Element): Element | undefined {
  const row = dataRowAround(revealed);
  if (row) return contains(row, hovered) ? row : undefined;
  const own = controlAt(hovered) ?? hovered;
  const menu = ancestry(revealed).find(floats);
  const hangsFromIt = menu && gapBetween(boxOf(menu), boxOf(own)) <= pixels.maxListDistance;
  const holder = [own, ...ancestorsWithin(own, depths.menuItem)].find((each) =>
    contains(each, revealed),
  );
  const isSmall = (each: Element): boolean => boxOf(each).height < maxSpotShare * innerHeight;
  const isNear = (hangsFromIt && !contains(menu, own)) || (holder && isSmall(holder));
  if (!isNear || !isSmall(own)) return undefined;
  return contains(revealed, own) ? (holder?.parentElement ?? undefined) : own;
}

export class Reveals {
  private shown = shownNow();
  private readonly spots = new WeakMap<Element, Element>();
  /** The pointer has been over this since the last look, with no click or key meanwhile. */
  private hovered: Element | undefined;
  private lastPressed: Element | undefined;
  /** Scripts have added or changed these since the last look. */
  private changed = new WeakSet<Node>();
  private isLookDue = false;
  private readonly observer = new MutationObserver((records) => {
    this.noteChanges(records);
    if (!this.isLookDue) setTimeout(() => this.lookAfterChange(), lookDelay);
    this.isLookDue = true;
  });

  constructor(signal: AbortSignal) {
    this.observer.observe(document, { subtree: true, childList: true, attributes: true });
    signal.addEventListener('abort', () => this.observer.disconnect());
  }

  pointerOver(hit: Element): void {
    this.look(hit);
    // What shows while the pointer rests on a control that was clicked is that click's doing.
    this.hovered = this.lastPressed && contains(this.lastPressed, hit) ? undefined : hit;
  }

  /** This is called for a click or a key, before the page reacts. */
  press(pressed: Element): void {
    this.look(undefined);
    this.hovered = undefined;
    this.lastPressed = controlAt(pressed) ?? pressed;
  }

  /** The result tells whether other controls show by the time that it is called. */
  watch(): () => boolean {
    const before = this.shown;
    return () => {
      const now = shownNow();
      return now.size !== before.size || [...now].some((each) => !before.has(each));
    };
  }

  /** The pointer must pass over these, in this order, for the element to show. */
  spotsBefore(element: Element, depth = depths.menuItem): Element[] {
    const spot = this.spotByRule(element) ?? this.spotByWatching(element);
    const isUsable = spot && depth > 0 && !contains(element, spot) && isControlVisible(spot);
    return isUsable ? [...this.spotsBefore(spot, depth - 1), spot] : [];
  }

  private spotByRule(element: Element): Element | undefined {
    const revealer = revealerOf(element);
    if (!revealer || repeatAround(revealer, document.documentElement)) return revealer;
    return controlsIn(revealer).find((each) => revealerOf(each) !== revealer) ?? revealer;
  }

  private spotByWatching(element: Element): Element | undefined {
    return this.spots.get(closest(element, anyControl) ?? element);
  }

  /** What a script has drawn must be known before a style sheet shows more of it. */
  private lookAfterChange(): void {
    this.isLookDue = false;
    startReading();
    this.look(undefined);
  }

  private noteChanges(records: MutationRecord[]): void {
    for (const { type, target, addedNodes } of records)
      for (const node of type === 'attributes' ? [target] : addedNodes) this.changed.add(node);
  }

  /** A script reacts after the pointer has entered an element, and a style sheet before. */
  private look(entered: Element | undefined): void {
    this.noteChanges(this.observer.takeRecords());
    const [before, now] = [this.shown, shownNow()];
    for (const each of [...now].filter((control) => !before.has(control))) {
      const isByScript = ancestry(each).some((holder) => this.changed.has(holder));
      const causes = [this.hovered, isByScript ? undefined : entered];
      const spot = causes.map((cause) => cause && spotFor(each, cause)).find(Boolean);
      if (spot) this.spots.set(each, spot);
      else this.spots.delete(each);
    }
    this.shown = now;
    this.changed = new WeakSet();
  }
}
