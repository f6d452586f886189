// This turns an exact query into Playwright's own locators.
import type { FrameLocator, Locator, Page } from '@playwright/test';
import type { Kind } from '../catalog/kinds.js';
import type { LocatorDefinition } from '../shared/definitions.js';
import { exactQuery, type Condition } from '../shared/exact-query.js';
import { fieldRoles } from '../shared/kinds.js';
import { aroundFields, engineName } from '../shared/protocol.js';
import { exactly, textPattern } from '../shared/selectors.js';

export type Root = Page | Locator | FrameLocator;
type Role = Parameters<Page['getByRole']>[0];

/** `value` is what `${for}` stands for. */
export function findExactly(
  root: Root,
  locator: LocatorDefinition,
  kind: Kind | undefined,
  value = '',
): Locator {
  const { allOf, wholeText } = exactQuery(locator, kind, value);
  const anyOf = (conditions: Condition[]): Locator =>
    conditions.map((condition) => locatorFor(root, condition)).reduce((any, each) => any.or(each));
  const found = allOf.map(anyOf).reduce((all, each) => all.and(each));
  return wholeText === undefined ? found : found.filter({ hasText: textPattern(wholeText) });
}

function locatorFor(root: Root, condition: Condition): Locator {
  const exact = { exact: true };
  switch (condition.by) {
    case 'role': {
      const { role, name } = condition;
      const scope = fieldRoles.includes(role)
        ? root.locator(`${engineName}=${aroundFields}${role}`)
        : root;
      return scope.getByRole(
        role as Role,
        name === undefined ? {} : { name: exactly(name), ...exact },
      );
    }
    case 'label':
      return root.getByLabel(exactly(condition.text), exact);
    case 'placeholder':
      return root.getByPlaceholder(exactly(condition.text), exact);
    case 'altText':
      return root.getByAltText(exactly(condition.text), exact);
    case 'title':
      return root.getByTitle(exactly(condition.text), exact);
    case 'text':
      return root.getByText(exactly(condition.text), exact);
    case 'testId':
      return root.getByTestId(condition.text);
    case 'summary':
      return root.locator('summary').filter({ hasText: textPattern(condition.text) });
    case 'css':
    case 'xpath':
      return root.locator(`${condition.by}=${condition.selector}`);
  }
}
