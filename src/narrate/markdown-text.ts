import { oneLine } from './show.js';

/** Text that Markdown, GitHub's included, shows as it is. */
export function plain(text: string): string {
  return oneLine(text)
    .replace(
      /[\\`*_[\]|~$]|^\s*[-+=#:]|#$|(?<=^\s*\d+)[.)]|(?<=https?):|(?<=www)\./g,
      (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`,
    )
    .replace(/[<>&]/g, (mark) => ({ '<': '&lt;', '>': '&gt;', '&': '&amp;' })[mark] ?? mark)
    .replace(/^ +/, '');
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), shortest),
  );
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
  return [header.map(plain), header.map(() => '---'), ...rows.map((row) => row.map(plain))].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
}

export function paragraphs(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map((paragraph) => paragraph.split('\n').map(plain).join('  \n'));
}

export function link(text: string, target: string): string {
  return `[${plain(text)}](${target
    .split('/')
    .map((part) =>
      encodeURIComponent(part).replace(/[()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
    )
    .join('/')})`;
}
