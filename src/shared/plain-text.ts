// This file makes shown text and a step's text comparable.

/** The soft hyphen, zero-width characters, direction marks and variation selectors take no room. */
const takesNoRoom = /\p{Default_Ignorable_Code_Point}/gu;
/** Icon fonts keep their pictures in Unicode's private use areas. */
const iconGlyph = /\p{Co}/gu;
const onlyAscii = /^[\0-\x7f]*$/;

export function isAscii(text: string): boolean {
  return onlyAscii.test(text);
}

/** Cleaned text is as a person would copy it down. */
export function cleaned(text: string): string {
  const visible = isAscii(text)
    ? text
    : text.replace(takesNoRoom, '').replace(iconGlyph, '').normalize();
  return visible.replace(/\s+/g, ' ').trim();
}

/** Two texts are the same to a reader when these are equal. */
export function comparable(text: string): string {
  return cleaned(text)
    .replace(/[‘’‚‛ʼ]/g, "'")
    .replace(/[“”„‟]/g, '"')
    .replace(/[\u2010\u2011]/g, '-');
}

/** A text's letters are what is left without its case, spaces and punctuation. */
export function lettersOf(text: string): string {
  return cleaned(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * These are the ways in which one piece of the page may be written down, such as "SAVE" and "Save" under
 * `text-transform`. The first is what it shows.
 */
export type Spellings = [string, ...string[]];

export function spells(spellings: readonly string[], text: string): boolean {
  const wanted = comparable(text);
  return spellings.some((spelling) => comparable(spelling) === wanted);
}

export function includesText(spellings: readonly string[], text: string): boolean {
  const wanted = comparable(text);
  return spellings.some((spelling) => comparable(spelling).includes(wanted));
}

/** This mark stands before figures that are raised or set smaller than those they follow, as cents are. */
export const raisedMark = '\u0001';

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
