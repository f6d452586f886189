import type { Locator } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import { choiceIn, chosenIn, optionsAround, optionsIn } from '../page/controls/choice.js';
import { menuOrButton } from '../page/controls/menu-button.js';
import { itemsAlongPath } from '../page/controls/menu.js';
import { choose } from '../page/controls/select.js';
import { mayHaveOptions } from '../page/controls/text-field.js';
import { isTree, nodesAround, selectedNodesIn, shownNodesIn } from '../page/controls/tree.js';
import { targetOf, type Target } from '../page/target.js';
import { Unanswerable, Unknown } from '../page/unknown.js';
import { withOptions } from '../shared/kinds.js';
import { splitPath } from '../shared/option-paths.js';
import { spells, type Spellings } from '../shared/plain-text.js';
import { finding, quotedList, wholeContext } from './support/assertion.js';

function listed(labels: Spellings[], none: string): string {
  return quotedList(
    labels.map(([shown]) => shown),
    none,
  );
}

function holderOfOptions(element: Locator): Target | Promise<Target> {
  const target = targetOf(element);
  return target.is('menu') ? menuOrButton(target) : target;
}

/** A text field has choices only if it makes tags of what is entered. */
async function refusePlainTextField(target: Target): Promise<void> {
  if (!target.is('textbox') || (await mayHaveOptions(target))) return;
  if ((await choiceIn(target)).makesTags) return;
  throw new Unknown(
    translate`${target.name()} shows no tags that can be read. For what is typed in it, use "should have value".`,
  );
}

/** An option of a select may lead to others, which cannot be read without choosing it. */
function refusePath(all: Spellings[], value: string): Spellings[] {
  const has = (label: string): boolean => all.some((labels) => spells(labels, label));
  const first = splitPath(value)?.first;
  if (first === undefined || has(value) || !has(first)) return all;
  throw new Unanswerable(
    translate`There is an option ${quoted(first)}, but only a menu or a tree takes a path.`,
  );
}

export const options = [
  defineKeyword({
    name: 'select',
    phrase: 'I select {value} in/from {element}',
    says: 'Selects {value} in {element}',
    description: 'In a menu or a tree, the value may be a path, such as `Print > Labels`.',
    example: 'I select "High" in "Priority"',
    kinds: withOptions,
    traits: { shownWords: { value: 'option' } },
    run: (_, { element, value }) => choose(targetOf(element), [value]),
  }),
  defineKeyword({
    name: 'selectMany',
    phrase: 'I select these options in {element}',
    says: 'Selects these options in {element}',
    description: 'The table has one option per row.',
    example: 'I select these options in "Topics"',
    kinds: ['select', 'combobox'],
    table: 'required',
    traits: { shownWords: { table: 'option' } },
    run: ({ table = [] }, { element }) => choose(targetOf(element), table.flat()),
  }),
  defineAssertion({
    name: 'expectSelected',
    phrase: '{element} should have {value} selected',
    says: 'Expects {element} to have {value} selected',
    saysNot: 'Expects {element} not to have {value} selected',
    description: 'The tags in a tag field are its choices.',
    example: '"Priority" should have "High" selected',
    kinds: [...withOptions, 'textbox'],
    traits: {
      shownWords: { value: 'option' },
      checksValue: true,
      asks: { reads: readings.content, expects: { value: 'one of them' } },
    },
    async observe(context, { element, value }) {
      const target = await holderOfOptions(element);
      if (isTree(target)) return selectedNodesIn(target, value);
      await refusePlainTextField(target);
      return chosenIn(target, { provesAbsence: wholeContext(context).not });
    },
    judge: (chosen, { value }) =>
      finding(
        chosen.some((labels) => spells(labels, value)),
        translate`${quoted(value)} selected`,
        translate`${listed(chosen, translate`nothing`)} selected`,
      ),
  }),
  defineAssertion({
    name: 'expectOption',
    phrase: '{element} should have the option {value}',
    says: 'Expects {element} to have the option {value}',
    saysNot: 'Expects {element} not to have the option {value}',
    example: '"Priority" should have the option "Low"',
    kinds: withOptions,
    intrusive: true,
    traits: {
      shownWords: { value: 'option' },
      asks: { reads: readings.options, expects: { value: 'some rows' } },
    },
    async observe(_, { element, value }) {
      const target = await holderOfOptions(element);
      if (isTree(target)) return nodesAround(target, value);
      if (targetOf(element).is('menu'))
        return (await itemsAlongPath(target, value)) ?? optionsAround(target, value);
      return refusePath(await optionsAround(target, value), value);
    },
    judge: (all, { value }) =>
      finding(
        all.some((labels) => spells(labels, value)),
        translate`with ${quoted(value)}`,
        listed(all, translate`no options`),
      ),
  }),
  defineAssertion({
    name: 'expectOptions',
    phrase: '{element} should have these options',
    says: 'Expects {element} to have these options',
    saysNot: 'Expects {element} not to have these options',
    description: 'List all of the options in the table, one in each row, in their order.',
    example: '"Priority" should have these options',
    kinds: withOptions,
    table: 'required',
    intrusive: true,
    traits: {
      shownWords: { table: 'option' },
      asks: { reads: readings.options, expects: { table: 'all rows' } },
    },
    async observe(_, { element }) {
      const target = await holderOfOptions(element);
      return isTree(target) ? shownNodesIn(target) : optionsIn(target);
    },
    judge(all, _, { table = [] }) {
      const wanted = table.flat();
      const holds =
        all.length === wanted.length &&
        all.every((labels, index) => spells(labels, wanted[index] ?? ''));
      return finding(
        holds,
        quotedList(wanted, translate`no options`),
        listed(all, translate`no options`),
      );
    },
  }),
];
