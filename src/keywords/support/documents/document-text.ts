// This is what could be read of a downloaded file, and what that proves about a text.
import { includesText, type Spellings } from '../../../shared/plain-text.js';

/** A sheet is a list of rows, each of which has a cell for every column up to its last. */
export type Sheet = Spellings[][];

export interface DocumentText {
  /** Each reading is a true way to copy the file down. A failure shows the first. */
  readings: string[];
  /** The text's spaces and line breaks come from a layout, and so do not count. */
  isLaidOut?: boolean;
  /** The first reading is the file's own text. */
  isPlain?: boolean;
  /** Only a workbook has these. */
  sheets?(): Sheet[];
  /** This says why the file may hold the wanted text although no reading does. */
  doubt(wanted: string): string | undefined;
}

export function holdsText({ readings, isLaidOut }: DocumentText, wanted: string): boolean {
  if (isLaidOut) return includesText(readings, wanted);
  return readings.some((text) => text.normalize().includes(wanted.normalize()));
}
