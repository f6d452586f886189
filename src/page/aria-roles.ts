import type { Page } from '@playwright/test';
import { suggest } from '../base/names.js';
import { translate } from '../base/reasons.js';
import { Unanswerable } from './unknown.js';

type Role = Parameters<Page['getByRole']>[0];

/** These are WAI-ARIA 1.2's roles, and those of 1.3 that browsers report. */
export const ariaRoles =
  `alert alertdialog application article banner blockquote button caption cell checkbox code
  columnheader combobox complementary contentinfo definition deletion dialog directory document emphasis
  feed figure form generic grid gridcell group heading image img insertion link list listbox listitem log main
  mark marquee math meter menu menubar menuitem menuitemcheckbox menuitemradio navigation none note option
  paragraph presentation progressbar radio radiogroup region row rowgroup rowheader scrollbar search
  searchbox separator slider spinbutton status strong subscript superscript switch tab table tablist
  tabpanel term textbox time timer toolbar tooltip tree treegrid treeitem`.split(/\s+/);

/** Nothing has a misspelt role, so a step about one could only pass by accident. */
export function requireRole(role: string): Role {
  const isExtension = /^(?:doc|graphics)-/.test(role);
  if (!isExtension && !ariaRoles.includes(role))
    throw new Unanswerable(translate`"${role}" is not an ARIA role.${suggest(role, ariaRoles)}`);
  return role as Role;
}
