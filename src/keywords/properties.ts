import { translate } from '../base/reasons.js';
import { quoted, tidy } from '../base/text.js';
import { defineAssertion } from '../catalog/define.js';
import { requireRole } from '../page/aria-roles.js';
import { targetOf } from '../page/target.js';
import { cleaned } from '../shared/plain-text.js';
import { escapeRegExp } from '../shared/regexp.js';
import {
  askMatcher,
  refuseEmpty,
  requireText,
  stateFinding,
  whenAlone,
  type Finding,
} from './support/assertion.js';

type AskedOfPlaywright = { holds: boolean; actual: string | undefined };

function judgeAnswer({ holds, actual }: AskedOfPlaywright, { value }: { value: string }): Finding {
  return stateFinding(holds, quoted(value), holds || actual === undefined ? quoted(value) : actual);
}

/** An icon font's glyph, a soft hyphen and a direction mark are in a computed name, and nobody hears them. */
function spokenPattern(text: string): RegExp {
  const silent = String.raw`\ue000-\uf8ff\udb80-\udbff\udc00-\udfff\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe0f\ufeff`;
  const spelt = (word: string): string => [...word].map(escapeRegExp).join(`[${silent}]*`);
  const words = cleaned(text).split(' ').map(spelt);
  const around = String.raw`[\s${silent}]*`;
  return new RegExp(`^${around}${words.join(String.raw`${around}\s${around}`)}${around}$`);
}

export const properties = [
  defineAssertion({
    name: 'expectAttribute',
    phrase: [
      '{element} should have attribute {name} with value {value}',
      '{element} should have attribute {name}',
    ],
    says: [
      'Expects {element} to have attribute {name} with value {value}',
      'Expects {element} to have attribute {name}',
    ],
    saysNot: [
      'Expects {element} not to have attribute {name} with value {value}',
      'Expects {element} not to have attribute {name}',
    ],
    example: '"Help" should have attribute "href" with value "/help"',
    traits: { checksValue: true, asks: { namedBy: 'name', expects: { value: 'whole' } } },
    observe: (_, { element, name }) => targetOf(element).read('attribute', name),
    judge(found, { name, value }) {
      const holds = found !== null && (value === undefined || found === value);
      const expected = value === undefined ? translate`the attribute ${name}` : quoted(value);
      return stateFinding(
        holds,
        expected,
        found === null ? translate`no such attribute` : quoted(found),
      );
    },
  }),
  defineAssertion({
    name: 'expectClass',
    phrase: '{element} should have class {value}',
    says: 'Expects {element} to have class {value}',
    saysNot: 'Expects {element} not to have class {value}',
    example: 'row 1 of "Todos" should have class "completed"',
    check: ({ value }) => refuseEmpty(value),
    observe: (_, { element }) => targetOf(element).read('attribute', 'class'),
    judge(found, { value }) {
      const classes = tidy(found ?? '').split(' ');
      const holds = tidy(requireText(value))
        .split(' ')
        .every((name) => classes.includes(name));
      return stateFinding(holds, translate`the class ${quoted(value)}`, quoted(found ?? ''));
    },
  }),
  defineAssertion({
    name: 'expectStyle',
    phrase: '{element} should have CSS {name} with value {value}',
    says: 'Expects {element} to have the style {name} with value {value}',
    saysNot: 'Expects {element} not to have the style {name} with value {value}',
    description:
      'Compares the value that the browser has computed, so write a colour as `rgb(0, 0, 0)`.',
    example: '"Error" should have CSS "color" with value "rgb(200, 0, 0)"',
    traits: { asks: { namedBy: 'name', expects: { value: 'whole' } } },
    observe: (_, { element, name }) => targetOf(element).read('style', name),
    judge(found, { name, value }) {
      if (found === null) throw new Error(translate`"${name}" is not a CSS property.`);
      return stateFinding(found === value, quoted(value), quoted(found));
    },
  }),
  defineAssertion({
    name: 'expectAccessibleName',
    phrase: '{element} should have accessible name {value}',
    says: 'Expects {element} to have the accessible name {value}',
    saysNot: 'Expects {element} not to have the accessible name {value}',
    example: '"Close" should have accessible name "Close the basket"',
    timing: 'once',
    traits: { shownWords: { value: 'text' }, asks: { expects: { value: 'whole' } } },
    observe: async (context, { element, value }) =>
      askMatcher(context, await whenAlone(context, element), (it) =>
        it.toHaveAccessibleName(spokenPattern(value)),
      ),
    judge: judgeAnswer,
  }),
  defineAssertion({
    name: 'expectAccessibleDescription',
    phrase: '{element} should have accessible description {value}',
    says: 'Expects {element} to have the accessible description {value}',
    saysNot: 'Expects {element} not to have the accessible description {value}',
    example: '"Email" should have accessible description "For your receipt"',
    timing: 'once',
    traits: { shownWords: { value: 'text' }, asks: { expects: { value: 'whole' } } },
    observe: async (context, { element, value }) =>
      askMatcher(context, await whenAlone(context, element), (it) =>
        it.toHaveAccessibleDescription(spokenPattern(value)),
      ),
    judge: judgeAnswer,
  }),
  defineAssertion({
    name: 'expectRole',
    phrase: '{element} should have role {value}',
    says: 'Expects {element} to have the role {value}',
    saysNot: 'Expects {element} not to have the role {value}',
    example: '"Message" should have role "status"',
    traits: { asks: { expects: { value: 'whole' } } },
    timing: 'once',
    observe: async (context, { element, value }) =>
      askMatcher(context, await whenAlone(context, element), (it) =>
        it.toHaveRole(requireRole(value)),
      ),
    judge: judgeAnswer,
  }),
];
