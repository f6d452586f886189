// This file lists the words that may label a field, the likeliest first.
import { comparable } from '../../../shared/plain-text.js';
import { perReading } from '../../dom/memo.js';
import { matchesCss } from '../../dom/properties.js';
import { hasRole, isField, isTickBox } from '../../dom/roles.js';
import { childrenOf, closest, descendants } from '../../dom/tree.js';
import { counts } from '../../guesses.js';
import { labelFurtherBefore } from '../../naming/far-labels.js';
import { labelsOf } from '../../naming/labels.js';
import { promptOf } from '../../naming/lesser-names.js';
import { boxOfField, hasShownLabel, namesOfPictures, piecesOfLabel } from '../../naming/names.js';
import { labelsBeside } from '../../naming/nearby-labels.js';
import { isHeaderRow, isTableRow } from '../../rows/table.js';
import { piecesOf, type Piece } from '../../text/pieces.js';
import { facePiecesOf, holdsOwnList } from '../../widgets/drop-downs.js';
import { selectWidgetOf } from '../../widgets/select-widget.js';
import { mainWordsOf } from './data-links.js';
import { attributesOf, mainWordsIn, showsChoice, unseenNamesOf } from './own-words.js';
import { startsWithAction } from './plain-name.js';
import { texts } from './word-lists.js';

const headingWordsIn = perReading((page: Document): string[] =>
  [...page.querySelectorAll('h1, h2')].map(mainWordsOf).map(comparable),
);

/** The page's heading may stand before a field, and so may a count such as "3 commits". */
export function mayLabel(words: string): boolean {
  return !headingWordsIn(document).includes(comparable(words)) && !/^\d+ \S+$/.test(words);
}

/** A drop-down that holds its own list may show its name where a select would show its choice. */
function ownFaceOf(field: Element): string[] {
  const trigger = selectWidgetOf(field)?.trigger;
  if (!trigger || !holdsOwnList(trigger) || showsChoice(field)) return [];
  return [mainWordsIn(facePiecesOf(trigger))].filter((face) => !texts.emptyChoice.test(face));
}

/** A form may be a table whose rows start with a label. */
function rowHeaderOf(field: Element): string[] {
  const row = closest(field, 'tr');
  const [first] = row ? childrenOf(row) : [];
  const isLabel = matchesCss(first, 'th') && first && descendants(first, isField).length === 0;
  return isLabel ? [mainWordsIn(piecesOf(first))] : [];
}

export function tiedLabelsOf(field: Element): string[] {
  const labels = hasShownLabel(field) ? labelsOf(field) : [];
  return labels.map((label) => mainWordsIn(piecesOfLabel(label, field)));
}

/** Words that merely stand near a field may be a hint or the page's heading, so they come late. */
export function fieldNamesOf(field: Element): string[] {
  const box = boxOfField(field);
  const asLabels = (runs: Piece[][]): string[] =>
    runs
      .map(mainWordsIn)
      .filter((words) => words.length <= counts.maxPlainLabelLength && mayLabel(words));
  const beside = asLabels(labelsBeside(field, box));
  const prompt = promptOf(field);
  const hasColon = (words: string): boolean => /[:：]\W*$/.test(words);
  const ofTickBox = [mainWordsIn(piecesOf(field)), ...unseenNamesOf(field)];
  return [
    ...tiedLabelsOf(field),
    ...[...beside, ...prompt].filter(hasColon),
    ...ownFaceOf(field),
    ...attributesOf(field, ['aria-label']),
    ...(isTickBox(field) ? ofTickBox : rowHeaderOf(field)),
    ...(selectWidgetOf(field) ? [] : attributesOf(field, ['placeholder'])),
    ...labelsOf(field).flatMap(namesOfPictures),
    ...beside.filter((words) => !words.endsWith('.')),
    ...(matchesCss(field, '[type=search]') ? ['Search'] : []),
    ...asLabels(labelFurtherBefore(field, box)),
    ...prompt,
  ];
}

/** A tick box in a table's header ticks those of all rows. */
export function selectAllNameOf(element: Element): string | undefined {
  const row = closest(element, 'tr, [role=row]');
  if (!row || !isTableRow(row) || !isHeaderRow(row) || !hasRole(element, 'checkbox'))
    return undefined;
  const [label] = tiedLabelsOf(element);
  if (!label) return 'Select all';
  return startsWithAction(label) || /\ball\b/i.test(label)
    ? undefined
    : `All ${label.toLowerCase()}`;
}
