import type { FrameLocator, Locator, Page } from '@playwright/test';
import type { Kind } from '../catalog/kinds.js';
import type { LocatorDefinition } from '../shared/definitions.js';
import { cssText, exactly, fillFor, fillXpath, textPattern } from '../shared/selectors.js';

export type Root = Page | Locator | FrameLocator;
type Role = Parameters<Page['getByRole']>[0];

/** A locator's keys must all hold. A name with no role takes the role of its kind. */
export function findExactly(
  root: Root,
  locator: LocatorDefinition,
  kind: Kind | undefined,
  value = '',
): Locator {
  const text = (template: string): string | RegExp => exactly(fillFor(template, value));
  const exact = { exact: true };
  const { role, name, label, placeholder, altText, title, testId, css, xpath } = locator;
  const parts: Locator[] = [];
  if (role !== undefined)
    parts.push(
      root.getByRole(role as Role, name === undefined ? {} : { name: text(name), ...exact }),
    );
  else if (name !== undefined) parts.push(byKind(root, kind, fillFor(name, value)));
  if (label !== undefined) parts.push(root.getByLabel(text(label), exact));
  if (placeholder !== undefined) parts.push(root.getByPlaceholder(text(placeholder), exact));
  if (altText !== undefined) parts.push(root.getByAltText(text(altText), exact));
  if (title !== undefined) parts.push(root.getByTitle(text(title), exact));
  if (testId !== undefined) parts.push(root.getByTestId(fillFor(testId, value)));
  if (css !== undefined) parts.push(root.locator(`css=${fillFor(css, cssText(value))}`));
  if (xpath !== undefined) parts.push(root.locator(`xpath=${fillXpath(xpath, value)}`));
  if (locator.text !== undefined && parts.length === 0)
    return root.getByText(text(locator.text), exact);
  const found = parts.reduce((all, part) => all.and(part));
  return locator.text === undefined
    ? found
    : found.filter({ hasText: textPattern(fillFor(locator.text, value)) });
}

function byKind(root: Root, kind: Kind | undefined, name: string): Locator {
  const exact = { exact: true };
  const text = exactly(name);
  if (kind?.by === 'label') return root.getByLabel(text, exact);
  if (kind?.by === 'title') return root.getByTitle(text, exact);
  if (!kind?.roles.length) return root.getByText(text, exact);
  const byRole = kind.roles
    .map((role) => root.getByRole(role as Role, { name: text, ...exact }))
    .reduce((any, each) => any.or(each));
  // A <summary> opens its <details> as a button would, but has no role.
  return kind.is.has('disclosure')
    ? byRole.or(root.locator('summary').filter({ hasText: textPattern(name) }))
    : byRole;
}
