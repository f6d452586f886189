import { nameKey, suggest } from '../base/names.js';
import { ProblemError, type Problems } from '../base/problem.js';
import {
  child,
  entriesOf,
  isBlank,
  textAt,
  textOf,
  type Entry,
  type Mapping,
  type Node,
} from '../source/tree.js';
import type { Element } from './catalog.js';
import type { LocatorDefinition } from './define.js';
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

/** What people call a kind, with our name for it. */
const usualKinds = new Map([
  ...['input', 'field', 'date', 'number', 'email', 'search'].map(
    (name) => [name, 'textbox'] as const,
  ),
  ...Object.entries({
    dropdown: 'select',
    modal: 'dialog',
    iframe: 'frame',
    label: 'text',
    toggle: 'switch',
    form: 'panel',
  }),
]);

export interface ElementContext {
  kinds: Map<string, Kind>;
  components: Map<string, Mapping>;
  problems: Problems;
}

export function loadElements(
  node: Node | undefined,
  context: ElementContext,
  within: Mapping[] = [],
): Map<string, Element> {
  const elements = new Map<string, Element>();
  for (const entry of entriesOf(node)) {
    const { text, at } = entry.key;
    const twin = elements.get(nameKey(text))?.spec;
    if (twin)
      context.problems.error(
        'duplicate-name',
        at,
        `"${twin.name}" on line ${twin.at.line} has the same name: letter case and spacing do not count. Rename one.`,
      );
    else elements.set(nameKey(text), loadElement(entry, context, within));
  }
  return elements;
}

/** An element with a mistake is still known by its name, so that the steps that use it are not blamed too. */
function loadElement({ key, value }: Entry, context: ElementContext, within: Mapping[]): Element {
  const { kinds, problems } = context;
  const component = problems.attempt(() => componentOf(value, context, within));
  const setting = (name: string): Node | undefined => child(value, name) ?? child(component, name);
  const kindNode = value.type === 'scalar' ? value : setting('kind');
  const kindName = isBlank(kindNode)
    ? child(value, 'component')
      ? 'panel'
      : undefined
    : textOf(kindNode);
  const kind = kinds.get(nameKey(kindName ?? ''));
  if (
    !kind &&
    !entriesOf(value).some(
      (entry) => /^k.{2,3}$/.test(entry.key.text) && !/^(?:key|kind)$/.test(entry.key.text),
    )
  ) {
    const message =
      kindName === undefined
        ? `"${key.text}" needs a kind, such as "kind: button".`
        : `There is no kind "${kindName}".${suggest(usualKinds.get(nameKey(kindName)) ?? kindName, kinds.keys())}`;
    problems.error(
      'invalid-definition',
      kindName === undefined ? key.at : (kindNode ?? key).at,
      message,
    );
  }
  const own = locatorOf(value, problems);
  const written = Object.keys(own).length > 0 ? own : locatorOf(component, problems);
  const locator =
    Object.keys(written).length > 0 ? written : { name: key.text.replaceAll('${', () => '${$}{') };
  const elements = new Map([
    ...(component
      ? loadElements(child(component, 'elements'), context, [...within, component])
      : []),
    ...loadElements(child(value, 'elements'), context, within),
  ]);
  const [row, rowKey, leadsTo] = [setting('row'), setting('key'), setting('leadsTo')];
  const keyText = textOf(rowKey);
  const keyElement = keyText === undefined ? undefined : elements.get(nameKey(keyText))?.spec;
  if (kind && !hasRows(kind) && (row ?? rowKey)) {
    problems.error(
      'invalid-definition',
      (row ?? rowKey ?? key).at,
      `Only a list or a table has rows, and "${key.text}" is a ${kind.name}.`,
    );
  } else if (rowKey && keyText !== undefined && !keyElement && !kind?.is.has('table')) {
    const names = [...elements.values()].map(({ spec }) => spec.name);
    problems.error(
      'unknown-element',
      rowKey.at,
      `The rows of "${key.text}" have no element "${keyText}".${suggest(keyText, names)}`,
    );
  }
  return {
    spec: {
      name: key.text,
      kind: kind?.name ?? '',
      locator,
      row: row && locatorOf(row, problems),
      key: keyElement ?? keyText,
      at: key.at,
    },
    needsFor: Object.values(locator).some((text: string) => text.includes('${for}')),
    leadsTo: leadsTo?.type === 'scalar' ? leadsTo : undefined,
    later: textOf(setting('later')) === 'true',
    mask: textOf(setting('mask')) === 'true',
    elements,
  };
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
    throw new ProblemError(
      'invalid-definition',
      reference.at,
      `There is no component "${reference.text}".${suggest(reference.text, names)}`,
    );
  }
  if (within.includes(component))
    throw new ProblemError(
      'invalid-definition',
      reference.at,
      `The component "${reference.text}" contains itself.`,
    );
  return component;
}

function locatorOf(node: Node | undefined, problems: Problems): LocatorDefinition {
  const locator: LocatorDefinition = {};
  for (const key of locatorKeys) {
    const value = child(node, key);
    if (value?.type !== 'scalar') continue;
    locator[key] = value.text;
    const expression = /\$\{(?!for\}|\$\})[^}]*\}?/.exec(value.text)?.[0];
    if (expression)
      problems.error(
        'unknown-variable',
        value.at,
        `A locator takes only \${for}, not ${expression}. Steps then name the element as "…" for "value".`,
      );
    if (value.text.trim() === '')
      problems.error(
        'invalid-definition',
        value.at,
        `"${key}" is empty. Give it a value, or remove it.`,
      );
  }
  return locator;
}
