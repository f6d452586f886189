import type { Plan } from '../plan/plan.js';
import type { PlannedFile } from '../project/project.js';
import { byFeature, narratePlan } from './narrative.js';
import type { Narrator, Sentence } from './narrator.js';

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

function jsonScenario(plan: Plan, narrator: Narrator, seed: number): object {
  const { name, tags, at, definition } = plan.scenario;
  const { description, rule } = definition;
  return {
    name,
    description,
    tags,
    rule: rule && { name: rule.name, description: rule.description },
    line: at.line,
    steps: jsonSteps(plan, narrator, seed),
  };
}

/** This format is for programs, so every Examples row is a scenario of its own. */
export function jsonNarrative(
  files: PlannedFile[],
  narrator: Narrator,
  seed: number,
  setUp: Plan | undefined,
): string {
  const features = files.flatMap(({ source, plans }) =>
    byFeature(plans).map(([{ name, description, tags, at }, inFeature]) => ({
      name,
      description,
      tags,
      file: source.file,
      line: at.line,
      scenarios: inFeature.map((plan) => jsonScenario(plan, narrator, seed)),
    })),
  );
  const setup = setUp && jsonSteps(setUp, narrator, seed);
  return `${JSON.stringify({ language: narrator.language.code, seed, features, setup }, null, 2)}\n`;
}
