// This file reads the XML parts of an XLSX workbook (ECMA-376, part 1, section 18). The libraries for that are either
// large, or drop what a verdict needs: errors, number formats, and formulas that have no saved value.
import { lazy } from '../../../base/library.js';

const html = lazy<typeof import('htmlparser2')>('htmlparser2');

export interface WorkbookCell {
  /** This is `n` for a number, `s` for a shared text, `b` for a boolean, `e` for an error, and so on. */
  type: string;
  style: number;
  value: string;
  hasFormula: boolean;
  /** Columns count from 0. An empty cell may be left out of its row. */
  column: number;
}

export interface Workbook {
  sheetNames: string[];
  /** Each sheet is a list of rows. */
  sheets: WorkbookCell[][][];
  sharedTexts: string[];
  /** Each style has a number format, which is a pattern or the number of a built-in one. */
  formats: (string | number)[];
  /** These are the comments, text boxes, headers and footers. */
  otherTexts: string[];
  countsFrom1904: boolean;
  isRecalculatedOnOpening: boolean;
}

interface XmlElement {
  name: string;
  parent: string | undefined;
  attributes: Record<string, string>;
  /** The text includes that of the elements inside. */
  text: string;
}

export function readWorkbook(entries: Record<string, Uint8Array>): Workbook {
  const workbook: Workbook = {
    sheetNames: [],
    sheets: [],
    sharedTexts: [],
    formats: [],
    otherTexts: [],
    countsFrom1904: false,
    isRecalculatedOnOpening: false,
  };
  const parts = Object.keys(entries).filter((name) => /^xl\/(?!theme\/).*\.xml$/.test(name));
  for (const name of parts.sort(new Intl.Collator('en', { numeric: true }).compare))
    readPart(new TextDecoder().decode(entries[name]), workbook);
  return workbook;
}

function readPart(xml: string, workbook: Workbook): void {
  const patterns = new Map<string | undefined, string | undefined>();
  const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';
  const rows: WorkbookCell[][] = [];
  let row: WorkbookCell[] = [];
  let hasFormula = false;

  eachElement(xml, ({ name, parent, attributes, text }) => {
    if (name === 'f' && parent === 'c') hasFormula = true;
    else if (name === 'c' && parent === 'row') {
      row.push({
        type: attributes.t ?? 'n',
        style: Number(attributes.s ?? 0),
        value: text,
        hasFormula,
        column: columnOf(attributes.r) ?? (row.at(-1)?.column ?? -1) + 1,
      });
      hasFormula = false;
    } else if (name === 'row' && parent === 'sheetData') {
      rows.push(row);
      row = [];
    } else if (name === 'sheetData') workbook.sheets.push(rows);
    else if (name === 'si') workbook.sharedTexts.push(text);
    else if (name === 'sheet') workbook.sheetNames.push(attributes.name ?? '');
    else if (name === 'numFmt' && parent === 'numFmts')
      patterns.set(attributes.numFmtId, attributes.formatCode);
    else if (name === 'xf' && parent === 'cellXfs')
      workbook.formats.push(patterns.get(attributes.numFmtId) ?? Number(attributes.numFmtId ?? 0));
    else if (name === 'workbookPr') workbook.countsFrom1904 ||= isOn(attributes.date1904);
    else if (name === 'calcPr') workbook.isRecalculatedOnOpening = isOn(attributes.fullCalcOnLoad);
    else if (name === 'text' || name === 'p') workbook.otherTexts.push(text);
    else if (parent === 'headerFooter') workbook.otherTexts.push(withoutHeaderCodes(text));
  });
}

/** A cell's reference, such as AB12, starts with the letters of its column. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference ?? '')?.[0];
  if (letters === undefined) return undefined;
  return [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

/** In a header, `&L`, `&C` and `&R` start a section and `&&` is an ampersand. Other codes set a font or add a field. */
function withoutHeaderCodes(text: string): string {
  const shown: Record<string, string> = { '&&': '&', '&L': '\n', '&C': '\n', '&R': '\n' };
  return text.replace(/&(?:"[^"]*"|K\w{6}|\d+|.)/g, (code) => shown[code] ?? '');
}

/** Only these elements hold text that shows. A formula does not, nor does a phonetic guide. */
const holdsText = /^(?:t|v|text|(?:odd|even|first)(?:Header|Footer))$/;
const passesTextOn = /^(?:t|v|r|is)$/;
/** A control code is written as `_x000D_`. */
const escapedCharacter = /_x([\da-f]{4})_/gi;

/** `visit` gets each element as it ends, under its name without a prefix. */
function eachElement(xml: string, visit: (element: XmlElement) => void): void {
  const open: XmlElement[] = [];
  const handlers = {
    onopentag(tag: string, attributes: Record<string, string>): void {
      const name = tag.slice(tag.indexOf(':') + 1);
      open.push({ name, parent: open.at(-1)?.name, attributes, text: '' });
    },
    ontext(text: string): void {
      const element = open.at(-1);
      if (element && holdsText.test(element.name)) element.text += text;
    },
    onclosetag(): void {
      const [element, parent] = [open.pop(), open.at(-1)];
      if (!element) return;
      if (parent && passesTextOn.test(element.name)) parent.text += element.text;
      else element.text = element.text.replace(escapedCharacter, unescaped);
      visit(element);
    },
  };
  new (html().Parser)(handlers, { xmlMode: true }).end(xml);
}

function unescaped(_: string, code: string): string {
  return String.fromCharCode(parseInt(code, 16));
}
