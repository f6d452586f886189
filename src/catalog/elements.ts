// This file reads the elements of a page or a component: their kinds, locators and rows.
import { count, limits } from '../base/limits.js';
import { nameKey, suggest } from '../base/names.js';
import { ProblemError, type Problems } from '../base/problem.js';
import type { LocatorDefinition } from '../shared/definitions.js';
import { escapeExpressions } from '../source/tokens.js';
import {
  child,
  entriesOf,
  isBlank,
  textAt,
  textOf,
  type Entry,
  type Mapping,
  type Node,
  type Scalar,
} from '../source/tree.js';
import type { Element, ElementSpec } from './catalog.js';
import { hasRows, type Kind } from './kinds.js';

export const locatorKeys = [
  'role',
  'name',
  'label',
  'placeholder',
  'text',
  'altText',
  'title',
  'testId',
  'css',
  'xpath',
] as const;

/** Names that people often give a kind are mapped to ours, for suggestions. */
const usualKinds = new Map([
  ['input', 'textbox'],
  ['date', 'textbox'],
  ['number', 'textbox'],
  ['email', 'textbox'],
  ['search', 'textbox'],
  ['dropdown', 'select'],
  ['modal', 'dialog'],
  ['iframe', 'frame'],
  ['label', 'text'],
  ['toggle', 'switch'],
  ['form', 'panel'],
]);

export interface ElementContext {
  kinds: Map<string, Kind>;
  components: Map<string, Mapping>;
  problems: Problems;
  /** Components have added this many elements so far, on all pages. */
  expanded: number;
}

/** `within` holds the components that are being expanded, so that a component that contains itself is caught. */
export function loadElements(
  node: Node | undefined,
  context: ElementContext,
  within: Mapping[] = [],
): Map<string, Element> {
  const elements = new Map<string, Element>();
  for (const entry of entriesOf(node)) {
    const { text, at } = entry.key;
    const twin = elements.get(nameKey(text))?.spec;
    if (twin) {
      const message =
        `"${twin.name}" on line ${twin.at.line} has the same name: ` +
        'letter case and spacing do not count. Rename one.';
      context.problems.error('duplicate-name', at, message);
    } else {
      elements.set(nameKey(text), loadElement(entry, context, within));
    }
  }
  return elements;
}

/**
 * An element with a mistake is still known by its name, so that the steps that use it are not
 * blamed too.
 */
function loadElement(entry: Entry, context: ElementContext, within: Mapping[]): Element {
  const { key, value } = entry;
  const { problems } = context;
  const component = problems.attempt(() => componentOf(value, context, within));
  const isExpanded = component && mayExpand(component, key, context, within);
  const setting = (name: string): Node | undefined => child(value, name) ?? child(component, name);
  const kind = kindOf(entry, value.type === 'scalar' ? value : setting('kind'), context);
  const byName = { name: escapeExpressions(key.text) };
  const locator = givenLocator(value, problems) ?? givenLocator(component, problems) ?? byName;
  const ofComponent = isExpanded
    ? loadElements(child(component, 'elements'), context, [...within, component])
    : [];
  const own = loadElements(child(value, 'elements'), context, within);
  const elements = new Map([...ofComponent, ...own]);
  const row = setting('row');
  const rowKey = setting('key');
  checkRows({ name: key.text, kind, row, rowKey, elements }, problems);
  const leadsTo = setting('leadsTo');
  return {
    spec: {
      name: key.text,
      kind: kind?.name ?? '',
      locator,
      row: row && locatorOf(row, problems),
      key: rowKeyOf(rowKey, elements),
      at: key.at,
    },
    needsFor: Object.values(locator).some((text: string) => text.includes('${for}')),
    leadsTo: leadsTo?.type === 'scalar' ? leadsTo : undefined,
    later: textOf(setting('later')) === 'true',
    mask: textOf(setting('mask')) === 'true',
    elements,
  };
}

/** Components that each hold several of the next grow without bound. Only the first that passes a limit is reported. */
function mayExpand(
  component: Mapping,
  { at }: Scalar,
  context: ElementContext,
  within: Mapping[],
): boolean {
  if (context.expanded > limits.componentElements) return false;
  context.expanded += entriesOf(child(component, 'elements')).length;
  const isTooDeep = within.length >= limits.nesting;
  if (!isTooDeep && context.expanded <= limits.componentElements) return true;
  const message = isTooDeep
    ? `Components are nested more than ${limits.nesting} levels deep here. Flatten them.`
    : `Components expand to more than ${count(limits.componentElements)} elements. Nest fewer of them in each other.`;
  context.problems.abandon(new ProblemError('limit', at, message));
  return false;
}

