import { groupBy } from '../base/collections.js';
import { pagesTouched, type Plan } from '../plan/plan.js';
import type { PlannedFile, Project } from '../project/project.js';
import type { Definition, Heading } from '../source/scenario.js';
import { authoredText, maskedRows } from './hidden.js';
import type { Narrator, ToldStep } from './narrator.js';
import { tellOutline } from './outline.js';
import { siteMap, type SiteMap } from './site-map.js';
import { dryDraw } from './text.js';

export interface Title {
  name: string;
  description: string;
  tags: string[];
}

/** A scenario, or a whole outline. */
export interface Story extends Title {
  rule?: Title;
  line: number;
  pages: string[];
  steps: ToldStep[];
  examples: (Title & { columns: string[]; rows: string[][] })[];
  /** One per row of `examples`, or the only one. */
  plans: Plan[];
}

export interface Chapter extends Title {
  file: string;
  stories: Story[];
}

/** What Markdown and HTML are made from. */
export interface Narrative {
  narrator: Narrator;
  seed: number;
  chapters: Chapter[];
  site: SiteMap;
}

export function buildNarrative(
  project: Project,
  files: PlannedFile[],
  narrator: Narrator,
  seed: number,
): Narrative {
  const title = ({ name, description, tags }: Heading): Title => ({ name, description, tags });
  const story = (definition: Definition, plans: Plan[]): Story => ({
    ...title(definition),
    rule: definition.rule && title(definition.rule),
    line: definition.at.line,
    pages: [...new Set(plans.flatMap((plan) => [...pagesTouched(plan)]))].map((name) =>
      narrator.language.name(name),
    ),
    steps:
      definition.examples.length > 0
        ? tellOutline(plans, project, narrator)
        : tellPlan(plans[0]!, narrator, seed),
    examples: [...groupBy(plans, ({ scenario }) => scenario.example?.block)].flatMap(
      ([block, rows]) =>
        block ? { ...title(block), columns: block.columns, rows: maskedRows(rows) } : [],
    ),
    plans,
  });
  const chapters = files.flatMap(({ source, plans }) =>
    [...groupBy(plans, ({ scenario }) => scenario.definition.feature)].map(
      ([feature, inFeature]) => ({
        ...title(feature),
        file: source.file,
        stories: [...groupBy(inFeature, ({ scenario }) => scenario.definition)].map(
          ([definition, rows]) => story(definition, rows),
        ),
      }),
    ),
  );
  return {
    narrator,
    seed,
    chapters,
    site: siteMap(
      project.catalog,
      files.flatMap(({ plans }) => plans),
      narrator.language,
    ),
  };
}

export function tellPlan(plan: Plan, narrator: Narrator, seed: number): ToldStep[] {
  const sentences = narrator.tell(plan.steps, { draw: dryDraw(plan, seed) });
  return plan.steps.map((step, index) => ({
    written: authoredText(step),
    origin: step.origin,
    sentences: sentences.slice(index, index + 1),
  }));
}
