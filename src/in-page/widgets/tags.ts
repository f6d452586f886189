// A tag field shows what has been entered as tags, in the box that is drawn around its input.
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isEditingHost, isField } from '../dom/roles.js';
import { contains, descendants, isTag, parentOf, selfAndAncestorsWithin } from '../dom/tree.js';
import { depths, wordings } from '../guesses.js';
import { labelsOf } from '../naming/labels.js';
import { mainPhraseAmong, phrasesOf } from '../text/phrases.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { joined, showsWords } from '../text/spellings.js';
import { isPainted } from '../visibility/visibility.js';
import { isPressable } from './pressables.js';
import { widgetOfCombobox } from './select-widget.js';

function markedBoxAround(input: Element): Element | undefined {
  return selfAndAncestorsWithin(input, depths.selectInput).findLast((each) =>
    hasClass(each, 'tagField'),
  );
}

/** An input that draws its own box has its tags beside it, in a wrapper with no other field. */
function wrapperOf(box: Element): Element | undefined {
  const parent = parentOf(box);
  const isOwn =
    parent && !matchesCss(parent, 'body, form') && descendants(parent, isField).length === 1;
  return isOwn ? parent : undefined;
}

function saysRemove(pressable: Element): boolean {
  const names = [joined(piecesOf(pressable)), pressable.getAttribute('aria-label') ?? ''];
  return names.some((name) => wordings.removeTag.test(name));
}

/** A tag has words, and something to remove it with. A field with none, or that is no plain text field, gives undefined. */
export function tagsOf(input: Element): string[] | undefined {
  if (!hasRole(input, 'textbox', 'searchbox')) return undefined;
  const box = isTag(input, 'input') ? widgetOfCombobox(input).trigger : markedBoxAround(input);
  if (!box) return undefined;
  const pressablesIn = (holder: Element): Element[] =>
    descendants(holder, (each) => isPressable(each) && isPainted(each), { outermost: true });
  const inBox = pressablesIn(box);
  const wrapper = wrapperOf(box);
  const removers = inBox.length > 0 || !wrapper ? inBox : pressablesIn(wrapper).filter(saysRemove);
  const tags = removers
    .flatMap((remover) => parentOf(remover) ?? [])
    .filter((tag) => !contains(tag, input) && showsWords(tag));
  const words = tags.map((tag) => wordsOfTag(tag, removers));
  return words.length > 0 ? words : undefined;
}

/** The sign on a tag's own button is not among its words. */
function wordsOfTag(tag: Element, removers: Element[]): string {
  const pieces = mainPhraseAmong(phrasesOf(tag))?.pieces ?? [];
  const isOnRemover = ({ holder }: Piece): boolean =>
    holder !== undefined && removers.some((remover) => contains(remover, holder));
  return joined(pieces.filter((piece) => !isOnRemover(piece))) || joined(pieces);
}

/** Enter in any other text field may send its form. */
export function isTagField(input: Element): boolean {
  const takesText = matchesCss(input, 'input:not([readonly])') || isEditingHost(input);
  if (!takesText) return false;
  const isLabelledSo = labelsOf(input).some((label) =>
    wordings.tagsLabel.test(joined(piecesOf(label))),
  );
  const suggests = hasRole(input, 'combobox');
  return (
    markedBoxAround(input) !== undefined ||
    tagsOf(input) !== undefined ||
    (suggests && isLabelledSo)
  );
}
