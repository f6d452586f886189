import { suggest } from '../../base/names.js';
import type { Reading } from '../../page/waiting.js';

/** A whole number with more digits than JavaScript keeps becomes text, after `mark`. */
export function parseJson(text: string, mark = ''): unknown {
  const keepDigits = (token: string): string =>
    /^-?[1-9]\d+$/.test(token) && !Number.isSafeInteger(Number(token))
      ? JSON.stringify(mark + token)
      : token;
  try {
    return JSON.parse(
      /\d{16}/.test(text)
        ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][\d.eE+-]*/g, keepDigits)
        : text,
    );
  } catch {
    return undefined;
  }
}

export function checkJson(text: string | undefined): string | undefined {
  return text !== undefined && parseJson(text) === undefined
    ? 'The doc string is not valid JSON. Check its quotes and commas.'
    : undefined;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function pathOf(path: string): string[] {
  if (/\*|\[(?!\d+\])|\.\./.test(path))
    throw new Error(`"${path}" is not a path to one field. Write it as users[0].name.`);
  return path
    .replace(/^\$(?=[.[]|$)/, '')
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .filter(Boolean);
}

/** The field at `a.b[0].c`, or what to say of its absence. */
export function fieldAt(root: unknown, path: string): { value: unknown } | { absent: string } {
  let value = root;
  for (const step of pathOf(path)) {
    if (!isObject(value) || !Object.hasOwn(value, step)) {
      return {
        absent: `no field "${step}".${isObject(value) && !Array.isArray(value) ? suggest(step, Object.keys(value)) : ''}`,
      };
    }
    value = value[step];
  }
  return { value };
}

export function shorten(text: string): string {
  return text.length > 500 ? `${text.slice(0, 500)}…` : text;
}

export function readField(
  root: unknown,
  path: string,
  holds: (value: unknown) => boolean,
): Reading {
  const field = fieldAt(root, path);
  return 'value' in field
    ? { holds: holds(field.value), actual: shorten(JSON.stringify(field.value)) }
    : { holds: false, missing: true, actual: field.absent };
}

/** A step's value is text, which equals a number, a switch or an object that is written the same. */
export function equalsText(value: unknown, text: string): boolean {
  if (typeof value === 'string') return value === text;
  const written = parseJson(text);
  return written !== undefined && includes(value, written) && includes(written, value);
}

/** Objects may have more fields; lists must have the same items in the same order. */
export function includes(actual: unknown, expected: unknown): boolean {
  if (!isObject(expected) || !isObject(actual)) return actual === expected;
  if (
    Array.isArray(expected) !== Array.isArray(actual) ||
    (Array.isArray(expected) && expected.length !== actual.length)
  )
    return false;
  return Object.entries(expected).every(
    ([key, value]) => Object.hasOwn(actual, key) && includes(actual[key], value),
  );
}

/** A body holds the fields of a JSON text, or else contains the text. */
export function bodyHolds(body: string, expected: string): boolean {
  const [actual, wanted] = [parseJson(body), parseJson(expected)];
  if (isObject(wanted) && isObject(actual)) return includes(actual, wanted);
  // JSON and forms may escape any character.
  const decoded =
    actual === undefined
      ? [[...new URLSearchParams(body)].map((pair) => pair.join('=')).join('&')]
      : textsIn(actual);
  return [body, ...decoded].some((text) => text.includes(expected));
}

function textsIn(value: unknown): string[] {
  return isObject(value)
    ? Object.entries(value).flatMap(([key, item]) => [key, ...textsIn(item)])
    : [String(value)];
}
