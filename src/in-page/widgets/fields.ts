// This file reads a control's value and state.
import type { CheckedState, FieldValue } from '../../shared/facts.js';
import type { Spellings } from '../../shared/plain-text.js';
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isControl, isEditingHost, isField } from '../dom/roles.js';
import { closest, descendants, isTag, only, selfAndDescendants } from '../dom/tree.js';
import { ratios } from '../guesses.js';
import { fileNames, piecesOf } from '../text/pieces.js';
import { spellingsOf } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isSegmented, segmentedValueOf } from './date-segments.js';
import { arrowBeside, openListIn } from './drop-downs.js';
import { editorAround, editorBeside, editorTextOf, isEditableBody } from './editors.js';
import { selectWidgetOf, widgetOfCombobox, type SelectWidget } from './select-widget.js';
import { tagsOf } from './tags.js';

/** A page file may point at a field's label or at a wrapper around it, and this gives the field itself. */
export function inputOf(element: Element): Element {
  const beside = editorBeside(element);
  if (beside) return beside.input;
  if (isField(element) || isSegmented(element)) return element;
  const labelled = closest(element, 'label') as HTMLLabelElement | undefined;
  if (labelled?.control && !isControl(element)) return labelled.control;
  const inside = descendants(
    element,
    (each) => (isField(each) || isSegmented(each)) && isControlVisible(each),
    {
      outermost: true,
    },
  );
  const isEditor = hasClass(element, 'codeEditor');
  return (isEditor ? inside[0] : only(inside)) ?? element;
}

function valuesOf(field: Element): Spellings | undefined {
  const editor = editorAround(field);
  if (editor) return [editorTextOf(editor)];
  if (isSegmented(field)) return segmentedValueOf(field);
  if (isTag(field, 'select'))
    return [[...field.selectedOptions].map(({ label }) => label).join(', '), field.value];
  if (isTag(field, 'input')) return [field.type === 'file' ? fileNames(field) : field.value];
  if (isTag(field, 'textarea')) return [field.value];
  const [ariaState, ...otherStates] = ['aria-valuenow', 'aria-valuetext'].flatMap(
    (name) => field.getAttribute(name) ?? [],
  );
  // Some sliders give a percentage in place of their value.
  const isBeyondRange = Number(ariaState) > Number(field.getAttribute('aria-valuemax') ?? Infinity);
  if (isBeyondRange && hasRole(field, 'slider')) return undefined;
  if (ariaState !== undefined) return [ariaState, ...otherStates];
  if (isEditingHost(field) || isEditableBody(field)) return [editorTextOf(field)];
  // A wrapper around several fields has no one value.
  return descendants(field, isField).length > 0 ? undefined : spellingsOf(piecesOf(field));
}

export function fieldValueOf(element: Element): FieldValue | undefined {
  const field = inputOf(element);
  const values = valuesOf(field);
  if (!values) return undefined;
  // A select whose chosen option has no value shows a prompt, such as "Choose…".
  const hasNoValue = isTag(field, 'select') ? field.value === '' : values[0] === '';
  const isHalfEntered = isTag(field, 'input') && field.validity.badInput;
  const isEmpty = hasNoValue && !isHalfEntered;
  const tags = (isEmpty && tagsOf(field)) || [];
  return {
    values,
    isEmpty,
    isPassword: matchesCss(field, 'input[type=password]'),
    ...(isHalfEntered && { isHalfEntered }),
    ...(tags.length > 0 && { tags }),
  };
}

/** The answer is undefined for an element that is nothing to edit. */
export function isReadOnly(element: Element): boolean | undefined {
  const field = inputOf(element);
  if (field.getAttribute('contenteditable') === 'false') return true;
  if (!isField(field) && !(field as HTMLElement).isContentEditable) return undefined;
  return matchesCss(field, 'input[readonly], textarea[readonly], [aria-readonly=true]');
}

/** The answer is undefined where the element does not expose this state. */
export function checkedStateOf(element: Element): CheckedState | undefined {
  const field = element.hasAttribute('aria-pressed') ? element : inputOf(element);
  // A switch may be drawn from its ARIA state, and leave its input as it falls.
  const isDrawnFromAria = matchesCss(field, '[role=switch][aria-checked]');
  if (isTag(field, 'input') && ['checkbox', 'radio'].includes(field.type) && !isDrawnFromAria) {
    if (field.type === 'checkbox' && field.indeterminate) return 'partly checked';
    return field.checked ? 'checked' : 'unchecked';
  }
  const ariaState = field.getAttribute('aria-checked') ?? field.getAttribute('aria-pressed');
  if (ariaState === 'mixed') return 'partly checked';
  if (ariaState !== null) return ariaState === 'true' ? 'checked' : 'unchecked';
  const native = only(
    descendants(field, (each) => matchesCss(each, 'input[type=checkbox], input[type=radio]')),
  );
  return native && checkedStateOf(native);
}

export function hasFocus(element: Element): boolean {
  const isActive = (each: Element): boolean =>
    (each.getRootNode() as Document | ShadowRoot).activeElement === each;
  const frame = element.ownerDocument.defaultView?.frameElement;
  // Only a wrapper that hugs its field stands for it.
  const field = inputOf(element);
  const hugsField =
    boxOf(element).height <= ratios.maxFieldWrapperHeight * boxOf(field).height ||
    editorAround(field) === element;
  return (isActive(element) || (hugsField && isActive(field))) && (!frame || hasFocus(frame));
}

/** What a page file calls a select may be a part of one, a wrapper around one, or one with no roles at all. */
export function asSelectWidget(element: Element): SelectWidget {
  const control = (isTag(element, 'label') ? element.control : arrowBeside(element)) ?? element;
  const inner = selfAndDescendants(control, (each) => selectWidgetOf(each) !== undefined)[0];
  const holdsList = openListIn(control) !== undefined;
  return (
    (inner && selectWidgetOf(inner)) ?? widgetOfCombobox(holdsList ? control : inputOf(control))
  );
}
