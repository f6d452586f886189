import type { Locator } from '@playwright/test';

/**
 * What `read` says of the one element, which is waited for if it is not there yet. One that is there is read in a single
 * round trip with no time limit, so that a short limit on a busy machine cannot fail what is true.
 */
export async function readElement<Element extends HTMLElement, T>(
  element: Locator,
  read: (it: Element) => T,
  timeout: number,
): Promise<T> {
  const readOnly = new Function(
    'all',
    `return all.length === 1 ? [(${read})(all[0])] : [];`,
  ) as () => T[];
  const found = await element.evaluateAll(readOnly).catch(() => []);
  return found.length > 0
    ? found[0]!
    : element.evaluate(read as (it: unknown) => T, undefined, { timeout });
}

export function languageOf(element: Locator, timeout: number): Promise<string> {
  return readElement(element, (it) => it.closest('[lang]')?.getAttribute('lang') ?? 'en', timeout);
}

/** Runs in the page: the text that a person sees. Inner text alone leaves out fields and shadow DOM. */
export function shownText(element: Element): string {
  const shown = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    const { display, visibility } = getComputedStyle(node);
    if (display === 'none' || visibility === 'hidden') return '';
    const isComposed = [node, ...node.querySelectorAll('*')].some(
      (each) => each.shadowRoot ?? each.matches('slot'),
    );
    const children =
      node instanceof HTMLSlotElement
        ? node.assignedNodes({ flatten: true })
        : (node.shadowRoot ?? node).childNodes;
    const text = isComposed
      ? [...children].map(shown).join('')
      : ((node as HTMLElement).innerText ?? node.textContent);
    return /^(?:inline|contents)/.test(display) ? text : `\n${text}\n`;
  };
  if (element instanceof HTMLSelectElement && !element.multiple && element.size <= 1)
    return element.selectedOptions[0]?.label ?? '';
  return element.matches('input, textarea') ? (element as HTMLInputElement).value : shown(element);
}
