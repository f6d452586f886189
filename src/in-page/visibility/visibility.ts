// A person can see what is not hidden, transparent or clipped away. ARIA has no say in it.
import { areaOf, boxOf, overlapOf, rangeAround, type Box } from '../dom/boxes.js';
import { nativeLabelsOf } from '../dom/label-index.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isControl, isDropDown } from '../dom/roles.js';
import {
  ancestry,
  childNodesOf,
  closest,
  hostOf,
  isElement,
  isTag,
  isTextNode,
  parentOf,
  styleOf,
} from '../dom/tree.js';
import { pixels, ratios } from '../guesses.js';
import { isInTopLayer, isUnclipped, isUnclippedInside } from './clipping.js';

/** These `clip` and `clip-path` values leave nothing, or a single pixel. */
const emptyClip = /^rect\((?:[01]px,? ?){4}\)$/;
const emptyClipPath =
  /^inset\((?:50%|(?:[\d.]+(?:px|%) )*100%)|^circle\(0(?:px|%)|^polygon\((?:0(?:px|%) 0(?:px|%),? ?)+\)$/;

/** What is fading in is about to be seen, so it must not count as absent. */
function isFading(element: Element): boolean {
  return element.getAnimations().some(({ playState, effect }) => {
    const keyframes = playState === 'running' ? (effect as KeyframeEffect).getKeyframes() : [];
    return Number(keyframes.at(-1)?.opacity ?? 0) > 0;
  });
}

/** The far side of a card that can be flipped is not painted. */
function isTurnedAway(element: Element): boolean {
  if (styleOf(element).backfaceVisibility !== 'hidden') return false;
  let turn = new DOMMatrix(styleOf(element).transform);
  for (const ancestor of ancestry(element).slice(1)) {
    const { transformStyle, transform } = styleOf(ancestor);
    if (transformStyle !== 'preserve-3d') break;
    turn = new DOMMatrix(transform).multiply(turn);
  }
  return turn.m33 < 0;
}

function erasesItself(element: Element): boolean {
  if (isTurnedAway(element)) return true;
  const { opacity, clipPath, position, filter } = styleOf(element);
  if (Number(opacity) < ratios.minOpacity) return !isFading(element);
  const isPositioned = position === 'absolute' || position === 'fixed';
  return (
    (isPositioned && emptyClip.test(styleOf(element).clip)) ||
    emptyClipPath.test(clipPath) ||
    filter.includes('opacity(0)')
  );
}

/** Nothing inside an erased element is painted, whatever its descendants' styles say. */
export const isErased = perReading((element: Element): boolean => {
  if (styleOf(element).display === 'none' || erasesItself(element)) return true;
  const parent = parentOf(element);
  if (parent) return !isInTopLayer(element) && isErased(parent);
  const frame = element.ownerDocument.defaultView?.frameElement;
  return frame ? !isFrameVisible(frame) : false;
});

/** A rendered element takes part in the layout, though it may be transparent or clipped. */
export function isRendered(element: Element): boolean {
  if (styleOf(element).display !== 'contents')
    return element.checkVisibility({ visibilityProperty: true });
  // It has no box of its own, by which the browser could tell.
  const parent = parentOf(element);
  if (!parent || styleOf(element).visibility !== 'visible') return false;
  return isRendered(parent) && (!skipsContent(parent) || isTag(element, 'summary'));
}

function skipsContent(element: Element): boolean {
  const isClosed = isTag(element, 'details') && !element.open;
  return isClosed || styleOf(element).contentVisibility === 'hidden';
}

/** A level or upright line has no area, but its stroke has. */
function paintedBox(element: Element): Box {
  const box = boxOf(element);
  const isLine = (box.width === 0) !== (box.height === 0) && 'getTotalLength' in element;
  if (!isLine) return box;
  const { stroke, strokeWidth } = styleOf(element);
  const half = stroke === 'none' ? 0 : Math.max(parseFloat(strokeWidth), 1) / 2;
  return {
    left: box.left - half,
    right: box.right + half,
    top: box.top - half,
    bottom: box.bottom + half,
  };
}

function hasArea({ left, right, top, bottom }: Box): boolean {
  const [width, height] = [right - left, bottom - top];
  return width > 0 && height > 0 && (width > 1 || height > 1);
}

/** The element itself, or something in it, is painted. */
export const isPainted = perReading((element: Element): boolean => {
  if (isErased(element)) return false;
  const box = paintedBox(element);
  if (isRendered(element) && hasArea(box) && isUnclipped(element, box)) return true;
  // Floats and positioned children show outside a parent that has no size.
  return childNodesOf(element).some((child) =>
    isElement(child)
      ? isPainted(child)
      : isTextNode(child) && child.data.trim() !== '' && isTextVisible(child, element),
  );
});

export const isVisible = perReading((element: Element): boolean => {
  if (isTag(element, 'option')) return isOptionVisible(element);
  return isPainted(element) || standInFor(element) !== undefined;
});

/** A frame's content shows only if it has room, since a frame of no size still paints its border. page/frames.ts asks this too. */
export function isFrameVisible(frame: Element): boolean {
  return isPainted(frame) && Math.min(frame.clientWidth, frame.clientHeight) > pixels.slit;
}

function isOptionVisible(option: HTMLOptionElement): boolean {
  const select = closest(option, 'select') as HTMLSelectElement | undefined;
  return select && isDropDown(select) ? option.selected && isVisible(select) : isPainted(option);
}

/** These are often hidden under their styling, even with `display: none`. */
const styledInputs = 'input:is([type=checkbox], [type=radio], [type=file], [type=range]), select';

/** A control with nothing of its own to show exists to take the focus. One with words or an icon is merely hidden. */
function isBare(control: Element): boolean {
  const hasContent = childNodesOf(control).some(
    (child) => isElement(child) || child.textContent?.trim(),
  );
  return isControl(control) && !hasRole(control, 'link') && isRendered(control) && !hasContent;
}

function labelFor(control: Element, parent: Element): Element | undefined {
  // The label of a text field, a select or a slider shows neither its value nor that it is there.
  if (
    matchesCss(control, 'select, textarea, input:not([type=checkbox], [type=radio], [type=file])')
  )
    return undefined;
  if (!isErased(parent)) return nativeLabelsOf(control).find(isPainted);
  // A wrapper for screen readers may stand between a control and the label around it.
  const around = closest(control, 'label');
  return around && isRendered(control) && isPainted(around) ? around : undefined;
}

function liesOver(control: Element, parent: Element): boolean {
  const box = boxOf(control);
  if (Math.min(box.width, box.height) < pixels.minClickable || !isUnclipped(control, box))
    return false;
  const covered = areaOf(overlapOf(box, boxOf(parent))) / areaOf(boxOf(parent));
  const showsMore = childNodesOf(parent).some(
    (child) => child !== control && isElement(child) && isPainted(child),
  );
  return matchesCss(control, styledInputs) || (covered > ratios.minOverlayShare && showsMore);
}

/** A stand-in is what a person sees in place of a control that is not painted: its label, or the box that it lies on. */
export const standInFor = perReading((control: Element): Element | undefined => {
  const isStyled = matchesCss(control, styledInputs);
  const parent = parentOf(control);
  if (!parent || isPainted(control) || !(isStyled || isBare(control))) return undefined;
  const label = labelFor(control, parent);
  if (label || !isRendered(control) || !isPainted(parent)) return label;

  const isTickOrThumb =
    hasRole(control, 'checkbox', 'radio', 'switch', 'slider') || matchesCss(control, '[type=file]');
  const isInSmallPart = isTickOrThumb && boxOf(parent).height <= pixels.maxStandInHeight;
  const isHosted = hostOf(control) === parent && !matchesCss(control, 'input, textarea');
  return isInSmallPart || isHosted || liesOver(control, parent) ? parent : undefined;
});

function hasTransparentInk(style: CSSStyleDeclaration): boolean {
  const isTransparent = /^rgba\(.*, 0\)$|\/ 0\)$/.test(style.webkitTextFillColor);
  if (!isTransparent) return false;
  // A gradient, a shadow or an outline may still draw the letters.
  return style.textShadow === 'none' && parseFloat(style.webkitTextStrokeWidth) === 0;
}

/** This says whether text directly inside the element can show at all. */
export const showsOwnText = perReading((element: Element): boolean => {
  if (isErased(element) || !isRendered(element) || skipsContent(element)) return false;
  return (
    !hasTransparentInk(styleOf(element)) ||
    ancestry(element).some((each) => styleOf(each).backgroundClip === 'text')
  );
});

export function isTextVisible(text: Text, parent: Element): boolean {
  if (!showsOwnText(parent)) return false;
  const box = rangeAround(text).getBoundingClientRect();
  // A combining mark or a joiner has a height and no width.
  return box.height > 1 && isUnclippedInside(parent, box);
}
