// This file reads the text of a PDF: its pages, its filled fields and its notes.
import path from 'node:path';
import { lazy, libraryFolder } from '../../../base/library.js';
import { translate } from '../../../base/reasons.js';
import type { DocumentText } from './document-text.js';

const pdf = lazy<typeof import('unpdf')>('unpdf');

type Document = Awaited<ReturnType<ReturnType<typeof pdf>['getDocumentProxy']>>;
type Page = Awaited<ReturnType<Document['getPage']>>;

/** PDF.js describes an annotation with these fields, among many that its types leave out. */
interface Annotation {
  subtype: string;
  fieldType?: string;
  fieldValue?: string | string[] | null;
  options?: { exportValue: string; displayValue: string }[];
  contentsObj?: { str: string };
  /** These are the lines that it shows. */
  textContent?: string[];
  hidden?: boolean;
  /** A choice is a drop-down, and not a list that shows all its options. */
  combo?: boolean;
}

export async function pdfText(bytes: Buffer): Promise<DocumentText> {
  supplyBufferTransfer();
  const document = await pdf().getDocumentProxy(new Uint8Array(bytes), {
    verbosity: 0,
    // The standard fonts for Chinese, Japanese and Korean cannot be read without these tables.
    cMapUrl: `${libraryFolder('pdfjs-dist', 'cmaps').replaceAll(path.sep, '/')}/`,
    cMapPacked: true,
    // Pictures are never decoded.
    maxImageSize: 1,
  });
  try {
    const pages: { text: string; doubt?: string }[] = [];
    for (let number = 1; number <= document.numPages; number++)
      pages.push(await readPage(await document.getPage(number)));
    const text = pages.map((page) => page.text).join('\n');
    const doubt = pages.find((page) => page.doubt)?.doubt ?? (await doubtAboutWhole(document));
    return {
      readings: [text, withLinesJoined(text)],
      isLaidOut: true,
      doubt: (wanted) => doubt ?? doubtAboutOrder(text, wanted),
    };
  } finally {
    await document.destroy();
  }
}

/** PDF.js needs this method to describe a font, and Node 20 lacks it. A copy serves as well as a transfer. */
function supplyBufferTransfer(): void {
  if ('transferToFixedLength' in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

/** A font with no table of its letters gives control codes in their place. */
const unmappedLetter = /(?![\t\n\r])[\p{Cc}\ufffd]/u;

async function readPage(page: Page): Promise<{ text: string; doubt?: string }> {
  const { items } = await page.getTextContent();
  const pieces = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : ''));
  const annotations = (await page.getAnnotations()) as Annotation[];
  const text = [pieces.join(''), ...annotations.flatMap(textsOfAnnotation)].join('\n');

  const where = translate`page ${page.pageNumber}`;
  if (pieces.join('').trim() === '')
    return { text, doubt: translate`${where} has no text, and may be a scan` };
  if (unmappedLetter.test(text) || (await hasUnreadableFont(page)))
    return { text, doubt: translate`${where} has a font whose letters cannot be told` };
  const isStamped = annotations.some(({ subtype }) => subtype === 'Stamp');
  return { text, doubt: isStamped ? translate`${where} has a stamp` : undefined };
}

function textsOfAnnotation(annotation: Annotation): string[] {
  const { fieldType, fieldValue, options = [], contentsObj, textContent = [] } = annotation;
  if (annotation.hidden) return [];
  // A button's value is the name of its state.
  const values = fieldType === 'Btn' ? [] : [fieldValue ?? []].flat();
  const shown = values.map(
    (value) => options.find(({ exportValue }) => exportValue === value)?.displayValue ?? value,
  );
  const listed = annotation.combo ? [] : options.map(({ displayValue }) => displayValue);
  const texts = new Set([...shown, ...listed, textContent.join('\n'), contentsObj?.str ?? '']);
  return [...texts].filter(Boolean);
}

/** PDF.js leaves out the text of a font that it cannot load, and says so only where a page is drawn. */
async function hasUnreadableFont(page: Page): Promise<boolean> {
  const { OPS } = await pdf().getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const fonts = new Set(
    fnArray.flatMap((operator, index) =>
      operator === OPS.setFont ? [(argsArray[index] as [string])[0]] : [],
    ),
  );
  const isUnreadable = async (name: string): Promise<boolean> => {
    if (name === 'g_font_error') return true;
    const font: unknown = await new Promise((resolve) => page.commonObjs.get(name, resolve));
    // A font that failed is given as its error's message.
    return typeof font === 'string';
  };
  return (await Promise.all([...fonts].map(isUnreadable))).includes(true);
}

async function doubtAboutWhole(document: Document): Promise<string | undefined> {
  const { info } = await document.getMetadata();
  if ((info as { IsXFAPresent?: boolean }).IsXFAPresent) return translate`it is an XFA form`;
  return (await document.getAttachments()) ? translate`it has files attached` : undefined;
}

const spacedLetters = /(?<!\S)(?:\p{L} ){2,}\p{L}(?!\S)/gu;
const notAscii = /[^!-~]/g;

/** A PDF places letters, not words. Letters may be set far apart, and one from another font may be drawn out of turn. */
function doubtAboutOrder(text: string, wanted: string): string | undefined {
  const withoutSpaces = (words: string): string => words.replace(/\s/g, '');
  const isSpaced = (text.match(spacedLetters) ?? []).some((run) =>
    withoutSpaces(run).includes(withoutSpaces(wanted)),
  );
  const foreign = withoutSpaces(wanted).match(notAscii) ?? [];
  const rest = wanted.replace(notAscii, '');
  const isOutOfTurn =
    foreign.length > 0 &&
    /[a-z]{2}/i.test(rest) &&
    text
      .split('\n')
      .some(
        (line) =>
          foreign.every((each) => line.includes(each)) && line.replace(notAscii, '').includes(rest),
      );
  return isSpaced || isOutOfTurn
    ? translate`it has these letters, but apart or in another order`
    : undefined;
}

const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー、。]`;
/** A line may end inside a word: after a hyphen, or anywhere in a script that has no spaces. */
const breakInWord = new RegExp(
  String.raw`(?<=\p{Ll})[-\u2010]\n(?=\p{Ll})|(?<=${unspaced})\n(?=${unspaced})`,
  'gu',
);

function withLinesJoined(text: string): string {
  return text.replace(breakInWord, '').replace(/(?<=\S-)\n/g, '');
}
