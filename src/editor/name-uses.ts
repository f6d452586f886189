import path from 'node:path';
import { nameKey } from '../base/names.js';
import { isInside } from '../base/paths.js';
import { Problems } from '../base/problem.js';
import { comparePositions, place, type Position, type Range } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { elementsInReach } from '../plan/bind/lookup.js';
import type { NameUse } from '../plan/scope.js';
import { readFile, type Project } from '../project/project.js';
import { findFiles, yamlExtension } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import { child, entriesOf, textAt, textOf, type Node } from '../source/tree.js';
import { readYaml } from '../source/yaml/parse.js';
import { rangeHolds } from './edits.js';
// This file uses the binder to find where elements, pages and keywords are defined and used.

/** This is the thing that a name stands for. `definedAt` distinguishes it from others of the same name. */
export type Named = Pick<NameUse, 'type' | 'name' | 'definedAt'>;

export function isSame(one: Named, other: Named): boolean {
  return one.type === other.type && comparePositions(one.definedAt, other.definedAt) === 0;
}

export function scenarioFiles({ texts, config }: Catalog): string[] {
  return findFiles(texts, config.folders.features, scenarioExtension);
}

export function isScenarioFile({ root, config }: Catalog, file: string): boolean {
  const isIn = (folder: string): boolean =>
    isInside(path.resolve(root, folder), path.resolve(root, file));
  const { features, pages, steps, data, locales } = config.folders;
  return (
    /\.feature(?:\.md)?$/i.test(file) ||
    (scenarioExtension.test(file) && isIn(features) && ![pages, steps, data, locales].some(isIn))
  );
}

/** No file defines a column or an unlisted element, so an editor cannot lead to one or rename it. */
function isOfDefinition({ type }: NameUse): boolean {
  return type !== 'column' && type !== 'unlisted';
}

export function usesInScenarios(project: Project, file: string): NameUse[] {
  return everyUseInScenarios(project, file).filter(isOfDefinition);
}

export function usesInDefinitions(project: Project): NameUse[] {
  return everyUseInDefinitions(project).filter(isOfDefinition);
}

export function everyUseIn(project: Project): NameUse[] {
  const files = scenarioFiles(project.catalog);
  return [
    ...everyUseInDefinitions(project),
    ...files.flatMap((file) => everyUseInScenarios(project, file)),
  ];
}

function everyUseInScenarios(project: Project, file: string): NameUse[] {
  const uses: NameUse[] = [];
  const ignored = new Problems();
  for (const scenario of readFile(project, file, ignored).scenarios)
    project.binder.bind(scenario, ignored, { onName: (use) => uses.push(use) });
  return uses;
}

/** This finds the uses in keywords, roles, hooks and the set-up, even those that no scenario reaches, and in page files' keys. */
function everyUseInDefinitions({ catalog, binder }: Project): NameUse[] {
  const uses: NameUse[] = [];
  const onName = (use: NameUse): unknown => uses.push(use);
  const ignored = new Problems();
  for (const keyword of catalog.keywords.values())
    if (keyword.at && keyword.steps) binder.bindAlone(keyword, ignored, onName);

  const { roles, hooks } = catalog.config;
  for (const steps of [
    ...[...roles.values()].map(({ signIn }) => signIn),
    ...hooks.flatMap(({ before, after }) => [before, after]),
  ]) {
    const { binding, bind } = binder.open(ignored);
    binding.onName = onName;
    ignored.attempt(() => steps.forEach((step) => bind(step)));
  }
  binder.bindSetUp(ignored, { onName });
  return [...uses, ...usesInKeys(catalog)];
}

export function definitionTrees(catalog: Catalog): Node[] {
  const { texts, config } = catalog;
  const ignored = new Problems();
  const ofKeywords = findFiles(texts, config.folders.steps, yamlExtension).flatMap(
    (file) => ignored.attempt(() => readYaml(texts, file, ignored)) ?? [],
  );
  return [...catalog.documents, ...ofKeywords];
}

/** The keys `extends`, `leadsTo`, `ready` and `key` each name a page or an element. */
function usesInKeys(catalog: Catalog): NameUse[] {
  const uses: NameUse[] = [];
  const add = (
    type: 'page' | 'element',
    node: Node | undefined,
    name: string | undefined,
    definedAt: Range | undefined,
  ): void => {
    if (node?.type === 'scalar' && name !== undefined && definedAt)
      uses.push({ type, name, at: node.at, definedAt, scope: { callers: [] } });
  };
  const addPage = (node: Node | undefined): void => {
    const page = catalog.pages.get(nameKey(textOf(node) ?? ''));
    add('page', node, page?.name, page?.at);
  };
  const specs = new Map(
    elementsInReach([], catalog).map(({ element: { spec } }) => [
      `${place(spec.at)}:${spec.at.column}`,
      spec,
    ]),
  );
  const visit = (holder: Node): void => {
    for (const { key, value } of entriesOf(child(holder, 'elements'))) {
      const rowKey = specs.get(`${place(key.at)}:${key.at.column}`)?.key;
      if (typeof rowKey === 'object') add('element', child(value, 'key'), rowKey.name, rowKey.at);
      addPage(child(value, 'leadsTo'));
      visit(value);
    }
  };

  for (const document of definitionTrees(catalog)) {
    const ready = catalog.pages.get(nameKey(textAt(document, 'page') ?? ''))?.ready?.spec;
    add('element', child(document, 'ready'), ready?.name, ready?.at);
    addPage(child(document, 'extends'));
    for (const { value } of entriesOf(child(document, 'keywords')))
      addPage(child(value, 'leadsTo'));
    visit(document);
  }
  return uses;
}

export function allUsesOf(project: Project, named: Named): NameUse[] {
  const inScenarios = scenarioFiles(project.catalog).flatMap((file) =>
    usesInScenarios(project, file).filter((use) => isSame(use, named)),
  );
  return [...usesInDefinitions(project).filter((use) => isSame(use, named)), ...inScenarios];
}

function definitionsIn(catalog: Catalog): Named[] {
  const pages = [...catalog.pages.values()].map(({ name, at }): Named => ({
    type: 'page',
    name,
    definedAt: at,
  }));
  const elements = elementsInReach([], catalog).map(({ element: { spec } }): Named => ({
    type: 'element',
    name: spec.name,
    definedAt: spec.at,
  }));
  const keywords = [...catalog.keywords.values()].flatMap(({ id, at }): Named[] =>
    at ? [{ type: 'keyword', name: id, definedAt: at }] : [],
  );
  return [...pages, ...elements, ...keywords];
}

/** This finds the innermost name that is used or defined at a position. */
export function nameAt(project: Project, position: Position): (Named & { at: Range }) | undefined {
  const { catalog } = project;
  const { file } = position;
  const uses = isScenarioFile(catalog, file)
    ? usesInScenarios(project, file)
    : [
        ...definitionsIn(catalog).map((each) => ({ ...each, at: each.definedAt })),
        ...usesInDefinitions(project),
      ];
  const here = uses.filter(({ at }) => at.file === file && rangeHolds(at, position));
  return (
    here.find(({ type, at }) => type !== 'keyword' && !at.isStandIn) ??
    here.find(({ type }) => type === 'keyword') ??
    here[0]
  );
}
