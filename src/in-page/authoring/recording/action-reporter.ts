// This file reports each action to the recorder outside the page.
import {
  scriptedMark,
  type Action,
  type ElementPath,
  type Message,
  type Vocabulary,
} from '../../../shared/authoring-protocol.js';
import { cleaned } from '../../../shared/plain-text.js';
import { Referrer } from '../refer.js';

export class ActionReporter {
  readonly referrer: Referrer;

  constructor(
    vocabulary: Vocabulary,
    private readonly post: (json: string) => void,
  ) {
    this.referrer = new Referrer(vocabulary);
  }

  refer(element: Element, ...kinds: string[]): ElementPath {
    return this.referrer.to({ element, kinds: kinds.length > 0 ? kinds : undefined });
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

  private messageFor(action: Action, on: ElementPath | undefined, id: string): Message {
    const heading = document.querySelector('h1');
    const title = cleaned(heading?.textContent ?? '') || document.title;
    return {
      type: 'action',
      id,
      action,
      on,
      address: location.href,
      title,
      frameName: window === top ? undefined : window.name,
    };
  }
}

export function newId(): string {
  return Math.random().toString(36).slice(2);
}

/** This runs `read` once the page has had time to react, and again for a page that animates. */
export function soon(read: () => void): void {
  for (const delay of [0, 60, 350]) setTimeout(read, delay);
}
