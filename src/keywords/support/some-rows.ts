// This file judges some of a list's rows. If a step is only partly true, both it and its negation fail.
import { counted, translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { includesText, type Spellings } from '../../shared/plain-text.js';
import { finding, quotedList, type Finding } from './assertion.js';
import { isSameRow } from './row-difference.js';

export function judgeSomeRows(
  actual: Spellings[][],
  expected: string[][],
  isTable: boolean,
): Finding {
  if (expected.length === 0)
    return {
      unknown: translate`The table names no rows below its header, so this step could not fail.`,
    };
  if (!isTable && expected.some((row) => row.length !== 1))
    throw new Error(translate`A list has no columns. Write one cell per row.`);

  const left = [...actual];
  const missing = expected.filter((row) => {
    const index = left.findIndex((each) => isSameRow(each, row));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
  const lines = (rows: string[][]): string =>
    rows.map((row) => `  | ${row.join(' | ')} |`).join('\n');
  const shown = actual.slice(0, 20).map((row) => row.map(([text]) => text));
  const details = translate`${missing.length > 0 ? translate`These rows are missing:\n${lines(missing)}\n` : ''}The rows are:\n${lines(shown) || '  none'}`;
  if (missing.length > 0 && missing.length < expected.length)
    return { unknown: translate`Only some of the rows are there. ${details}` };
  const found = expected.length - missing.length;
  return {
    ...finding(
      missing.length === 0,
      translate`these ${counted(expected.length, 'row')}`,
      translate`${found} of them`,
    ),
    details,
  };
}

export function judgeEveryRow(texts: Spellings[], value: string): Finding {
  if (texts.length === 0) return { unknown: translate`There are no rows.` };
  const lacking = texts.filter((text) => !includesText(text, value));
  const listed = quotedList(
    (lacking.length > 0 ? lacking : texts).map(([text]) => text),
    '',
  );
  if (lacking.length > 0 && lacking.length < texts.length)
    return {
      unknown: translate`Only ${texts.length - lacking.length} of ${texts.length} rows contain ${quoted(value)}. These do not: ${listed}`,
    };
  return finding(lacking.length === 0, translate`${quoted(value)} in every row`, listed);
}
