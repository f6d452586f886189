import { defineAssertion, quoted } from './support/assertion.js';
import { languageOf } from './support/reading.js';
import { eventually, now, type Reading } from './support/waiting.js';
import { visibleText } from './text.js';

const comparisons: Record<string, (a: number, b: number) => boolean> = {
  'equal to': (a, b) => a === b,
  'greater than': (a, b) => a > b,
  'less than': (a, b) => a < b,
  'at least': (a, b) => a >= b,
  'at most': (a, b) => a <= b,
};
const choices = { comparison: Object.keys(comparisons) };

/** The one number in a text such as `$1,234.50` or `1.234,50 €`. `language` decides only where `1,234` could be either. */
export function numberIn(text: string, language: string): number | undefined {
  const found = [...text.matchAll(/((?<!\w)[-−]\p{Sc}?)?(\d+(?:[.,]\d+|[\s'’]\d{3}(?!\d))*|\.\d+)/gu)];
  const [, minus, digits = ''] = found[0] ?? [];
  if (found.length !== 1) return undefined;
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  const local = new Intl.NumberFormat(/^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(language) ? language : 'en').format(1.5)[1];
  const isAmbiguous = marks.length === 1 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const isDecimal = last !== undefined && marks.indexOf(last) === marks.length - 1 && (!isAmbiguous || last === local);
  const cut = isDecimal ? digits.lastIndexOf(last) : digits.length;
  const whole = digits.slice(0, cut);
  if (/[.,]/.test(whole) && !/^\d{1,3}(?:[.,]\d{2,3})*[.,]\d{3}$/.test(whole)) return undefined;
  return (minus ? -1 : 1) * Number(`${whole.replace(/\D/g, '')}.${digits.slice(cut + 1)}`);
}

function compare(text: string, comparison: string, other: string, language: string): Reading {
  const [actual, limit] = [
    numberIn(text, language),
    /^-?\d+(?:\.\d+)?$/.test(other) ? Number(other) : numberIn(other, language),
  ];
  if (limit === undefined) throw new Error(`${quoted(other)} does not hold exactly one number.`);
  if (actual === undefined)
    return { holds: false, missing: true, actual: `${quoted(text)}, which does not hold exactly one number` };
  return { holds: comparisons[comparison]!(actual, limit), actual: String(actual) };
}

export const numbers = [
  defineAssertion({
    name: 'expectNumber',
    phrase: '{element} should be {comparison} {value}',
    says: 'Expects {element} to be {comparison} {value}',
    description: "The number in the element's text or value; currency signs and thousands marks are ignored.",
    example: '"Total" should be greater than 20',
    choices,
    run: (context, { element, comparison, value }) =>
      eventually(context, `${comparison} ${value}`, async () => {
        const text = await visibleText(context, element);
        return compare(text, comparison, value, await languageOf(element, context.timeout));
      }),
  }),
  defineAssertion({
    name: 'compareNumbers',
    phrase: 'the number {number} should be {comparison} {value}',
    says: 'Expects the number {number} to be {comparison} {value}',
    example: 'the number "${after}" should be less than "${before}"',
    choices,
    browser: false,
    run: (context, { number, comparison, value }) =>
      now(context, `${comparison} ${value}`, compare(number, comparison, value, 'en')),
  }),
];
