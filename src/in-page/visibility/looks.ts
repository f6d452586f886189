// This file says how an element is drawn: filled, framed, dimmed, or like another.
import { childrenOf, styleOf } from '../dom/tree.js';
import { counts, ratios } from '../guesses.js';

/** A colour that is not written in red, green and blue, such as `oklch(…)`, gives only its alpha. */
function channelsOf(colour: string): { rgb: number[] | undefined; alpha: number } {
  const figures = (colour.match(/[\d.]+/g) ?? []).map(Number);
  return {
    rgb: colour.startsWith('rgb') ? figures.slice(0, 3) : undefined,
    alpha: figures[3] ?? 1,
  };
}

export function backgroundAlphaOf(element: Element): number {
  return channelsOf(styleOf(element).backgroundColor).alpha;
}

export function isFilled(element: Element): boolean {
  return backgroundAlphaOf(element) > 0 || styleOf(element).backgroundImage.includes('gradient');
}

function isGrey(rgb: number[]): boolean {
  return Math.max(...rgb) - Math.min(...rgb) < counts.maxGreyTint;
}

export function isFilledGrey(element: Element): boolean {
  const { backgroundColor } = styleOf(element);
  const { rgb, alpha } = channelsOf(backgroundColor);
  // Tailwind writes its greys in `oklch`, where they have next to no chroma.
  const isGreyOklch = /^oklch\(\S+ (?:0|0\.0[0-4]\d*) /.test(backgroundColor);
  return alpha > 0 && (rgb ? isGrey(rgb) : isGreyOklch);
}

export function isFramed(element: Element): boolean {
  const { borderTopWidth, borderLeftWidth } = styleOf(element);
  return parseFloat(borderTopWidth) > 0 && parseFloat(borderLeftWidth) > 0;
}

export function hasShadow(element: Element): boolean {
  return styleOf(element).boxShadow !== 'none';
}

export function isFaded(element: Element): boolean {
  return Number(styleOf(element).opacity) < ratios.maxDimmedOpacity;
}

/** The element's words are in a paler grey than the other's, as a hint's or a prompt's are. */
export function isDimmerThan(element: Element, other: Element): boolean {
  if (isFaded(element) && !isFaded(other)) return true;
  const [own, usual] = [channelsOf(styleOf(element).color), channelsOf(styleOf(other).color)];
  if (own.alpha < usual.alpha * ratios.maxDimmedOpacity) return true;
  if (!own.rgb || !usual.rgb) return false;
  const contrastOf = ([red = 0, green = 0, blue = 0]: number[]): number =>
    Math.abs((red + green + blue) / 3 - 150);
  const isPaler = contrastOf(usual.rgb) - contrastOf(own.rgb) > counts.minDimming;
  return isGrey(own.rgb) && isPaler;
}

/** Errors are written in red, in any style sheet. */
export function isRed(element: Element): boolean {
  const { color } = styleOf(element);
  const [red = 0, green = 0, blue = 0] = channelsOf(color).rgb ?? [];
  const [, chroma, hue] = /^oklch\(\S+ (\S+) ([\d.]+)/.exec(color) ?? [];
  const isRedOklch = Number(chroma) > 0.1 && Number(hue) < 35;
  return (
    isRedOklch ||
    (red - Math.max(green, blue) > counts.minRedness && Math.abs(green - blue) < counts.maxGreyTint)
  );
}

export function isGreen(element: Element): boolean {
  const [red = 0, green = 0, blue = 0] = channelsOf(styleOf(element).color).rgb ?? [];
  return green - Math.max(red, blue) > counts.maxGreyTint;
}

export function fontSizeOf(element: Element): number {
  return parseFloat(styleOf(element).fontSize);
}

export function isSmallerThan(element: Element, other: Element): boolean {
  return fontSizeOf(element) < ratios.maxAsideFontSize * fontSizeOf(other);
}

export function isBolderThan(element: Element, other: Element): boolean {
  return Number(styleOf(element).fontWeight) > Number(styleOf(other).fontWeight);
}

/** Elements that one template has made have the same tag and first class, and so has their first child. */
export function areBuiltAlike(one: Element, other: Element): boolean {
  const shapeOf = (each: Element): string => `${each.localName}.${each.classList[0]}`;
  const skeletonOf = (each: Element): string =>
    [each, ...childrenOf(each).slice(0, 1)].map(shapeOf).join();
  return skeletonOf(one) === skeletonOf(other);
}
