import type { Locator, Page } from '@playwright/test';
import type { Catalog } from '../catalog/catalog.js';

export interface InspectContext {
  page: Page;
  catalog: Catalog;
  url(path: string): string;
  timeout: number;
  testIdAttribute: string;
}

/** What the DOM says of one element. */
export interface Control {
  kind: string;
  role?: string;
  name?: string;
  label?: string;
  placeholder?: string;
  title?: string;
  testId?: string;
  id?: string;
  tag: string;
  classes: string[];
  text: string;
}

const kindsByRole: Record<string, string> = {
  ...Object.fromEntries(
    [
      'button',
      'link',
      'checkbox',
      'switch',
      'radio',
      'radiogroup',
      'slider',
      'heading',
      'dialog',
      'list',
      'table',
      'combobox',
    ].map((role) => [role, role]),
  ),
  ...{
    textbox: 'textbox',
    searchbox: 'textbox',
    spinbutton: 'textbox',
    listbox: 'select',
    img: 'image',
    tablist: 'tabs',
    alertdialog: 'dialog',
    grid: 'table',
  },
  ...{
    status: 'text',
    alert: 'text',
    menuitem: 'button',
    menuitemcheckbox: 'checkbox',
    region: 'panel',
    form: 'panel',
    group: 'panel',
  },
};

export async function describeControl(element: Locator, testIdAttribute: string): Promise<Control> {
  const { nativeKind, ...facts } = await element.evaluate((it: HTMLInputElement, attribute) => {
    const shapes = {
      'input[type=password]': 'password',
      'input[type=file]': 'file',
      'textarea, [contenteditable=true], [contenteditable=""]': 'textarea',
      select: 'select',
      'summary, details, button[aria-expanded]:not([role])': 'disclosure',
      iframe: 'frame',
      'fieldset:has(input[type=radio])': 'radiogroup',
    };
    const text = (node: Element | null | undefined): string =>
      (node?.textContent ?? '').replace(/\s+/g, ' ').trim();
    return {
      nativeKind: Object.entries(shapes).find(([shape]) => it.matches(shape))?.[1],
      label: it.getAttribute('aria-label') ?? (text(it.labels?.[0]) || undefined),
      placeholder: it.getAttribute('placeholder') ?? undefined,
      title: it.getAttribute('title') ?? undefined,
      testId: it.getAttribute(attribute) ?? undefined,
      id: it.id || undefined,
      tag: it.localName,
      classes: [...it.classList],
      text: text(it).slice(0, 100),
    };
  }, testIdAttribute);
  const [node] = [
    (await element.ariaSnapshotJSON({ depth: 1 })) as { role?: string; name?: string },
  ].flat();
  // An element with no role of its own is left out of the snapshot, which then starts at its first child.
  const hasOwnRole =
    node?.role !== undefined &&
    (await element
      .and(element.page().getByRole(node.role as 'button'))
      .count()
      .catch(() => 0)) > 0;
  const { role, name } = hasOwnRole ? node : { role: undefined, name: undefined };
  return { ...facts, role, name, kind: nativeKind ?? kindsByRole[role ?? ''] ?? 'text' };
}

/** Apps draw their content after the load event, so this also waits for their requests, within reason. */
export async function openSettled(
  { page, timeout }: InspectContext,
  url: string,
): Promise<number | undefined> {
  const response = await page.goto(url);
  await page.waitForLoadState('networkidle', { timeout }).catch(() => undefined);
  return response?.status();
}
