// An element's box is its place in the viewport.
import { perReading } from './memo.js';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const boxOf = perReading((element: Element): DOMRect => element.getBoundingClientRect());
