// Only the values in a text are masked, not its syntax, so that a secret such as "test" breaks no report.
import { isUtf8 } from 'node:buffer';
import type { Masker } from './masker.js';

/** A `report` or `trace` is Playwright's or ours, so its keys and fixed words are known to be no secrets. */
export type Format = 'any' | 'trace' | 'report';

const fixedInTraces = /^(?:type|method|class|category|_?sha1|origin)$/;
const fixedInReports =
  /^(?:type|method|category|status|expectedStatus|outcome|contentType|code|file|fileName|path|picture|configFile|\w+Dir)$/;
/** These fields of a blob report come from the scenario files, and `merge` identifies scenarios by them. */
const fromSources = /^(?:suites|readthrough shard .*)$/;

function isFixed(key: string, value: unknown, format: Format): boolean {
  if (format === 'any' || typeof value !== 'string') return false;
  const isId = /(?:^id|Id)$/.test(key) && /^[\da-f-]{20,}$|^[\w:.]+@[\da-f]+$/.test(value);
  return isId || (format === 'trace' ? fixedInTraces : fixedInReports).test(key);
}

function maskJsonValue(
  value: unknown,
  masker: Masker,
  format: Format,
  isBlobHead: boolean,
): unknown {
  if (typeof value === 'string') return masker.mask(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.map((item) => maskJsonValue(item, masker, format, isBlobHead));
  const entries = Object.entries(value).map(([key, item]) => {
    if (isFixed(key, item, format) || (isBlobHead && fromSources.test(key))) return [key, item];
    if (['body', 'base64'].includes(key) && format === 'report' && typeof item === 'string')
      return [key, maskBody(item, masker)];
    const isOwnKey = /^[\w$]+$/.test(key);
    return [isOwnKey ? key : masker.mask(key), maskJsonValue(item, masker, format, isBlobHead)];
  });
  return Object.fromEntries(entries);
}

/** An attachment's body is in Base64. Its worker has already dealt with a body that is not text. */
function maskBody(base64: string, masker: Masker): string {
  const bytes = Buffer.from(base64, 'base64');
  return isUtf8(bytes)
    ? Buffer.from(maskValues(bytes.toString(), masker, 'report')).toString('base64')
    : base64;
}

function maskKnownJson(text: string, masker: Masker, format: Format): string {
  if (masker.mask(text) === text) return text;
  const isBlobHead = /^\{"method":"on(?:Configure|Project)"/.test(text);
  const indent = text.includes('\n') ? 2 : 0;
  return JSON.stringify(maskJsonValue(JSON.parse(text), masker, format, isBlobHead), null, indent);
}

const jsonStrings = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** Only strings are masked, so that a secret of digits cannot break a number, and long numbers stay exact. */
function maskAnyJson(text: string, masker: Masker): string {
  return text.replace(jsonStrings, (literal) => {
    const value: string = JSON.parse(literal);
    const clean = masker.mask(value);
    return clean === value ? literal : JSON.stringify(clean);
  });
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const junitValues = /(<!\[CDATA\[)([^]*?)(\]\]>)|( (?:message|value)=")([^"]*)(")/g;

function maskJunit(xml: string, masker: Masker): string {
  return xml.replace(junitValues, (...groups: (string | undefined)[]) => {
    const [open, value = '', close] = groups[1] ? groups.slice(1, 4) : groups.slice(4, 7);
    return `${open}${masker.mask(value)}${close}`;
  });
}

export function maskValues(text: string, masker: Masker, format: Format): string {
  const whole = masker.mask(text);
  if (whole === text) return text;
  if (format === 'report' && text.startsWith('<testsuites ')) return maskJunit(text, masker);
  if (!/^\s*[[{]/.test(text)) return whole;

  const documents = isJson(text) ? [text] : text.split('\n');
  if (!documents.every((each) => each.trim() === '' || isJson(each))) return whole;
  if (format === 'any') return maskAnyJson(text, masker);
  return documents
    .map((each) => (each.trim() ? maskKnownJson(each, masker, format) : each))
    .join('\n');
}
