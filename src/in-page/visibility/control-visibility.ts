// What has the role or the label is often not what is painted. This is the one rule for what a person sees of a control.
import { perReading } from '../dom/memo.js';
import { isTag, styleOf } from '../dom/tree.js';
import { editorAround, editorBeside } from '../widgets/editors.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { isPainted, isVisible, standInFor } from './visibility.js';

/** The painted part is the control itself, its editor, the box of the select that it works for, or its stand-in. */
export const paintedPartOf = perReading((element: Element): Element | undefined => {
  const editor = editorAround(element) ?? editorBeside(element)?.box;
  if (editor) return editor;
  if (isTag(element, 'option') ? isVisible(element) : isPainted(element)) return element;
  const isRemoved = !isTag(element, 'select') && styleOf(element).display === 'none';
  const trigger = isRemoved ? undefined : selectWidgetOf(element)?.trigger;
  return trigger && isPainted(trigger) ? trigger : standInFor(element);
});

export function isControlVisible(element: Element): boolean {
  return paintedPartOf(element) !== undefined;
}
