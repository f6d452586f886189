// This file lists what a person would call a control, the likeliest name first.
import { comparable } from '../../../shared/plain-text.js';
import { perReading } from '../../dom/memo.js';
import { idOf, matchesCss } from '../../dom/properties.js';
import { hasRole, isField } from '../../dom/roles.js';
import { childrenOf, closest, isTag, selfAndAncestorsWithin } from '../../dom/tree.js';
import { hasShownLabel, namesOfPictures } from '../../naming/names.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { sourceTextOf } from '../../text/source-text.js';
import { isSegmented } from '../../widgets/date-segments.js';
import { facePiecesOf } from '../../widgets/drop-downs.js';
import { isMenu } from '../../widgets/menus.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { mainWordsOf, recordNameIn, shownWordsOf } from './data-links.js';
import { fieldNamesOf, mayLabel, selectAllNameOf, tiedLabelsOf } from './field-names.js';
import { nameInClasses, nameInIdentifier, nameOfIcon, wordsOfIdentifier } from './markup-names.js';
import { attributesOf, mainWordsIn, showsChoice, unseenNamesOf } from './own-words.js';
import { bareWords, figuresIn, isAppWording, isLasting, plainName } from './plain-name.js';
import { texts } from './word-lists.js';

const maxTooltipWords = 5;

/** A picture may hide a word of its own, which is a better name than a whole sentence in its tooltip. */
function namesOfWordless(control: Element): string[] {
  const hidden = isMenu(control) ? [] : [...childrenOf(control), control].map(sourceTextOf);
  const isShort = (words: string): boolean => words.trim().split(/\s+/).length <= maxTooltipWords;
  const unseen = unseenNamesOf(control);
  return [...unseen.filter(isShort), ...hidden.filter(isShort), ...unseen];
}

function isLogo(control: Element): boolean {
  return [idOf(control), ...control.classList].flatMap(wordsOfIdentifier).includes('logo');
}

/** "Search Coast" names the site, as the end of each page's title does. */
function withoutSiteName(words: string): string {
  const site = document.title
    .split(/ [-–—|·] /)
    .at(-1)
    ?.trim();
  const rest = site && words.endsWith(` ${site}`) ? words.slice(0, -site.length - 1) : words;
  return isAppWording(rest) && !rest.includes(' ') ? rest : words;
}

function shownNamesOf(control: Element): string[] {
  if (isField(control) || isSegmented(control) || selectWidgetOf(control))
    return fieldNamesOf(control).flatMap((each) =>
      matchesCss(control, '[type=search]') ? [withoutSiteName(each), each] : each,
    );
  const withoutKeys = facePiecesOf(control).filter(
    ({ holder }) => !holder || !closest(holder, 'kbd'),
  );
  const face = mainWordsIn(withoutKeys);
  if (face === '' && isLogo(control)) return ['Logo'];
  if (face === '') return namesOfWordless(control);
  // A button that says "No date selected" is used as a field is.
  if (texts.hint.test(face)) return [...unseenNamesOf(control), ...fieldNamesOf(control)];
  // The buttons "1" and "2" may both be called "Add heading".
  const isNumbered = /^\d$/.test(face) && hasRole(control, 'button');
  if (isNumbered)
    return unseenNamesOf(control).map((name) => (name.includes(face) ? name : `${name} ${face}`));
  if (!showsChoice(control)) return [withoutSiteName(face), ...unseenNamesOf(control)];
  const icon = nameOfIcon(control)?.replace(/^Expand$/, '');
  const byId = selfAndAncestorsWithin(control, 1).map(idOf).map(nameInIdentifier).find(Boolean);
  const inMarkup = icon || (recordNameIn(location.href, face) ?? byId ?? nameInClasses(control));
  return [...unseenNamesOf(control), inMarkup ?? face];
}

/** A heading such as "Editing Ada" may stand beside the field that holds "Ada". */
function showsItsValue(control: Element, name: string): boolean {
  const value = isTag(control, 'input') && hasRole(control, 'textbox') ? control.value.trim() : '';
  return value.length > 2 && !hasShownLabel(control) && name.includes(value);
}

function usableOf(control: Element, all: string[]): string[] {
  const usable = all.map(comparable).filter((each) => each && !showsItsValue(control, each));
  return [...new Set(usable)];
}

export const controlNamesOf = perReading((control: Element): string[] => {
  const selectAll = selectAllNameOf(control);
  if (selectAll) return [selectAll];
  const shown = usableOf(control, shownNamesOf(control));
  const spoken = spokenNamesOf(control).filter(mayLabel);
  // A field's own label is its name even with figures in it, as "Address line 1 of 2" is.
  const labelled = isField(control)
    ? tiedLabelsOf(control)
        .map(bareWords)
        .filter((each) => /\p{L}/u.test(each))
    : [];
  const names = [...shown, ...spoken].flatMap((each) => plainName(each) ?? []);
  // A single letter stands for a picture, as "B" does for bold.
  const isWord = (name: string): boolean => !/^[a-z]$/i.test(name);
  return [...new Set([...labelled, ...names.filter(isWord), ...names])];
});

/**
 * These may find the control, though some are not fit to be its name. Other words that only stand near it may find
 * it too, and would find something else after a small change.
 */
export function lastingSpellingsOf(control: Element): string[] {
  const [best = ''] = controlNamesOf(control);
  const own = [
    ...unseenNamesOf(control),
    ...attributesOf(control, ['placeholder', 'alt']),
    ...(isField(control)
      ? tiedLabelsOf(control)
      : [shownWordsOf(control), ...namesOfPictures(control)]),
  ];
  const fuller = [...shownNamesOf(control), ...spokenNamesOf(control)].filter(
    (each) => best !== '' && each.startsWith(best),
  );
  const choice = !isField(control) && showsChoice(control) ? mainWordsOf(control) : undefined;
  const isFit = (text: string): boolean =>
    isLasting(text) && figuresIn(text) === figuresIn(best) && text !== choice;
  const others = usableOf(control, [...fuller, ...own]).filter(isFit);
  return [...new Set([best, ...others])].filter(Boolean);
}
