import { editorAround } from './editors.js';
import { selectWidgetOf } from './select-widget.js';
import { isPainted, isSeen } from './sight.js';
import { isTag, styleOf } from './tree.js';

/** A field counts as seen where its editor is, or the face of the select that it works for. */
export function isFieldSeen(element: Element): boolean {
  if (isSeen(element) || editorAround(element) !== undefined) return true;
  const isRemoved = !isTag(element, 'select') && styleOf(element).display === 'none';
  const face = isRemoved ? undefined : selectWidgetOf(element)?.face;
  return face !== undefined && isPainted(face);
}
