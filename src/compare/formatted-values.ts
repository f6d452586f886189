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
  // Digits alone cannot decide here: "15" has the digits of "1.5", "5" those of "-5", and "25" those of "0.25".
  const isPhoneNumber = held.trim().startsWith('+');
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  const isWhole = /^\d+$/.test(entered.trim());
  const isOtherNumber =
    isWhole &&
    !isPhoneNumber &&
    (digitsOf(held) !== digitsOf(entered) || /\d[.,]\d|^[-−]/.test(held));
  if ((signedOrDecimal.test(entered.trim()) || isOtherNumber) && numberReadings(held).length > 0)
    return false;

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

/** A field may write a date's parts in another order. Where both texts say which is the month, that must agree. */
function isSameDate(held: string, entered: string): boolean {
  const [one, other] = [datePartsOf(held), datePartsOf(entered)];
  if (one.length < 3 || one.join() !== other.join()) return false;
  const [heldMonth, enteredMonth] = [monthOf(held), monthOf(entered)];
  if (heldMonth === undefined && enteredMonth === undefined)
    return parseInt(held) === parseInt(entered);
  return heldMonth === undefined || enteredMonth === undefined || heldMonth === enteredMonth;
}

function namedMonthIn(text: string): number | undefined {
  return months.findIndex((name) => text.toLowerCase().includes(name)) + 1 || undefined;
}

/** The month is known by its name, or by standing after a year that comes first. */
function monthOf(text: string): number | undefined {
  return namedMonthIn(text) ?? (Number(/^\s*\d{4}\D+(\d\d?)\D/.exec(text)?.[1]) || undefined);
}

const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

function datePartsOf(text: string): number[] {
  const figures = (text.match(/\d+/g) ?? []).map(Number);
  return figures.concat(namedMonthIn(text) ?? []).sort((a, b) => a - b);
}
