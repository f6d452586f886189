import { escapeRegExp } from './regexp.js';

/** This puts a step's `for` value into a locator's text. */
export function fillFor(template: string, value: string): string {
  return template.replace(/\$\{(for|\$)\}/g, (_, name: string) => (name === '$' ? '$' : value));
}

/** In a locator, `${` must be escaped to stay text. */
export function literal(text: string): string {
  return text.replaceAll('${', () => '${$}{');
}

/** A CSS escape means the character itself, inside quotes and out. */
export function cssText(text: string): string {
  return text.replace(
    /^[\d-]|[^\w\-\u0080-\u{10ffff}]/gu,
    (character) => `\\${character.codePointAt(0)?.toString(16).padStart(6, '0')} `,
  );
}

export function xpathText(text: string): string {
  return text.includes("'") ? `concat('', '${text.split("'").join(`', "'", '`)}')` : `'${text}'`;
}

export function fillXpath(template: string, value: string): string {
  return template.replace(/'[^']*'|"[^"]*"|\$\{for\}/g, (written) =>
    written.includes('${')
      ? xpathText(fillFor(written.startsWith('$') ? written : written.slice(1, -1), value))
      : written,
  );
}

/** The pattern matches this text, whatever its spacing and however its accents are encoded. */
export function textPattern(text: string, { whole = true } = {}): RegExp {
  const forms = [...new Set([text, text.normalize('NFC'), text.normalize('NFD')])];
  // Playwright splits selectors at quotes and >>, also inside a pattern.
  const literal = (form: string): string =>
    escapeRegExp(form.trim())
      .replace(/\s+/g, '\\s+')
      .replace(/["'`>]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);
  const body = `(?:${forms.map(literal).join('|')})`;
  return new RegExp(whole ? `^\\s*${body}\\s*$` : body);
}

/** Playwright's exact matching takes the text itself, or a pattern where accents have two encodings. */
export function exactly(text: string): string | RegExp {
  return text.normalize('NFC') === text.normalize('NFD') ? text : textPattern(text);
}
