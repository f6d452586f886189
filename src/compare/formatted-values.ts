// This file decides whether a field holds what was entered, allowing for the formatting that fields add.
import { cleaned, comparable, lettersOf } from '../shared/plain-text.js';
import { compareNumbers, numberReadings } from './numbers.js';

/** A mask may add this many letters and digits, such as a country code, a unit or decimals. */
const maxAdded = 4;

const signedOrDecimal = /^-\d+(?:\.\d+)?$|^\d+\.\d+$/;

export function holdsFormatted(held: string, entered: string, before: string): boolean {
  if (comparable(held) === comparable(entered)) return true;
  const [heldLetters, enteredLetters] = [lettersOf(held), lettersOf(entered)];
  // A masked field that was cleared may still show something, such as "0.00" or "+1 (___)".
  if (cleaned(entered) === '')
    return (
      heldLetters === '' ||
      (heldLetters.length < maxAdded && held !== before) ||
      /^0+$/.test(heldLetters)
    );
  if (enteredLetters === '') return false;

  if (isSameNumber(held, entered) || isSameDate(held, entered)) return true;
  // Digits alone cannot decide here: "15" has the digits of "1.5", and "5" has those of "-5".
  if (signedOrDecimal.test(entered.trim()) && numberReadings(held).length > 0) return false;

  const wasKept = lettersOf(before) !== '' && [before + entered, entered + before].includes(held);
  return (
    heldLetters.includes(enteredLetters) &&
    heldLetters.length - enteredLetters.length <= maxAdded &&
    !wasKept
  );
}

function isSameNumber(held: string, entered: string): boolean {
  const isAmount = (text: string): boolean => text.replace(/\P{L}/gu, '').length <= maxAdded;
  if (!isAmount(held) || /\p{L}/u.test(entered)) return false;
  return numberReadings(entered).some((one) =>
    numberReadings(held).some((other) => compareNumbers(one, other) === 0),
  );
}

/** Two dates count as the same if they have the same day, month and year, in whatever order the field writes them. */
function isSameDate(held: string, entered: string): boolean {
  const [one, other] = [datePartsOf(held), datePartsOf(entered)];
  return one.length >= 3 && one.join() === other.join();
}

const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

function datePartsOf(text: string): number[] {
  const month = months.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  const figures = (text.match(/\d+/g) ?? []).map(Number);
  return [...figures, ...(month > 0 ? [month] : [])].sort((a, b) => a - b);
}
