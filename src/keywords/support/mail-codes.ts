// This file finds the one-time code in a mail.
import type { Mail } from '../../run/state/mail/inbox.js';
import { contentOfMail } from './mail-content.js';

const year = /\b(?:19|20)\d\d\b/g;
/** This matches a copyright mark with the words round it. */
const copyrightNotice = /(?:\d{4}[ –—-]*){0,2}(?:©|\(c\)|copyright).{0,60}/gi;
/** A code is 4 to 8 digits, or two groups of them as in "731 568". It is no part of a longer number, a date or a range. */
const digitRuns =
  /(?<!\w|\d[.,:/–—-])(?:(?<!\d )(?:\d{3}[ -]\d{3}|\d{4}[ -]\d{4})(?! \d)|\d{4,8})(?!\w|[.,:/–—-]\d)/g;
/** A reference or an amount is grouped in this way too, so it is a code only if it is called one. */
const mayBeOtherNumber = /-| 000$/;

/** Of several codes, those that are called one win. A code is given without the space or hyphen between its groups. */
export function codesIn(mail: Mail): string[] {
  const isAddress = (word: string): boolean => word.includes('://') || word.includes('@');
  const words = contentOfMail(mail)
    .lines.replace(/\S+/g, (word) => (isAddress(word) ? '' : word))
    .replace(copyrightNotice, (notice) => notice.replace(year, ''));

  const runs = [...words.matchAll(digitRuns)];
  const called = runs.filter(({ index, 0: digits }) =>
    isCalledCode(words.slice(0, index), words.slice(index + digits.length)),
  );
  const isPlain = ([digits]: RegExpExecArray): boolean => !mayBeOtherNumber.test(digits);
  const likeliest = [called.filter(isPlain), called, runs.filter(isPlain)].find(
    (each) => each.length > 0,
  );
  const codes = (likeliest ?? []).map(([digits]) => digits.replace(/\D/, ''));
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
  const inOneLine = (text: string): string => text.replaceAll('\n', ' ');
  return (
    calledBefore.test(inOneLine(before.slice(-reach))) ||
    calledAfter.test(inOneLine(after.slice(0, reach)))
  );
}
