import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { holdsText } from '../../../src/keywords/support/documents/document-text.js';
import { fileText } from '../../../src/keywords/support/documents/file-text.js';

async function verdict(bytes, wanted) {
  const text = await fileText(Buffer.from(bytes), 'file');
  if (holdsText(text, wanted)) return 'there';
  return text.doubt(wanted) === undefined ? 'absent' : 'unknown';
}

describe('a PDF', () => {
  /** PDF.js rebuilds the table of objects that this leaves out. */
  function pdf({ content = '', encoding = 'UniJIS-UCS2-H', field = '' } = {}) {
    const stream = `BT /L 12 Tf 20 180 Td (Invoice) Tj ${content} ET`;
    const objects = [
      `<< /Type /Catalog /Pages 2 0 R /AcroForm << /Fields [${field && '5 0 R'}] >> >>`,
      '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 200] /Contents 4 0 R /Annots [${field && '5 0 R'}]
        /Resources << /Font << /L << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> /J 6 0 R >> >> >>`,
      `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      `<< /Type /Annot /Subtype /Widget /T (name) /Rect [20 20 180 40] ${field} >>`,
      `<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /${encoding} /DescendantFonts [
        << /Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3
          /FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 >>
          /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >> ] >>`,
    ];
    const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`);
    return `%PDF-1.4\n${body.join('')}trailer\n<< /Root 1 0 R >>\n%%EOF\n`;
  }
  const japanese = '/J 12 Tf 0 -20 Td <8acb6c42> Tj 0 -20 Td <66f8> Tj';

  test.each([
    ['lacks a text', pdf(), 'Ada', 'absent'],
    ['has a filled field', pdf({ field: '/FT /Tx /V (Ada)' }), 'Ada', 'there'],
    ['has a choice', pdf({ field: '/FT /Ch /V (a) /Opt [[(a) (Assam)]]' }), 'Assam', 'there'],
    ['has a standard Japanese font', pdf({ content: japanese }), '請求書', 'there'],
    ['has such a font, and lacks a text', pdf({ content: japanese }), '領収書', 'absent'],
    ['has an unknown font', pdf({ content: japanese, encoding: 'Odd' }), '請求', 'unknown'],
    ['breaks a word', pdf({ content: '( deli-) Tj 0 -20 Td (very) Tj' }), 'delivery', 'there'],
    ['spaces its letters', pdf({ content: '0 -20 Td 4 Tc (TOTAL) Tj' }), 'TOTAL', 'unknown'],
    ['has a line before its header', `\r\n${pdf({ content: '<20416461> Tj' })}`, 'Ada', 'there'],
  ])('that %s', async (_, bytes, wanted, expected) => {
    expect(await verdict(bytes, wanted)).toBe(expected);
  });
});

describe('a workbook', () => {
  const workbook = (cell, settings = '') =>
    zipSync({
      'xl/workbook.xml': strToU8(`<workbook>${settings}<sheet name="Orders"/></workbook>`),
      'xl/sharedStrings.xml': strToU8(
        '<sst><si><r><t>Ear</t></r><r><t>l Grey</t></r><rPh><t>guide</t></rPh></si></sst>',
      ),
      'xl/styles.xml': strToU8(`<styleSheet>
        <numFmts><numFmt numFmtId="164" formatCode="yyyy-mm-dd hh:mm"/></numFmts>
        <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="4"/><xf numFmtId="7"/></cellXfs>
      </styleSheet>`),
      'xl/worksheets/sheet1.xml': strToU8(
        `<x:worksheet><x:sheetData><x:row>${cell}</x:row></x:sheetData></x:worksheet>`,
      ),
    });
  const moment = '<c s="1"><v>45717.604166666664</v></c>';

  test.each([
    ['<c t="s"><v>0</v></c>', 'Earl Grey', 'there'],
    ['<c t="s"><v>0</v></c>', 'guide', 'absent'],
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!', 'there'],
    ['<c><f>6*7</f><v/></c>', '42', 'unknown'],
    ['<c><f>6*7</f><v>42</v></c>', '6*7', 'absent'],
    [moment, '2025-03-01 14:30', 'there'],
    [moment, '2025-03-01T14:30:00.000Z', 'there'],
    [moment, '14:29', 'absent'],
    ['<c s="2"><v>45717</v></c>', '2025-03-01', 'there'],
    ['<c s="2"><v>45717</v></c>', '01.03.2025', 'unknown'],
    ['<c s="2"><v>45717</v></c>', '02.03.2025', 'absent'],
    ['<c s="3"><v>1234.5</v></c>', '1234.5', 'there'],
    ['<c s="3"><v>1234.5</v></c>', '1,234.50', 'there'],
    ['<c s="3"><v>1234.5</v></c>', '1.234,50', 'unknown'],
    ['<c s="4"><v>1234.5</v></c>', '$1,234.50', 'there'],
    ['<c s="2" t="d"><v>2025-03-01T00:00:00</v></c>', '01.03.2025', 'unknown'],
  ])('with %s: %s is %s', async (cell, wanted, expected) => {
    expect(await verdict(workbook(cell), wanted)).toBe(expected);
  });

  test('that is calculated on opening has no saved values', async () => {
    const unsaved = workbook('<c><f>6*7</f><v>0</v></c>', '<calcPr fullCalcOnLoad="1"/>');
    expect(await verdict(unsaved, '42')).toBe('unknown');
  });

  test('may count its days from 1904', async () => {
    const old = workbook('<c s="2"><v>44255</v></c>', '<workbookPr date1904="1"/>');
    expect(await verdict(old, '2025-03-01')).toBe('there');
  });
});

test.each([
  ['utf8', 'Dvořák', 'there'],
  ['utf8', 'Müller', 'absent'],
  ['windows-1250', 'Dvořák', 'unknown'],
  ['windows-1250', 'Smetana', 'absent'],
])('in a CSV file in %s, %s is %s', async (encoding, wanted, expected) => {
  expect(await verdict(iconv.encode('name\nDvořák\n', encoding), wanted)).toBe(expected);
});

test.each([
  [String.raw`"M\u00fcller"`, 'Müller', 'unknown'],
  ['<td>Smith &amp; Sons', 'Smith & Sons', 'unknown'],
  ['<td>&lt;script&gt;', '<script>', 'absent'],
  ['a,"Say ""hi"" now"', 'Say "hi"', 'unknown'],
  ['BEGIN:VCALENDAR\r\nSUMMARY:Tea ta\r\n sting', 'Tea tasting', 'unknown'],
])('in the text %j, %s is %s', async (text, wanted, expected) => {
  expect(await verdict(text, wanted)).toBe(expected);
});
