// This file lists the names to try for an element, the most natural first.
import { nameForms } from '../../shared/name-forms.js';
import { comparable, lettersOf } from '../../shared/plain-text.js';
import { perReading } from '../dom/memo.js';
import { hasRole, isField } from '../dom/roles.js';
import { closest, contains, isTag, referencedBy } from '../dom/tree.js';
import { counts, identifiers, wordings } from '../guesses.js';
import { containerKindOf, controlKindOf } from './kind-of.js';
import { labelsOf } from './labels.js';
import { labelNamesOf, namesOf } from './names.js';
import { columnsOf } from '../rows/table.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isPainted } from '../visibility/visibility.js';
import { isSegmented } from '../widgets/date-segments.js';
import { selectWidgetOf } from '../widgets/select-widget.js';

const maxLength = 100;

/** The barest form of a name has no required mark, colon, icon or shortcut. */
function barest(name: string): string {
  return nameForms(name).reduce(
    (shortest, form) => (form.length < shortest.length ? form : shortest),
    name,
  );
}

/** A name is taken as it is written in the markup, even where `text-transform` shows it otherwise. */
function shownNamesOf(element: Element): string[] {
  const written = (pieces: Piece[]): string => joined(wordPieces(pieces), 'written');
  const labels = labelsOf(element)
    .filter(isPainted)
    .map((label) => piecesOf(label).filter(({ holder }) => !holder || !contains(element, holder)));
  if (!isField(element) && !isSegmented(element)) {
    const own = piecesOf(element);
    const withoutHints = own.filter(({ holder }) => !holder || !closest(holder, 'kbd'));
    return controlKindOf(element) || !containerKindOf(element)
      ? [withoutHints, own].map(written)
      : referencedBy(element, 'aria-labelledby').map(piecesOf).map(written);
  }
  const tied = labels.map(written).filter(Boolean);
  const ariaLabel = element.getAttribute('aria-label');
  const placeholder = element.getAttribute('placeholder');
  // Words that merely stand beside a field may be a heading or a hint.
  const beside = tied.length > 0 ? [] : labelNamesOf(element).filter((name) => name !== ariaLabel);
  const isPlainlyLabel = (name: string): boolean =>
    name.length <= counts.maxPlainLabelLength &&
    (!(ariaLabel ?? placeholder) || name.endsWith(':'));
  return [
    ...tied,
    ...beside.filter(isPlainlyLabel),
    placeholder && !selectWidgetOf(element) && !ariaLabel ? placeholder : '',
  ];
}

/** A heading such as "Editing Ada" may stand beside the field that holds "Ada". It is another each time. */
function holdsItsValue(element: Element, name: string): boolean {
  const value =
    isTag(element, 'input') && hasRole(element, 'textbox') && labelsOf(element).length === 0
      ? element.value.trim()
      : '';
  return value.length > 2 && name.includes(value);
}

/** "17 minutes ago" and "Traffic: 855 KiB" will soon read otherwise. The word "ago" may stand after a link. */
export function changesByItself(element: Element, name: string): boolean {
  const [wordAfter = ''] = element.nextSibling?.nodeValue?.match(/\p{L}+/u) ?? [];
  const tellsAge = [name, `${name} ${wordAfter}`].some((words) => wordings.age.test(words));
  const givesReading = /\p{L}: \p{Sc}?\d/u.test(name);
  return !isField(element) && (tellsAge || givesReading);
}

/** Any words before a table or a set of tabs find it, and few of them are its name. */
function mayName(element: Element, name: string): boolean {
  if (holdsItsValue(element, name)) return false;
  const kind = containerKindOf(element);
  if (kind === undefined || name === element.getAttribute('aria-label')) return true;
  const headers =
    kind === 'table'
      ? columnsOf(element)
          .map((column) => column.name)
          .join(' ')
      : '';
  return kind !== 'tabs' && name.length <= counts.maxContainerNameLength && name !== headers;
}

export const spokenNamesOf = perReading((element: Element): string[] => {
  const all = [
    ...shownNamesOf(element).filter((name) => !holdsItsValue(element, name)),
    ...namesOf(element).filter((name) => mayName(element, name)),
  ].map(comparable);
  const lasting = all.filter((name) => !changesByItself(element, name));
  const withBare = lasting.flatMap((name) => [barest(name), name]);
  const usable = [...new Set(withBare)].filter((name) => name !== '' && name.length <= maxLength);
  // A sign such as × is a name only where there is no other.
  const hasWords = (name: string): boolean => lettersOf(name) !== '';
  return [...usable.filter(hasWords), ...usable.filter((name) => !hasWords(name))];
});

/** A stable word is not made up by a build tool or a counter, and names no passing state. */
export function isStable(word: string): boolean {
  return !identifiers.generated.test(word) && !identifiers.state.test(word);
}
