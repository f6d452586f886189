// Each trial draws its own `${unique}` and fake values. What the app showed in one trial is translated for another.
import { escapeHtml } from '../../base/text.js';
import type { Part, Plan } from '../../plan/plan.js';
import { asText } from '../../plan/values/fakes.js';
import type { Resolver } from '../../run/resolve.js';
import { escapeRegExp } from '../../shared/regexp.js';

type Drawn = Extract<Part, { type: 'fake' | 'unique' }>;

/** A shorter value may stand in a text by chance. */
const minLength = 5;

function drawnIn(data: unknown, found: Map<number, Drawn>): Map<number, Drawn> {
  if (typeof data !== 'object' || data === null) return found;
  const part = data as Drawn;
  if (part.type === 'unique') return found.set(-1, part);
  if (part.type === 'fake') return found.set(part.use, part);
  for (const inner of Object.values(data)) drawnIn(inner, found);
  return found;
}

/** The values come in the same order in each trial of one scenario. */
export function ownValuesOf({ steps }: Plan, resolver: Resolver): string[] {
  return [...drawnIn(steps, new Map()).values()].map((part) => {
    try {
      return asText(resolver.part(part));
    } catch {
      // The step that uses the value says what is wrong with it.
      return '';
    }
  });
}

export function hasOwnValue(text: string, values: string[]): boolean {
  return values.some((value) => value.length >= minLength && text.includes(value));
}

/** Servers agree on HTML's named entities, and not on the apostrophe. */
function withEntities(apostrophe: string): (value: string) => string {
  const entities: Record<string, string> = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
  };
  return (value) => value.replace(/[&<>"']/g, (mark) => entities[mark] ?? apostrophe);
}

const encodings: ((value: string) => string)[] = [
  (value) => value,
  (value) => JSON.stringify(value).slice(1, -1),
  ...["'", '&#39;', '&#x27;', '&#039;'].map(withEntities),
  escapeHtml,
  encodeURIComponent,
  (value) => new URLSearchParams({ value }).toString().slice('value='.length),
];

/** Each value of `from` becomes its counterpart in `to`, encoded as it was. */
export function translateValues(text: string, from: string[], to: string[]): string {
  const counterparts = new Map<string, string>();
  for (const encode of encodings)
    for (const [index, value] of from.entries())
      if (value.length >= minLength && !counterparts.has(encode(value)))
        counterparts.set(encode(value), encode(to[index] ?? value));
  if (counterparts.size === 0) return text;
  const longestFirst = [...counterparts.keys()].sort((one, other) => other.length - one.length);
  const anyValue = new RegExp(longestFirst.map(escapeRegExp).join('|'), 'g');
  return text.replace(anyValue, (value) => counterparts.get(value) ?? value);
}

/** The result is the same in each trial in which the text differs only in the scenario's own values. */
export function withoutValues(text: string, values: string[]): string {
  return translateValues(text, values, [...values.keys()].map(String));
}
