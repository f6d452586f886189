// A closed select shows its choice as words beside its input, as chips, or as the input's own value.
import type { ChoiceFacts } from '../../shared/facts.js';
import { shortForms } from '../../shared/name-forms.js';
import { cleaned, comparable, type Spellings } from '../../shared/plain-text.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import {
  ancestry,
  contains,
  isTag,
  parentOf,
  referencedBy,
  selfAndDescendants,
} from '../dom/tree.js';
import { selectors, wordings } from '../guesses.js';
import { labelsOf } from '../naming/labels.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { groupsOf, joined, spellingsOf } from '../text/spellings.js';
import { isDimmerThan } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { openerOf } from './openers.js';
import { isWithinTrigger, type SelectWidget } from './select-widget.js';

export interface ShownChoices {
  choices: Spellings[];
  face?: ChoiceFacts['face'];
}

function isMarkedAsPrompt(element: Element, { combobox }: SelectWidget): boolean {
  // react-select describes its input by its placeholder.
  return (
    matchesCss(element, selectors.placeholder) ||
    referencedBy(combobox, 'aria-describedby').includes(element)
  );
}

function hasPromptClass(element: Element): boolean {
  return (
    (hasClass(element, 'placeholder') && !hasClass(element, 'chosenItem')) ||
    hasClass(element, 'dimmed')
  );
}

/** A class alone does not prove that nothing is chosen. */
function isPlainlyPrompt({ shown, holder }: Piece, { trigger, native }: SelectWidget): boolean {
  if (native) return native.value === '';
  const around = parentOf(trigger) ?? trigger;
  return (
    wordings.prompt.test(shown.trim()) ||
    [trigger, around].some((each) => holder && isDimmerThan(holder, each))
  );
}

/** Each chip is one choice, or else the whole text is. `name` is the select's own, which may float inside its trigger. */
export function shownChoices(widget: SelectWidget, name: string | undefined): ShownChoices {
  const { trigger, combobox } = widget;
  const labels = labelsOf(combobox).filter(
    (label) => !contains(label, combobox) && !contains(combobox, label),
  );
  const isAside = (each: Element): boolean =>
    isMarkedAsPrompt(each, widget) ||
    (each !== trigger &&
      (labels.includes(each) ||
        matchesCss(each, 'label, legend, [aria-live], [role=status], [role=alert]') ||
        (isTag(each, 'button') && each !== openerOf(widget).element)));
  const holdersOf = ({ holder }: Piece): Element[] => {
    const line = holder ? ancestry(holder) : [];
    return line.slice(0, line.indexOf(trigger) + 1);
  };
  const isOnFace = (piece: Piece): boolean => {
    const { source, holder, shown } = piece;
    if (source === 'gap') return true;
    if (source !== 'text' || !holder || !isWithinTrigger(holder, trigger)) return false;
    return !wordings.triggerSign.test(shown) && !holdersOf(piece).some(isAside);
  };
  const isPrompt = (piece: Piece): boolean => holdersOf(piece).some(hasPromptClass);
  const isOwnName = (choice: Spellings): boolean =>
    name !== undefined && choice.flatMap(shortForms).includes(comparable(name));

  const onFace = piecesOf(trigger).filter(isOnFace);
  const texts = groupsOf(onFace.filter((piece) => !isPrompt(piece))).map(spellingsOf);
  const choices = texts.filter((choice) => !isOwnName(choice));
  const hasNoOtherName =
    labelsOf(widget.native ?? combobox).length === 0 && !combobox.hasAttribute('aria-label');
  if (choices.length > 0)
    return { choices, face: hasNoOtherName && !widget.native ? { type: 'unlabelled' } : undefined };

  const kept = choiceWithoutWords(widget);
  if (kept.length > 0) return { choices: kept };
  const prompts = onFace.filter(isPrompt);
  if (prompts.some((piece) => !isPlainlyPrompt(piece, widget)))
    return { choices: [], face: { type: 'likelyPrompt', text: joined(prompts) } };
  const showsOnlyName = texts.length > 0 && hasNoOtherName && !widget.native;
  return { choices: [], face: showsOnlyName ? { type: 'ownName' } : undefined };
}

function choiceWithoutWords({ trigger, native }: SelectWidget): Spellings[] {
  const [input] = selfAndDescendants(
    trigger,
    (each) =>
      isTag(each, 'input') &&
      each.value !== '' &&
      isPainted(each) &&
      isWithinTrigger(each, trigger),
  );
  // A read-only field shows the prompt of its native select as its own value.
  if (input && native?.value === '' && !native.multiple && matchesCss(input, '[readonly]'))
    return [];
  if (input) return [[cleaned((input as HTMLInputElement).value)]];
  // A choice may be shown as a picture, such as a flag or a colour.
  const showsPrompt = piecesOf(trigger).some(
    ({ source }) => source === 'text' || source === 'hint',
  );
  const kept = showsPrompt ? [] : [...(native?.selectedOptions ?? [])];
  return kept.filter(({ value, label }) => value && label).map(({ label }) => [cleaned(label)]);
}
