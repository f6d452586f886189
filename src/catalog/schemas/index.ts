import type { SchemaName } from '../../source/validators.js';
import { locatorKeys } from '../elements.js';
import { configSchema } from './config.js';
import { completing, document, either, listOf, mapOf, object, ref, text, toggle, type Schema } from './parts.js';
import { stepDefinitions, type Vocabulary } from './steps.js';

/** The JSON Schemas of users' files. With a vocabulary they also complete its keywords and names. */
export function schemasFor(vocabulary?: Vocabulary): Record<SchemaName, Schema> {
  const steps = stepDefinitions(vocabulary);
  const pageName = vocabulary ? ref('pageName') : text;
  const texts = either('array', listOf(text), text);
  const keywords = mapOf(
    either('object', object({ says: text, name: text, also: texts, assertion: toggle, description: text, example: text, leadsTo: pageName, steps: ref('steps') }, ['steps']), ref('steps')),
  );

  const heading = { description: text, tags: texts };
  const holder = { ...heading, background: ref('steps'), scenarios: listOf(ref('scenario')) };
  const file = object({ file: text }, ['file']);
  const block = object({ name: text, ...heading, rows: either('object', file, listOf({ type: 'object' })) });
  const isBlock = { type: 'object', required: ['rows'], properties: { rows: { type: ['array', 'object'] } } };
  const examples = either('object', file, listOf({ if: isBlock, then: block, else: { type: 'object' } }));
  const scenario = object({ scenario: text, ...heading, steps: ref('steps'), examples }, ['scenario']);

  const locator = Object.fromEntries(locatorKeys.map((key) => [key, text]));
  const kind = completing(vocabulary?.kinds ?? []);
  const elements = mapOf(either('object', ref('pageElement'), kind));
  const element = { kind, component: text, ...locator, leadsTo: pageName, row: object(locator), key: text, later: toggle, mask: toggle, elements };
  const page = { page: text, path: text, description: text, extends: pageName, ready: text, budgets: mapOf(text), elements, keywords };
  const isComponent = { type: 'object', required: ['component'], not: { required: ['page'] } };

  return {
    scenario: document('scenarios', object({ feature: text, ...holder, rules: listOf(object({ rule: text, ...holder }, ['rule'])) }), { scenario, ...steps }),
    page: document('page', { if: isComponent, then: object({ ...element, description: text }), else: object(page, ['page']) }, { pageElement: object(element), ...steps }),
    keywords: document('keywords', object({ keywords }), steps),
    config: document('config', configSchema, steps),
    locale: document('locale', object({ sentences: mapOf(texts), words: mapOf(text), names: mapOf(text), choices: mapOf(text), phrases: mapOf(texts), grammar: mapOf(texts) }), {}),
  };
}
