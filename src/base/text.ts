// These small helpers write and compare text.

/** This matches zero-width characters, direction marks and the soft hyphen. */
export const invisible = /[\u200b-\u200f\u2060\ufeff\u00ad]/g;

/** This stands in the place of a secret. */
export const masked = '•••';

export function quoteAll(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

/** The patterns, which must have no flags, are joined as alternatives. Each can then have its own line and comment. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

export function plural(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Text is tidied in this way before it is compared with what a page shows. */
export function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim().normalize();
}

export function firstLine(text: string): string {
  return text.split('\n', 1)[0] ?? '';
}

/** Failure messages show text in this form, with its quotes and line breaks escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text);
}

export function escapeHtml(text: string): string {
  return text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A longer text is cut off with an ellipsis, and never inside a character. */
export function shortened(text: string, maxLength: number): string {
  const characters = [...text];
  return characters.length > maxLength ? `${characters.slice(0, maxLength).join('')}…` : text;
}
