import { nearest } from '../base/names.js';
import { quoteAll } from '../base/text.js';
import { hasRows } from '../catalog/kinds.js';
import { closestTo } from './closest.js';
import type { ElementNamer, LocateContext, Located } from './locate.js';

/** Why an element could not be used, in plain words; nothing if it is there, alone and visible. */
export async function diagnose(
  chain: Located[],
  context: LocateContext,
  nameOf: ElementNamer,
  wantsOne: boolean,
): Promise<string | undefined> {
  for (const [index, link] of chain.entries()) {
    const name = linkName(chain, index, nameOf);
    const matches = await link.locator.count();
    const isLast = index === chain.length - 1;
    const holdsRows = link.segment.type === 'element' && hasRows(context.kinds.get(link.spec.kind));
    if (isLast && !wantsOne && !(holdsRows && matches === 0)) return undefined;
    if (matches > 1 && link.segment.type === 'row') return severalRows(name, matches);
    if (matches > 1 && isLast)
      return `${name} matches ${matches} elements, and a step needs exactly one. Make its locator more specific.`;
    if (matches === 0)
      return `${name} was not found.${await whatIsThere(link, chain[index - 1], context)}`;
    if (isLast && !(await link.locator.isVisible()))
      return `${name} is on the page, but is not visible.`;
  }
  return undefined;
}

/** One link of a chain with its containers, to start a sentence with. */
export function linkName(chain: Located[], index: number, nameOf: ElementNamer): string {
  const name = nameOf({ segments: chain.slice(0, index + 1).map(({ segment }) => segment) });
  return name.replace(/^\w/, (letter) => letter.toUpperCase());
}

export function severalRows(name: string, matches: number): string {
  return `${name} is not one row: ${matches} rows match. Name the row by its number, or give the list a "key:" that tells its rows apart.`;
}

async function whatIsThere(
  { segment, rows, spec, document }: Located,
  parent: Located | undefined,
  context: LocateContext,
): Promise<string> {
  if (segment.type === 'element') {
    const within = parent && parent.document === document ? parent.locator.first() : document;
    const closest = await closestTo(
      spec,
      context.kinds.get(spec.kind),
      within,
      segment.for && context.text(segment.for),
    );
    const hint = closest
      ? ` The closest thing on the page is the ${closest.role} "${closest.name}".`
      : '';
    return `${hint} The browser is at ${context.page.url()}`;
  }
  const names = await rows.names(100);
  const near = segment.type === 'row' ? nearest(context.text(segment.value), names) : undefined;
  if (near !== undefined) return ` The closest row is "${near}".`;
  return names.length === 0
    ? ' There are no rows.'
    : ` The rows are: ${quoteAll(names.slice(0, 10))}${names.length > 10 ? ' …' : ''}.`;
}
