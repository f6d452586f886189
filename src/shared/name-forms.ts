// This file lists the forms in which a person may say a name that the page decorates.
import { comparable } from './plain-text.js';

const modifier = String.raw`(?:ctrl|control|strg|cmd|command|alt|option|shift|meta)`;
const chord = String.raw`(?:${modifier} ?[-+] ?|[⌘⌃⌥⇧] ?\+? ?)+\S{1,9}`;
const singleKey = String.raw`(?:[A-Za-z/?]|F\d{1,2}|Esc|Enter|Del)`;
/** An icon is a picture, an arrow, or a sign that stands in for one. A currency sign is none. */
const icon = String.raw`[\p{So}\p{Extended_Pictographic}←-⇿+×‹›«»<>•·]`;

/** These may stand at either end of a name without being part of it. */
const decorations = [
  /^[*∗＊] ?| ?[*∗＊]$/,
  / ?\((?:required|optional)\)$/i,
  / ?[:：]$/,
  new RegExp(`^${icon}+ ?| ?${icon}+$`, 'u'),
  new RegExp(` ?[([](?:${chord}|${singleKey})[)\\]]$| ${chord}$`, 'iu'),
];

/** A person may leave these out too, but they may also be what tells two names apart. */
const remarks = [
  / ?(?:\([^()]*\d[^()]*\)|\[\d+\])$/,
  /^\d[\d,.]*\+? (?=\p{L})/u,
  /(?: [-–—·•|])?(?: ?\p{Sc} ?\d[\d,.]*| \d[\d,.]* ?\p{Sc})$/u,
  / [·•] \d.*$/,
  / [-–—] (?:required|optional)$/i,
  / F\d{1,2}$/,
  / ?(?:…|\.\.\.)$/,
  /^[-–—=]+ ?| ?[-–—=]+$/,
];

/** A text has its own form, and one more for each of these that can be taken off it. */
function formsWithout(text: string, removable: RegExp[]): string[] {
  const forms = new Set([comparable(text)]);
  // A set's loop also visits what is added to it meanwhile.
  for (const form of forms) for (const part of removable) forms.add(form.replace(part, '').trim());
  forms.delete('');
  return [...forms];
}

export function nameForms(text: string): string[] {
  return formsWithout(text, decorations);
}

/** These forms also lack a count, a price, a function key, an ellipsis, or the dashes around a prompt. */
export function shortForms(text: string): string[] {
  return formsWithout(text, [...decorations, ...remarks]);
}

/** These forms also lack whatever follows in brackets or after a colon, as a field's unit or a select's choice does. */
export function shortestForms(text: string): string[] {
  return formsWithout(text, [...decorations, ...remarks, / ?\([^()]*\)$/, /[:：] .*$/]);
}

const countOrKey = new RegExp(String.raw`^[([]?(?:\d[\d,.]*[k+]?|F\d{1,2}|Esc|Del)[)\]]?$`, 'u');
const modifiedKey = new RegExp(`^${chord}$`, 'iu');

export function isCountOrKey(text: string): boolean {
  return countOrKey.test(text.trim()) || modifiedKey.test(text.trim());
}
