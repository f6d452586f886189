import { translate } from '../../base/reasons.js';
import { includesJson, isObject } from '../../compare/json.js';
import type { Finding } from './assertion.js';

/** A whole number with more digits than JavaScript keeps becomes a string that starts with `mark`. */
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

export function shorten(text: string): string {
  return text.length > 500 ? `${text.slice(0, 500)}…` : text;
}

/** A step's value is text, which equals a number, a boolean or an object that is written the same in JSON. */
export function equalsText(value: unknown, text: string): boolean {
  if (typeof value === 'string') return value === text;
  const written = parseJson(text);
  return written !== undefined && isSame(value, written);
}

function isSame(one: unknown, other: unknown): boolean {
  if (!isObject(one) || !isObject(other)) return one === other;
  const keys = Object.keys(one);
  return (
    Array.isArray(one) === Array.isArray(other) &&
    keys.length === Object.keys(other).length &&
    keys.every((key) => Object.hasOwn(other, key) && isSame(one[key], other[key]))
  );
}

/** A JSON body must have the fields of the expected JSON. In any other case, the body must contain the text. */
export function bodyHolds(body: string, expected: string, { inOrder = true } = {}): boolean {
  const [actual, wanted] = [parseJson(body), parseJson(expected)];
  if (isObject(wanted) && isObject(actual)) return includesJson(actual, wanted, inOrder);
  // JSON and forms may escape any character.
  const decoded = actual === undefined ? [formText(body)] : textsIn(actual);
  return [body, ...decoded].some((text) => text.normalize().includes(expected.normalize()));
}

/** The verdict is unknown if a body has the expected items in another order, as the step may mean either. */
export function judgeBodies(
  bodies: string[],
  expected: string,
  description: { expected: string; actual: string },
): Finding {
  if (bodies.some((body) => bodyHolds(body, expected))) return { holds: true, ...description };
  const reordered = bodies.find((body) => bodyHolds(body, expected, { inOrder: false }));
  if (reordered === undefined) return { holds: false, ...description };
  return {
    unknown: translate`A list has the expected items, but in another order: ${shorten(reordered)}`,
  };
}

function formText(body: string): string {
  return [...new URLSearchParams(body)].map((pair) => pair.join('=')).join('&');
}

function textsIn(value: unknown): string[] {
  return isObject(value)
    ? Object.entries(value).flatMap(([key, item]) => [key, ...textsIn(item)])
    : [String(value)];
}
