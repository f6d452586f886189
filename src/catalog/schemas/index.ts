import type { SchemaName } from '../../source/validators.js';
import { locatorKeys } from '../elements.js';
import { configSchema } from './config.js';
import {
  completing,
  document,
  either,
  listOf,
  mapOf,
  object,
  ref,
  text,
  toggle,
  type Schema,
} from './parts.js';
import { stepDefinitions, type Vocabulary } from './steps.js';

const texts = either('array', listOf(text), text);

/**
 * These JSON Schemas describe users' files. With a vocabulary, they also let editors complete its
 * keywords and names.
 */
export function schemasFor(vocabulary?: Vocabulary): Record<SchemaName, Schema> {
  const steps = stepDefinitions(vocabulary);
  const pageName = vocabulary ? ref('pageName') : text;
  const kind = completing(vocabulary?.kinds ?? []);
  const keywords = keywordsSchema(pageName);
  return {
    scenario: scenarioDocument(steps),
    page: pageDocument({ pageName, kind, keywords }, steps),
    keywords: document('keywords', object({ keywords }), steps),
    config: document('config', configSchema, steps),
    locale: localeDocument(),
  };
}

/** Each phrase has its steps, or a mapping that holds them. */
function keywordsSchema(pageName: Schema): Schema {
  const properties = {
    says: text,
    saysNot: text,
    name: text,
    also: texts,
    assertion: toggle,
    description: text,
    example: text,
    leadsTo: pageName,
    steps: ref('steps'),
  };
  return mapOf(either('object', object(properties, ['steps']), ref('steps')));
}

const heading = { description: text, tags: texts };

function scenarioDocument(steps: Record<string, Schema>): Schema {
  const examples = examplesSchema();
  const scenario = object({ scenario: text, ...heading, steps: ref('steps'), examples }, [
    'scenario',
  ]);
  const holder = { ...heading, background: ref('steps'), scenarios: listOf(ref('scenario')) };
  const rule = object({ rule: text, ...holder }, ['rule']);
  const feature = object({ feature: text, ...holder, rules: listOf(rule) });
  return document('scenarios', feature, { scenario, ...steps });
}

/** Examples are a data file, a list of rows, or a list of blocks that have `rows`. */
function examplesSchema(): Schema {
  const file = object({ file: text }, ['file']);
  const row = { type: 'object' };
  const block = object({ name: text, ...heading, rows: either('object', file, listOf(row)) });
  const isBlock = {
    type: 'object',
    required: ['rows'],
    properties: { rows: { type: ['array', 'object'] } },
  };
  return either('object', file, listOf({ if: isBlock, then: block, else: row }));
}

/** A document in pages/ is a page or a component. */
function pageDocument(
  { pageName, kind, keywords }: Record<'pageName' | 'kind' | 'keywords', Schema>,
  steps: Record<string, Schema>,
): Schema {
  const locator = Object.fromEntries(locatorKeys.map((key) => [key, text]));
  const elements = mapOf(either('object', ref('pageElement'), kind));
  const element = {
    kind,
    component: text,
    ...locator,
    leadsTo: pageName,
    row: object(locator),
    key: text,
    later: toggle,
    mask: toggle,
    elements,
  };
  const page = {
    page: text,
    path: text,
    description: text,
    role: text,
    extends: pageName,
    ready: text,
    budgets: mapOf(text),
    elements,
    keywords,
  };
  const isComponent = { type: 'object', required: ['component'], not: { required: ['page'] } };
  const component = object({ ...element, description: text });
  const body = { if: isComponent, then: component, else: object(page, ['page']) };
  return document('page', body, { pageElement: object(element), ...steps });
}

function localeDocument(): Schema {
  const sections = {
    sentences: mapOf(texts),
    words: mapOf(text),
    names: mapOf(text),
    choices: mapOf(text),
    inflections: mapOf(text),
    reasons: mapOf(text),
    phrases: mapOf(texts),
    grammar: mapOf(texts),
  };
  return document('locale', object(sections), {});
}
