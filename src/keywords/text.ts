import type { Locator } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion, type ObserveContext } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import { inOtherCase, isSeenIn, onlyAsNegative, onlyInsideWord } from '../compare/seen-text.js';
import { drawnUnreadably } from '../page/obstacles.js';
import { targetOf } from '../page/target.js';
import { shownIn, shownOnPage, textIn, type Sought } from '../page/text.js';
import type { PageText } from '../shared/facts.js';
import { comparable, includesText, spells, type Spellings } from '../shared/plain-text.js';
import {
  checkPattern,
  finding,
  refuseEmpty,
  requireText,
  wholeContext,
  type Finding,
} from './support/assertion.js';

/** Kinds such as textbox are left out, because their text is their value, which `should have value` checks. */
export const withText = [
  'button',
  'link',
  'text',
  'heading',
  'panel',
  'dialog',
  'tabs',
  'disclosure',
  'list',
  'table',
  'row',
  'cell',
  'tree',
  'node',
  'select',
  'combobox',
  'radiogroup',
  'switch',
  'textarea',
];

const excerptLength = 300;

async function spellingsIn(_: unknown, { element }: { element: Locator }): Promise<Spellings> {
  return (await textIn(targetOf(element))).spellings;
}

/** A page's text is long, so it is shown from a little before what was looked for. */
function excerpt(spellings: string[], wanted: string): string {
  const whole = spellings.find((each) => includesText([each], wanted)) ?? spellings[0] ?? '';
  const start = Math.max(0, comparable(whole).indexOf(comparable(wanted)) - excerptLength / 3);
  const end = start + excerptLength;
  return quoted(
    `${start > 0 ? '…' : ''}${whole.slice(start, end)}${end < whole.length ? '…' : ''}`,
  );
}

type Seen = PageText & Sought;

function soughtBy(context: ObserveContext, value: string): Sought {
  return {
    isIn: (spellings, spacedNumbers) => isSeenIn(spellings, value, spacedNumbers),
    mustBeAbsent: wholeContext(context).not,
  };
}

function judgeSeen(
  { spellings, spacedNumbers, unreadable, mustBeAbsent }: Seen,
  value: string,
  expected: string,
): Finding {
  const holds = isSeenIn(spellings, requireText(value), spacedNumbers);
  if (!holds && isSeenIn(unreadable, value)) return { unknown: drawnUnreadably(value) };
  const negative = holds ? onlyAsNegative(spellings, value) : undefined;
  if (negative !== undefined)
    return {
      unknown: translate`The page shows this amount only with a minus sign, as "${negative}". If that is meant, write it so.`,
    };
  const otherCase = !holds && mustBeAbsent ? inOtherCase(spellings, value) : undefined;
  if (otherCase !== undefined)
    return {
      unknown: translate`The page shows "${otherCase}", which differs only in letter case. If that is meant, write it so. If it is not, say where to look, or use "should not contain text".`,
    };
  const partOf = (): string | undefined => onlyInsideWord(spellings, value);
  return { ...finding(holds, expected, excerpt(spellings, value)), partOf };
}

export const text = [
  defineAssertion({
    name: 'expectText',
    phrase: '{element} should have text {value}',
    says: 'Expects {element} to have text {value}',
    saysNot: 'Expects {element} not to have text {value}',
    description:
      'Compares all of the visible text. Several spaces or line breaks in a row count as one space.',
    example: '"Counter" should have text "2 items left"',
    kinds: withText,
    traits: {
      shownWords: { value: 'text' },
      seeksText: true,
      refusesMessage: 'should not',
      checksValue: true,
      asks: { reads: readings.content, expects: { value: 'whole' } },
    },
    observe: spellingsIn,
    judge(spellings, { value }) {
      const holds = spells(spellings, value);
      return {
        ...finding(holds, quoted(value), quoted(spellings[0])),
        absent: !holds || value.trim() === '',
      };
    },
  }),
  defineAssertion({
    name: 'expectContains',
    phrase: '{element} should contain text {value}',
    says: 'Expects {element} to contain text {value}',
    saysNot: 'Expects {element} not to contain text {value}',
    example: '"Counter" should contain text "2"',
    kinds: withText,
    traits: {
      shownWords: { value: 'text' },
      seeksText: true,
      refusesMessage: 'should not',
      checksValue: true,
      asks: { reads: readings.content, expects: { value: 'part' } },
    },
    check: ({ value }) => refuseEmpty(value),
    observe: async (context, { element, value }) => {
      const isIn = (spellings: string[]): boolean => includesText(spellings, value);
      return (await shownIn(targetOf(element), { isIn, mustBeAbsent: wholeContext(context).not }))
        .spellings;
    },
    judge: (spellings, { value }) => ({
      ...finding(
        includesText(spellings, requireText(value)),
        translate`containing ${quoted(value)}`,
        quoted(spellings[0] ?? ''),
      ),
      partOf: () => onlyInsideWord(spellings, value),
    }),
  }),
  defineAssertion({
    name: 'expectSeeIn',
    phrase: 'I should see {value} in {element}',
    says: 'Expects to see {value} in {element}',
    saysNot: 'Expects not to see {value} in {element}',
    description:
      'Looks for the text in what the element shows, which includes the value of a field.',
    example: 'I should see "Ada" in "Account"',
    traits: {
      shownWords: { value: 'text' },
      seeksText: true,
      refusesMessage: 'should not',
      asks: { reads: readings.content, expects: { value: 'part' } },
    },
    check: ({ value }) => refuseEmpty(value),
    async observe(context, { element, value }) {
      const sought = soughtBy(context, value);
      return { ...sought, ...(await shownIn(targetOf(element), sought)) };
    },
    judge: (seen, { value }) => judgeSeen(seen, value, translate`containing ${quoted(value)}`),
  }),
  defineAssertion({
    name: 'expectMatches',
    phrase: '{element} should match the pattern {pattern}',
    says: 'Expects {element} to match the pattern {pattern}',
    saysNot: 'Expects {element} not to match the pattern {pattern}',
    description: 'The pattern is a JavaScript regular expression.',
    example: '"Order number" should match the pattern "^A-\\d+$"',
    kinds: withText,
    traits: {
      shownWords: { pattern: 'text' },
      refusesMessage: 'should not',
      checksValue: true,
      asks: { reads: readings.content, expects: { pattern: 'pattern' } },
    },
    check: ({ pattern }) => checkPattern(pattern),
    observe: spellingsIn,
    judge(spellings, { pattern }) {
      const expression = new RegExp(requireText(pattern));
      const holds = spellings.some(
        (each) => expression.test(each) || expression.test(comparable(each)),
      );
      return finding(holds, translate`matching /${pattern}/`, quoted(spellings[0]));
    },
  }),
  defineAssertion({
    name: 'expectSee',
    phrase: 'I should see {value}',
    says: 'Expects to see {value}',
    saysNot: 'Expects not to see {value}',
    description: 'Looks for the text in all that is visible on the page.',
    example: 'I should see "Thank you"',
    traits: {
      shownWords: { value: 'text' },
      seeksText: true,
      refusesMessage: 'should not',
      readsWholePage: true,
      asks: { reads: readings.content, expects: { value: 'part' } },
    },
    check: ({ value }) => refuseEmpty(value),
    async observe(context, { value }) {
      const sought = soughtBy(context, value);
      return { ...sought, ...(await shownOnPage(wholeContext(context), value, sought)) };
    },
    judge: (seen, { value }) => judgeSeen(seen, value, translate`${quoted(value)} on the page`),
  }),
];
