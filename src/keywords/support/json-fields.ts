// This file finds a field of a JSON value by its path.
import { suggest } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { isObject } from '../../compare/json.js';
import { lettersOf } from '../../shared/plain-text.js';
import { stateFinding, type Finding } from './assertion.js';
import { equalsText, shorten } from './json.js';

export type Field =
  | { value: unknown }
  /** `isNearMiss` means that a sibling field has nearly this name, so the path may be misspelt. */
  | { absent: string; isNearMiss: boolean };

/** A path does not name one field if it has a wildcard, brackets that hold no index, or two dots in a row. */
const notOneField = /\*|\[(?!\d+\])|\.\./;

/** Keywords use this as their `check`. */
export function checkPath({ path = '' }: { path?: string }): string | undefined {
  return notOneField.test(path)
    ? `"${path}" is not a path to one field. Write it as users[0].name.`
    : undefined;
}

export function pathOf(path: string): string[] {
  const complaint = checkPath({ path });
  if (complaint) throw new Error(complaint);
  return path
    .replace(/^\$(?=[.[]|$)/, '')
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .filter(Boolean);
}

/** The result is the field at a path such as `a.b[0].c`, or a description of its absence. */
export function fieldAt(root: unknown, path: string): Field {
  return follow(root, pathOf(path));
}

/** A key may itself hold dots, as in "@odata.count". The nested reading is tried first. */
function follow(value: unknown, steps: string[]): Field {
  const [first] = steps;
  if (first === undefined) return { value };
  if (!isObject(value)) return { absent: translate`no field "${first}".`, isNearMiss: false };

  let deeperMiss: Field | undefined;
  for (let taken = 1; taken <= steps.length; taken++) {
    const key = steps.slice(0, taken).join('.');
    if (!Object.hasOwn(value, key)) continue;
    const found = follow(value[key], steps.slice(taken));
    if ('value' in found) return found;
    deeperMiss ??= found;
  }
  if (deeperMiss) return deeperMiss;

  const keys = Array.isArray(value) ? [] : Object.keys(value);
  const isNearMiss = keys.some((key) => lettersOf(key) === lettersOf(first));
  return { absent: translate`no field "${first}".${suggest(first, keys)}`, isNearMiss };
}

/** The verdict is unknown if there is no such field. */
export function judgeField(root: unknown, path: string, expected: string): Finding {
  const field = fieldAt(root, path);
  if ('absent' in field) return { unknown: translate`There is ${field.absent}` };
  const actual = shorten(JSON.stringify(field.value));
  return stateFinding(equalsText(field.value, expected), quoted(expected), actual);
}
