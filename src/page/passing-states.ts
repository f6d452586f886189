// This file guesses from a check's own words that it tests a state that passes, such as "Loading".
import { wordings } from '../in-page/guesses.js';

export function namesPassingState(words: string): boolean {
  return wordings.passingState.test(words);
}
