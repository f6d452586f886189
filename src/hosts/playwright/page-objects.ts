import { nameKey } from '../../base/names.js';
import type { Catalog, Keyword } from '../../catalog/catalog.js';
import { spellPhrase } from '../../catalog/phrase.js';
import type { Expression, StepOptions } from './method-types.js';
import type { App } from './page-types.js';

/** A step as a YAML scenario would write it, with the page and keyword that it belongs to. */
export interface SpecStep {
  step: string | Record<string, unknown>;
  page?: string;
  keyword?: Keyword;
}

const referenceOf = new WeakMap<object, object>();

/** `I add the todo {title}` is `addTheTodo`, unless the keyword has a name. */
export function methodName({ definition, phrases }: Keyword): string {
  const words =
    spellPhrase(phrases[0]?.text ?? '', () => ' ')
      .replace(/^I /, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return (
    definition.name ??
    words
      .map((word, index) =>
        index === 0 ? word.toLowerCase() : word[0]?.toUpperCase() + word.slice(1),
      )
      .join('')
  );
}

export function keywordsOfPage({ pages, keywords }: Catalog, name: string): Keyword[] {
  const family: string[] = [];
  for (let page = pages.get(nameKey(name)); page; page = page.base) family.push(page.name);
  return family.flatMap((member) => [...keywords.values()].filter(({ page }) => page === member));
}

/** The parameters that an element's method takes, in order. */
export function methodParameters({ parameters }: Keyword): string[] {
  return [...parameters.keys()].filter((name) => name !== 'element');
}

function written(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('${', () => '${$}{');
  if (Array.isArray(value)) return value.map(written);
  if (typeof value !== 'object' || value === null) return value;
  return (
    referenceOf.get(value) ??
    (value as Partial<Expression>).expression ??
    Object.fromEntries(Object.entries(value).map(([key, item]) => [key, written(item)]))
  );
}

export function createApp(catalog: Catalog, perform: (steps: SpecStep[]) => Promise<void>): App {
  const elementKeywords = [...catalog.keywords.values()].filter(
    ({ parameters, definition, page }) =>
      !page && definition.name && parameters.get('element')?.type === 'element',
  );

  const methodsOf = (reference: object, not: boolean): object =>
    Object.fromEntries(
      elementKeywords.map((keyword) => {
        const call = (...values: unknown[]): Promise<void> => {
          const last = values.at(-1);
          const hasOptions =
            typeof last === 'object' &&
            last !== null &&
            !('expression' in last) &&
            !referenceOf.has(last);
          const options = hasOptions ? (values.pop() as StepOptions) : {};
          const args = Object.fromEntries(
            values.map((value, index) => [methodParameters(keyword)[index], value]),
          );
          return perform([
            {
              step: {
                [keyword.definition.name!]: {
                  element: reference,
                  ...(written({ ...args, ...options }) as object),
                  ...(not && { not }),
                },
              },
            },
          ]);
        };
        return [keyword.definition.name, call];
      }),
    );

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
    const own = keywordsOfPage(catalog, name)
      .toReversed()
      .map((keyword) => [
        methodName(keyword),
        (args?: object, options?: StepOptions) =>
          perform([
            {
              step: { [methodName(keyword)]: written({ ...args, ...options }) },
              page: name,
              keyword,
            },
          ]),
      ]);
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
