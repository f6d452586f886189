// Where no name finds an element, its markup must. This file lists locators for it, the most lasting first.
import type { LocatorDefinition } from '../../shared/definitions.js';
import { literal } from '../../shared/selectors.js';
import { idOf, markupChildrenOf, matchesCss } from '../dom/properties.js';
import { isField, roleOf } from '../dom/roles.js';
import { ancestorsInside, ancestry, selfAndDescendants } from '../dom/tree.js';
import { tooltipAttributes } from '../guesses.js';
import { isStable } from '../naming/spoken-names.js';
import { addressOf } from '../widgets/pressables.js';
import { headingRightBefore } from './names/container-names.js';
import { countedBy } from './names/data-links.js';
import { meaningfulClassesOf } from './names/markup-names.js';
import { isLasting } from './names/plain-name.js';
import { iconName } from './names/word-lists.js';

export interface LocatorSetting {
  scope: Element;
  /** The scope is a row, and the locator must serve the other rows too. */
  isInRow: boolean;
  /** The element's address and tooltip are another in each row. */
  showsData?: boolean;
  testIdAttribute: string;
  /** This name finds the element together with its twins. */
  name?: string;
}

const rareRoles = [
  'status',
  'alert',
  'table',
  'grid',
  'tablist',
  'dialog',
  'alertdialog',
  'slider',
];
/** Scripts find their controls by these. */
const hookAttributes = [
  'name',
  'data-action',
  'data-command',
  'data-tab',
  'data-label',
  'data-field',
];
const landmarkTags =
  'nav, main, header, footer, aside, dialog, form, thead, tfoot, th, h1, h2, h3, h4';
const maxAnchors = 10;
const maxClasses = 3;
const maxValueLength = 40;

function attributeTest(name: string, value: string, operator = '='): string {
  return `[${name}${operator}${JSON.stringify(value)}]`;
}

function idSelectorsOf(element: Element, isInRow: boolean): string[] {
  const id = idOf(element);
  return id && isStable(id) && !isInRow ? [`#${CSS.escape(id)}`] : [];
}

function hookSelectorsOf(element: Element): string[] {
  return hookAttributes.flatMap((name) => {
    const value = element.getAttribute(name);
    const isUsable = value && isStable(value) && !/\d/.test(value);
    return isUsable ? element.localName + attributeTest(name, value) : [];
  });
}

function classSelectorsOf(element: Element): string[] {
  return meaningfulClassesOf(element)
    .slice(0, maxClasses)
    .map((name) => `${element.localName}.${CSS.escape(name)}`);
}

