// An element's box is its place in the viewport.
import { perReading } from './memo.js';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const boxOf = perReading((element: Element): DOMRect => element.getBoundingClientRect());

export function areOnOneLine(one: Box, other: Box): boolean {
  const sharedHeight = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return sharedHeight > Math.min(one.bottom - one.top, other.bottom - other.top) / 2;
}

/** Each box lies below the one before it. */
export function areStacked(boxes: Box[]): boolean {
  return boxes.slice(1).every((box, index) => !areOnOneLine(box, boxes[index] ?? box));
}

/** This is the shortest distance between the edges of two boxes, and 0 where they overlap. */
export function gapBetween(one: Box, other: Box): number {
  const { left, right, top, bottom } = overlapOf(one, other);
  return Math.hypot(Math.max(0, left - right), Math.max(0, top - bottom));
}

export function areaOf({ left, right, top, bottom }: Box): number {
  return Math.max(0, right - left) * Math.max(0, bottom - top);
}

export function overlapOf(one: Box, other: Box): Box {
  return {
    left: Math.max(one.left, other.left),
    right: Math.min(one.right, other.right),
    top: Math.max(one.top, other.top),
    bottom: Math.min(one.bottom, other.bottom),
  };
}

export function holdsPoint(box: Box, x: number, y: number, margin = 0): boolean {
  return x >= box.left - margin && x <= box.right + margin && y >= box.top && y <= box.bottom;
}

const rangeIn = perReading((document: Document) => document.createRange());

/** A browser keeps every range up to date, so one serves for all texts. It holds until the next call. */
export function rangeAround(text: Text): Range {
  const range = rangeIn(text.ownerDocument);
  range.selectNodeContents(text);
  return range;
}
