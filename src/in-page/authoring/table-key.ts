// This file chooses the column that names a table's rows.
import { hasRole } from '../dom/roles.js';
import { descendants } from '../dom/tree.js';
import { RowNames } from '../rows/row-names.js';
import type { RowSet } from '../rows/rows.js';
import { columnsOf, slotsOf } from '../rows/table.js';
import { showsWords } from '../text/spellings.js';
import { holdsValue, isAppWording } from './names/plain-name.js';
import { keyScoresByHeader } from './names/word-lists.js';
import { columnKey } from './row-segments.js';

const sampledRows = 20;

/** These add to the score of a column's header. */
const scores = {
  repeatsItself: -8,
  hasBlanks: -8,
  holdsActions: -8,
  holdsWords: 2,
  holdsLinks: 1.5,
  /** A table that needs no `key` has the shorter entry. */
  isDefault: 1,
};

function headerScoreOf(header: string): number {
  return keyScoresByHeader.find(([pattern]) => pattern.test(header))?.[1] ?? 0;
}

/** The result is undefined where the rows are named best without a `key`. */
export function betterKeyOf(set: RowSet): string | undefined {
  const rows = set.rows.slice(0, sampledRows);
  const textsBy = (column: string | undefined): string[] => {
    const names = new RowNames({ ...set, rows }, columnKey(column), []);
    return rows.map((row) => names.nameOf(row)[0]);
  };
  const columns = set.isTable ? columnsOf(set.container) : [];
  const isDefault = (name: string): boolean =>
    rows.length > 0
      ? textsBy(name).join('\n') === textsBy(undefined).join('\n')
      : name === columns.find((column) => column.name)?.name;

  const scoreOf = (name: string, index: number): number => {
    const texts = textsBy(name);
    const cells = rows.flatMap((row) => slotsOf(row)[index]?.cell ?? []);
    const hasLink = (cell: Element): boolean =>
      descendants(cell, (each) => hasRole(each, 'link') && showsWords(each)).length > 0;
    const traits: Record<keyof typeof scores, boolean> = {
      repeatsItself: new Set(texts).size < texts.length,
      hasBlanks: texts.includes(''),
      holdsActions: texts.length > 0 && texts.every(isAppWording) && cells.every(hasLink),
      holdsWords: texts.every((text) => /\p{L}/u.test(text) && !holdsValue(text)),
      holdsLinks: cells.every(hasLink),
      isDefault: isDefault(name),
    };
    const earned = Object.entries(scores).filter(([trait]) => traits[trait as keyof typeof scores]);
    return earned.reduce((sum, [, score]) => sum + score, headerScoreOf(name));
  };

  const scored = columns.flatMap(({ name }, index) =>
    name ? { name, score: scoreOf(name, index) } : [],
  );
  const [best] = scored.toSorted((one, other) => other.score - one.score);
  // With fewer than two rows, only a header can show that its column names them.
  const isProven = rows.length > 1 || headerScoreOf(best?.name ?? '') > 0;
  return best && best.score > 0 && isProven && !isDefault(best.name) ? best.name : undefined;
}
