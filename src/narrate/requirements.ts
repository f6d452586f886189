// A requirement is a feature, a rule or a ticket. Its state follows from the outcomes of its scenarios.
import { groupBy } from '../base/collections.js';
import type { Config } from '../catalog/config.js';
import { linkOf } from '../catalog/links.js';
import type { ScenarioFile } from '../source/read-scenarios.js';
import type { Heading, Scenario } from '../source/scenario.js';
import { neverRuns, type Outcome } from './outcomes.js';
import type { State } from './states.js';

export interface Requirement {
  heading: Heading;
  state: State;
  /** These are the selected scenarios, with those of a feature's rules. */
  scenarios: Scenario[];
  /** This counts the scenarios that were not selected. */
  leftOut: number;
  /** These features and rules belong to it, and have no scenario. */
  gaps: Heading[];
}

export interface Requirements {
  features: (Requirement & { rules: Requirement[] })[];
  /** A ticket's heading has its tag for a name. */
  tickets: (Requirement & { link: string | undefined })[];
}

export interface Coverage {
  /** These are all the scenario files of the project. */
  sources: ScenarioFile[];
  /** A scenario has an outcome for each browser and repeat, and none if it was not selected. */
  outcomesOf: (scenario: Scenario) => Outcome[];
  /** A narrative of only some scenarios leaves out the features that have none. */
  isNarrowed: boolean;
}

/** Trackers such as Jira write their keys like this, so such a tag is a ticket even without a link. */
const ticketKey = /^@[A-Z][A-Z\d]+-\d+$/;

export function requirementsOf(coverage: Coverage, config: Config): Requirements {
  const { sources, isNarrowed } = coverage;
  const isSelected = (scenario: Scenario): boolean => coverage.outcomesOf(scenario).length > 0;
  const requirement = (heading: Heading, all: Scenario[], gaps: Heading[]): Requirement => {
    const scenarios = all.filter(isSelected);
    const leftOut = all.length - scenarios.length;
    const outcomes = scenarios.flatMap((scenario) => coverage.outcomesOf(scenario));
    return { heading, scenarios, leftOut, gaps, state: stateOf(outcomes, leftOut, gaps.length) };
  };
  const isInView = ({ scenarios, leftOut }: Requirement): boolean =>
    scenarios.length > 0 || leftOut === 0;

  const all = sources.flatMap(({ scenarios }) => scenarios);
  const byFeature = groupBy(all, ({ definition }) => definition.feature);
  const byRule = groupBy(all, ({ definition }) => definition.rule);
  const features = sources
    .flatMap((source) => source.features)
    .filter(({ heading }) => byFeature.has(heading) || !isNarrowed)
    .map(({ heading, rules }) => {
      const gaps = rules.filter((rule) => !byRule.has(rule));
      const own = rules.map((rule) => requirement(rule, byRule.get(rule) ?? [], []));
      const whole = requirement(heading, byFeature.get(heading) ?? [], gaps);
      return { ...whole, rules: own.filter(isInView) };
    })
    .filter(isInView);

  const taggedGaps = features.flatMap(({ heading, gaps }) => {
    if (gaps.length === 0) return byFeature.has(heading) ? [] : withTags(heading, heading.tags);
    return gaps.flatMap((rule) => withTags(rule, [...heading.tags, ...rule.tags]));
  });
  const gapsByTag = groupBy(taggedGaps, ([tag]) => tag);
  const byTag = groupBy(
    all.flatMap((scenario) => withTags(scenario, scenario.tags)),
    ([tag]) => tag,
  );
  const tickets = [...new Set([...byTag.keys(), ...gapsByTag.keys()])].flatMap((tag) => {
    const link = linkOf(tag, config);
    if (link === undefined && !ticketKey.test(tag)) return [];
    const scenarios = byTag.get(tag)?.map(([, scenario]) => scenario) ?? [];
    const gaps = gapsByTag.get(tag)?.map(([, gap]) => gap) ?? [];
    const heading = { name: tag, description: '', tags: [], at: (scenarios[0] ?? gaps[0]!).at };
    return { ...requirement(heading, scenarios, gaps), link };
  });
  const byKey = new Intl.Collator('en', { numeric: true });
  tickets.sort((a, b) => byKey.compare(a.heading.name, b.heading.name));
  return { features, tickets: tickets.filter(isInView) };
}

function withTags<Item>(item: Item, tags: string[]): [tag: string, item: Item][] {
  return [...new Set(tags)].map((tag) => [tag, item]);
}

/** A requirement is met only if it has scenarios, and every one of them has passed. */
function stateOf(outcomes: Outcome[], leftOut: number, gaps: number): State {
  const has = (...wanted: Outcome[]): boolean => outcomes.some((each) => wanted.includes(each));
  if (has('failed')) return 'broken';
  if (has('knownBug')) return 'knownBug';
  if (has('flaky', 'quarantined')) return 'unreliable';
  if (!has('passed', 'automated')) return has('notRun') || leftOut > 0 ? 'notRun' : 'notCovered';
  if (gaps > 0 || outcomes.some(neverRuns)) return 'partlyCovered';
  if (has('automated')) return 'covered';
  return has('notRun') || leftOut > 0 ? 'partlyRun' : 'met';
}

/** A feature that has rules is left out, since they say more exactly what is missing. */
export function notCovered({ features }: Requirements): { feature: Heading; rule?: Heading }[] {
  return features.flatMap(({ heading: feature, state, rules }) => {
    if (rules.length === 0) return state === 'notCovered' ? [{ feature }] : [];
    const uncovered = rules.filter((rule) => rule.state === 'notCovered');
    return uncovered.map(({ heading: rule }) => ({ feature, rule }));
  });
}
