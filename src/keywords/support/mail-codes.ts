// This file finds the one-time code in a mail.
import type { Mail } from '../../run/state/mail/inbox.js';
import { contentOfMail } from './mail-content.js';

const copyrightYears = /(?:©|\(c\)|copyright)(?: ?©)? ?\d{4}(?: ?[-–—,] ?\d{2,4})*/gi;
/** A code is 4 to 8 digits, or two groups of them as in "731 568". It is no part of a longer number, a date or a range. */
const digitRuns =
  /(?<!\w|\d[.,:/–—-])(?:(?<!\d )(?:\d{3}[ -]\d{3}|\d{4}[ -]\d{4})(?! \d)|\d{4,8})(?!\w|[.,:/–—-]\d)/g;
/** A reference or an amount is grouped in this way too, so it is a code only if it is called one. */
const mayBeOtherNumber = /-| 000$/;

/** Of several codes, those that are called one win. A code is given without the space or hyphen between its groups. */
export function codesIn(mail: Mail): string[] {
  const [text = ''] = contentOfMail(mail).texts;
  const isAddress = (word: string): boolean => word.includes('://') || word.includes('@');
  const withoutAddresses = text.split(' ').map((word) => (isAddress(word) ? ' ' : word));
  const words = withoutAddresses.join(' ').replace(copyrightYears, ' ');

  const runs = [...words.matchAll(digitRuns)];
  const called = runs.filter(({ index, 0: digits }) =>
    isCalledCode(words.slice(0, index), words.slice(index + digits.length)),
  );
  const others = runs.filter(([digits]) => !mayBeOtherNumber.test(digits));
  const codes = (called.length > 0 ? called : others).map(([digits]) => digits.replace(/\D/, ''));
  return [...new Set(codes)];
}

const codeWord = String.raw`(?<!(?:post(?:al)?|zip|area|sort|country|tax) ?)(?:code|\bpin\b|\botp\b|password|token|kennwort|código|コード)`;
/** "Your code is 1234" and "Enter this code to sign in: 1234" call the digits after them a code, and any that follow with "or". */
const calledBefore = new RegExp(
  String.raw`${codeWord}[^\d.!?。]{0,60}(?:\d{4,8}(?:,| or| and) )*$`,
  'i',
);
/** "1234 is your code" calls the digits before it one. */
const calledAfter = new RegExp(String.raw`^ (?:is|ist|est|es|as) [^\d.!?]{0,40}${codeWord}`, 'i');

function isCalledCode(before: string, after: string): boolean {
  const reach = 100;
  return calledBefore.test(before.slice(-reach)) || calledAfter.test(after);
}
