import type { Locator } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { chosenIn, optionsAround, optionsIn } from '../page/controls/choice.js';
import { menuOrButton } from '../page/controls/menu-button.js';
import { choose } from '../page/controls/select.js';
import { targetOf, type Target } from '../page/target.js';
import { withOptions } from '../shared/kinds.js';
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

export const options = [
  defineKeyword({
    name: 'select',
    phrase: 'I select {value} in/from {element}',
    says: 'Selects {value} in {element}',
    example: 'I select "High" in "Priority"',
    kinds: withOptions,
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
    run: ({ table = [] }, { element }) => choose(targetOf(element), table.flat()),
  }),
  defineAssertion({
    name: 'expectSelected',
    phrase: '{element} should have {value} selected',
    says: 'Expects {element} to have {value} selected',
    saysNot: 'Expects {element} not to have {value} selected',
    example: '"Priority" should have "High" selected',
    kinds: withOptions,
    traits: { checksValue: true, rung: ['element', 'whole content'] },
    observe: async (context, { element }) =>
      chosenIn(await holderOfOptions(element), { provesAbsence: wholeContext(context).not }),
    judge: (chosen, { value }) =>
      finding(
        chosen.some((labels) => spells(labels, value)),
        translate`${quoted(value)} selected`,
        translate`${listed(chosen, 'nothing')} selected`,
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
    traits: { rung: ['options', 'one'] },
    observe: async (_, { element, value }) => optionsAround(await holderOfOptions(element), value),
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
    traits: { rung: ['options', 'all'], loosenedBy: 'fewer columns' },
    observe: async (_, { element }) => optionsIn(await holderOfOptions(element)),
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
