// A baseline is committed, so it must hold no secret. Where a text has one, a pattern stands in its place.
import { masked } from '../../base/text.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { yamlLibrary } from '../../source/yaml/parse.js';

interface Hidden {
  mask(text: string): string;
  /** These are the values of the page's password fields, wherever they came from. */
  passwords: string[];
}

/** The groups are a node's role, its name in JSON, and its attributes. */
const namedNode = /^(\S+) ("(?:\\.|[^"\\])*")(.*)$/;

/** Each line of an ARIA snapshot is an item of its own: `- role "name"`, perhaps with `: value`. */
export function withoutSecrets(snapshot: string, { mask, passwords }: Hidden): string {
  const patterns = passwords.map(asInSnapshot).filter(Boolean).map(patternOfPassword);
  const maskAll = (text: string): string =>
    patterns.reduce((rest, pattern) => rest.replace(pattern, masked), mask(text));
  const lines = snapshot.split('\n').map((line) => lineWithoutSecrets(line, maskAll));
  return lines.join('\n');
}

/** A snapshot folds white space, and drops soft hyphens and zero-width spaces. */
function asInSnapshot(text: string): string {
  return text
    .replace(/[\u00ad\u200b]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A field's value is also part of the name of the row or the label round it. A short one would be found in many words. */
function patternOfPassword(password: string): RegExp {
  const isShort = password.length < 4;
  const pattern = escapeRegExp(password);
  return new RegExp(isShort ? `(?<!\\S)${pattern}(?!\\S)` : pattern, 'g');
}

function lineWithoutSecrets(line: string, mask: Hidden['mask']): string {
  const indent = line.slice(0, line.indexOf('- '));
  const [item = ''] = (yamlLibrary().parse(line, { schema: 'failsafe' }) ?? []) as unknown[];
  const [key = '', value] =
    typeof item === 'string' ? [item] : (Object.entries(item ?? {})[0] ?? []);
  const asPattern = (text: string): string | undefined => {
    const safe = mask(text);
    return safe === text ? undefined : patternOf(safe);
  };

  const [, role, name = '""', attributes] = namedNode.exec(key) ?? [];
  const safeName = asPattern(JSON.parse(name) as string);
  const text = typeof value === 'string' ? value : '';
  const safeValue = asPattern(text);
  if (safeName === undefined && safeValue === undefined) return line;

  const safeKey = safeName === undefined ? key : `${role} ${safeName}${attributes}`;
  const start = `${indent}- ${inYaml(safeKey)}`;
  if (value === undefined) return start;
  return text === '' ? `${start}:` : `${start}: ${inYaml(safeValue ?? text)}`;
}

function patternOf(maskedText: string): string {
  const pieces = maskedText.split(masked).map(escapeRegExp);
  return `/^${pieces.join('.+')}$/`;
}

function inYaml(text: string): string {
  return yamlLibrary().stringify(text, { lineWidth: 0, singleQuote: true }).trimEnd();
}
