// Names for the elements of a generated page file.
import type { LocatorDefinition } from '../catalog/define.js';
import { nameKey } from '../base/names.js';
import type { Control } from './controls.js';

/** "Customers", else "Customers table", else "Customers table 2". */
export function freeName(base: string, kind: string, taken: string[]): string {
  const isFree = (name: string): boolean => !taken.includes(nameKey(name));
  if (isFree(base)) return base;
  let name = `${base} ${kind}`;
  for (let number = 2; !isFree(name); number++) name = `${base} ${kind} ${number}`;
  return name;
}

/** What the page calls the control, else what its markup does, else its kind. */
export function humanName(
  control: Control,
  kind: string,
  locator: LocatorDefinition,
  inRow: boolean,
): string {
  // Such words are data, which is another in the next row or on the next visit.
  const isRowContent = inRow && !(locator.name ?? locator.label);
  const isPlainText = kind === 'text' && !control.name;
  const shown = isRowContent || isPlainText ? undefined : shownName(control, kind);
  if (shown) return shown;
  const generic = kind === 'text' ? (control.role ?? kind) : kind;
  const name = markupName(control, inRow) || generic;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The start of an expression, or the `*` or `:` that ends a label. */
const unwantedSigns = /\$\{|[*:]\s*$/g;
const letterOrDigit = /[\p{L}\p{N}]/u;
const lastWord = /\s+\S*$/;
const maxLength = 50;

function shownName(
  { name, label, placeholder, title, text }: Control,
  kind: string,
): string | undefined {
  const summary = kind === 'disclosure' ? text : undefined;
  const shown = name ?? label ?? placeholder ?? title ?? summary ?? '';
  const clean = shown.replace(unwantedSigns, '').trim();
  if (!letterOrDigit.test(clean)) return undefined;
  return clean.length > maxLength ? clean.slice(0, maxLength).replace(lastWord, '') : clean;
}

const camelHumps = /([a-z])([A-Z])/g;
const separators = /[-_\s]+/g;

/** `orderTotal` and `order-total` give "order total". */
function markupName({ testId, id, classes }: Control, inRow: boolean): string {
  // An id belongs to one row only.
  const identifiers = [testId, inRow ? undefined : id, classes[0]];
  const identifier = identifiers.find((each) => each && each.length > 2) ?? '';
  const words = identifier.replace(camelHumps, '$1 $2').replace(separators, ' ');
  return words.trim().toLowerCase();
}