/** Only the end of an address is used, since its start may hold a host or the names of records. */
function addressSelectorsOf(link: Element, { isInRow, showsData }: LocatorSetting): string[] {
  const written = addressOf(link) && link.getAttribute('href')?.replace(/^(?:\w+:)?\/\/[^/]*/, '');
  if (!written) return [];
  const scheme = /^(?:mailto|tel):/.exec(written)?.[0];
  if (scheme) return [`a${attributeTest('href', scheme, '^=')}`];
  const ending = /(?:[/?&#]|^)[a-z][a-z_=./-]{1,30}$/i.exec(
    written.replace(/^.*(?=\/[^/]+\/?$)/, ''),
  )?.[0];
  const folder = /\/[a-z_-]+\/(?=[^/]+\/?$)/i.exec(written)?.[0];
  const counted = countedBy(link)?.toLowerCase();
  if (counted)
    return [`a${attributeTest('href', `/${counted}`, written.endsWith(counted) ? '$=' : '*=')}`];
  const isEndingFixed = ending !== undefined && !showsData;
  return [
    ...(isEndingFixed ? [`a${attributeTest('href', ending, '$=')}`] : []),
    ...(folder && isInRow ? [`a${attributeTest('href', folder, '*=')}`] : []),
  ];
}

/** `aria-label="Delete Ada"` is found by its start. */
function labelStartSelectorsOf(element: Element, name: string | undefined): string[] {
  return ['aria-label', ...tooltipAttributes].flatMap((attribute) =>
    name && element.getAttribute(attribute)?.startsWith(`${name} `)
      ? element.localName + attributeTest(attribute, `${name} `, '^=')
      : [],
  );
}

function iconSelectorsOf(control: Element): string[] {
  const inside = markupChildrenOf(control).flatMap((child) =>
    selfAndDescendants(child, () => true),
  );
  const icon = inside
    .flatMap((each) => [...each.classList])
    .findLast((name) => iconName.test(name));
  return icon && inside.length < maxAnchors
    ? [`${control.localName}:has(.${CSS.escape(icon)})`]
    : [];
}

/** An anchor is a selector for something around the element. The nearest comes first, and one with an id before all. */
function anchorsOf(element: Element, { scope, isInRow }: LocatorSetting): string[] {
  const around = ancestorsInside(element, scope).filter((each) => !matchesCss(each, 'body'));
  const others = around.flatMap((each) => [
    ...hookSelectorsOf(each),
    ...classSelectorsOf(each),
    ...(matchesCss(each, landmarkTags) ? [each.localName] : []),
  ]);
  const ids = around.flatMap((each) => idSelectorsOf(each, isInRow));
  return [...ids.slice(0, 2), ...others.slice(0, maxAnchors)];
}

/** A box that follows a heading is found by the heading's words. */
function xpathAfterHeading(element: Element): string | undefined {
  const heading = headingRightBefore(element);
  const words = heading?.textContent.trim().replace(/\s+/g, ' ');
  if (!heading || !words || words.includes("'") || !isLasting(words)) return undefined;
  return `//${heading.localName}[normalize-space()='${words}']/following-sibling::*[1]`;
}

/** In a row, the number of a column outlasts a whole path. */
function columnSelectorsOf(element: Element, row: Element, own: string[]): string[] {
  const cell = ancestry(element).find((each) => each.parentElement === row);
  if (!cell || cell === element || !matchesCss(row, 'tr, [role=row]')) return [];
  const number = markupChildrenOf(row).indexOf(cell) + 1;
  return own.map((selector) => `:scope > :nth-child(${number}) ${selector}`);
}

/** A drop-down's text goes on with the choices that it hides. */
function xpathByFirstWords(element: Element, name: string | undefined): string | undefined {
  const role = element.getAttribute('role');
  if (!name || !role || `${name}${role}`.includes("'")) return undefined;
  return `//${element.localName}[@role='${role}'][starts-with(normalize-space(), '${name}')]`;
}

/** Of several that are alike in every way, as in a bar that stands twice, only the order tells one from another. */
function xpathsAmongTwins(element: Element): string[] {
  const words = isField(element) ? '' : element.textContent.trim().replace(/\s+/g, ' ');
  const byAttribute = ['name', 'aria-label', 'title', 'class'].map((name) => [
    `@${name}`,
    element.getAttribute(name),
  ]);
  return [['normalize-space()', words], ...byAttribute].flatMap(([part, value]) => {
    const isUsable =
      value && value.length <= maxValueLength && !value.includes("'") && isLasting(value);
    if (!isUsable) return [];
    const all = `//${element.localName}[${part}='${value}']`;
    const found = document.evaluate(all, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    const twins = Array.from({ length: found.snapshotLength }, (_, index) =>
      found.snapshotItem(index),
    );
    return twins.includes(element) ? `(${all})[${twins.indexOf(element) + 1}]` : [];
  });
}

export function locatorsFor(element: Element, setting: LocatorSetting): LocatorDefinition[] {
  const { scope, isInRow, testIdAttribute, name } = setting;
  const lasting = (attribute: string): string | undefined => {
    const value = element.getAttribute(attribute);
    return value && isLasting(value) && !setting.showsData ? value : undefined;
  };
  const tag = element.localName;
  const role = roleOf(element);
  // A row's only button may do something else in another row.
  const isRoleEnough = isInRow
    ? !['paragraph', 'button'].includes(role ?? '')
    : rareRoles.includes(role ?? '');
  const type = matchesCss(element, 'input[type], button[type=submit]')
    ? [tag + attributeTest('type', element.getAttribute('type') ?? '')]
    : [];
  const hooks = [
    ...idSelectorsOf(element, isInRow),
    ...hookSelectorsOf(element),
    ...labelStartSelectorsOf(element, name),
  ];
  const marks = [
    ...classSelectorsOf(element),
    ...addressSelectorsOf(element, setting),
    ...iconSelectorsOf(element),
    ...type,
  ];
  const anyClasses = [...element.classList]
    .filter(isStable)
    .slice(-maxClasses)
    .map((each) => `${tag}.${CSS.escape(each)}`);
  const isPage = scope === document.documentElement;
  const anchors = anchorsOf(element, setting);
  const within = (selectors: string[]): string[] =>
    selectors.flatMap((selector) => anchors.map((anchor) => `${anchor} ${selector}`));
  const byCss = (selectors: string[]): LocatorDefinition[] => selectors.map((css) => ({ css }));
  const named = (selectors: string[]): LocatorDefinition[] =>
    selectors.map((css) => ({ name, css }));

  const locators: LocatorDefinition[] = [
    { testId: element.getAttribute(testIdAttribute) ?? undefined },
    ...byCss(hooks),
    { placeholder: lasting('placeholder') },
    { title: lasting('title') },
    { role: isRoleEnough ? role : undefined },
    { xpath: isInRow ? undefined : xpathAfterHeading(element) },
    ...named([...within([tag]), ...marks]),
    ...byCss(matchesCss(scope, 'tr') ? within([tag]) : []),
    ...byCss([
      ...marks,
      ...(isInRow || tag === 'h1' ? [tag] : []),
      ...within([tag, ...hooks, ...marks]),
    ]),
    ...named(within(marks)),
    ...byCss(isInRow ? columnSelectorsOf(element, scope, [tag, ...marks]) : []),
    { xpath: isInRow ? undefined : xpathByFirstWords(element, name) },
    ...byCss([...anyClasses, ...within(anyClasses)]),
    ...(isPage ? xpathsAmongTwins(element).map((xpath) => ({ xpath })) : []),
  ];
  return locators
    .filter((locator) => Object.values(locator).every(Boolean))
    .map((locator) =>
      Object.fromEntries(
        Object.entries(locator).map(([key, text]) => [key, literal(text as string)]),
      ),
    );
}
