// The last lines of a run's output say what a person must know of it.
import type { RunResults } from '../run/results.js';
import { causesText } from './causes.js';

/** The ending is empty for a run that is simply green. */
export function endingOf(results: RunResults): string {
  const paragraphs = [causesText(results)];
  return paragraphs.map((text) => text && `\n${text}`).join('');
}
