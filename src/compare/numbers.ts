// This file reads the one number in a text such as `$1,234.50` or `1.234,50 €`, without rounding.
import { raisedMark } from '../shared/plain-text.js';

/** The value is `units` divided by ten to the power of `scale`. */
export interface Decimal {
  units: bigint;
  scale: number;
}

const figures = new RegExp(String.raw`\d+(?:[.,${raisedMark}]\d+|[\s'’]\d{3}(?!\d))*|\.\d+`, 'g');
const currency = String.raw`(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}|kr\.?)`;
const minusBefore = new RegExp(
  String.raw`(?:^|[\s:(]|${currency})[-−–](?:${currency}\s?)?$|^[-−–]\s${currency}?\s?$`,
  'u',
);
const looseDash = new RegExp(String.raw`[-−–]\s${currency}?\s?$`, 'u');
const multiplier =
  /^(?:[kKMB]|bn)\b|^\s?(?:[Mm]illion|[Bb]illion|[Tt]rillion|[Tt]housand|lakh|crore|Mio|Mrd|Tsd|[万億亿千만억])/;
const anyCurrency = new RegExp(
  String.raw`\p{Sc}|\b(?:[A-Z]{3}|Rp|Rs|RM|kr|Fr|CHF|Ft)\b|zł|Kč`,
  'u',
);
/** Without a currency these may be units, such as metres. */
const multiplierOfMoney =
  /^\s?(?:[kmbt]|mm|mn|mil|mln|mill|md|bn|tn|trillion|cr|crores?|l|lakhs?|lacs?|jt|juta|rb)\b/i;
/** A dash before a currency that we do not know, an arrow or a ledger's mark may make an amount negative. */
const signBefore =
  /(?:^|[\s:(])[-−–‒—]\s?[\p{L}\p{Sc}.]{0,5}\s?$|[▼▽▲△↓]\s?\S{0,3}$|\bminus\s\S{0,3}$/iu;
const signAfter = /^\s?[\p{L}\p{Sc}]{1,3}\s?[-−]$|^\s?\S{0,3}\s?\b(?:CR|DR)\.?$/u;
/** A whole number may be grouped in thousands, or in lakhs and crores. */
const groupedWhole = /^\d{1,3}(?:[.,]\d{2,3})*[.,]\d{3}$/;
/** In a number such as `1,234`, the one mark may separate thousands or decimals. */
const eitherWay = /^[1-9]\d{0,2}[.,]\d{3}$/;
const plainNumber = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d{1,3}))?$/i;

/** These code points are the zeros of the Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const zeros = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const otherMarks: Record<string, string> = { '٫': '.', '٬': "'", '，': ',', '．': '.' };

function inLatinDigits(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    const code = character.charCodeAt(0);
    const zero = zeros.find((each) => code >= each && code < each + 10);
    return zero === undefined ? (otherMarks[character] ?? character) : String(code - zero);
  });
}

/**
 * The sign is undefined where the text around a number leaves its sign or size in doubt, as in
 * `Total - 5` or `1.2k`.
 */
function signOf(before: string, digits: string, after: string): 1n | -1n | undefined {
  const hasCurrency = anyCurrency.test(before + after);
  if (multiplier.test(after) || (hasCurrency && multiplierOfMoney.test(after))) return undefined;
  if (minusBefore.test(before) || /^[-−](?:\s|$)/.test(after)) return -1n;
  if (looseDash.test(before) || signBefore.test(before) || signAfter.test(after)) return undefined;

  // Accountants put a negative amount in brackets, but other people put a count there.
  const isBracketed = /\([^()]{0,5}$/.test(before) && /^[^()]{0,5}\)/.test(after);
  const isAmount = /[.,]/.test(digits) || /\p{Sc}/u.test(before + after);
  if (!isBracketed || !isAmount) return 1n;
  return before.startsWith('(') ? -1n : undefined;
}

interface Reading extends Decimal {
  /** This reading assumes this decimal separator. It is undefined if the text has no point or comma to go by. */
  decimalMark: string | undefined;
}

