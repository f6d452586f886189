import { isTag, styleOf } from '../dom/tree.js';
import { editorAround } from '../widgets/editors.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { isPainted, isVisible } from './visibility.js';

/** A field counts as visible where its editor is, or the trigger of the select that it works for. */
export function isControlVisible(element: Element): boolean {
  if (isVisible(element) || editorAround(element) !== undefined) return true;
  const isRemoved = !isTag(element, 'select') && styleOf(element).display === 'none';
  const trigger = isRemoved ? undefined : selectWidgetOf(element)?.trigger;
  return trigger !== undefined && isPainted(trigger);
}
