// This file reads what a field holds, as a step would write it.
import { matchesCss } from '../../dom/properties.js';
import { styleOf } from '../../dom/tree.js';
import { selectors } from '../../guesses.js';
import { spokenNamesOf } from '../../naming/spoken-names.js';
import { isSegmented } from '../../widgets/date-segments.js';
import { fieldValueOf } from '../../widgets/fields.js';
import { choiceFactsOf } from '../../widgets/options.js';

/** A field whose "show" button has been pressed is still a password's. */
const passwordFields = new WeakSet<Element>();

export function notePasswordFields(): void {
  for (const field of document.querySelectorAll('input[type=password]')) passwordFields.add(field);
}

export function isPasswordField(field: Element): boolean {
  if (matchesCss(field, 'input[type=password]')) passwordFields.add(field);
  const isDisguised = styleOf(field)
    .getPropertyValue('-webkit-text-security')
    .match(/disc|circle|square/);
  return (
    passwordFields.has(field) ||
    matchesCss(field, selectors.revealedPassword) ||
    isDisguised !== null
  );
}

export function chosenIn(control: Element): string[] {
  return choiceFactsOf(control, spokenNamesOf(control)[0]).chosen.map(([label]) => label);
}

/** A date of segments is also spelt 2025-03-01, which any locale takes. */
export function textInField(field: Element): string {
  const values = fieldValueOf(field)?.values ?? [''];
  return isSegmented(field) ? (values.at(-1) ?? '') : values[0];
}
