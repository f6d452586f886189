// A closed select shows its choice as words beside its input, as chips, or as the input's own value.
import { nameForms } from '../../shared/name-forms.js';
import { cleaned, comparable, type Spellings } from '../../shared/plain-text.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { ancestry, contains, isTag, referencedBy, selfAndDescendants } from '../dom/tree.js';
import { selectors, wordings } from '../guesses.js';
import { labelsOf } from '../naming/labels.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { groupsOf, spellingsOf } from '../text/spellings.js';
import { isPainted } from '../visibility/visibility.js';
import { isWithinTrigger, type SelectWidget } from './select-widget.js';

function isPlaceholder(element: Element, { combobox }: SelectWidget): boolean {
  if (matchesCss(element, selectors.placeholder)) return true;
  // react-select describes its input by its placeholder.
  if (referencedBy(combobox, 'aria-describedby').includes(element)) return true;
  return (
    (hasClass(element, 'placeholder') && !hasClass(element, 'chosenItem')) ||
    hasClass(element, 'dimmed')
  );
}

/** Each chip is one choice, or else the whole text is. `name` is the select's own, which may float inside its trigger. */
export function shownChoices(widget: SelectWidget, name: string | undefined): Spellings[] {
  const { trigger, combobox } = widget;
  const labels = labelsOf(combobox).filter(
    (label) => !contains(label, combobox) && !contains(combobox, label),
  );
  const isAside = (each: Element): boolean =>
    isPlaceholder(each, widget) ||
    (each !== trigger &&
      (labels.includes(each) ||
        matchesCss(each, 'label, legend, button, [aria-live], [role=status], [role=alert]')));
  const isChoice = ({ source, holder, shown }: Piece): boolean => {
    if (source === 'gap') return true;
    if (
      source !== 'text' ||
      !holder ||
      !isWithinTrigger(holder, trigger) ||
      wordings.triggerSign.test(shown)
    )
      return false;
    const line = ancestry(holder);
    return !line.slice(0, line.indexOf(trigger) + 1).some(isAside);
  };
  const isOwnName = (choice: Spellings): boolean =>
    name !== undefined && nameForms(choice[0]).includes(comparable(name));
  const choices = groupsOf(piecesOf(trigger).filter(isChoice))
    .map(spellingsOf)
    .filter((choice) => !isOwnName(choice));
  if (choices.length > 0) return choices;

  const [input] = selfAndDescendants(
    trigger,
    (each) => isTag(each, 'input') && each.value !== '' && isPainted(each),
  );
  if (input) return [[cleaned((input as HTMLInputElement).value)]];
  // A choice may be shown as a picture, such as a flag or a colour.
  const showsPrompt = piecesOf(trigger).some(
    ({ source }) => source === 'text' || source === 'hint',
  );
  const kept = showsPrompt ? [] : [...(widget.native?.selectedOptions ?? [])];
  return kept.filter(({ value, label }) => value && label).map(({ label }) => [cleaned(label)]);
}
