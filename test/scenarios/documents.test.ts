import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { browser } from '../page/browser.js';
import { testCases } from '../support/cases.js';
import { serve } from '../support/servers.js';
import { inProcess } from './in-process.js';

const printed = await browser.newPage();
await printed.setContent('<h1>Invoice 17</h1><table><tr><td>Earl Grey<td>€7.50</table>');
const pdf = await printed.pdf();
await printed.setContent('<div style="width:50px;height:50px;border:solid"></div>');
const scan = await printed.pdf();
await printed.close();

const zip = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [
          name,
          typeof content === 'string' ? strToU8(content) : content,
        ]),
      ),
    ),
  );
const office = 'http://schemas.openxmlformats.org';
const row = (number, ...cells) =>
  `<row r="${number}">${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;
const workbook = zip({
  'xl/workbook.xml': `<workbook xmlns="${office}/spreadsheetml/2006/main" xmlns:r="${office}/officeDocument/2006/relationships"><sheets><sheet name="Orders" sheetId="1" r:id="a"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${office}/package/2006/relationships"><Relationship Id="a" Type="${office}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
  'xl/worksheets/sheet1.xml': `<worksheet xmlns="${office}/spreadsheetml/2006/main"><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Tea &amp; cake</t></is></c><c r="B1"><v>12.5</v></c></row>${row(2, 'Item', 'Town')}${row(3, 'Tin', 'Bath')}</sheetData></worksheet>`,
});

const files = {
  'a.pdf': pdf,
  'scan.pdf': scan,
  'a.xlsx': workbook,
  'a.zip': zip({ 'in/a.pdf': pdf, 'b.txt': 'Sencha' }),
  'a.csv.gz': gzipSync('name\nAssam\n'),
  'huge.gz': gzipSync(Buffer.alloc(101 * 2 ** 20)),
  'a.bin': Buffer.from([0, 1, 2, 0, 255, 0, 0, 7]),
};
const { url } = await serve(
  {
    '/': Object.keys(files)
      .map((name) => `<a href="${name}" download>${name}</a>`)
      .join(' '),
  },
  ({ path }, response) =>
    response
      .writeHead(200, { 'content-type': 'application/octet-stream' })
      .end(files[path.slice(1)]),
);

const reads = (name, ...checks) => [
  `I click "File" for "${name}"`,
  ...checks.map((check) =>
    typeof check === 'string' ? `the downloaded file "${name}" ${check}` : check,
  ),
];

testCases(
  inProcess,
  {
    'a PDF': reads('a.pdf', 'should contain "Earl Grey €7.50"', 'should not contain "Assam"'),
    'text in a PDF is not absent': reads('a.pdf', 'should not contain "Invoice 17"', /Invoice 17/),
    'a PDF with no text is unknown': reads(
      'scan.pdf',
      'should not contain "Invoice"',
      /cannot be read/,
    ),
    'a workbook': reads(
      'a.xlsx',
      'should contain "Tea & cake"',
      'should contain "12.5"',
      'should not contain "worksheet"',
    ),
    "a workbook's rows, below a title": reads(
      'a.xlsx',
      'should contain these rows\n| Town | Item |\n| Bath | Tin |',
      'should not contain these rows\n| Item | Town |\n| Tin | York |',
    ),
    'rows in a column that the file lacks are unknown': reads(
      'a.xlsx',
      'should not contain these rows\n| Item | Twon |\n| Tin | York |',
      /no column "Twon"\. Did you mean "Town"/,
    ),
    'a PDF has no rows': reads(
      'a.pdf',
      'should not contain these rows\n| A |\n| 1 |',
      /neither CSV nor XLSX/,
    ),
    'an archive, and the PDF in it': reads(
      'a.zip',
      'should contain "Sencha"',
      'should contain "Invoice 17"',
    ),
    gzip: reads('a.csv.gz', 'should contain "Assam"'),
    'too much to unpack': reads('huge.gz', 'should not contain "a"', /more than 100 MB/),
    'another binary file is unknown': reads('a.bin', 'should not contain "a"', /cannot be read/),
  },
  { url, pages: "page: Home\npath: /\nelements:\n  File: { kind: link, name: '${for}' }\n" },
);
