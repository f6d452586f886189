// This watcher notes the field at which the browser shows its own validation message. That bubble is in no document.
import type { Tools } from './tools.js';

export function watchBubble(tools: Tools): void {
  type Field = HTMLInputElement;
  const refused = new Map<Field, Event>();
  let isOnlyAsking = false;

  // `checkValidity` sends the same event, and shows nothing.
  const askers = [HTMLFormElement, HTMLInputElement, HTMLSelectElement, HTMLTextAreaElement];
  for (const { prototype } of askers)
    tools.trap(prototype, 'checkValidity', (call, args) => {
      const wasAsking = isOnlyAsking;
      isOnlyAsking = true;
      try {
        return call(args);
      } finally {
        isOnlyAsking = wasAsking;
      }
    });

  const noteRefusal = (event: Event): void => {
    if (event.isTrusted && !isOnlyAsking) refused.set(event.target as Field, event);
  };
  // The bubble goes once its field loses the focus. Any other field loses it to the one that gets the bubble.
  const forget = (event: Event): void => {
    const [first] = [...refused].find(([, { defaultPrevented }]) => !defaultPrevented) ?? [];
    if (first === event.composedPath()[0]) refused.clear();
  };
  addEventListener('invalid', noteRefusal, true);
  addEventListener('focusout', forget, true);
  addEventListener('pointerdown', () => refused.clear(), true);
  tools.trap(Element.prototype, 'attachShadow', (call, args) => {
    const root = call(args) as ShadowRoot;
    root.addEventListener('invalid', noteRefusal, true);
    return root;
  });

  tools.answer('bubble', () => {
    for (const [field, { defaultPrevented }] of refused) {
      const isFocused = (field.getRootNode() as Document).activeElement === field;
      if (!isFocused || defaultPrevented || !field.validationMessage) continue;
      tools.pointAt(field);
      return true;
    }
    return false;
  });
}
