import type { Locator } from '@playwright/test';
import { counted, translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import { checkedStateIn } from '../page/controls/checkbox.js';
import { rowsOf } from '../page/controls/rows.js';
import { contentIn } from '../page/controls/text-field.js';
import { targetOf, type Target } from '../page/target.js';
import { textFactsOf } from '../page/text.js';
import { Unknown } from '../page/unknown.js';
import { eventWatch, pollFor } from '../page/waiting.js';
import { controls, textFields, tickable, withRows } from '../shared/kinds.js';
import type { ValueOf } from '../shared/readers.js';
import { finding, quotedList, stateFinding, wholeContext } from './support/assertion.js';

/** All `{element} should be <state>` assertions share these parts. */
function state<const State extends string>(
  name: string,
  words: State,
): {
  name: string;
  phrase: `{element} should be ${State}`;
  says: string;
  saysNot: string;
  example: string;
} {
  return {
    name,
    phrase: `{element} should be ${words}`,
    says: `Expects {element} to be ${words}`,
    saysNot: `Expects {element} not to be ${words}`,
    example: `"Done" should be ${words}`,
  };
}

type Visibility = 'visible' | 'hidden' | 'broken';

/** Several visible matches are an error, because the step does not say which of them it means. */
async function visibilityOf(_: unknown, { element }: { element: Locator }): Promise<Visibility> {
  const target = targetOf(element);
  const result = await target.look('picture', target.is('image'));
  const { visible } = target.presenceIn(result);
  if (visible > 1) throw target.notTheOnlyOne(visible);
  if (visible === 0) return 'hidden';
  if (result.value === 'loading')
    throw new Unknown(translate`${target.name()} is a picture that is still loading.`);
  return result.value === 'broken' ? 'broken' : 'visible';
}

async function isVisible(context: unknown, args: { element: Locator }): Promise<boolean> {
  return (await visibilityOf(context, args)) === 'visible';
}

function describeVisibility(visibility: Visibility): string {
  if (visibility === 'broken') return translate`a picture that did not load`;
  return visibility === 'visible' ? translate`visible` : translate`hidden`;
}

async function isOnPage(_: unknown, { element }: { element: Locator }): Promise<boolean> {
  const target = targetOf(element);
  const { matches, hidden } = await target.presence({ takesHidden: true });
  if (matches > 1) throw target.notTheOnlyOne(matches);
  // A role and a name match only visible elements, but a closed dialog is on the page all the same.
  return matches === 1 || hidden > 0;
}

function stateOf(_: unknown, { element }: { element: Locator }): Promise<ValueOf<'state'>> {
  return targetOf(element).read('state');
}

async function isDisabledIn(_: unknown, { element }: { element: Locator }): Promise<boolean> {
  const target = targetOf(element);
  const { isDisabled } = await target.read('state');
  if (isDisabled !== undefined) return isDisabled;
  throw new Unknown(
    translate`${target.name()} has a class that says "disabled", but can still be clicked. Check it with: should have class "disabled"`,
  );
}

/** The result describes the element's content, and is '' if the element is empty. */
async function contentOf(target: Target): Promise<string> {
  const isAny = (kinds: string[]): boolean => kinds.some((kind) => target.is(kind));
  if (isAny(withRows)) {
    const { length } = (await rowsOf(target, { isEnough: (sure) => sure.length > 0 })).rows;
    return length === 0 ? '' : counted(length, 'row');
  }
  if (isAny([...textFields, 'select', 'file'])) {
    const content = await contentIn(target, { isCareful: true });
    const { values, isEmpty, isPassword, tags } = content;
    if (content.isHalfEntered) return translate`an entry that is not a complete number or date`;
    if (tags) return quotedList(tags, '');
    if (isEmpty) return '';
    return isPassword || target.is('password') ? translate`a hidden value` : quoted(values[0]);
  }
  const { isEmpty, showsPicture, spellings } = await textFactsOf(target);
  // A tick in a cell is its content. Elsewhere an icon may be there whether or not there is a message.
  if (showsPicture && target.is('cell')) return translate`a picture`;
  if (showsPicture)
    throw new Unknown(
      translate`${target.name()} has no text, but shows a picture. To check its text alone, write: should have text ""`,
    );
  if (isEmpty) return '';
  return spellings ? quoted(spellings[0]) : translate`text that does not show`;
}

export const states = [
  defineAssertion({
    ...state('expectVisible', 'visible'),
    traits: {
      refusesMessage: 'should not',
      checksPresence: true,
      expectsElement: true,
      asks: { reads: readings.visible },
    },
    observe: visibilityOf,
    judge: (seen) => finding(seen === 'visible', translate`visible`, describeVisibility(seen)),
  }),
  defineAssertion({
    ...state('expectHidden', 'hidden'),
    description: 'An element that is not on the page at all also counts as hidden.',
    absence: true,
    traits: {
      refusesMessage: 'should',
      checksPresence: true,
      asks: { reads: readings.visible, isOpposite: true },
    },
    observe: isVisible,
    judge: (shows) => ({
      ...finding(!shows, translate`hidden`, shows ? translate`visible` : translate`hidden`),
      absent: !shows,
    }),
  }),
  defineAssertion({
    name: 'expectDisappear',
    phrase: '{element} should disappear',
    says: 'Expects {element} to disappear',
    saysNot: 'Expects {element} not to disappear',
    description:
      'Passes once the element is hidden or gone. With `should not`, the element must stay for half a second, or for the time after `within`.',
    example: '"Spinner" should disappear',
    absence: true,
    traits: { checksPresence: true, asks: { reads: readings.visible, isOpposite: true } },
    async observe(context, args) {
      const shows = await isVisible(context, args);
      const { not, within, page } = wholeContext(context);
      const hasGone = async (): Promise<true | undefined> =>
        !(await isVisible(context, args)) || undefined;
      return shows && !(not && (await pollFor(page, within ?? eventWatch, hasGone)));
    },
    judge: (shows) => ({
      ...finding(!shows, translate`gone`, shows ? translate`visible` : translate`gone`),
      absent: !shows,
    }),
  }),
  defineAssertion({
    ...state('expectAttached', 'attached'),
    description: 'Passes if the element is on the page, whether it is visible or not.',
    traits: {
      refusesMessage: 'should not',
      checksPresence: true,
      expectsElement: true,
      asks: { reads: readings.attached },
    },
    observe: isOnPage,
    judge: (isThere) =>
      finding(
        isThere,
        translate`attached`,
        isThere ? translate`attached` : translate`not on the page`,
      ),
  }),
  defineAssertion({
    name: 'expectExists',
    phrase: '{element} should exist',
    says: 'Expects {element} to exist',
    saysNot: 'Expects {element} not to exist',
    description: 'The same as `should be attached`.',
    example: '"Delete" should not exist',
    traits: {
      refusesMessage: 'should not',
      checksPresence: true,
      expectsElement: true,
      asks: { reads: readings.attached },
    },
    observe: isOnPage,
    judge: (isThere) =>
      finding(
        isThere,
        translate`on the page`,
        isThere ? translate`on the page` : translate`not on the page`,
      ),
  }),
  defineAssertion({
    ...state('expectEnabled', 'enabled'),
    kinds: controls,
    traits: { asks: { reads: 'enabled' } },
    observe: isDisabledIn,
    judge: (isDisabled) =>
      stateFinding(
        !isDisabled,
        translate`enabled`,
        isDisabled ? translate`disabled` : translate`enabled`,
      ),
  }),
  defineAssertion({
    ...state('expectDisabled', 'disabled'),
    kinds: controls,
    traits: { asks: { reads: 'enabled', isOpposite: true } },
    observe: isDisabledIn,
    judge: (isDisabled) =>
      stateFinding(
        isDisabled,
        translate`disabled`,
        isDisabled ? translate`disabled` : translate`enabled`,
      ),
  }),
  defineAssertion({
    ...state('expectEditable', 'editable'),
    kinds: [...textFields, 'select'],
    observe: stateOf,
    judge({ isDisabled, isReadOnly }) {
      if (isReadOnly === undefined)
        return {
          unknown: translate`This is not a field, so it is neither editable nor read-only.`,
        };
      if (isDisabled) return stateFinding(false, translate`editable`, translate`disabled`);
      return stateFinding(
        !isReadOnly,
        translate`editable`,
        isReadOnly ? translate`read-only` : translate`editable`,
      );
    },
  }),
  defineAssertion({
    ...state('expectChecked', 'checked'),
    kinds: [...tickable, 'row', 'node'],
    traits: { checksValue: true },
    observe: (_, { element }) => checkedStateIn(targetOf(element)),
    judge: (checked) => stateFinding(checked === 'checked', translate`checked`, checked),
  }),
  defineAssertion({
    ...state('expectFocused', 'focused'),
    observe: stateOf,
    judge: ({ hasFocus }) =>
      stateFinding(
        hasFocus,
        translate`focused`,
        hasFocus ? translate`focused` : translate`not focused`,
      ),
  }),
  defineAssertion({
    ...state('expectInViewport', 'in the viewport'),
    observe: stateOf,
    judge: ({ isInViewport }) =>
      stateFinding(
        isInViewport,
        translate`in the viewport`,
        isInViewport ? translate`in the viewport` : translate`outside the viewport`,
      ),
  }),
  defineAssertion({
    ...state('expectEmpty', 'empty'),
    description:
      'A field is empty when it has no value, and a list or table when it has no rows. Any other element is empty when it has no text and no picture.',
    absence: true,
    traits: {
      checksValue: true,
      asks: { reads: readings.content, expects: { element: 'nothing' } },
    },
    observe: (_, { element }) => contentOf(targetOf(element)),
    judge: (content) => ({
      ...finding(content === '', translate`empty`, content || translate`empty`),
      absent: content === '',
    }),
  }),
];
