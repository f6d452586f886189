// This file lists the words by which a person would name an element.
import { rolesOfKinds } from '../../shared/kinds.js';
import { nameForms } from '../../shared/name-forms.js';
import { lettersOf } from '../../shared/plain-text.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField, roleOf } from '../dom/roles.js';
import { childrenOf, contains, descendants, parentOf } from '../dom/tree.js';
import { tooltipAttributes, wordings } from '../guesses.js';
import { isHeaderOnly } from '../rows/table.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { groupsOf, joined, showsWords, wordPieces } from '../text/spellings.js';
import { isPainted, isRendered, isVisible, standInFor } from '../visibility/visibility.js';
import { isSegmented } from '../widgets/date-segments.js';
import { editorAround, editorBeside } from '../widgets/editors.js';
import { isMenu, namesOfMenu } from '../widgets/menus.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { headingInside, headingsBefore } from './headings.js';
import { labelsOf, namesInPieces } from './labels.js';
import { labelsBeside } from './nearby-labels.js';

/** A heading inside one of these belongs to a row or a member, and does not name the whole. */
const collectionRoles = [...rolesOfKinds('table', 'list', 'tabs', 'tree'), 'radiogroup'];
export const panelRoles = [...rolesOfKinds('panel', 'dialog'), 'article', 'main', 'search'];

/** A label's pieces leave out the words of the control that it wraps. */
export function piecesOfLabel(label: Element, control: Element): Piece[] {
  return piecesOf(label).filter(({ holder }) => !holder || !contains(control, holder));
}

function namesInLabel(label: Element, control: Element): string[] {
  if (!isPainted(label)) return [sourceTextOf(label)];
  const unseen = showsOnlyState(label, control)
    ? childrenOf(label).filter((each) => !showsWords(each))
    : [];
  const names = unseen.map(sourceTextOf).filter((name) => !wordings.switchState.test(name.trim()));
  return [...names, ...namesInPieces(piecesOfLabel(label, control))];
}

/** A switch's label may say only "Off" and "On", and leave the name to the words beside it. */
function showsOnlyState(label: Element, control: Element): boolean {
  return (
    hasRole(control, 'checkbox', 'switch') &&
    wordings.switchState.test(joined(wordPieces(piecesOf(label))))
  );
}

export function hasShownLabel(field: Element): boolean {
  return labelsOf(field).some(
    (label) =>
      isPainted(label) &&
      joined(wordPieces(piecesOf(label))) !== '' &&
      !showsOnlyState(label, field),
  );
}

function attributes(element: Element, names: string[]): string[] {
  return names.flatMap((name) => element.getAttribute(name) ?? []);
}

/** An icon button is named by the picture in it, and not by another that waits there hidden. */
export function namesOfPictures(element: Element): string[] {
  const isDrawn = (each: Element): boolean =>
    isRendered(each.localName === 'title' ? (parentOf(each) ?? each) : each);
  const pictures = descendants(
    element,
    (each) => matchesCss(each, 'img, svg, title, [title], [aria-label]') && isDrawn(each),
  );
  return pictures.flatMap((picture) =>
    picture.localName === 'title'
      ? picture.textContent
      : attributes(picture, ['alt', 'title', 'aria-label']),
  );
}

/** A transparent file field lies over the words that it is known by. */
function namesUnder(field: Element): string[] {
  const standIn = matchesCss(field, 'input[type=file]') ? standInFor(field) : undefined;
  return standIn ? namesInPieces(piecesOf(standIn)) : [];
}

/** The label of a select or an editor stands beside its box, and not beside the input in that. */
export function boxOfField(field: Element): Element {
  const switchBox = labelsOf(field).find(
    (label) => contains(label, field) && showsOnlyState(label, field),
  );
  return (
    switchBox ??
    selectWidgetOf(field)?.trigger ??
    editorAround(field) ??
    editorBeside(field)?.box ??
    field
  );
}

/** A field is labelled by its markup, or else by the layout around it. */
export function labelNamesOf(field: Element): string[] {
  const labels = labelsOf(field);
  const tied = [
    ...attributes(field, ['aria-label']),
    ...labels.flatMap((label) => namesInLabel(label, field)),
  ];
  if (hasShownLabel(field) || !(isField(field) || isSegmented(field))) return tied;
  return [
    ...tied,
    ...namesUnder(field),
    ...labelsBeside(field, boxOfField(field)).flatMap(namesInPieces),
  ];
}

function namesOfContainer(container: Element): string[] {
  const role = roleOf(container);
  const isRival = (other: Element): boolean => roleOf(other) === role && !isHeaderOnly(other);
  const caption = childrenOf(container).find((child) => matchesCss(child, 'caption, legend'));
  if (caption && isPainted(caption)) return namesInPieces(piecesOf(caption));
  const inside = hasRole(container, ...collectionRoles) ? [] : headingInside(container);
  const isDialog = hasRole(container, ...rolesOfKinds('dialog'));
  // A dialog's title need not be a heading.
  if (isDialog && inside.length === 0)
    return groupsOf(wordPieces(piecesOf(container)))
      .slice(0, 1)
      .flatMap(namesInPieces);
  const headings = inside.length > 0 ? inside : headingsBefore(container, isRival);
  return headings.flatMap(namesInPieces);
}

function namesFromContent(element: Element): string[] {
  if (!isVisible(element)) return [sourceTextOf(element), ...attributes(element, ['value'])];
  const words = namesInPieces(piecesOf(element));
  return words.some((name) => lettersOf(name) !== '')
    ? words
    : [...words, ...namesOfPictures(element)];
}

/** This gives every name of the element, in each form that it may be said in. */
export function namesOf(element: Element): string[] {
  const names = [
    ...labelNamesOf(element),
    ...attributes(element, [
      ...tooltipAttributes,
      'alt',
      'placeholder',
      'aria-placeholder',
      'data-placeholder',
    ]),
  ];
  if (isMenu(element)) names.push(...namesOfMenu(element));
  else if (hasRole(element, ...collectionRoles, ...panelRoles) || matchesCss(element, 'iframe'))
    names.push(...namesOfContainer(element));
  else if (!isField(element) || hasRole(element, 'checkbox', 'radio', 'switch'))
    names.push(...namesFromContent(element));
  return names.flatMap(nameForms);
}
