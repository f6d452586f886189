// Finds what a page file's locator finds, at once and without Playwright: a click cannot wait.
import { computeAccessibleName } from 'dom-accessibility-api';
import type { Findable, Vocabulary } from '../../shared/authoring-protocol.js';
import type { LocatorDefinition } from '../../shared/definitions.js';
import { elementStage } from '../../shared/element-stage.js';
import type { KindFacts } from '../../shared/kinds.js';
import { cleaned } from '../../shared/plain-text.js';
import { cssText, fillFor, fillXpath } from '../../shared/selectors.js';
import { perQuestion, perReading } from '../dom/memo.js';
import { hasRole } from '../dom/roles.js';
import { closest, descendants, innermost, referencedBy } from '../dom/tree.js';
import { carryOut } from '../engine/stages.js';
import { sourceTextOf } from '../text/source-text.js';
import { isRendered } from '../visibility/visibility.js';

const elementsIn = perReading((scope: Element) => descendants(scope, () => true));
const keptIndexes = perQuestion<Element, Map<string, Element[]>>();

const accessibleNameOf = perReading((element: Element) =>
  cleaned(computeAccessibleName(element, { computedStyleSupportsPseudoElements: true })),
);

/** The elements of a scope that have `text` among their `textsOf`. `question` names that function. */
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
  return having(scope, `role ${role}`, name, (each) =>
    isExposed(each) ? [accessibleNameOf(each)] : [],
  );
}

function withAttribute(scope: Element, attribute: string, text: string): Element[] {
  return having(scope, `[${attribute}]`, text, (each) => [each.getAttribute(attribute)]);
}

function withLabel(scope: Element, text: string): Element[] {
  return having(scope, 'label', text, (each) => {
    const labels = [
      ...referencedBy(each, 'aria-labelledby'),
      ...((each as HTMLInputElement).labels ?? []),
    ];
    return [each.getAttribute('aria-label'), ...labels.map(sourceTextOf)];
  });
}

function withText(scope: Element, text: string): Element[] {
  return innermost(
    having(scope, 'text', text, (each) => [
      each.textContent.length < 500 ? sourceTextOf(each) : null,
    ]),
  );
}

function withCss(scope: Element, css: string): Element[] {
  const roots = [scope, ...shadowRootsIn(scope)];
  try {
    return roots.flatMap((root) => [...root.querySelectorAll(css)]);
  } catch {
    // One of Playwright's additions to CSS.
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

function byKind(scope: Element, kind: KindFacts | undefined, name: string): Element[] {
  if (kind?.by === 'label') return withLabel(scope, name);
  if (kind?.by === 'title') return withAttribute(scope, 'title', name);
  if (!kind?.roles.length) return withText(scope, name);
  return kind.roles.flatMap((role) => withRole(scope, role, name));
}

export class Finder {
  private readonly kinds: Map<string, KindFacts>;
  readonly testIdAttribute: string;

  constructor({ kinds, testIdAttribute }: Vocabulary) {
    this.kinds = new Map(kinds.map((kind) => [kind.name, { ...kind, is: new Set(kind.is) }]));
    this.testIdAttribute = testIdAttribute;
  }

  /** Whether the kind is, or is like, one of `others`. */
  is(kind: string, ...others: string[]): boolean {
    return others.some((other) => this.kinds.get(kind)?.is.has(other));
  }

  all(
    { kind: kindName, locator }: Findable,
    scope: Element,
    value = '',
    keepsAll = false,
  ): Element[] {
    const kind = this.kinds.get(kindName);
    const { stage, others } = elementStage(locator, kind, value, keepsAll);
    const offered = {
      exact: this.exactly(locator, kind, scope, value),
      allowed: others ? this.exactly(others, kind, scope, value) : [],
    };
    return carryOut(stage, [], offered, scope).elements;
  }

  /** What page/find.ts asks of Playwright. */
  private exactly(
    locator: LocatorDefinition,
    kind: KindFacts | undefined,
    scope: Element,
    value: string,
  ): Element[] {
    const filled = (template: string): string => fillFor(template, value);
    const { role, name, text } = locator;
    const attributes = {
      placeholder: 'placeholder',
      altText: 'alt',
      title: 'title',
      testId: this.testIdAttribute,
    } as const;
    const parts: Element[][] = [];
    if (role !== undefined) parts.push(withRole(scope, role, name && filled(name)));
    else if (name !== undefined) parts.push(byKind(scope, kind, filled(name)));
    if (locator.label !== undefined) parts.push(withLabel(scope, filled(locator.label)));
    for (const [key, attribute] of Object.entries(attributes)) {
      const wanted = locator[key as keyof typeof attributes];
      if (wanted !== undefined) parts.push(withAttribute(scope, attribute, filled(wanted)));
    }
    if (locator.css !== undefined) parts.push(withCss(scope, fillFor(locator.css, cssText(value))));
    if (locator.xpath !== undefined) parts.push(withXpath(scope, fillXpath(locator.xpath, value)));

    const [first, ...rest] = parts;
    if (!first) return withText(scope, filled(text ?? ''));
    const hasText = (element: Element): boolean =>
      text === undefined || cleaned(sourceTextOf(element)) === cleaned(filled(text));
    return first.filter(
      (element) => rest.every((part) => part.includes(element)) && hasText(element),
    );
  }
}
