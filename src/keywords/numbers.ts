import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion, type ObserveContext } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import {
  compareNumbers,
  comparisons,
  numberReadings,
  numbersIn,
  numberText,
  plainNumberIn,
  type Decimal,
} from '../compare/numbers.js';
import { targetOf } from '../page/target.js';
import { textIn } from '../page/text.js';
import { Unknown } from '../page/unknown.js';
import { languagesOfTexts } from '../run/state/remembered-texts.js';
import { raisedMark } from '../shared/plain-text.js';
import { stateFinding, type Finding } from './support/assertion.js';

const choices = { comparison: Object.keys(comparisons) };

interface Figures {
  figures: string;
  language: string;
  /** The decimal separator is a point, whatever the language. */
  isPlain?: boolean;
}

/** A number in a step is plain, unless it was remembered from a page. */
function figuresInStep(text: string, { scenario }: ObserveContext, otherwise: string): Figures {
  const language = scenario.state(languagesOfTexts).get(text);
  return { figures: text, language: language ?? otherwise, isPlain: language === undefined };
}

function compare([shown, given]: readonly [Figures, Figures], comparison: string): Finding {
  const plainly = ({ figures, isPlain }: Figures): Decimal | undefined =>
    isPlain ? plainNumberIn(figures) : undefined;
  // Two texts of one language show each other which mark sets the decimals off.
  const inLanguage = (own: Figures, other: Figures): Decimal | undefined => {
    const belongTogether = !plainly(other) && other.language === own.language;
    return numbersIn([own.figures, ...(belongTogether ? [other.figures] : [])], own.language)[0];
  };
  const actual = plainly(shown) ?? inLanguage(shown, given);
  const limit = plainly(given) ?? inLanguage(given, shown);
  if (numberReadings(given.figures).length === 0 && !limit)
    throw new Error(translate`${quoted(given.figures)} does not hold exactly one number.`);
  if (!actual || !limit) return { unknown: whyNoNumber((actual ? given : shown).figures) };

  const holds = comparisons[comparison]?.includes(compareNumbers(actual, limit)) ?? false;
  return stateFinding(holds, `${comparison} ${given.figures}`, numberText(actual));
}

function whyNoNumber(figures: string): string {
  const text = quoted(figures.replaceAll(raisedMark, ' '));
  const readings = numberReadings(figures).map(numberText);
  return readings.length > 1
    ? translate`${text} may be ${readings.join(' or ')}. Give the page a "lang", set the locale, or compare its text.`
    : translate`${text} does not hold exactly one number, or has a sign or a multiplier that leaves it in doubt.`;
}

/** This throws Unknown unless the text holds exactly one number. */
export function plainFigures({ figures, language, isPlain }: Figures): string {
  const number =
    (isPlain ? plainNumberIn(figures) : undefined) ?? numbersIn([figures], language)[0];
  if (!number) throw new Unknown(whyNoNumber(figures));
  return numberText(number);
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
    traits: {
      checksValue: true,
      asks: { reads: readings.content, expects: { value: 'comparison' } },
    },
    async observe(context, { element, value }) {
      const shown = await textIn(targetOf(element));
      return [shown, figuresInStep(value, context, shown.language)] as const;
    },
    judge: (both, { comparison }) => compare(both, comparison),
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
    traits: {
      comparesArguments: true,
      asks: { namedBy: 'number', expects: { value: 'comparison' } },
    },
    observe: (context, { number, value }) =>
      [figuresInStep(number, context, 'en'), figuresInStep(value, context, 'en')] as const,
    judge: (both, { comparison }) => compare(both, comparison),
  }),
];
