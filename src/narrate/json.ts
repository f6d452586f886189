import type { Config } from '../catalog/config.js';
import type { Plan } from '../plan/plan.js';
import type { PlannedFile } from '../project/project.js';
import { byFeature, narratePlan, type NarrativeOptions } from './narrative.js';
import type { Narrator, Sentence } from './narrator.js';
import { outcomeNames } from './outcomes.js';
import { notCovered, requirementsOf } from './requirements.js';

interface JsonSentence {
  text: string;
  page?: string;
  table?: string[][];
  docString?: string;
  sentences?: JsonSentence[];
}

function jsonSentence({ text, page, table, docString, sentences }: Sentence): JsonSentence {
  return { text, page, table, docString, sentences: sentences?.map(jsonSentence) };
}

function jsonSteps(plan: Plan, narrator: Narrator, seed: number): object[] {
  return narratePlan(plan, narrator, seed).map(({ written, origin, sentences: [sentence] }) => ({
    written,
    origin,
    ...(sentence && jsonSentence(sentence)),
  }));
}

function jsonScenario(plan: Plan, { narrator, seed, coverage }: NarrativeOptions): object {
  const { name, tags, at, definition } = plan.scenario;
  const { description, rule } = definition;
  return {
    name,
    description,
    tags,
    rule: rule && { name: rule.name, description: rule.description },
    line: at.line,
    status: outcomeNames[coverage.outcomesOf(plan.scenario)[0] ?? 'automated'],
    steps: jsonSteps(plan, narrator, seed),
  };
}

/** This format is for programs, so every Examples row is a scenario of its own. */
export function jsonNarrative(
  files: PlannedFile[],
  options: NarrativeOptions,
  config: Config,
): string {
  const { narrator, seed, setUp, coverage } = options;
  const features = files.flatMap(({ source, plans }) =>
    byFeature(plans).map(([{ name, description, tags, at }, inFeature]) => ({
      name,
      description,
      tags,
      file: source.file,
      line: at.line,
      scenarios: inFeature.map((plan) => jsonScenario(plan, options)),
    })),
  );
  const setup = setUp && jsonSteps(setUp, narrator, seed);
  const gaps = notCovered(requirementsOf(coverage, config)).map(({ feature, rule }) => {
    const { file, line } = (rule ?? feature).at;
    return { feature: feature.name, rule: rule?.name, file, line };
  });
  const whole = { language: narrator.language.code, seed, features, setup, notCovered: gaps };
  return `${JSON.stringify(whole, null, 2)}\n`;
}
