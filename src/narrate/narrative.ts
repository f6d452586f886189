// This file arranges plans as chapters and stories, for the formats that are laid out like a book.
import { groupBy } from '../base/collections.js';
import { linksOf } from '../catalog/links.js';
import { pagesTouched, type Plan } from '../plan/plan.js';
import type { PlannedFile, Project } from '../project/project.js';
import type { Definition, Heading } from '../source/scenario.js';
import { authoredText, maskedRows } from './hidden.js';
import type { NarratedStep, Narrator } from './narrator.js';
import { narrateOutline } from './outline.js';
import { siteMap, type SiteMap } from './site-map.js';
import { dryDraw } from './text.js';

export interface Title {
  name: string;
  description: string;
  tags: string[];
}

/** A story is a scenario, or a whole outline. */
export interface Story extends Title {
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
}

/** The Markdown and HTML formats are both made from this. */
export interface Narrative {
  narrator: Narrator;
  seed: number;
  setUp?: Story;
  chapters: Chapter[];
  site: SiteMap;
  /** This maps each tag to the URL that it links to. */
  links: Map<string, string>;
}

export function buildNarrative(
  project: Project,
  files: PlannedFile[],
  narrator: Narrator,
  seed: number,
  setUp: Plan | undefined,
): Narrative {
  const story = (definition: Definition, plans: Plan[]): Story => {
    const pages = new Set(plans.flatMap((plan) => [...pagesTouched(plan)]));
    const isOutline = definition.examples.length > 0;
    return {
      ...titleOf(definition),
      rule: definition.rule && titleOf(definition.rule),
      line: definition.at.line,
      pages: [...pages].map((name) => narrator.language.name(name)),
      steps: isOutline
        ? narrateOutline(plans, project, narrator)
        : plans.flatMap((plan) => narratePlan(plan, narrator, seed)),
      examples: examplesOf(plans),
      plans,
    };
  };
  const chapter = (feature: Heading, file: string, plans: Plan[]): Chapter => {
    const byDefinition = groupBy(plans, ({ scenario }) => scenario.definition);
    const stories = [...byDefinition].map(([definition, rows]) => story(definition, rows));
    return { ...titleOf(feature), file, stories };
  };
  const chapters = files.flatMap(({ source, plans }) =>
    byFeature(plans).map(([feature, inFeature]) => chapter(feature, source.file, inFeature)),
  );
  const allPlans = files.flatMap(({ plans }) => plans);
  return {
    narrator,
    seed,
    setUp: setUp && story(setUp.scenario.definition, [setUp]),
    chapters,
    site: siteMap(project.catalog, setUp ? [setUp, ...allPlans] : allPlans, narrator.language),
    links: linksOf(
      allPlans.flatMap(({ scenario }) => scenario.tags),
      project.catalog.config,
    ),
  };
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
