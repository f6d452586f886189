// The options of a select, a combobox, a radio group or a set of tabs.
import { fieldValueOf, inputOf } from './fields.js';
import { labelNamesOf } from './names.js';
import { cleaned, spells, type Spellings } from './plain-text.js';
import { hasRole } from './roles.js';
import { isSeen } from './sight.js';
import { piecesOf, sourceTextOf, spellingsOf } from './text.js';
import { descendants, isTag, referencedBy } from './tree.js';

export interface OptionFacts {
  labels: Spellings;
  /** A native option's `value`. */
  value?: string;
  isSelected: boolean;
}

export interface ChoiceFacts {
  /** `popUp` has its options only while it is open. */
  shape: 'native' | 'inline' | 'popUp';
  isOpen: boolean;
  takesTyping: boolean;
  takesSeveral: boolean;
  options: OptionFacts[];
  /** Each chosen option's label. */
  chosen: Spellings[];
}

function shapeOf(control: Element): ChoiceFacts['shape'] {
  if (isTag(control, 'select')) return 'native';
  return hasRole(control, 'listbox') || membersOf(control).length > 0 ? 'inline' : 'popUp';
}

/** A group's own radio buttons or tabs, not those of a group inside it. */
function membersOf(group: Element): Element[] {
  const isGroup = (each: Element): boolean => hasRole(each, 'tablist', 'radiogroup', 'tabpanel');
  const isMember = (each: Element): boolean => hasRole(each, 'tab', 'radio');
  const found = descendants(group, (each) => isMember(each) || isGroup(each), { outermost: true });
  const own = found.filter((each) => isMember(each) && isSeen(each));
  const inner = found.find((each) => hasRole(each, 'tablist', 'radiogroup'));
  return own.length === 0 && inner ? membersOf(inner) : own;
}

function optionsOf(control: Element): Element[] {
  const isOption = (each: Element): boolean => hasRole(each, 'option');
  if (isTag(control, 'select')) return [...control.options];
  if (hasRole(control, 'listbox')) return descendants(control, isOption);
  if (shapeOf(control) === 'inline') return membersOf(control);
  const named = [...referencedBy(control, 'aria-controls'), ...referencedBy(control, 'aria-owns')];
  const lists = named.length > 0 ? named : [control.ownerDocument.documentElement];
  return lists.flatMap((list) =>
    descendants(list, (each) => isOption(each) && !each.closest('select') && isSeen(each)),
  );
}

function labelsOfOption(option: Element): Spellings {
  if (isTag(option, 'option')) return [cleaned(option.label)];
  const names = [...labelNamesOf(option), ...spellingsOf(piecesOf(option))]
    .map(cleaned)
    .filter(Boolean);
  const [first = cleaned(sourceTextOf(option)), ...others] = new Set(names);
  return [first, ...others];
}

function factsOf(option: Element): OptionFacts {
  return {
    labels: labelsOfOption(option),
    value: isTag(option, 'option') ? option.value : undefined,
    isSelected: option.matches(':checked, [aria-selected=true], [aria-checked=true]'),
  };
}

function controlIn(element: Element): Element {
  return membersOf(element).length > 0 ? element : inputOf(element);
}

export function choiceFactsOf(element: Element): ChoiceFacts {
  const control = controlIn(element);
  const shape = shapeOf(control);
  const options = optionsOf(control).map(factsOf);
  const shown = shape === 'popUp' ? fieldValueOf(control) : undefined;
  const selected = options.filter(({ isSelected }) => isSelected).map(({ labels }) => labels);
  return {
    shape,
    options,
    isOpen: control.getAttribute('aria-expanded') === 'true',
    takesTyping: isTag(control, 'input') && !control.readOnly,
    takesSeveral: control.matches('[multiple], [aria-multiselectable=true]'),
    chosen: shown && !shown.isEmpty ? [shown.values] : selected,
  };
}

export function optionNamed(element: Element, label: string): Element | undefined {
  return optionsOf(controlIn(element)).find((option) => spells(labelsOfOption(option), label));
}
