import type { Locator, Page } from '@playwright/test';
import type { Catalog } from '../catalog/catalog.js';

export interface InspectContext {
  page: Page;
  catalog: Catalog;
  baseURL: string | undefined;
  url(path: string): string;
  timeout: number;
  testIdAttribute: string;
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

export function kindHasRole(role: string): boolean {
  return Object.hasOwn(kindsByRole, role);
}

/** By its tag or role alone. */
export async function kindInMarkup(element: Locator): Promise<string> {
  const nativeKind = await element.evaluate((it) => {
    const shapes = {
      'input[type=password]': 'password',
      'input[type=file]': 'file',
      'textarea, [contenteditable=true], [contenteditable=""]': 'textarea',
      select: 'select',
      'summary, details, button[aria-expanded]:not([role])': 'disclosure',
      iframe: 'frame',
      'fieldset:has(input[type=radio])': 'radiogroup',
    };
    return Object.entries(shapes).find(([shape]) => it.matches(shape))?.[1];
  });
  if (nativeKind) return nativeKind;
  const [node] = [(await element.ariaSnapshotJSON({ depth: 1 })) as { role?: string }].flat();
  if (node?.role === undefined) return 'text';
  // An element with no role of its own is left out of the snapshot, which then starts at its first child.
  const withRole = element.and(element.page().getByRole(node.role as 'button'));
  const hasOwnRole = (await withRole.count().catch(() => 0)) > 0;
  return (hasOwnRole && kindsByRole[node.role]) || 'text';
}
