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

/** A name has its own form, and one more for each decoration that can be taken off it. */
export function nameForms(text: string): string[] {
  const forms = new Set([comparable(text)]);
  // A set's loop also visits what is added to it meanwhile.
  for (const form of forms)
    for (const decoration of decorations) forms.add(form.replace(decoration, '').trim());
  forms.delete('');
  return [...forms];
}
