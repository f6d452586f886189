// This file turns a YAML document into the same definitions that Gherkin files give.
import path from 'node:path';
import { rowsOfMappings } from '../data/examples-file.js';
import { scenarioExtension } from '../outline.js';
import type { Problems } from '../../base/problem.js';
import type { Contents, Definition, ExamplesBlock, Heading, Step } from '../scenario.js';
import { child, entriesOf, itemsOf, textAt, textsAt, type Node } from '../tree.js';
import { validate } from '../validate.js';
import { yamlStep } from './steps.js';

export function yamlContents(document: Node, problems: Problems): Contents {
  validate('scenario', document, problems);
  const feature = heading(document, 'feature');
  feature.name ||= path.basename(document.at.file).replace(scenarioExtension, '');
  const rules: Heading[] = [];
  const definitions = definitionsIn(document, { feature, background: [] }, rules, problems);
  return { feature: { heading: feature, rules }, definitions };
}

/** A scenario inherits these from the feature and the rule that contain it. */
type Surroundings = Pick<Definition, 'feature' | 'rule' | 'background'>;

/** `holder` is the document or one of its rules. The headings of its own rules are added to `rules`. */
function definitionsIn(
  holder: Node,
  outer: Surroundings,
  rules: Heading[],
  problems: Problems,
): Definition[] {
  const background = [...outer.background, ...readableSteps(child(holder, 'background'), problems)];
  const surroundings = { ...outer, background };
  const own = mappingsAt(holder, 'scenarios').flatMap(
    (node) => definitionOf(node, surroundings, problems) ?? [],
  );
  const inRules = mappingsAt(holder, 'rules').flatMap((node) => {
    const rule = heading(node, 'rule');
    rules.push(rule);
    return definitionsIn(node, { ...surroundings, rule }, rules, problems);
  });
  return [...own, ...inRules];
}

/** A scenario whose examples or steps could not be read gives undefined. Its problem has been reported. */
function definitionOf(
  node: Node,
  { feature, rule, background }: Surroundings,
  problems: Problems,
): Definition | undefined {
  const written = child(node, 'examples');
  const examples = written ? problems.attempt(() => examplesOf(written)) : [];
  const steps = readableSteps(child(node, 'steps'), problems);
  if (!examples || (steps.length === 0 && mayHaveMeantSteps(node))) return undefined;
  const isOutline = written !== undefined;
  return { ...heading(node, 'scenario'), feature, rule, background, steps, examples, isOutline };
}

function readableSteps(list: Node | undefined, problems: Problems): Step[] {
  return itemsOf(list).flatMap((item) => problems.attempt(() => yamlStep(item)) ?? []);
}

const scenarioKeys = ['scenario', 'description', 'tags', 'steps', 'examples'];

/** The author meant to give steps if `steps` has items, or if an unknown key may be a misspelling of `steps`. */
function mayHaveMeantSteps(scenario: Node): boolean {
  const hasUnknownKey = entriesOf(scenario).some(({ key }) => !scenarioKeys.includes(key.text));
  return hasUnknownKey || itemsOf(child(scenario, 'steps')).length > 0;
}

function mappingsAt(node: Node, key: string): Node[] {
  return itemsOf(child(node, key)).filter((item) => item.type === 'map');
}

function heading(node: Node, nameKey: string): Heading {
  const tags = textsAt(node, 'tags').flatMap((text) => text.split(/\s+/).filter(Boolean));
  return {
    name: textAt(node, nameKey)?.trim() ?? '',
    description: textAt(node, 'description')?.trim() ?? '',
    tags: tags.map((tag) => (tag.startsWith('@') ? tag : `@${tag}`)),
    at: node.at,
  };
}

/** Examples are a list of rows, a `{ file }`, or a list of blocks that each have `rows`. */
function examplesOf(node: Node): ExamplesBlock[] {
  const items = itemsOf(node);
  if (!items.some((item) => rowsOfBlock(item))) return [untitledBlock(node)];
  return items.map((item) => {
    const rows = rowsOfBlock(item);
    return rows ? examplesBlock(heading(item, 'name'), rows) : untitledBlock(item);
  });
}

/** Where `rows` holds text, the item is not a block but a row with a column named "rows". */
function rowsOfBlock(item: Node): Node | undefined {
  const rows = child(item, 'rows');
  return rows?.type === 'scalar' ? undefined : rows;
}

function untitledBlock(rows: Node): ExamplesBlock {
  return examplesBlock({ name: '', description: '', tags: [], at: rows.at }, rows);
}

function examplesBlock(title: Heading, rows: Node): ExamplesBlock {
  const file = child(rows, 'file');
  if (file?.type === 'scalar') return { ...title, columns: [], rows: [], file };
  return { ...title, ...rowsOfMappings(itemsOf(rows)) };
}
