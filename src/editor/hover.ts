// This file describes the step or the name under the pointer.
import { nameKey } from '../base/names.js';
import { Problems } from '../base/problem.js';
import { comparePositions, type Position } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { Narrator } from '../narrate/narrator.js';
import type { Knowledge } from '../narrate/show.js';
import { dryDraw, sentenceLines } from '../narrate/text.js';
import { elementsInReach } from '../plan/bind/lookup.js';
import { allSteps, type PlanStep } from '../plan/plan.js';
import { readFile, type Project } from '../project/project.js';
import { stepsOf } from '../source/outline.js';
import { isScenarioFile, nameAt, type Named } from './name-uses.js';

/** In Markdown, all of the user's text stands in code blocks. */
export function hoverAt(
  project: Project,
  position: Position,
  isMarkdown: boolean,
): string | undefined {
  const named = nameAt(project, position);
  const blocks = [
    named && describeName(project.catalog, named),
    sentencesAt(project, position),
  ].filter((block) => block !== undefined && block !== '');
  const shown = blocks.map((block = '') => (isMarkdown ? fenced(block) : block.trimEnd()));
  return shown.length > 0 ? shown.join('\n\n') : undefined;
}

function fenced(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text.trimEnd()}\n${fence}`;
}

function describeName(catalog: Catalog, named: Named): string | undefined {
  if (named.type === 'keyword') return catalog.keywords.get(named.name)?.definition.description;
  if (named.type === 'page') {
    const { name, path, description } = catalog.pages.get(nameKey(named.name)) ?? {};
    return [`The ${name} page${path ? `, at ${path}` : ''}`, description]
      .filter(Boolean)
      .join('\n');
  }
  const found = elementsInReach([], catalog).find(
    ({ element }) => comparePositions(element.spec.at, named.definedAt) === 0,
  );
  if (!found) return undefined;
  const { name, kind, locator } = found.element.spec;
  const keys = Object.entries(locator).map(([key, value]) => `${key}: ${value}`);
  return `"${name}": a ${kind} on the ${found.page.name} page\n${keys.join('\n')}`;
}

function sentencesAt(project: Project, { file, line }: Position): string | undefined {
  const { catalog, binder } = project;
  const ignored = new Problems();
  const isHere = ({ at, keyword }: PlanStep): boolean =>
    at.file === file && at.line === line && keyword !== '';
  const narrate = (step: PlanStep | undefined, knowledge: Knowledge): string | undefined =>
    step && sentenceLines(new Narrator(catalog).narrate([step], knowledge), '');

  if (!isScenarioFile(catalog, file)) {
    const keyword = [...catalog.keywords.values()].findLast(
      ({ at, steps }) => steps && at?.file === file && at.line <= line,
    );
    return keyword && narrate(allSteps([binder.bindAlone(keyword, ignored)]).find(isHere), {});
  }
  const scenario = readFile(project, file, ignored).scenarios.find((each) =>
    stepsOf(each).some(({ step }) => step.at.line === line),
  );
  const plan = scenario && binder.bind(scenario, ignored);
  return plan && narrate(plan.steps.find(isHere), { draw: dryDraw(plan, 1) });
}
