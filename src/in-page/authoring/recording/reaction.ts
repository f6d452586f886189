// A click on something that is no control counts only if the page reacts to it.

/** For this many milliseconds, a change of the page counts as the reaction. A server may have to answer first. */
const reactionTime = 1_500;

export class Reaction {
  private readonly listening = new AbortController();
  private readonly observer: MutationObserver;
  private hasReacted = false;
  private onReaction: (() => void) | undefined;

  /** With `isTelling`, a change counts only when that says so. */
  constructor(isTelling: () => boolean = () => true) {
    this.observer = new MutationObserver((records) => {
      const isOfApp = records.some(({ target }) => target.nodeName !== 'READTHROUGH-BAR');
      if (isOfApp && isTelling()) this.react();
    });
    this.observer.observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    const { navigation } = window as { navigation?: EventTarget };
    navigation?.addEventListener('navigate', () => this.react(), { signal: this.listening.signal });
  }

  /** The act is done when the page has reacted, which may be at once. */
  ifAny(act: () => void): void {
    if (this.hasReacted) return act();
    this.onReaction = act;
    this.ifNone(() => undefined);
  }

  /** The act is done once the time is up, or the person goes on to something else. */
  ifNone(act: () => void): void {
    const { signal } = this.listening;
    const end = (): void => {
      if (signal.aborted) return;
      this.stop();
      act();
    };
    setTimeout(end, reactionTime);
    // The right button's click is told before its own `mousedown`. The second click of a double click is nothing else.
    const endAtClick = (): void =>
      addEventListener('mousedown', ({ detail }) => detail < 2 && end(), { capture: true, signal });
    addEventListener('pointerdown', endAtClick, { capture: true, signal });
    addEventListener('keydown', end, { capture: true, signal });
  }

  stop(): void {
    this.observer.disconnect();
    this.listening.abort();
  }

  private react(): void {
    this.hasReacted = true;
    this.stop();
    this.onReaction?.();
  }
}
