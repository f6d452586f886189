// This file builds a spec's `app`. Each call of a method becomes the step that a YAML scenario would write.
import { nameKey } from '../../base/names.js';
import type { Catalog, Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import { capitalised } from '../../shared/plain-text.js';
import type { StepOptions } from './method-types.js';
import type { App } from './page-types.js';

/** The step is written as in a YAML scenario, and comes with the page and keyword that it belongs to. */
export interface SpecStep {
  step: string | Record<string, unknown>;
  page?: string;
  keyword?: Keyword;
}

/** Each element object maps to the reference by which a step names it. */
const referenceOf = new WeakMap<object, object>();

/** `I add the todo {title}` is `addTheTodo`, unless the keyword has a name. */
export function methodName({ definition, phrases }: Keyword): string {
  if (definition.name !== undefined) return definition.name;
  const withoutParameters = spellPhrase(phrases[0]?.text ?? '', () => ' ');
  const action = withoutParameters.replace(/^I /, '');
  const [first = '', ...others] = action.match(/[\p{L}\p{N}]+/gu) ?? [];
  return first.toLowerCase() + others.map(capitalised).join('');
}

export function keywordsOfPage({ pages, keywords }: Catalog, name: string): Keyword[] {
  const family: string[] = [];
  for (let page = pages.get(nameKey(name)); page; page = page.base) family.push(page.name);
  return family.flatMap((member) => [...keywords.values()].filter(({ page }) => page === member));
}

/** An element's method takes these parameters, in this order. */
export function methodParameters({ parameters }: Keyword): string[] {
  return [...parameters.keys()].filter((name) => name !== 'element');
}

/** A value from code is converted to what a step would write. A `${` in a string stays text. */
function written(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('${', () => '${$}{');
  if (Array.isArray(value)) return value.map(written);
  if (typeof value !== 'object' || value === null) return value;
  const expression = 'expression' in value ? value.expression : undefined;
  return referenceOf.get(value) ?? expression ?? writtenFields(value);
}

function writtenFields(fields: object): object {
  return Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, written(item)]));
}

/** Any object but an expression or an element counts as options. */
function isOptions(value: unknown): value is StepOptions {
  if (typeof value !== 'object' || value === null) return false;
  return !('expression' in value) && !referenceOf.has(value);
}

/** The positional arguments of an element's method get their names, and are merged with any options after them. */
function namedArguments(keyword: Keyword, values: unknown[]): object {
  const last = values.at(-1);
  const options = isOptions(last) ? last : undefined;
  const positional = options ? values.slice(0, -1) : values;
  const names = methodParameters(keyword);
  const args = Object.fromEntries(positional.map((value, index) => [names[index], value]));
  return { ...args, ...options };
}

export function createApp(catalog: Catalog, perform: (steps: SpecStep[]) => Promise<void>): App {
  const elementKeywords = [...catalog.keywords.values()].filter(
    ({ parameters, definition, page }) =>
      !page && definition.name && parameters.get('element')?.type === 'element',
  );

  const methodsOf = (reference: object, not: boolean): object => {
    const methods = elementKeywords.map((keyword) => {
      const name = methodName(keyword);
      const call = (...values: unknown[]): Promise<void> => {
        const args = writtenFields(namedArguments(keyword, values));
        const parameters = { element: reference, ...args, ...(not && { not }) };
        return perform([{ step: { [name]: parameters } }]);
      };
      return [name, call];
    });
    return Object.fromEntries(methods);
  };

  const element = (reference: object): object => {
    const inside = (link: object): object => element({ ...link, in: reference });
    const object = {
      ...methodsOf(reference, false),
      not: methodsOf(reference, true),
      get: (name: string, value?: unknown) =>
        inside({ element: written(name), for: written(value) }),
      row: (value: unknown) =>
        inside(typeof value === 'number' ? { rowNumber: value } : { row: written(value) }),
      firstRow: () => inside({ rowNumber: 'first' }),
      lastRow: () => inside({ rowNumber: 'last' }),
      cell: (column: unknown) => element({ ...reference, cell: written(column) }),
    };
    referenceOf.set(object, reference);
    return object;
  };

  const page = (given: string | { page: string }): object => {
    const name = typeof given === 'string' ? given : given.page;
    // The list is reversed, so that a page's own method replaces one that it inherits.
    const keywords = keywordsOfPage(catalog, name).toReversed();
    const own = keywords.map((keyword) => {
      const method = methodName(keyword);
      const call = (args?: object, options?: StepOptions): Promise<void> => {
        const step = { [method]: written({ ...args, ...options }) };
        return perform([{ step, page: name, keyword }]);
      };
      return [method, call];
    });
    return {
      open: (parameters?: object) =>
        perform([{ step: { open: { page: written(name), table: written(parameters) } } }]),
      expectPage: (options?: StepOptions) =>
        perform([{ step: { expectPage: { page: written(name), ...options } } }]),
      ...Object.fromEntries(own),
      get: (elementName: string, value?: unknown) =>
        element({ element: written(elementName), for: written(value), page: written(name) }),
    };
  };

  return {
    page,
    steps: (...sentences: string[]) => perform(sentences.map((step) => ({ step }))),
    value: (expression: string) => ({ expression }),
  } as App;
}
