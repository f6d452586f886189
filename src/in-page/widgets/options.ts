// This file reads the options of a select, a combobox, a radio group or a set of tabs.
import type { ChoiceFacts, OptionFacts, PopUpFacts } from '../../shared/facts.js';
import { nameForms } from '../../shared/name-forms.js';
import { cleaned, spells, type Spellings } from '../../shared/plain-text.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole } from '../dom/roles.js';
import { descendants, isTag, parentOf } from '../dom/tree.js';
import { namesInPieces } from '../naming/labels.js';
import { labelNamesOf } from '../naming/names.js';
import { inShownOrder, type RowSet } from '../rows/rows.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { groupsOf, spellingsOf, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';
import { asSelectWidget, inputOf, isDisabled } from './fields.js';
import { isMenu, itemsOfMenu } from './menus.js';
import { popUpOptionsOf, popUpSearchField } from './pop-up.js';
import { isCombobox, saysOpen, searchFieldIn, selectWidgetOf } from './select-widget.js';
import { shownChoices } from './shown-choice.js';

function shapeOf(control: Element): ChoiceFacts['shape'] {
  if (selectWidgetOf(control)) return 'popUp';
  if (isTag(control, 'select')) return 'native';
  if (isMenu(control)) return 'inline';
  return hasRole(control, 'listbox') || membersOf(control).length > 0 ? 'inline' : 'popUp';
}

/** A group's members are its own radio buttons or tabs, and not those of a group inside it. */
function membersOf(group: Element): Element[] {
  const isGroup = (each: Element): boolean => hasRole(each, 'tablist', 'radiogroup', 'tabpanel');
  const isMember = (each: Element): boolean => hasRole(each, 'tab', 'radio');
  const found = descendants(group, (each) => isMember(each) || isGroup(each), { outermost: true });
  const own = found.filter((each) => isMember(each) && isVisible(each));
  const inner = found.find((each) => hasRole(each, 'tablist', 'radiogroup'));
  return own.length === 0 && inner ? membersOf(inner) : own;
}

function optionsOf(control: Element): Element[] {
  const shape = shapeOf(control);
  if (shape === 'popUp') return popUpOptionsOf(asSelectWidget(control));
  if (isTag(control, 'select')) return [...control.options];
  if (isMenu(control)) return itemsOfMenu(control);
  return hasRole(control, 'listbox')
    ? descendants(control, (each) => hasRole(each, 'option'))
    : membersOf(control);
}

function labelsOfOption(option: Element): Spellings {
  if (isTag(option, 'option')) return [cleaned(option.label)];
  const pieces = piecesOf(option);
  // An option may have a description, a count or a shortcut after its label.
  const [firstGroup = []] = groupsOf(wordPieces(pieces));
  const names = [
    ...labelNamesOf(option),
    ...spellingsOf(pieces),
    ...namesInPieces(pieces).flatMap(nameForms),
    ...spellingsOf(firstGroup),
  ]
    .map(cleaned)
    .filter(Boolean);
  const [first = cleaned(sourceTextOf(option)), ...others] = new Set(names);
  return [first, ...others];
}

export function optionFactsOf(option: Element): OptionFacts {
  const saysSelected = matchesCss(option, ':checked, [aria-selected=true], [aria-checked=true]');
  return {
    labels: labelsOfOption(option),
    value: isTag(option, 'option') ? option.value : undefined,
    isSelected: saysSelected || (!givenRoleOf(option) && hasClass(option, 'selectedOption')),
    isDisabled: matchesCss(option, ':disabled, [aria-disabled=true]'),
  };
}

function controlIn(element: Element): Element {
  if (selectWidgetOf(element) || isMenu(element) || membersOf(element).length > 0) return element;
  const field = inputOf(element);
  const isInWidget = hasRole(field, 'listbox') && descendants(element, isCombobox).length > 0;
  return isInWidget ? element : field;
}

/** `name` is the control's own. */
export function choiceFactsOf(element: Element, name: string | undefined): ChoiceFacts {
  const control = controlIn(element);
  const shape = shapeOf(control);
  const widget = shape === 'popUp' ? asSelectWidget(control) : undefined;
  const options = widget ? [] : optionsOf(control).map(optionFactsOf);
  const selected = options.filter(({ isSelected }) => isSelected).map(({ labels }) => labels);
  const typed = widget && searchFieldIn(widget.trigger)?.value;
  const chosen = widget ? shownChoices(widget, name) : selected;
  return {
    shape,
    options,
    chosen,
    hasSearch: typed !== undefined,
    isTyped: Boolean(typed) && cleaned(typed ?? '') === chosen[0]?.[0],
    isDisabled: isDisabled(control),
    takesSeveral: matchesCss(control, '[multiple], [aria-multiselectable=true]'),
  };
}

/** Options are read as rows, so that a virtual list of them is scrolled through as a table is. */
export function optionRowsOf(element: Element): RowSet {
  const options = inShownOrder(optionsOf(controlIn(element)), (option) => option);
  const container = (options[0] && parentOf(options[0])) ?? element;
  return { container, isTable: false, rows: options.map((option) => ({ parts: [option] })) };
}

/** A whole label wins over one that goes on. */
export function optionNamed(element: Element, label: string): Element | undefined {
  const named = optionsOf(controlIn(element)).filter((option) =>
    spells(labelsOfOption(option), label),
  );
  return named.find((option) => spells([labelsOfOption(option)[0]], label)) ?? named[0];
}

export function popUpFactsOf(element: Element): PopUpFacts {
  const widget = asSelectWidget(element);
  const field = popUpSearchField(widget) as HTMLInputElement | undefined;
  return {
    saysOpen: saysOpen(widget),
    hasOptions: popUpOptionsOf(widget).length > 0,
    search: field?.value,
  };
}
