// This file reads the options of a select, a combobox, a radio group or a set of tabs.
import type { ChoiceFacts, PopUpFacts } from '../../shared/facts.js';
import { cleaned, spells, type Spellings } from '../../shared/plain-text.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole, isControl } from '../dom/roles.js';
import { ancestry, descendants, isTag, parentOf } from '../dom/tree.js';
import { inShownOrder, type RowSet } from '../rows/rows.js';
import { phrasesOf } from '../text/phrases.js';
import { showsWords, spellingsOf } from '../text/spellings.js';
import { floats, isAnimated } from '../visibility/layers.js';
import { isVisible } from '../visibility/visibility.js';
import { entriesShownIn, openListIn, searchFieldIn } from './drop-downs.js';
import { asSelectWidget, inputOf } from './fields.js';
import { linesOf } from './list-lines.js';
import { isMenu, isOwnOpener, itemsOfMenu } from './menus.js';
import { isKnownToOpen } from './openers.js';
import { labelsOfOption, optionFactsOf } from './option-facts.js';
import { confirmButtonOf, popUpOptionsOf, popUpSearchField } from './pop-up.js';
import { isCombobox, saysOpen, selectWidgetOf, type SelectWidget } from './select-widget.js';
import { shownChoices } from './shown-choice.js';
import { stepsIn } from './steppers.js';
import { isTagField, tagsOf } from './tags.js';
import { isDisabled } from './usability.js';

/** The browser draws a datalist itself, where no script can see it. */
function suggestionsOf(control: Element): Element[] | undefined {
  return isTag(control, 'input') && control.list ? [...control.list.options] : undefined;
}

function shapeOf(control: Element): ChoiceFacts['shape'] {
  if (selectWidgetOf(control)) return 'popUp';
  if (isTag(control, 'select') || suggestionsOf(control)) return 'native';
  if (isMenu(control)) return isOwnOpener(control) ? 'popUp' : 'inline';
  if (hasRole(control, 'listbox') || membersOf(control).length > 0) return 'inline';
  if (!isControl(control) && stepsIn(control).length > 0) return 'inline';
  const isOneControl = isControl(control) || isTag(control, 'summary');
  return isOneControl || entriesShownIn(control).length === 0 ? 'popUp' : 'inline';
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
  if (shape === 'native')
    return suggestionsOf(control) ?? [...(control as HTMLSelectElement).options];
  if (hasRole(control, 'listbox')) {
    const options = descendants(control, (each) => hasRole(each, 'option'));
    return options.length > 0 || !showsWords(control) ? options : linesOf(control);
  }
  const withRoles = isMenu(control) ? itemsOfMenu(control) : membersOf(control);
  return [withRoles, stepsIn(control)].find(({ length }) => length > 0) ?? entriesShownIn(control);
}

function controlIn(element: Element): Element {
  if (selectWidgetOf(element) || isMenu(element) || membersOf(element).length > 0) return element;
  const field = inputOf(element);
  // A drop-down's own search field is not the drop-down, and nor is a list's.
  const isSearch =
    field !== element && hasRole(field, 'textbox', 'searchbox') && !selectWidgetOf(field);
  if (isSearch && (openListIn(element) || entriesShownIn(element).length > 0)) return element;
  const isInWidget = hasRole(field, 'listbox') && descendants(element, isCombobox).length > 0;
  return isInWidget ? element : field;
}

/** `name` is the control's own. */
export function choiceFactsOf(element: Element, name: string | undefined): ChoiceFacts {
  const control = controlIn(element);
  const shape = shapeOf(control);
  const widget = shape === 'popUp' ? asSelectWidget(control) : undefined;
  const options = widget
    ? []
    : optionsOf(control).map((option) => optionFactsOf(option, { inPlace: true }));
  const selected = options.filter(({ isSelected }) => isSelected).map(({ labels }) => labels);
  const isSuggesting = !widget && suggestionsOf(control) !== undefined;
  const typedInto = isSuggesting ? control : widget?.trigger;
  const typed = typedInto && searchFieldIn(typedInto)?.value;
  const entered: Spellings[] = typed ? [[cleaned(typed)]] : [];
  const shown = widget && shownChoices(widget, name);
  const tags = selectWidgetOf(control)
    ? undefined
    : tagsOf(control)?.map((tag): Spellings => [tag]);
  const chosen = tags ?? shown?.choices ?? (isSuggesting ? entered : selected);
  return {
    shape,
    options,
    chosen,
    face: shown?.face,
    isKnownToOpen: isKnownToOpen(control) || shown?.face?.type === 'ownName',
    hasSearch: typed !== undefined,
    makesTags: isTagField(control),
    isTyped: Boolean(typed) && cleaned(typed ?? '') === chosen[0]?.[0],
    isDisabled: isDisabled(control) === true,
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

/** Lines with no roles may have been misread, so a list that shows the words does not prove that it lacks the option. */
export function showsAmongOptions(element: Element, label: string): boolean {
  const control = controlIn(element);
  const [first] = optionsOf(control);
  if (!first || isTag(first, 'option') || givenRoleOf(first) || hasRole(first, 'radio'))
    return false;
  const list = shapeOf(control) === 'inline' ? control : ancestry(first).find(floats);
  return (list ? phrasesOf(list) : []).some(({ pieces }) => spells(spellingsOf(pieces), label));
}

export function widgetFor(element: Element): SelectWidget {
  return asSelectWidget(controlIn(element));
}

export function popUpFactsOf(element: Element): PopUpFacts {
  const widget = widgetFor(element);
  const options = popUpOptionsOf(widget);
  const field = popUpSearchField(widget) as HTMLInputElement | undefined;
  return {
    saysOpen: saysOpen(widget),
    hasOptions: options.some(
      (option) => !optionFactsOf(option, { isAlone: options.length === 1 }).isNotice,
    ),
    hasLines: options.length > 0,
    isMoving: options.slice(0, 1).some(isAnimated),
    hasConfirmButton: confirmButtonOf(widget) !== undefined,
    isFocusLost: widget.trigger.ownerDocument.activeElement === widget.trigger.ownerDocument.body,
    search: field?.value,
  };
}
