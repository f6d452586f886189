import { quoted } from '../base/text.js';
import { defineAssertion } from '../catalog/define.js';
import {
  compareNumbers,
  numberReadings,
  numbersIn,
  numberText,
  plainNumberIn,
} from '../compare/numbers.js';
import { targetOf } from '../page/target.js';
import { textIn } from '../page/text.js';
import { raisedMark } from '../shared/plain-text.js';
import { stateFinding, type Finding } from './support/assertion.js';

/** Each comparison takes the sign of the difference. */
const comparisons: Record<string, (sign: number) => boolean> = {
  'equal to': (sign) => sign === 0,
  'greater than': (sign) => sign > 0,
  'less than': (sign) => sign < 0,
  'at least': (sign) => sign >= 0,
  'at most': (sign) => sign <= 0,
};

const choices = { comparison: Object.keys(comparisons) };

interface Figures {
  figures: string;
  language: string;
  /** The decimal separator is a point, whatever the language. */
  isPlain?: boolean;
}

function compare(
  { figures, language, isPlain }: Figures,
  comparison: string,
  other: string,
): Finding {
  const plainLimit = plainNumberIn(other);
  const [shown, written] = numbersIn(plainLimit ? [figures] : [figures, other], language);
  const actual = (isPlain ? plainNumberIn(figures) : undefined) ?? shown;
  const limit = plainLimit ?? written;
  if (numberReadings(other).length === 0 && !plainLimit)
    throw new Error(`${quoted(other)} does not hold exactly one number.`);
  if (!actual || !limit) return { unknown: whyNoNumber(actual ? other : figures) };

  const holds = comparisons[comparison]?.(compareNumbers(actual, limit)) ?? false;
  return stateFinding(holds, `${comparison} ${other}`, numberText(actual));
}

function whyNoNumber(figures: string): string {
  const text = quoted(figures.replaceAll(raisedMark, ' '));
  const readings = numberReadings(figures).map(numberText);
  return readings.length > 1
    ? `${text} may be ${readings.join(' or ')}. Give the page a "lang", set the locale, or compare its text.`
    : `${text} does not hold exactly one number.`;
}

export const numbers = [
  defineAssertion({
    name: 'expectNumber',
    phrase: '{element} should be {comparison} {value}',
    says: 'Expects {element} to be {comparison} {value}',
    saysNot: 'Expects {element} not to be {comparison} {value}',
    description:
      'Reads the number in the text or value of the element. Currency signs and thousands marks are ignored, so `$1,200` is 1200.',
    example: '"Total" should be greater than 20',
    choices,
    traits: { checksValue: true, rung: ['element', 'part of content'] },
    observe: (_, { element }) => textIn(targetOf(element)),
    judge: (text, { comparison, value }) => compare(text, comparison, value),
  }),
  defineAssertion({
    name: 'compareNumbers',
    phrase: 'the number {number} should be {comparison} {value}',
    says: 'Expects the number {number} to be {comparison} {value}',
    saysNot: 'Expects the number {number} not to be {comparison} {value}',
    example: 'the number "${after}" should be less than "${before}"',
    choices,
    browser: false,
    timing: 'once',
    traits: { comparesArguments: true },
    observe: (_, { number }) => number,
    judge: (figures, { comparison, value }) =>
      compare({ figures, language: 'en', isPlain: true }, comparison, value),
  }),
];