/** A text such as `1,234` has two readings. A text that does not hold exactly one number has none. */
export function numberReadings(written: string): Reading[] {
  const text = inLatinDigits(written.replace(/\p{Cf}/gu, '')).trim();
  const [found, second] = text.matchAll(figures);
  if (!found || second) return [];
  const [digits] = found;
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + digits.length)];
  const sign = signOf(before, digits, after);
  if (!sign) return [];

  const cutAt = (cut: number, decimalMark: string | undefined): Reading[] => {
    const [whole, decimals] = [digits.slice(0, cut), digits.slice(cut + 1)];
    if (
      /\D/.test(decimals) ||
      whole.includes(raisedMark) ||
      (/[.,]/.test(whole) && !groupedWhole.test(whole))
    )
      return [];
    return [
      {
        units: sign * BigInt(whole.replace(/\D/g, '') + decimals),
        scale: decimals.length,
        decimalMark,
      },
    ];
  };

  if (digits.includes(raisedMark)) {
    // Two raised figures are cents. Others are a footnote or a power.
    const cut = digits.indexOf(raisedMark);
    return digits.length - cut === 3 ? cutAt(cut, undefined) : [];
  }
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (last === undefined) return cutAt(digits.length, undefined);

  const asDecimals = cutAt(digits.lastIndexOf(last), last);
  const asThousands = cutAt(digits.length, last === '.' ? ',' : '.');
  if (eitherWay.test(digits)) return [...asDecimals, ...asThousands];
  const isRepeated = marks.indexOf(last) < marks.length - 1;
  return isRepeated ? asThousands : asDecimals;
}

function marksOf(language: string): { decimal?: string; group?: string } {
  const parts = new Intl.NumberFormat(language, { numberingSystem: 'latn' }).formatToParts(
    1234567.5,
  );
  const markOf = (type: string): string | undefined =>
    parts.find((part) => part.type === type)?.value;
  return { decimal: markOf('decimal'), group: markOf('group') };
}

/** An amount is often written as its own country does, whatever the page's language. So `Rp 50.000` is not 50. */
function isForeignAmount(text: string, decimalMark: string | undefined): boolean {
  const usesPoint = /[$£¥₹]|\b(?:USD|GBP)\b/.test(text) && !text.includes('R$');
  return anyCurrency.test(text) && usesPoint !== (decimalMark === '.');
}

/**
 * The texts belong together, as a column's cells do. The language decides how `1,234` is read. Such
 * a text gives undefined if the language has no such mark, or if the other texts plainly use their
 * marks the other way round.
 */
export function numbersIn(texts: string[], language: string): (Decimal | undefined)[] {
  const { decimal, group } = marksOf(language);
  const all = texts.map(numberReadings);
  const plainMarks = all.flatMap(
    (readings) => (readings.length === 1 && readings[0]?.decimalMark) || [],
  );
  const isContradicted = plainMarks.some((mark) => mark !== decimal);

  return all.map((readings, index) => {
    const [asDecimals, asThousands] = readings;
    if (!asThousands || !asDecimals) return asDecimals;
    if (isContradicted) return undefined;
    if (asDecimals.decimalMark === decimal)
      return isForeignAmount(texts[index] ?? '', decimal) ? undefined : asDecimals;
    return asDecimals.decimalMark === group ? asThousands : undefined;
  });
}

/** A plain number is written as in a step or in JSON, with a point before its decimals. */
export function plainNumberIn(text: string): Decimal | undefined {
  const [, whole, decimals = '', exponent = '0'] = plainNumber.exec(text.trim()) ?? [];
  if (whole === undefined) return undefined;
  const scale = decimals.length - Number(exponent);
  const units = BigInt(whole + decimals);
  return scale >= 0 ? { units, scale } : { units: units * 10n ** BigInt(-scale), scale: 0 };
}

/** The result is -1 if `a` is smaller, 0 if the two are equal, and 1 if `a` is larger. */
export function compareNumbers(a: Decimal, b: Decimal): Side {
  const difference = a.units * 10n ** BigInt(b.scale) - b.units * 10n ** BigInt(a.scale);
  return Math.sign(Number(difference)) as Side;
}

export function numberText({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const cut = digits.length - scale;
  const decimals = digits.slice(cut).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${digits.slice(0, cut)}${decimals && `.${decimals}`}`;
}

/** A number lies below its bound, on it, or above it. */
export type Side = -1 | 0 | 1;

/** Each comparison that a step may name accepts these sides of its bound. */
export const comparisons: Record<string, Side[]> = {
  'equal to': [0],
  'greater than': [1],
  'less than': [-1],
  'at least': [0, 1],
  'at most': [-1, 0],
};
