const digitsPattern = /\d+(?:[.,]\d+|[\s'’]\d{3}(?!\d))*|\.\d+/g;
const currency = String.raw`(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}|kr\.?)`;
const minus = new RegExp(
  String.raw`(?:^|[\s:(]|${currency})[-−–](?:${currency}\s?)?$|^[-−–]\s${currency}?\s?$`,
  'u',
);
const looseDash = new RegExp(String.raw`[-−–]\s${currency}?\s?$`, 'u');

/** Nothing where the text around a number leaves its sign or its size in doubt, as in `Total - 5` or `1.2k`. */
function signOf(before: string, digits: string, after: string): number | undefined {
  if (/^(?:[kKMB]|bn)\b/.test(after)) return undefined;
  if (minus.test(before) || /^[-−](?:\s|$)/.test(after)) return -1;
  if (looseDash.test(before)) return undefined;
  // Accountants put a negative amount in brackets; others, a count.
  const isBracketed = /\([^()]{0,5}$/.test(before) && /^[^()]{0,5}\)/.test(after);
  const isAmount = /[.,]/.test(digits) || /\p{Sc}/u.test(before + after);
  if (!isBracketed || !isAmount) return 1;
  return before.startsWith('(') ? -1 : undefined;
}

/** The one number in a text such as `$1,234.50` or `1.234,50 €`. `language` decides only where `1,234` could be either. */
export function numberIn(written: string, language: string): number | undefined {
  const text = written.replace(/\p{Cf}/gu, '').trim();
  const [found, second] = text.matchAll(digitsPattern);
  if (!found || second) return undefined;
  const [digits] = found;
  const sign = signOf(text.slice(0, found.index), digits, text.slice(found.index + digits.length));
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  const local = new Intl.NumberFormat(
    /^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(language) ? language : 'en',
  ).format(1.5)[1];
  const isAmbiguous = marks.length === 1 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const isDecimal =
    last !== undefined &&
    marks.indexOf(last) === marks.length - 1 &&
    (!isAmbiguous || last === local);
  const cut = isDecimal ? digits.lastIndexOf(last) : digits.length;
  const whole = digits.slice(0, cut);
  if (!sign || (/[.,]/.test(whole) && !/^\d{1,3}(?:[.,]\d{2,3})*[.,]\d{3}$/.test(whole)))
    return undefined;
  return sign * Number(`${whole.replace(/\D/g, '')}.${digits.slice(cut + 1)}`);
}
