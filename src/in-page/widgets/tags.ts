// A tag field shows what has been entered as tags, in the box that is drawn around its input.
import { hasClass } from '../dom/classes.js';
import { hasRole, isEditingHost } from '../dom/roles.js';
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

/** A tag has words, and something to remove it with. A field with none, or that is no plain text field, gives undefined. */
export function tagsOf(input: Element): string[] | undefined {
  if (!hasRole(input, 'textbox', 'searchbox')) return undefined;
  const box = isTag(input, 'input') ? widgetOfCombobox(input).trigger : markedBoxAround(input);
  if (!box) return undefined;
  const removers = descendants(box, (each) => isPressable(each) && isPainted(each), {
    outermost: true,
  });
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
  if (!isTag(input, 'input') && !isEditingHost(input)) return false;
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
