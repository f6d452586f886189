// This reads the browser's own validation message, which shows in a bubble at its field and is in no document.
import { cleaned } from '../../shared/plain-text.js';
import { nodesFromWatchers } from '../activity/watchers.js';
import { contains, isTag } from '../dom/tree.js';

/** The list has the message, if its field is in the element. */
export function bubbleTextsIn(element: Element): string[] {
  const view = element.ownerDocument.defaultView;
  const [field] = (view && nodesFromWatchers('bubble', view)?.keys()) ?? [];
  if (field && contains(element, field as Element))
    return [cleaned((field as HTMLInputElement).validationMessage)];

  // The bubble's field has the focus, so only the frame that has it need be asked.
  const focused = element.ownerDocument.activeElement;
  const framed = focused && isTag(focused, 'iframe') && contains(element, focused);
  const inner = framed ? focused.contentDocument?.documentElement : undefined;
  return inner ? bubbleTextsIn(inner) : [];
}
