// This file gives the text of a workbook in two readings: the cells' values, and the cells as their formats show them.
import { lazy } from '../../../base/library.js';
import { translate } from '../../../base/reasons.js';
import { includesText, type Spellings } from '../../../shared/plain-text.js';
import type { DocumentText, Sheet } from './document-text.js';
import { readWorkbook, type Workbook, type WorkbookCell } from './workbook-parts.js';

const numfmt = lazy<typeof import('numfmt')>('numfmt');

/** These built-in formats show a date as the reader's system does. */
function isSystemDate(format: string | number): boolean {
  const isAsian = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return format === 14 || format === 22 || (typeof format === 'number' && isAsian(format));
}

/** A reader's system decides the signs in a number, the names of months, and the order in a date. */
interface Region {
  locale: string;
  date: string;
  time?: string;
}

const neutral: Region = { locale: 'en', date: 'yyyy-mm-dd' };
const regions: Region[] = [
  { locale: 'en', date: 'm/d/yyyy' },
  { locale: 'en', date: 'm/d/yy', time: 'h:mm AM/PM' },
  { locale: 'en', date: 'mm/dd/yyyy' },
  { locale: 'fr', date: 'dd/mm/yyyy' },
  { locale: 'de', date: 'dd.mm.yyyy' },
  { locale: 'nl', date: 'd-m-yyyy' },
  { locale: 'ja', date: 'yyyy/m/d' },
  { locale: 'ja', date: 'yyyy/mm/dd' },
];

const daysFrom1900To1904 = 1462;

export function workbookText(entries: Record<string, Uint8Array>): DocumentText {
  const workbook = readWorkbook(entries);
  const { sheetNames, otherTexts } = workbook;
  const rows = workbook.sheets.flat();
  const reading = (textOf: (cell: WorkbookCell) => string): string =>
    [...sheetNames, ...rows.map((row) => row.map(textOf).join('\t')), ...otherTexts].join('\n');
  const shownIn = (region: Region): string => reading((cell) => shownText(cell, workbook, region));

  const doubt = (wanted: string): string | undefined => {
    if (rows.some((row) => row.some((cell) => isUncalculated(cell, workbook))))
      return translate`it has a formula whose value was not saved`;
    const isRegional =
      /\d/.test(wanted) && regions.some((each) => includesText([shownIn(each)], wanted));
    return isRegional ? translate`a cell shows this text in some regions only` : undefined;
  };
  const readings = [reading((cell) => valueText(cell, workbook)), shownIn(neutral)];
  const sheets = (): Sheet[] =>
    workbook.sheets.map((sheet) => sheet.map((row) => cellsByColumn(row, workbook)));
  return { readings, isLaidOut: true, sheets, doubt };
}

/** A cell may be written down as it shows, or as its value. */
function cellsByColumn(row: WorkbookCell[], workbook: Workbook): Spellings[] {
  const cells: Spellings[] = [];
  for (const cell of row)
    cells[cell.column] = [shownText(cell, workbook, neutral), valueText(cell, workbook)];
  return Array.from(cells, (cell: Spellings | undefined) => cell ?? ['']);
}

/** Some writers save 0 for every formula, and have the workbook calculated when it is opened. */
function isUncalculated({ hasFormula, type, value }: WorkbookCell, workbook: Workbook): boolean {
  if (!hasFormula) return false;
  if (workbook.isRecalculatedOnOpening && ['', '0'].includes(value)) return true;
  return value === '' && type !== 'str';
}

function isNumber({ type, value }: WorkbookCell): boolean {
  return type === 'n' && value !== '';
}

function patternOf(
  { style }: WorkbookCell,
  { formats }: Workbook,
  { date, time = 'hh:mm', locale }: Region,
): string {
  const format = formats[style] ?? 0;
  if (isSystemDate(format)) return format === 22 ? `${date} ${time}` : date;
  return typeof format === 'string' ? format : numfmt().getFormatFromId(format, locale);
}

function formatted(cell: WorkbookCell, workbook: Workbook, pattern: string, locale = 'en'): string {
  const { format, isDateFormat } = numfmt();
  const isShifted = workbook.countsFrom1904 && isDateFormat(pattern) && /[dy]/i.test(pattern);
  const value = Number(cell.value) + (isShifted ? daysFrom1900To1904 : 0);
  return format(pattern, value, { locale, throws: false });
}

/** A date's value is written as 2025-03-01, or with its time as 2025-03-01T14:30:00.000Z. */
function valueText(cell: WorkbookCell, workbook: Workbook): string {
  const { type, value } = cell;
  if (type === 's') return workbook.sharedTexts[Number(value)] ?? '';
  if (type === 'b') return String(value === '1');
  if (!isNumber(cell)) return value;
  if (!numfmt().isDateFormat(patternOf(cell, workbook, neutral))) return String(Number(value));
  if (Number(value) < 1) return formatted(cell, workbook, 'hh:mm:ss');
  const moment = formatted(cell, workbook, 'yyyy-mm-dd"T"hh:mm:ss.000"Z"');
  return moment.replace('T00:00:00.000Z', '');
}

function shownText(cell: WorkbookCell, workbook: Workbook, region: Region): string {
  if (cell.type === 'b') return valueText(cell, workbook).toUpperCase();
  const pattern = patternOf(cell, workbook, region);
  if (!isNumber(cell)) return shownAsText(cell, workbook, pattern, region);
  return formatted(cell, workbook, pattern, region.locale);
}

/** A date may be stored as ISO 8601, and a format may put words round a text. */
function shownAsText(
  cell: WorkbookCell,
  workbook: Workbook,
  pattern: string,
  { locale }: Region,
): string {
  const { format, isDateFormat, parseDate } = numfmt();
  const text = valueText(cell, workbook);
  const options = { locale, throws: false };
  if (cell.type !== 'd') return pattern.includes('@') ? format(pattern, text, options) : text;
  const plain = text.replace('T', ' ').replace(/Z$/, '');
  const serial = isDateFormat(pattern) ? parseDate(plain)?.value : undefined;
  return serial === undefined ? plain : format(pattern, serial, options);
}
