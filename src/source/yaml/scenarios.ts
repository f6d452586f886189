import path from 'node:path';
import { rowsOfMappings } from '../data/examples-file.js';
import { scenarioExtension } from '../outline.js';
import type { Problems } from '../../base/problem.js';
import type { Definition, ExamplesBlock, Heading, Step } from '../scenario.js';
import { child, entriesOf, itemsOf, textAt, textsAt, type Node } from '../tree.js';
import { validate } from '../validate.js';
import { yamlStep } from './steps.js';

export function yamlDefinitions(document: Node, problems: Problems): Definition[] {
  validate('scenario', document, problems);
  const feature = heading(document, 'feature');
  feature.name ||= path.basename(document.at.file).replace(scenarioExtension, '');
  const steps = (node: Node | undefined): Step[] =>
    itemsOf(node).flatMap((item) => problems.attempt(() => yamlStep(item)) ?? []);
  const collect = (holder: Node, inherited: Step[], rule?: Heading): Definition[] => {
    const background = [...inherited, ...steps(child(holder, 'background'))];
    const own = mappingsAt(holder, 'scenarios').flatMap((node) => {
      const written = child(node, 'examples');
      const examples = written ? problems.attempt(() => examplesOf(written)) : [];
      const ownSteps = steps(child(node, 'steps'));
      // A scenario whose steps could not be read has been reported already.
      if (!examples || (ownSteps.length === 0 && hasUnreadKeys(node))) return [];
      return {
        ...heading(node, 'scenario'),
        feature,
        rule,
        background,
        steps: ownSteps,
        examples,
        isOutline: written !== undefined,
      };
    });
    return [
      ...own,
      ...mappingsAt(holder, 'rules').flatMap((node) =>
        collect(node, background, heading(node, 'rule')),
      ),
    ];
  };
  return collect(document, []);
}

function hasUnreadKeys(scenario: Node): boolean {
  const known = /^(?:scenario|description|tags|steps|examples)$/;
  return (
    itemsOf(child(scenario, 'steps')).length > 0 ||
    entriesOf(scenario).some(({ key }) => !known.test(key.text))
  );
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

/** Rows, `{ file }`, or blocks that each have `rows`. */
function examplesOf(node: Node): ExamplesBlock[] {
  const isBlock = (item: Node): boolean => (child(item, 'rows')?.type ?? 'scalar') !== 'scalar';
  const block = (holder: Node | undefined, rows: Node): ExamplesBlock => {
    const title = holder
      ? heading(holder, 'name')
      : { name: '', description: '', tags: [], at: rows.at };
    const file = child(rows, 'file');
    if (file?.type === 'scalar') return { ...title, columns: [], rows: [], file };
    return { ...title, ...rowsOfMappings(itemsOf(rows)) };
  };
  const items = itemsOf(node);
  if (!items.some(isBlock)) return [block(undefined, node)];
  return items.map((item) =>
    isBlock(item) ? block(item, child(item, 'rows') ?? item) : block(undefined, item),
  );
}
