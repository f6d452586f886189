import type { Locator } from '@playwright/test';
import { distance, nameKey } from '../base/names.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import { fillFor } from '../shared/selectors.js';

interface AriaNode {
  role?: string;
  name?: string;
  children?: (AriaNode | string)[];
}

/** Something may differ in this share of a name's letters, and still be close. */
const maxDifference = 0.4;

/** This is the share of letters in which two names differ. It counts for less where one name holds the other. */
export function differenceOf(shown: string, wanted: string): number {
  const [one, other] = [nameKey(shown), nameKey(wanted)];
  const isPart = one.includes(other) || (one.length >= 4 && other.includes(one));
  return ((isPart ? 0.3 : 1) * distance(one, other)) / Math.max(one.length, other.length);
}

/** An element matches nothing, and this gives the thing inside `within` that it has most likely become. */
export async function closestTo(
  spec: ElementSpec,
  kind: Kind | undefined,
  within: Locator,
  value = '',
): Promise<{ role: string; name: string; isOfItsKind: boolean } | undefined> {
  const { role, name, label, placeholder, text, altText, title } = spec.locator;
  const wanted = [name ?? label ?? placeholder ?? text ?? altText ?? title ?? [], spec.name]
    .flat()
    .map((written) => fillFor(written, value));
  const kindRoles = kind?.is.has('password') ? ['textbox'] : (kind?.roles ?? []);
  const roles = role ? [role] : kindRoles;
  const things: { role: string; name: string; score: number }[] = [];
  const visit = (node: AriaNode | string): void => {
    if (typeof node === 'string') return;
    if (node.role && node.name) {
      const shown = node.name;
      const difference = Math.min(...wanted.map((each) => differenceOf(shown, each)));
      if (difference <= maxDifference)
        things.push({
          role: node.role,
          name: node.name,
          score: difference + (roles.includes(node.role) ? 0 : 0.45),
        });
    }
    node.children?.forEach(visit);
  };
  [(await within.ariaSnapshotJSON({ timeout: 2_000 })) as AriaNode | AriaNode[]]
    .flat()
    .forEach(visit);
  const [best] = things.sort((a, b) => a.score - b.score);
  if (!best || best.score >= 0.8) return undefined;
  return { role: best.role, name: best.name, isOfItsKind: roles.includes(best.role) };
}
