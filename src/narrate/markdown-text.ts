import { oneLine } from '../base/printing.js';

/** Each match ends in the character that needs a backslash. */
const markup = new RegExp(
  [
    /[\\`*_[\]|~$]/, // These mark emphasis, code, links, tables and maths.
    /^\s*[-+=#:]/, // These start a list or a heading.
    /#$/, // This ends a heading.
    /(?<=^\s*\d+)[.)]/, // This starts a numbered list.
    /(?<=https?):|(?<=www)\./, // An address would become a link.
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** The text is escaped so that Markdown, including GitHub's, shows it as it is. */
export function plain(text: string): string {
  const escaped = oneLine(text).replace(
    markup,
    (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`,
  );
  const withoutHtml = escaped
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
  return withoutHtml.replace(/^ +/, '');
}

/** A fence must be longer than any run of backticks in the text. */
function fenceFor(text: string, shortest: number): string {
  const runs = text.match(/`+/g) ?? [];
  const length = runs.reduce((longest, run) => Math.max(longest, run.length + 1), shortest);
  return '`'.repeat(length);
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length > 1
    ? `${fence} ${oneLine(text)} ${fence}`
    : `${fence}${oneLine(text)}${fence}`;
}

export function codeBlock(text: string, language = 'text'): string[] {
  const fence = fenceFor(text, 3);
  return [fence + language, ...text.split('\n'), fence];
}

export function table(header: string[], rows: string[][]): string[] {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const body = rows.map((row) => line(row.map(plain)));
  return [line(header.map(plain)), line(header.map(() => '---')), ...body];
}

export function link(text: string, target: string): string {
  const encoded = target.split('/').map(encodeURIComponent).join('/');
  // A bracket would end the link.
  const address = encoded.replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${plain(text)}](${address})`;
}

/** `words` are Markdown already. */
export function webLink(words: string, address: string): string {
  const encode = (mark: string): string => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `[${words}](${address.replace(/[\s()<>|\\]/g, encode)})`;
}

/** A tag becomes a link if it has an address. */
export function tagText(tag: string, address: string | undefined): string {
  return address === undefined ? code(tag) : webLink(plain(tag), address);
}
