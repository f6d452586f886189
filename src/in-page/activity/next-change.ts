/**
 * The promise resolves when the page next changes or sends `signal`, or after `limit` milliseconds. It is handed to
 * `evaluate`, so it must use nothing from outside itself.
 */
export function nextChange({ limit, signal }: { limit: number; signal: string }): Promise<void> {
  return new Promise((resolve) => {
    const events = [
      'input',
      'change',
      'focusin',
      'transitionend',
      'animationend',
      'load',
      'scroll',
    ];
    const listening = new AbortController();
    const done = (): void => {
      observer.disconnect();
      listening.abort();
      resolve();
    };
    const observer = new MutationObserver(done);
    // The watchers would take a `setTimeout` for one of the app's.
    AbortSignal.timeout(limit).addEventListener('abort', done);
    performance.addEventListener(signal, done, { signal: listening.signal });
    const watch = (root: Document | ShadowRoot): void => {
      observer.observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      for (const type of events)
        root.addEventListener(type, done, { capture: true, signal: listening.signal });
      for (const element of root.querySelectorAll('*')) {
        const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
        if (inner) watch(inner);
      }
    };
    watch(document);
  });
}
