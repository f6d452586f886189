// Some editors take keys in a hidden element, and draw their text beside it.
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { isEditingHost, isField } from '../dom/roles.js';
import {
  ancestorsWithin,
  childNodesOf,
  childrenOf,
  descendants,
  isElement,
  isTag,
  isTextNode,
  selfAndDescendants,
  styleOf,
} from '../dom/tree.js';
import { depths, pixels } from '../guesses.js';
import { inShownOrder } from '../rows/rows.js';
import { isPainted, isRendered } from '../visibility/visibility.js';

function catchesKeys(element: Element): boolean {
  if ((element as { editContext?: unknown }).editContext) return true;
  if (!isTag(element, 'textarea') || !isRendered(element)) return false;
  const { width, height } = boxOf(element);
  const isInEditor = ancestorsWithin(element, depths.knownEditor).some((each) =>
    hasClass(each, 'codeEditor'),
  );
  return isInEditor || Math.min(width, height) <= pixels.maxKeyCatcher || !isPainted(element);
}

/** This gives the editor that a hidden text area takes keys for. */
export function editorAround(element: Element): Element | undefined {
  if (!catchesKeys(element)) return undefined;
  const around = ancestorsWithin(element, depths.editor);
  const known = around.find((each) => hasClass(each, 'codeEditor'));
  const holder =
    known ??
    around.find((each) => isPainted(each) && boxOf(each).height > pixels.maxKeyCatcher * 2);
  if (!holder || matchesCss(holder, 'body, form') || !isPainted(holder)) return undefined;
  return known ?? (descendants(holder, isField).length === 1 ? holder : undefined);
}

/** A frame of another origin has no document to give. */
function editableBodyOf(frame: Element): Element | undefined {
  const body = isTag(frame, 'iframe') ? frame.contentDocument?.body : undefined;
  return body && isEditableBody(body) ? body : undefined;
}

/** In design mode a frame's whole document is edited, and no attribute says so. */
export function isEditableBody(element: Element): boolean {
  return isTag(element, 'body') && element.isContentEditable;
}

/** Many editors and tag fields hide the field that has the label, and put themselves beside it. Their `input` takes the keys. */
export const editorBeside = perReading(
  (element: Element): { box: Element; input: Element } | undefined => {
    const isLine = isTag(element, 'input') && element.type === 'text';
    if (!(isLine || isTag(element, 'textarea')) || isPainted(element)) return undefined;
    const inputIn = (each: Element): Element | undefined =>
      isEditingHost(each) || editorAround(each) || (isLine && isTag(each, 'input'))
        ? each
        : editableBodyOf(each);
    for (const box of [element.nextElementSibling, element.previousElementSibling]) {
      if (!box || !isPainted(box) || (isLine && !hasClass(box, 'tagField'))) continue;
      const [input] = selfAndDescendants(box, isRendered).flatMap((each) => inputIn(each) ?? []);
      if (input) return { box, input };
    }
    return undefined;
  },
);

/** The text of an editor or an editable area leaves out its placeholder and line numbers. */
export function editorTextOf(editor: Element): string {
  const lines = descendants(editor, (each) => hasClass(each, 'codeLines'))[0];
  if (lines)
    return inShownOrder(childrenOf(lines), (line) => line)
      .map(contentOf)
      .join('\n')
      .replaceAll('\u00a0', ' ');
  const hasDecoration = descendants(editor, isDecoration).length > 0;
  if ((editor as HTMLElement).isContentEditable && !hasDecoration)
    return (editor as HTMLElement).innerText.trim();
  return childNodesOf(editor)
    .map((child) => (isBlock(child) ? `${contentOf(child)}\n` : contentOf(child)))
    .join('')
    .trim();
}

function isBlock(node: Node): boolean {
  return isElement(node) && !styleOf(node).display.startsWith('inline');
}

function isDecoration(element: Element): boolean {
  // A paragraph may have a placeholder's class, and draw that with CSS.
  const isUneditable = !(element as HTMLElement).isContentEditable;
  return (
    matchesCss(element, 'textarea, label, [aria-hidden=true]') ||
    (isUneditable && hasClass(element, 'editorDecoration'))
  );
}

function contentOf(node: Node): string {
  if (!isElement(node)) return isTextNode(node) ? node.data.replaceAll('\u200b', '') : '';
  return isDecoration(node) || !isRendered(node) ? '' : childNodesOf(node).map(contentOf).join('');
}