function kindOf(
  { key, value }: Entry,
  written: Node | undefined,
  { kinds, problems }: ElementContext,
): Kind | undefined {
  const implied = child(value, 'component') ? 'panel' : undefined;
  const name = isBlank(written) ? implied : textOf(written);
  const kind = kinds.get(nameKey(name ?? ''));
  if (kind) return kind;
  // The schema has reported a misspelt "kind" already.
  if (entriesOf(value).some((entry) => isMisspeltKind(entry.key))) return undefined;
  if (name === undefined) {
    const message = `"${key.text}" needs a kind, such as "kind: button".`;
    problems.error('invalid-definition', key.at, message);
  } else {
    const hint = suggest(usualKinds.get(nameKey(name)) ?? name, kinds.keys());
    problems.error('invalid-definition', (written ?? key).at, `There is no kind "${name}".${hint}`);
  }
  return undefined;
}

/** A misspelt "kind" has three or four characters and starts with a k, as "knd" and "kidn" do. */
function isMisspeltKind({ text }: Scalar): boolean {
  return /^k.{2,3}$/.test(text) && text !== 'kind' && text !== 'key';
}

interface RowSettings {
  name: string;
  kind?: Kind;
  row?: Node;
  rowKey?: Node;
  elements: Map<string, Element>;
}

function checkRows({ name, kind, row, rowKey, elements }: RowSettings, problems: Problems): void {
  const written = row ?? rowKey;
  if (written && kind && !hasRows(kind)) {
    const message = `Only a list or a table has rows, and "${name}" is a ${kind.name}.`;
    problems.error('invalid-definition', written.at, message);
    return;
  }
  if (rowKey?.type !== 'scalar' || elements.has(nameKey(rowKey.text))) return;
  // A table's key may be a column's header.
  if (kind?.is.has('table')) return;
  const names = [...elements.values()].map(({ spec }) => spec.name);
  const message = `The rows of "${name}" have no element "${rowKey.text}".`;
  problems.error('unknown-element', rowKey.at, message + suggest(rowKey.text, names));
}

function rowKeyOf(node: Node | undefined, elements: Map<string, Element>): ElementSpec['key'] {
  if (node?.type !== 'scalar') return undefined;
  return elements.get(nameKey(node.text))?.spec ?? node.text;
}

function componentOf(
  node: Node,
  { components }: ElementContext,
  within: Mapping[],
): Mapping | undefined {
  const reference = child(node, 'component');
  if (reference?.type !== 'scalar') return undefined;
  const component = components.get(nameKey(reference.text));
  if (!component) {
    const names = [...components.values()].map((known) => textAt(known, 'component') ?? '');
    const message = `There is no component "${reference.text}".${suggest(reference.text, names)}`;
    throw new ProblemError('invalid-definition', reference.at, message);
  }
  if (within.includes(component)) {
    const message = `The component "${reference.text}" contains itself.`;
    throw new ProblemError('invalid-definition', reference.at, message);
  }
  return component;
}

/** A node with none of the locator keys gives undefined. */
function givenLocator(node: Node | undefined, problems: Problems): LocatorDefinition | undefined {
  const locator = locatorOf(node, problems);
  return Object.keys(locator).length > 0 ? locator : undefined;
}

/** This matches any `${…}`, closed or not, except `${for}` and the escaped dollar sign `${$}`. */
const otherExpression = /\$\{(?!for\}|\$\})[^}]*\}?/;

function locatorOf(node: Node | undefined, problems: Problems): LocatorDefinition {
  const locator: LocatorDefinition = {};
  for (const key of locatorKeys) {
    const value = child(node, key);
    if (value?.type !== 'scalar') continue;
    locator[key] = value.text;
    const expression = otherExpression.exec(value.text)?.[0];
    if (expression) {
      const message =
        `A locator takes only \${for}, not ${expression}. ` +
        'Steps then name the element as "…" for "value".';
      problems.error('unknown-variable', value.at, message);
    }
    if (value.text.trim() === '') {
      const message = `"${key}" is empty. Give it a value, or remove it.`;
      problems.error('invalid-definition', value.at, message);
    }
  }
  return locator;
}
