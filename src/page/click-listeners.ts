// A script can make a button of a plain `span` and leave no mark on it, so its listener is noted as it is added.
import { clickListenerQuestion } from '../shared/protocol.js';

/** This runs in the page before its scripts, so it must use nothing from outside itself. */
function noteListeners(question: string): void {
  const presses = new Set<unknown>(['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup']);
  const listening = new WeakSet<EventTarget>();

  const answer = (event: Event): void => {
    const element = event.composedPath()[0] as HTMLElement;
    // React listens at its root, but sets `onclick` on each element that has a handler.
    if (listening.has(element) || element.onclick) event.preventDefault();
  };
  addEventListener(question, answer, { capture: true });

  const { prototype } = EventTarget;
  prototype.addEventListener = new Proxy(Reflect.get(prototype, 'addEventListener'), {
    apply(original, target: EventTarget | undefined, args: unknown[]) {
      Reflect.apply(original, target, args);
      if (target && presses.has(args[0])) listening.add(target);
    },
  });
}

export const clickListenersScript = `(${String(noteListeners)})(${JSON.stringify(clickListenerQuestion)});`;
