// This carries out an exact query as Playwright would, for the two cases in which Playwright cannot be asked.
// The recorder must name an element before its click has had an effect, and Playwright is slow to find a large table.
import { computeAccessibleName } from 'dom-accessibility-api';
import type { Condition, ExactQuery } from '../../shared/exact-query.js';
import { cleaned, spells } from '../../shared/plain-text.js';
import { nativeLabelsOf } from '../dom/label-index.js';
import { perQuestion, perReading } from '../dom/memo.js';
import { hasRole } from '../dom/roles.js';
import { closest, descendants, innermost, referencedBy } from '../dom/tree.js';
import { sourceTextOf } from '../text/source-text.js';
import { isRendered } from '../visibility/visibility.js';

/** An element must be inside `scope`. */
export function matchExactly(
  scope: Element,
  { allOf, wholeText }: ExactQuery,
  testIdAttribute: string,
): Element[] {
  const anyOf = (conditions: Condition[]): Element[] =>
    conditions.flatMap((condition) => meeting(scope, condition, testIdAttribute));
  const [first = [], ...others] = allOf.map(anyOf);
  const meetsOthers = (element: Element): boolean =>
    others.every((matches) => matches.includes(element));
  return first.filter(
    (element) =>
      meetsOthers(element) && (wholeText === undefined || hasWholeText(element, wholeText)),
  );
}

/** Playwright would work out the role of every cell, where a selector goes straight to the tables. */
export function tablesNamed(scopes: Element[], roles: string[], name: string): Element[] {
  const tables = new Set(
    scopes.flatMap((scope) => [...scope.querySelectorAll('table, [role$=table], [role$=grid]')]),
  );
  // A number that CSS puts before a caption or a heading is no part of a table's name.
  const hasName = (table: Element): boolean =>
    spells([accessibleNameOf(table, { hasGeneratedText: false })], name);
  return [...tables].filter(
    (table) => hasRole(table, ...roles) && isRendered(table) && hasName(table),
  );
}

function meeting(scope: Element, condition: Condition, testIdAttribute: string): Element[] {
  switch (condition.by) {
    case 'role':
      return withRole(scope, condition.role, condition.name);
    case 'label':
      return withLabel(scope, condition.text);
    case 'placeholder':
    case 'title':
      return withAttribute(scope, condition.by, condition.text);
    case 'altText':
      return withAttribute(scope, 'alt', condition.text);
    case 'testId':
      return withAttribute(scope, testIdAttribute, condition.text);
    case 'text':
      return withText(scope, condition.text);
    case 'summary':
      return withCss(scope, 'summary').filter((summary) => hasWholeText(summary, condition.text));
    case 'css':
      return withCss(scope, condition.selector);
    case 'xpath':
      return withXpath(scope, condition.selector);
  }
}

function accessibleNameOf(element: Element, { hasGeneratedText = true } = {}): string {
  return computeAccessibleName(element, { computedStyleSupportsPseudoElements: hasGeneratedText });
}

function hasWholeText(element: Element, text: string): boolean {
  return cleaned(sourceTextOf(element)) === cleaned(text);
}

/** A longer text names nothing, and reading it for every ancestor would be slow. */
const maxTextLength = 500;

const elementsIn = perReading((scope: Element) => descendants(scope, () => true));

const keptIndexes = perQuestion<Element, Map<string, Element[]>>();

/** This gives the elements of a scope that have `text` among their `textsOf`. `question` names that function. */
function having(
  scope: Element,
  question: string,
  text: string,
  textsOf: (element: Element) => (string | null)[],
): Element[] {
  const index = keptIndexes(scope, question, () => {
    const byText = new Map<string, Element[]>();
    for (const element of elementsIn(scope))
      for (const own of new Set(
        textsOf(element)
          .filter((each) => each !== null)
          .map(cleaned),
      ))
        byText.set(own, [...(byText.get(own) ?? []), element]);
    return byText;
  });
  return index.get(cleaned(text)) ?? [];
}

function withRole(scope: Element, role: string, name: string | undefined): Element[] {
  const isExposed = (element: Element): boolean =>
    hasRole(element, role) && isRendered(element) && !closest(element, '[aria-hidden=true]');
  if (name === undefined) return elementsIn(scope).filter(isExposed);
  // To Playwright an icon's glyph is part of the name, which no step then spells exactly.
  const exactNamesOf = (element: Element): string[] =>
    [accessibleNameOf(element)].filter((each) => !/\p{Co}/u.test(each));
  return having(scope, `role ${role}`, name, (each) => (isExposed(each) ? exactNamesOf(each) : []));
}

function withAttribute(scope: Element, attribute: string, text: string): Element[] {
  return having(scope, `[${attribute}]`, text, (each) => [each.getAttribute(attribute)]);
}

function withLabel(scope: Element, text: string): Element[] {
  return having(scope, 'label', text, (each) => {
    const labels = [...referencedBy(each, 'aria-labelledby'), ...nativeLabelsOf(each)];
    return [each.getAttribute('aria-label'), ...labels.map(sourceTextOf)];
  });
}

function withText(scope: Element, text: string): Element[] {
  return innermost(
    having(scope, 'text', text, (each) => [
      each.textContent.length < maxTextLength ? sourceTextOf(each) : null,
    ]),
  );
}

function withCss(scope: Element, css: string): Element[] {
  const roots = [scope, ...shadowRootsIn(scope)];
  try {
    return roots.flatMap((root) => [...root.querySelectorAll(css)]);
  } catch {
    // The selector uses one of Playwright's additions to CSS, which the browser refuses.
    return [];
  }
}

const shadowRootsIn = perReading((scope: Element) =>
  [scope, ...elementsIn(scope)].flatMap((each) => each.shadowRoot ?? []),
);

function withXpath(scope: Element, xpath: string): Element[] {
  try {
    const relative =
      xpath.startsWith('/') && scope !== document.documentElement ? `.${xpath}` : xpath;
    const found = document.evaluate(relative, scope, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    return Array.from(
      { length: found.snapshotLength },
      (_, index) => found.snapshotItem(index) as Element,
    );
  } catch {
    return [];
  }
}
