// This file words the requirements for the page's view of them.
import { groupBy } from '../../base/collections.js';
import type { Definition, Scenario } from '../../source/scenario.js';
import type { Narrative } from '../narrative.js';
import { countsOf } from '../outcomes.js';
import type { Prose } from '../prose.js';
import type { Requirement } from '../requirements.js';
import type { RequirementModel, RequirementsModel } from './model.js';

interface Surroundings {
  /** Each scenario or outline of the page has a link and a title. */
  stories: Map<Definition, { id: string; name: string }>;
  proseOf: (description: string) => Prose | undefined;
}

export function requirementModels(
  { requirements: { features, tickets }, outcomesOf }: Narrative,
  { stories, proseOf }: Surroundings,
): RequirementsModel {
  const modelOf = (
    { heading, state, leftOut }: Requirement,
    listed: Scenario[],
  ): RequirementModel => ({
    name: heading.name,
    prose: proseOf(heading.description),
    tags: heading.tags,
    state,
    leftOut,
    stories: [...groupBy(listed, ({ definition }) => definition)].flatMap(([definition, rows]) => {
      const story = stories.get(definition);
      return story ? { ...story, counts: countsOf(rows.flatMap(outcomesOf)) } : [];
    }),
  });
  return {
    features: features.map((feature) => ({
      ...modelOf(
        feature,
        feature.scenarios.filter(({ definition }) => !definition.rule),
      ),
      rules: feature.rules.map((rule) => modelOf(rule, rule.scenarios)),
    })),
    tickets: tickets.map((ticket) => ({
      ...modelOf(ticket, ticket.scenarios),
      link: ticket.link,
      gaps: ticket.gaps.map(({ name }) => name),
    })),
  };
}
