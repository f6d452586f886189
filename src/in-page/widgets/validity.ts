// This file reads whether a field must be filled, and what the browser or the app has against its value.
import type { ValidityFacts } from '../../shared/facts.js';
import { cleaned, includesText, spells } from '../../shared/plain-text.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import {
  ancestry,
  contains,
  descendants,
  hostOf,
  innermost,
  isElement,
  isTag,
  referencedBy,
  selfAndAncestorsWithin,
  selfAndDescendants,
  siblingsOf,
} from '../dom/tree.js';
import { depths, wordings } from '../guesses.js';
import { labelsOf } from '../naming/labels.js';
import { boxOfField, piecesOfLabel } from '../naming/names.js';
import { holdsField, labelsBeside } from '../naming/nearby-labels.js';
import { bubbleTextsIn } from '../text/bubble.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { groupsOf, joined, showsWords, wordPieces } from '../text/spellings.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { isGreen, isRed } from '../visibility/looks.js';
import { inputOf } from './fields.js';
import { isPressable } from './pressables.js';
import { selectWidgetOf } from './select-widget.js';

/** A control may keep its state on any of these: a select's hidden field, a custom element, a group or its members. */
function partsOf(element: Element): Element[] {
  const field = inputOf(element);
  const widget = selectWidgetOf(field);
  const members = isField(field) ? [] : descendants(field, isField);
  const group = ancestry(field).find((each) => hasRole(each, 'radiogroup'));
  const parts = [
    element,
    field,
    widget?.combobox,
    widget?.trigger,
    widget?.native,
    hostOf(field),
    group,
    ...members,
  ];
  return [...new Set(parts.filter((part) => part !== undefined))];
}

/** These are the boxes around the control that hold no other field, the innermost first. */
function wrappersOf(box: Element): Element[] {
  const holdsOther = (wrapper: Element): boolean =>
    descendants(
      wrapper,
      (each) =>
        isField(each) && isControlVisible(each) && !contains(box, each) && !contains(each, box),
    ).length > 0;
  const around = selfAndAncestorsWithin(box, depths.nearbyLabel);
  const end = around.findIndex(
    (each) => each !== box && (matchesCss(each, 'form, body, main, dialog') || holdsOther(each)),
  );
  return end < 0 ? around : around.slice(0, end);
}

function labelPiecesOf(field: Element, box: Element): Piece[][] {
  const tied = labelsOf(field).map((label) => piecesOfLabel(label, field));
  const legend = field.querySelector(':scope > legend');
  if (legend) return [piecesOf(legend)];
  return tied.length > 0 ? tied : labelsBeside(field, box);
}

function saysRequired(labels: Piece[][]): boolean {
  return labels.some((pieces) => wordings.requiredMark.test(joined(pieces)));
}

function looksLikeError(message: Element, box: Element): boolean {
  const own = ancestry(message).filter((each) => !contains(each, box));
  // Good news is announced as an alert too.
  const isAlert = own.some((each) => matchesCss(each, '[role=alert]')) && !isGreen(message);
  return isAlert || own.some((each) => hasClass(each, 'error')) || isRed(message);
}

/** Each of these holds words of its own, beside the control or under it. */
function textsBeside(box: Element, wrappers: Element[], labels: Piece[][]): Element[] {
  const outermost = wrappers.at(-1) ?? box;
  const following = [...siblingsOf(outermost, 'after')].filter(isElement);
  const nextField = following.findIndex(
    (each) =>
      holdsField(each) ||
      (isTag(each, 'label') && each.control !== null && !contains(box, each.control)),
  );
  // Where a field has a wrapper with its label in it, what follows that belongs to the form.
  const hasOwnWrapper = labels
    .flat()
    .some(({ holder }) => holder && !isTag(outermost, 'label') && contains(outermost, holder));
  const after = hasOwnWrapper ? [] : following.slice(0, nextField < 0 ? 1 : nextField);

  const labelHolders = new Set(
    labels.flatMap((pieces) => pieces.find(({ source }) => source === 'text')?.holder ?? []),
  );
  const holders = [outermost, ...after]
    .flatMap(piecesOf)
    .flatMap(({ source, holder }) => (source === 'text' && holder ? holder : []));
  return [...new Set(holders)].filter(
    (holder) =>
      showsWords(holder) &&
      !labelHolders.has(holder) &&
      !contains(box, holder) &&
      !contains(holder, box) &&
      !ancestry(holder).some((each) => isPressable(each) && !contains(each, box)),
  );
}

