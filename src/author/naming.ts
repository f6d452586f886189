import type { LocatorDefinition } from '../catalog/define.js';
import { nameKey } from '../base/names.js';
import type { Control } from './controls.js';

/** "Customers", else "Customers table", else "Customers table 2". */
export function freeName(base: string, kind: string, taken: string[]): string {
  let name = base;
  for (let number = 1; taken.includes(nameKey(name)); number++)
    name = `${base} ${kind}${number > 1 ? ` ${number}` : ''}`;
  return name;
}

export function humanName(
  control: Control,
  kind: string,
  locator: LocatorDefinition,
  inRow: boolean,
): string {
  const spelt = (word: string | undefined): string | undefined =>
    word
      ?.replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace(/[-_\s]+/g, ' ')
      .trim()
      .toLowerCase();
  const isContent =
    (inRow && !(locator.name ?? locator.label)) || (kind === 'text' && !control.name);
  const shown = isContent
    ? undefined
    : (control.name ??
      control.label ??
      control.placeholder ??
      control.title ??
      (kind === 'disclosure' ? control.text : undefined));
  const clean = shown?.replace(/\$\{|[*:]\s*$/g, '').trim();
  if (clean && /[\p{L}\p{N}]/u.test(clean))
    return clean.length > 50 ? clean.slice(0, 50).replace(/\s+\S*$/, '') : clean;
  const name =
    spelt(
      [control.testId, inRow ? undefined : control.id, control.classes[0]].find(
        (word) => word && word.length > 2,
      ),
    ) || (kind === 'text' ? (control.role ?? kind) : kind);
  return name.charAt(0).toUpperCase() + name.slice(1);
}
