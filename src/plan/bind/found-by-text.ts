// `Carrier: text` finds the label "Carrier", and not the value beside it, which a step then often expects.
import { nameKey } from '../../base/names.js';
import type { ElementSpec, Keyword } from '../../catalog/catalog.js';
import { fillFor } from '../../shared/selectors.js';
import { isText, knownText, type ElementArgument, type PlanStep } from '../plan.js';
import type { Binding } from '../scope.js';

export function warnIfFoundByText(
  { segments }: ElementArgument,
  { traits }: Keyword,
  { args: { value }, at }: PlanStep,
  { problems }: Binding,
): void {
  const last = segments.at(-1);
  if (last?.type !== 'element' || last.for || !isText(value)) return;
  const ownText = textThatFinds(last.spec);
  if (ownText === undefined) return;

  const expected = knownText(value.value);
  const comparesWhole = traits.asks?.expects?.value === 'whole';
  const isOwnText = (text: string): boolean =>
    comparesWhole ? wordsOf(text) === wordsOf(ownText) : wordsOf(ownText).includes(wordsOf(text));
  // A text that only the run knows is taken for another.
  if (expected !== undefined && isOwnText(expected)) return;

  const { name, isUnlisted } = last.spec;
  const fix = isUnlisted
    ? `write: the "${name}" value`
    : 'give it the kind "value" in its page file.';
  problems.warn(
    'found-by-text',
    last.at ?? at,
    `"${name}" is found by its text, so its text is always "${ownText}". For what stands beside that label, ${fix}`,
  );
}

/** The result is undefined where the element is found in any other way, since its text may then be anything. */
function textThatFinds({ kind, locator }: ElementSpec): string | undefined {
  const isByName = kind === 'text' && Object.keys(locator).join() === 'name';
  const written = isByName ? locator.name : locator.text;
  return written === undefined || kind === 'value' ? undefined : fillFor(written, '');
}

/** A label is found with or without its colon or its count, as in "Inbox (3)". */
function wordsOf(text: string): string {
  return nameKey(text).replace(/\s*(?::|\(\d+\))$/, '');
}
