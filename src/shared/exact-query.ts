// This is the one account of what a locator's keys mean when they are matched exactly.
// page/find.ts has Playwright carry a query out, and in-page/naming/exact-match.ts does so without Playwright.
import type { LocatorDefinition } from './definitions.js';
import type { KindFacts } from './kinds.js';
import { cssText, fillFor, fillXpath } from './selectors.js';

export type TextSource = 'label' | 'placeholder' | 'altText' | 'title' | 'testId' | 'text';

/** A condition has the step's `for` value filled in. */
export type Condition =
  | { by: 'role'; role: string; name: string | undefined }
  | { by: TextSource | 'summary'; text: string }
  | { by: 'css' | 'xpath'; selector: string };

export interface ExactQuery {
  /** An element must meet at least one condition of every list. */
  allOf: Condition[][];
  /** Where this is given, it must also be the element's whole text. */
  wholeText?: string;
}

const textSources = ['label', 'placeholder', 'altText', 'title', 'testId'] as const;

/** `value` is what `${for}` stands for. */
export function exactQuery(
  locator: LocatorDefinition,
  kind: KindFacts | undefined,
  value: string,
): ExactQuery {
  const filled = (template: string | undefined): string | undefined =>
    template && fillFor(template, value);
  const { role, css, xpath } = locator;
  const name = filled(locator.name);
  const allOf: Condition[][] = [];

  if (role !== undefined) allOf.push([{ by: 'role', role, name }]);
  else if (name !== undefined) allOf.push(conditionsForName(name, kind));
  for (const by of textSources) {
    const text = filled(locator[by]);
    if (text !== undefined) allOf.push([{ by, text }]);
  }
  if (css !== undefined) allOf.push([{ by: 'css', selector: fillFor(css, cssText(value)) }]);
  if (xpath !== undefined) allOf.push([{ by: 'xpath', selector: fillXpath(xpath, value) }]);

  // A text that stands alone finds the innermost element that has it. Beside other keys it filters their matches.
  const wholeText = filled(locator.text);
  return allOf.length === 0
    ? { allOf: [[{ by: 'text', text: wholeText ?? '' }]] }
    : { allOf, wholeText };
}

/** A name with no role is looked for as its kind says. */
function conditionsForName(name: string, kind: KindFacts | undefined): Condition[] {
  if (kind?.by === 'value') return [{ by: 'label', text: name }];
  if (!kind?.roles.length) return [{ by: kind?.by ?? 'text', text: name }];
  const byRole = kind.roles.map((role): Condition => ({ by: 'role', role, name }));
  // A <summary> opens its <details> as a button would, but has no role: https://w3c.github.io/html-aam/#el-summary
  return kind.is.has('disclosure') ? [...byRole, { by: 'summary', text: name }] : byRole;
}
