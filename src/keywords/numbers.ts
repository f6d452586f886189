import { quoted } from '../base/text.js';
import { defineKeyword } from '../catalog/define.js';
import { numberIn } from '../page/number-in.js';
import { languageOf } from '../page/reading.js';
import { eventually, now, type Reading } from '../page/waiting.js';
import { visibleText } from './text.js';

const comparisons: Record<string, (a: number, b: number) => boolean> = {
  'equal to': (a, b) => a === b,
  'greater than': (a, b) => a > b,
  'less than': (a, b) => a < b,
  'at least': (a, b) => a >= b,
  'at most': (a, b) => a <= b,
};
const choices = { comparison: Object.keys(comparisons) };

function compare(text: string, comparison: string, other: string, language: string): Reading {
  const [actual, limit] = [
    numberIn(text, language),
    /^-?\d+(?:\.\d+)?$/.test(other) ? Number(other) : numberIn(other, language),
  ];
  if (limit === undefined) throw new Error(`${quoted(other)} does not hold exactly one number.`);
  if (actual === undefined)
    return {
      holds: false,
      missing: true,
      actual: `${quoted(text)}, which does not hold exactly one number`,
    };
  return { holds: comparisons[comparison]!(actual, limit), actual: String(actual) };
}

export const numbers = [
  defineKeyword({
    name: 'expectNumber',
    phrase: '{element} should be {comparison} {value}',
    says: 'Expects {element} to be {comparison} {value}',
    saysNot: 'Expects {element} not to be {comparison} {value}',
    assertion: true,
    description:
      "The number in the element's text or value; currency signs and thousands marks are ignored.",
    example: '"Total" should be greater than 20',
    choices,
    run: (context, { element, comparison, value }) =>
      eventually(context, `${comparison} ${value}`, async () => {
        const text = await visibleText(context, element);
        return compare(text, comparison, value, await languageOf(element, context.timeout));
      }),
  }),
  defineKeyword({
    name: 'compareNumbers',
    phrase: 'the number {number} should be {comparison} {value}',
    says: 'Expects the number {number} to be {comparison} {value}',
    saysNot: 'Expects the number {number} not to be {comparison} {value}',
    assertion: true,
    example: 'the number "${after}" should be less than "${before}"',
    choices,
    browser: false,
    run: (context, { number, comparison, value }) =>
      now(context, `${comparison} ${value}`, compare(number, comparison, value, 'en')),
  }),
];
