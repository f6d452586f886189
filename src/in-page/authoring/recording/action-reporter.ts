// This file reports each action to the recorder outside the page.
import {
  scriptedMark,
  type Action,
  type ElementPath,
  type Message,
  type ScreenFacts,
  type Vocabulary,
} from '../../../shared/authoring-protocol.js';
import { markedLater } from '../../../shared/element-paths.js';
import { descendants } from '../../dom/tree.js';
import { kindOf } from '../../naming/kind-of.js';
import { isControlVisible } from '../../visibility/control-visibility.js';
import { revealerOf } from '../hover-rules.js';
import { Referrer } from '../refer.js';
import { screenFacts } from '../screen-facts.js';

export class ActionReporter {
  readonly referrer: Referrer;
  /** This is how the page was at the first action at its address. */
  private arrival: { address: string; facts: ScreenFacts; shown: WeakSet<Element> } | undefined;

  constructor(
    vocabulary: Vocabulary,
    private readonly post: (json: string) => void,
  ) {
    this.referrer = new Referrer(vocabulary);
  }

  refer(element: Element, ...kinds: string[]): ElementPath {
    const path = this.referrer.to({ element, kinds: kinds.length > 0 ? kinds : undefined });
    // A text is likely to be a message, which only an action brings about.
    const isLater = !this.arrived().shown.has(element) || kindOf(element) === 'text';
    return isLater ? markedLater(path) : path;
  }

  send(message: Message): void {
    this.post(JSON.stringify(message));
  }

  /** The result is the action's id, under which it can be reported again. */
  report(action: Action, on: ElementPath | undefined, id = newId()): string {
    this.send(this.messageFor(action, on, id));
    return id;
  }

  /** An event that a script has made counts only if that script is not the page's. */
  reportIfDriven(action: Action, on: ElementPath): void {
    console.debug(scriptedMark, JSON.stringify(this.messageFor(action, on, newId())));
  }

  private arrived(): NonNullable<ActionReporter['arrival']> {
    if (this.arrival?.address === location.href) return this.arrival;
    const isAtRest = (each: Element): boolean => isControlVisible(each) && !revealerOf(each);
    const isListable = (each: Element): boolean => kindOf(each) !== 'text';
    const shown = descendants(
      document.documentElement,
      (each) => isListable(each) && isAtRest(each),
    );
    return (this.arrival = {
      address: location.href,
      facts: screenFacts(),
      shown: new WeakSet(shown),
    });
  }

  private messageFor(action: Action, on: ElementPath | undefined, id: string): Message {
    return {
      type: 'action',
      id,
      action,
      on,
      address: location.href,
      screen: this.arrived().facts,
      frameName: window === top ? undefined : window.name,
    };
  }
}

export function newId(): string {
  return Math.random().toString(36).slice(2);
}

/** This runs `read` once the page has had time to react. Unless that must be at once, it runs again for a page that animates. */
export function soon(read: () => void, when?: 'at once'): void {
  for (const delay of when ? [0, 60] : [0, 60, 350]) setTimeout(read, delay);
}
