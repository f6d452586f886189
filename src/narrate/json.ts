import { groupBy } from '../base/collections.js';
import type { PlannedFile } from '../project/project.js';
import { tellPlan } from './narrative.js';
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

/** For programs: every Examples row is a scenario of its own. */
export function jsonNarrative(files: PlannedFile[], narrator: Narrator, seed: number): string {
  const features = files.flatMap(({ source, plans }) =>
    [...groupBy(plans, ({ scenario }) => scenario.definition.feature)].map(
      ([{ name, description, tags, at }, inFeature]) => ({
        name,
        description,
        tags,
        file: source.file,
        line: at.line,
        scenarios: inFeature.map((plan) => ({
          name: plan.scenario.name,
          description: plan.scenario.definition.description,
          tags: plan.scenario.tags,
          rule: plan.scenario.definition.rule && {
            name: plan.scenario.definition.rule.name,
            description: plan.scenario.definition.rule.description,
          },
          line: plan.scenario.at.line,
          steps: tellPlan(plan, narrator, seed).map(({ written, origin, sentences }) => ({
            written,
            origin,
            ...jsonSentence(sentences[0]!),
          })),
        })),
      }),
    ),
  );
  return `${JSON.stringify({ language: narrator.language.code, seed, features }, null, 2)}\n`;
}
