import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion } from '../catalog/define.js';
import { rowsOf } from '../page/controls/rows.js';
import { targetOf } from '../page/target.js';
import { Unknown } from '../page/unknown.js';
import { spells } from '../shared/plain-text.js';
import { finding, quotedList } from './support/assertion.js';

export const columns = [
  defineAssertion({
    name: 'expectColumn',
    phrase: '{element} should have the column {name}',
    says: 'Expects {element} to have the column {name}',
    saysNot: 'Expects {element} not to have the column {name}',
    description: 'A column is named by its header, and counts only while it shows.',
    example: '"Users" should have the column "Email"',
    kinds: ['table'],
    traits: { shownWords: { name: 'text' }, namesColumns: 'name', checksColumn: true },
    async observe(_, { element, name }) {
      const target = targetOf(element);
      const facts = await target.read('columns', name);
      if (facts.shown.length === 0)
        throw new Unknown(translate`${target.name()} shows no headers.`);
      if (facts.hasUndrawn && !facts.hasWanted)
        throw new Unknown(
          translate`${target.name()} has more columns than it has drawn, and those cannot be read.`,
        );
      return facts;
    },
    judge: ({ shown, hasWanted }, { name }) =>
      finding(hasWanted, translate`with ${quoted(name)}`, quotedList(shown, '')),
  }),
  defineAssertion({
    name: 'expectEveryCell',
    phrase: 'every {column} cell of/in {element} should have text {value}',
    says: 'Expects every {column} cell of {element} to have text {value}',
    saysNot: 'Expects no {column} cell of {element} to have text {value}',
    description: 'With `should not`, no cell may have it. Both fail where there are no rows.',
    example: 'every "State" cell of "Orders" should have text "Packed"',
    kinds: ['table'],
    traits: {
      shownWords: { column: 'text', value: 'text' },
      namesColumns: 'column',
      asks: { namedBy: 'column', expects: { value: 'whole' } },
    },
    async observe(_, { element, column }) {
      const target = targetOf(element);
      await target.context.settle();
      const { rows } = await rowsOf(target, { columns: [column] });
      return rows.map(({ cells: [cell] }) => cell?.spellings ?? ['']);
    },
    judge(cells, { value }) {
      if (cells.length === 0) return { unknown: translate`There are no rows.` };
      const others = cells.filter((cell) => !spells(cell, value));
      const listed = quotedList(
        (others.length > 0 ? others : cells).map(([text = '']) => text),
        '',
      );
      if (others.length > 0 && others.length < cells.length)
        return {
          unknown: translate`Only ${cells.length - others.length} of ${cells.length} cells have the text ${quoted(value)}. The others have: ${listed}`,
        };
      return finding(others.length === 0, translate`${quoted(value)} in every cell`, listed);
    },
  }),
];