/** A group of radio buttons may hold its own message, below its members. */
function textsInGroup(group: Element): Element[] {
  if (isField(group)) return [];
  const labels = descendants(group, isField).flatMap((member) => labelsOf(member));
  const isLabel = (holder: Element): boolean =>
    ancestry(holder).some(
      (each) => labels.includes(each) || isTag(each, 'legend') || hasRole(each, 'radio'),
    );
  const holders = piecesOf(group).flatMap(({ source, holder }) =>
    source === 'text' && holder && holder !== group ? holder : [],
  );
  return [...new Set(holders)].filter((holder) => !isLabel(holder));
}

/** Each line of a message counts on its own too. */
function messagesIn(elements: Element[]): string[] {
  const outer = elements.filter(
    (each) => !elements.some((other) => other !== each && contains(other, each)),
  );
  const pieces = [...outer, ...innermost(elements)].map((each) => wordPieces(piecesOf(each)));
  return [
    ...new Set(pieces.flatMap((each) => [each, ...groupsOf(each)]).map((each) => joined(each))),
  ].filter(Boolean);
}

/** A form that has switched the browser's checks off may say for itself that a field is valid. */
function nativeMessagesOf(parts: Element[]): string[] {
  const isOverruled = (field: HTMLInputElement): boolean =>
    field.form?.noValidate === true && matchesCss(field, '[aria-invalid=false]');
  const fields = parts.filter((part) =>
    matchesCss(part, ':is(input, select, textarea):invalid'),
  ) as HTMLInputElement[];
  return fields
    .filter((field) => !isOverruled(field))
    .map(({ validationMessage }) => cleaned(validationMessage));
}

export function ownValidityOf(element: Element): Omit<ValidityFacts, 'showsWantedApart'> {
  const field = inputOf(element);
  const parts = partsOf(element);
  const box = boxOfField(field);
  const wrappers = wrappersOf(box);
  const labels = labelPiecesOf(field, box);

  const native = nativeMessagesOf(parts);
  const isMarked = (each: Element): boolean =>
    hasClass(each, 'invalid') || matchesCss(each, '[data-invalid]:not([data-invalid=false])');
  const saysInvalid =
    parts.some((part) =>
      matchesCss(part, '[aria-invalid]:not([aria-invalid=false], [aria-invalid=""])'),
    ) || [...parts, ...wrappers].some(isMarked);

  const tiedBy = (attribute: string): Element[] =>
    parts.flatMap((part) => referencedBy(part, attribute)).filter(showsWords);
  const described = tiedBy('aria-describedby');
  const around = [
    ...described.flatMap((each) => selfAndDescendants(each, showsWords)),
    ...textsBeside(box, wrappers, labels),
    ...textsInGroup(field),
  ];
  const marked = [
    ...tiedBy('aria-errormessage'),
    ...around.filter((each) => looksLikeError(each, box)),
  ];
  // A hint is tied to its field in the same way, so plain words count only where the field is said to be invalid.
  const unmarked = described.length > 0 ? described : around;
  const plain = saysInvalid && marked.length === 0 ? unmarked : [];
  const shown = messagesIn([...marked, ...plain]);
  const isBrowserAsked = !matchesCss((field as HTMLInputElement).form ?? undefined, '[novalidate]');

  return {
    isRequired:
      parts.some((part) => matchesCss(part, '[required], [aria-required=true]')) ||
      saysRequired(labels),
    isInvalid: saysInvalid || native.length > 0 || shown.length > 0,
    errors: [...new Set([...shown, ...(isBrowserAsked ? native : []), ...bubbleTextsIn(field)])],
  };
}

/** `wanted` is the message that the step expects. Where it is another field's error, it is plainly not this one's. */
export function validityFactsOf(element: Element, wanted: string | undefined): ValidityFacts {
  const own = ownValidityOf(element);
  const { body } = element.ownerDocument;
  if (wanted === undefined || !includesText([joined(piecesOf(body)), ...own.errors], wanted))
    return { ...own, showsWantedApart: false };
  const others = descendants(body, (each) => isField(each) && isControlVisible(each));
  const isOfOther = others.some((other) => spells(ownValidityOf(other).errors, wanted));
  return { ...own, showsWantedApart: includesText(own.errors, wanted) || !isOfOther };
}
