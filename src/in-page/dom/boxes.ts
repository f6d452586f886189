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
