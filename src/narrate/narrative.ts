// This file arranges plans as chapters and stories, for the formats that are laid out like a book.
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { Problems } from '../base/problem.js';
import { linksOf } from '../catalog/links.js';
import { allSteps, pagesTouched, type Plan } from '../plan/plan.js';
import { allSources, type PlannedFile, type Project } from '../project/project.js';
import { readText } from '../source/read-text.js';
import type { Definition, Heading, Scenario } from '../source/scenario.js';
import type { Texts } from '../source/texts.js';
import { inAuthorsWords } from './drafts.js';
import { authoredText, maskedRows } from './hidden.js';
import type { NarratedStep, Narrator } from './narrator.js';
import { outcomeWithoutRun, type Outcome } from './outcomes.js';
import { narrateOutline, outlineTitle } from './outline.js';
import { requirementsOf, type Coverage, type Requirements } from './requirements.js';
import { siteMap, type SiteMap } from './site-map.js';
import { dryDraw } from './text.js';

export interface Title {
  name: string;
  description: string;
  tags: string[];
}

/** A story is a scenario, or a whole outline. */
export interface Story extends Title {
  /** The title is the name, with values in place of an outline's placeholders. */
  title: string;
  rule?: Title;
  line: number;
  pages: string[];
  steps: NarratedStep[];
  examples: (Title & { columns: string[]; rows: string[][] })[];
  /** An outline has one plan for each row of `examples`, and a scenario has only one. */
  plans: Plan[];
}

export interface Chapter extends Title {
  file: string;
  stories: Story[];
  /** These rules have no scenario. */
  gaps: Title[];
}

/** The Markdown and HTML formats are both made from this. */
export interface Narrative {
  narrator: Narrator;
  seed: number;
  setUp?: Story;
  chapters: Chapter[];
  requirements: Requirements;
  outcomesOf: Coverage['outcomesOf'];
  site: SiteMap;
  projectName: string;
  /** This maps each tag to the URL that it links to. */
  links: Map<string, string>;
}

export interface NarrativeOptions {
  narrator: Narrator;
  seed: number;
  setUp: Plan | undefined;
  coverage: Coverage;
}

export function buildNarrative(
  project: Project,
  files: PlannedFile[],
  { narrator, seed, setUp, coverage }: NarrativeOptions,
): Narrative {
  const { config, texts } = project.catalog;
  const story = (definition: Definition, plans: Plan[]): Story => {
    const pages = new Set(plans.flatMap((plan) => [...pagesTouched(plan)]));
    const isOutline = definition.examples.length > 0;
    const steps = isOutline
      ? narrateOutline(plans, project, narrator)
      : plans.flatMap((plan) => narratePlan(plan, narrator, seed));
    return {
      ...titleOf(definition),
      title: isOutline ? outlineTitle(plans, narrator.language) : definition.name,
      rule: definition.rule && titleOf(definition.rule),
      line: definition.at.line,
      pages: [...pages].map((name) => narrator.language.name(name)),
      steps: inAuthorsWords(steps, plans, narrator.language),
      examples: examplesOf(plans),
      plans,
    };
  };
  const allPlans = files.flatMap(({ plans }) => plans);
  const plansOf = new Map(byFeature(allPlans));
  const requirements = requirementsOf(coverage, config);
  const chapters = requirements.features.map(({ heading, gaps }): Chapter => {
    const byDefinition = groupBy(plansOf.get(heading) ?? [], ({ scenario }) => scenario.definition);
    const stories = [...byDefinition].map(([definition, rows]) => story(definition, rows));
    return { ...titleOf(heading), file: heading.at.file, stories, gaps: gaps.map(titleOf) };
  });
  const tags = [
    ...allPlans.flatMap(({ scenario }) => scenario.tags),
    ...chapters.flatMap((chapter) => [chapter, ...chapter.gaps].flatMap((title) => title.tags)),
  ];
  return {
    narrator,
    seed,
    setUp: setUp && story(setUp.scenario.definition, [setUp]),
    chapters,
    requirements,
    outcomesOf: coverage.outcomesOf,
    site: siteMap(project.catalog, setUp ? [setUp, ...allPlans] : allPlans, narrator.language),
    projectName: projectNameOf(texts),
    links: linksOf(tags, config),
  };
}

/** Without a run, a scenario's outcome is what its tags say. A step that is unknown makes it a draft too. */
export function coverageWithoutRun(
  project: Project,
  files: PlannedFile[],
  isNarrowed: boolean,
): Coverage {
  const outcomes = new Map<Scenario, Outcome[]>();
  for (const { scenario, steps, options } of files.flatMap(({ plans }) => plans)) {
    const hasUnknownStep = allSteps(steps).some(({ idle }) => idle === 'draft');
    outcomes.set(scenario, [
      outcomeWithoutRun(hasUnknownStep ? { ...options, draft: true } : options),
    ]);
  }
  const outcomesOf = (scenario: Scenario): Outcome[] => outcomes.get(scenario) ?? [];
  return { sources: allSources(project, files), outcomesOf, isNarrowed };
}

/** A project is named by its package.json, or else by its folder. */
function projectNameOf(texts: Texts): string {
  try {
    const { name } = JSON.parse(readText(texts, 'package.json', new Problems())) as {
      name?: unknown;
    };
    if (typeof name === 'string' && name.trim() !== '') return name;
  } catch {
    // A project need not have a package.json.
  }
  return path.basename(texts.root);
}

export function byFeature(plans: Plan[]): [feature: Heading, plans: Plan[]][] {
  return [...groupBy(plans, ({ scenario }) => scenario.definition.feature)];
}

function titleOf({ name, description, tags }: Heading): Title {
  return { name, description, tags };
}

function examplesOf(plans: Plan[]): Story['examples'] {
  const byBlock = groupBy(plans, ({ scenario }) => scenario.example?.block);
  return [...byBlock].flatMap(([block, rows]) =>
    block ? { ...titleOf(block), columns: block.columns, rows: maskedRows(rows) } : [],
  );
}

export function narratePlan(plan: Plan, narrator: Narrator, seed: number): NarratedStep[] {
  const sentences = narrator.narrate(plan.steps, { draw: dryDraw(plan, seed) });
  return plan.steps.map((step, index) => ({
    written: authoredText(step),
    origin: step.origin,
    sentences: sentences.slice(index, index + 1),
  }));
}
