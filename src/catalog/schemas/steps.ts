// This file builds the JSON Schema of a YAML step, from which editors complete keywords and their parameters.
import type { Element, Keyword, Page } from '../catalog.js';
import { spellPhrase } from '../phrase.js';
import { completing, either, listOf, object, ref, text, toggle, type Schema } from './parts.js';

export interface Vocabulary {
  keywords: Keyword[];
  pages: Page[];
  kinds: string[];
  /** An open vocabulary accepts unknown keywords, because a project may have further ones. */
  isOpen?: boolean;
}

/** Without a vocabulary, the schema checks only a step's shape. Binding checks the rest, with better messages. */
export function stepDefinitions(vocabulary: Vocabulary | undefined): Record<string, Schema> {
  const steps = listOf(ref('step'));
  if (!vocabulary) return { steps, step: { type: ['string', 'object'] } };
  const { keywords, pages } = vocabulary;
  return {
    steps,
    step: either('object', mappingStep(vocabulary), sentenceStep(keywords)),
    pageName: completing(pages.map(({ name }) => name)),
    elementName: completing(pages.flatMap(({ elements }) => elementNames(elements))),
    element: either('object', object(elementKeys), ref('elementName')),
  };
}

function mappingStep({ keywords, isOpen = false }: Vocabulary): Schema {
  const named = keywords.filter(({ definition }) => definition.name);
  const calls = Object.fromEntries(
    named.map((keyword) => [keyword.definition.name, parametersOf(keyword)]),
  );
  return {
    type: 'object',
    properties: { ...calls, step: ref('step'), ...attachments },
    // A key with a space in it is a sentence.
    patternProperties: { '\\s': {} },
    additionalProperties: isOpen,
  };
}

function sentenceStep(keywords: Keyword[]): Schema {
  const phrases = keywords.flatMap((keyword) => keyword.phrases);
  const sentences = phrases.map((phrase) => spellPhrase(phrase.text, () => '""'));
  return { type: 'string', examples: [...new Set(sentences)] };
}

const attachments = { table: { type: ['array', 'object'] }, docString: text, mediaType: text };
const elementKeys = {
  element: ref('elementName'),
  kind: text,
  for: text,
  nth: text,
  near: text,
  in: ref('element'),
  row: text,
  rowContaining: text,
  rowNumber: text,
  cell: text,
  header: text,
  page: ref('pageName'),
};

function elementNames(elements: Map<string, Element>): string[] {
  return [...elements.values()].flatMap((element) => [
    element.spec.name,
    ...elementNames(element.elements),
  ]);
}

const byType: Record<string, Schema> = {
  element: ref('element'),
  page: ref('pageName'),
  step: ref('step'),
};

function parametersOf({
  definition,
  parameters,
  phrases,
  isAssertion,
  isNegatable,
}: Keyword): Schema {
  const description = definition.description ?? phrases[0]?.text;
  if (parameters.get('step')?.type === 'step') return { description, ...ref('step') };
  const own = [...parameters].map(([name, { type, required }]) => {
    const choices = definition.choices?.[name];
    const schema = choices ? completing([...choices]) : (byType[type] ?? text);
    return { name, required, schema };
  });
  const hasElement = parameters.get('element')?.type === 'element';
  const required = own.filter((parameter) => parameter.required);
  // An element's keys stand among the parameters, and a row or a cell is named without `element`.
  const requiredKeys = required
    .map(({ name }) => name)
    .filter((name) => !(hasElement && name === 'element'));
  const properties = {
    ...(hasElement && elementKeys),
    ...(isNegatable && { not: toggle }),
    ...(isAssertion && { soft: toggle, within: text }),
    ...(definition.table && { table: attachments.table }),
    ...(definition.docString && { docString: text, mediaType: text }),
    ...Object.fromEntries(own.map(({ name, schema }) => [name, schema])),
  };
  // A value in place of the mapping is the first required parameter, or else the first.
  const single = (required[0] ?? own[0])?.schema ?? { type: ['null', 'string'] };
  const shorthand = { anyOf: [single, { type: 'null' }] };
  return { description, ...either('object', object(properties, requiredKeys), shorthand) };
}
