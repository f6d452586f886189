import { isTag, styleOf } from '../dom/tree.js';
import { editorAround } from '../widgets/editors.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { isPainted, isSeen } from './visibility.js';

/** A field counts as seen where its editor is, or the face of the select that it works for. */
export function isFieldSeen(element: Element): boolean {
  if (isSeen(element) || editorAround(element) !== undefined) return true;
  const isRemoved = !isTag(element, 'select') && styleOf(element).display === 'none';
  const face = isRemoved ? undefined : selectWidgetOf(element)?.face;
  return face !== undefined && isPainted(face);
}
