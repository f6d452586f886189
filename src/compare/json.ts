// This file decides whether one JSON value has all that another asks for.

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** The actual objects may have more fields, and lists more items. An empty list matches only an empty list. */
export function includesJson(actual: unknown, expected: unknown, inOrder: boolean): boolean {
  if (!isObject(expected) || !isObject(actual)) return actual === expected;
  if (Array.isArray(expected) || Array.isArray(actual))
    return Array.isArray(expected) && Array.isArray(actual) && hasItems(actual, expected, inOrder);
  return Object.entries(expected).every(
    ([key, value]) => Object.hasOwn(actual, key) && includesJson(actual[key], value, inOrder),
  );
}

function hasItems(actual: unknown[], expected: unknown[], inOrder: boolean): boolean {
  if (expected.length === 0) return actual.length === 0;
  let left = actual;
  for (const wanted of expected) {
    const index = left.findIndex((item) => includesJson(item, wanted, inOrder));
    if (index < 0) return false;
    left = inOrder ? left.slice(index + 1) : left.toSpliced(index, 1);
  }
  return true;
}
