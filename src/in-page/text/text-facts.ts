// This reads an element's text for the steps that check text and numbers.
import type { TextFacts } from '../../shared/facts.js';
import { cleaned, type Spellings } from '../../shared/plain-text.js';
import { matchesCss } from '../dom/properties.js';
import { isField } from '../dom/roles.js';
import { selfAndDescendants, styleOf } from '../dom/tree.js';
import { iconFonts } from '../guesses.js';
import { piecesOfRow } from '../rows/row-names.js';
import type { Row } from '../rows/table.js';
import { isControlVisible } from '../visibility/control-visibility.js';
import { embeddedFramesIn } from '../visibility/frames.js';
import { isErased, isPainted, isRendered } from '../visibility/visibility.js';
import { editorAround } from '../widgets/editors.js';
import { fieldValueOf } from '../widgets/fields.js';
import { selectWidgetOf } from '../widgets/select-widget.js';
import { shownChoices } from '../widgets/shown-choice.js';
import { bubbleTextsIn } from './bubble.js';
import { spellingsApart } from './phrases.js';
import { languageOf, piecesOf, type Piece } from './pieces.js';
import { sourceTextOf } from './source-text.js';
import { figuresOf, joined, spacedNumbersIn } from './spellings.js';

/** An icon font draws a picture where the text has a glyph or a name, which is no piece of it. */
function isPicture(element: Element): boolean {
  if (!isPainted(element) || element.getAnimations().length > 0) return false;
  if (matchesCss(element, 'img, svg, canvas, video, :checked:not(option)')) return true;
  const drawsIcon = (pseudo: string | undefined): boolean => {
    const { content, backgroundImage, maskImage } = getComputedStyle(element, pseudo);
    const hasGlyph = pseudo !== undefined && /^"\S|^url/.test(content.replace(/^""/, ''));
    const isThere = pseudo === undefined || content !== 'none';
    return hasGlyph || (isThere && `${backgroundImage} ${maskImage}`.includes('url('));
  };
  const hasIconWord =
    iconFonts.family.test(styleOf(element).fontFamily) && sourceTextOf(element).trim() !== '';
  return hasIconWord || [undefined, '::before', '::after'].some(drawsIcon);
}

/** A select's hidden field or empty input shows nothing itself. Its choices are drawn in the box around or beside it. */
function textDrawnFor(element: Element): string | undefined {
  const widget = selectWidgetOf(element);
  if (!widget || widget.trigger === element) return undefined;
  return (
    shownChoices(widget, undefined)
      .choices.map(([text]) => text)
      .join(' ') || undefined
  );
}

/** `words` are those of the element's pieces that the step means, where it does not mean all. */
export function textFactsOf(element: Element, row: Row | undefined, words?: Piece[]): TextFacts {
  const holdsValue =
    matchesCss(element, 'input, textarea') &&
    (isField(element) || editorAround(element) !== undefined);
  const value = holdsValue ? cleaned(fieldValueOf(element)?.values[0] ?? '') : undefined;
  const pieces = words ?? (row ? piecesOfRow(row) : piecesOf(element));
  const own: Spellings = value === undefined ? spellingsApart(pieces) : [value];
  const drawn = row ? undefined : textDrawnFor(element);
  const spellings: Spellings = drawn ? [drawn, ...own.filter(Boolean)] : own;
  const isWhole = words === undefined || words === piecesOf(element);
  const isBlank = sourceTextOf(element).trim() === '';
  // An element with nothing in it may have no size, and still has its empty text.
  const shows = isControlVisible(element) || (isBlank && isRendered(element) && !isErased(element));
  const content = pieces.filter(({ source }) => source !== 'hint' && source !== 'decoration');
  const isEmpty = shows ? (drawn ?? value ?? joined(content)) === '' : isBlank;
  return {
    spellings: shows ? spellings : undefined,
    bubble: bubbleTextsIn(element),
    spacedNumbers: spacedNumbersIn(pieces),
    figures: value ?? element.getAttribute('aria-valuenow') ?? figuresOf(pieces),
    language: languageOf(element),
    isPlain: matchesCss(
      element,
      'input[type=number], input[type=range], [aria-valuenow]:not(input)',
    ),
    isEmpty,
    showsPicture: isEmpty && isWhole && selfAndDescendants(element, isPicture).length > 0,
    frames: embeddedFramesIn(row?.parts ?? [element]).length,
  };
}
