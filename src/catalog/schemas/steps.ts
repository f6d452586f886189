import type { Element, Keyword, Page } from '../catalog.js';
import { spellPhrase } from '../phrase.js';
import { completing, either, listOf, object, ref, text, toggle, type Schema } from './parts.js';

export interface Vocabulary {
  keywords: Keyword[];
  pages: Page[];
  kinds: string[];
  /** A project may have further keywords. */
  isOpen?: boolean;
}

/** What a step may be. With no vocabulary, only its shape: binding checks the rest, in better words. */
export function stepDefinitions(vocabulary: Vocabulary | undefined): Record<string, Schema> {
  const steps = listOf(ref('step'));
  if (!vocabulary) return { steps, step: { type: ['string', 'object'] } };
  const { keywords, pages } = vocabulary;
  const named = keywords.filter(({ definition }) => definition.name).map((keyword) => [keyword.definition.name, parametersOf(keyword)]);
  const sentences = keywords.flatMap(({ phrases }) => phrases.map((phrase) => spellPhrase(phrase.text, () => '""')));
  return {
    steps,
    step: either(
      'object',
      { type: 'object', properties: { ...Object.fromEntries(named), step: ref('step'), ...attachments }, patternProperties: { '\\s': {} }, additionalProperties: vocabulary.isOpen ?? false },
      { type: 'string', examples: [...new Set(sentences)] },
    ),
    pageName: completing(pages.map(({ name }) => name)),
    elementName: completing(pages.flatMap(({ elements }) => elementNames(elements))),
    element: either('object', object(elementKeys), ref('elementName')),
  };
}

const attachments = { table: { type: ['array', 'object'] }, docString: text, mediaType: text };
const elementKeys = { element: ref('elementName'), for: text, in: ref('element'), row: text, rowNumber: text, cell: text, page: ref('pageName') };

function elementNames(elements: Map<string, Element>): string[] {
  return [...elements.values()].flatMap((element) => [element.spec.name, ...elementNames(element.elements)]);
}

function parametersOf({ definition, parameters, phrases, isAssertion, isNegatable }: Keyword): Schema {
  const byType: Record<string, Schema> = { element: ref('element'), page: ref('pageName'), step: ref('step') };
  const own = [...parameters].map(([name, { type }]): [string, Schema] => {
    const choices = definition.choices?.[name];
    return [name, choices ? completing([...choices]) : (byType[type] ?? text)];
  });
  const description = definition.description ?? phrases[0]?.text;
  if (parameters.get('step')?.type === 'step') return { description, ...ref('step') };
  const hasElement = parameters.get('element')?.type === 'element';
  const required = [...parameters].filter(([name, parameter]) => parameter.required && !(hasElement && name === 'element')).map(([name]) => name);
  const properties = {
    ...(hasElement && elementKeys),
    ...(isNegatable && { not: toggle }),
    ...(isAssertion && { soft: toggle, within: text }),
    ...(definition.table && { table: attachments.table }),
    ...(definition.docString && { docString: text, mediaType: text }),
    ...Object.fromEntries(own),
  };
  const shorthand = own.find(([name]) => parameters.get(name)?.required)?.[1] ?? own[0]?.[1] ?? { type: ['null', 'string'] };
  return { description, ...either('object', object(properties, required), { anyOf: [shorthand, { type: 'null' }] }) };
}
