// This file gives a document's symbols and its narrative.
import { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { Narrator } from '../narrate/narrator.js';
import { textBlocks } from '../narrate/text.js';
import { readFile, type Project } from '../project/project.js';
import type { Heading } from '../source/scenario.js';
import { child, entriesOf, textAt, textOf, type Node } from '../source/tree.js';
import { definitionTrees, isScenarioFile } from './name-uses.js';

export interface OutlineEntry {
  name: string;
  type: 'feature' | 'scenario' | 'page' | 'element' | 'keyword';
  detail?: string;
  at: Range;
  children: OutlineEntry[];
}

export function outlineOf(project: Project, file: string): OutlineEntry[] {
  if (!isScenarioFile(project.catalog, file))
    return definitionTrees(project.catalog)
      .filter(({ at }) => at.file === file)
      .flatMap(definitionEntries);

  const entries = new Map<Heading, OutlineEntry>();
  const roots: OutlineEntry[] = [];
  const entryOf = (
    heading: Heading,
    type: OutlineEntry['type'],
    siblings: OutlineEntry[],
  ): OutlineEntry => {
    const entry = entries.get(heading) ?? {
      name: heading.name || 'Untitled',
      type,
      at: heading.at,
      children: [],
    };
    if (!entries.has(heading)) siblings.push(entry);
    entries.set(heading, entry);
    return entry;
  };
  for (const definition of readFile(project, file, new Problems()).definitions) {
    const feature = entryOf(definition.feature, 'feature', roots);
    const holder = definition.rule
      ? entryOf(definition.rule, 'feature', feature.children)
      : feature;
    entryOf(definition, 'scenario', holder.children);
  }
  return roots;
}

function elementEntries(holder: Node): OutlineEntry[] {
  return entriesOf(child(holder, 'elements')).map(({ key, value }) => ({
    name: key.text,
    type: 'element',
    detail: textOf(value) ?? textAt(value, 'kind'),
    at: key.at,
    children: elementEntries(value),
  }));
}

function definitionEntries(document: Node): OutlineEntry[] {
  const keywords = entriesOf(child(document, 'keywords')).map(({ key }): OutlineEntry => ({
    name: key.text,
    type: 'keyword',
    at: key.at,
    children: [],
  }));
  const title = child(document, 'page') ?? child(document, 'component');
  if (title?.type !== 'scalar') return keywords;
  return [
    {
      name: title.text,
      type: 'page',
      at: title.at,
      children: [...elementEntries(document), ...keywords],
    },
  ];
}

/** A file with no readable scenario gives undefined. */
export function narrativeOf(project: Project, file: string): string | undefined {
  const ignored = new Problems();
  const plans = readFile(project, file, ignored).scenarios.map((scenario) =>
    project.binder.bind(scenario, ignored),
  );
  return plans.length > 0
    ? textBlocks(plans, new Narrator(project.catalog), 1).join('\n')
    : undefined;
}
