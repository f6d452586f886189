// This file finds which scenario of one version has become which of the other.
import { groupBy } from '../../base/collections.js';
import type { Plan } from '../../plan/plan.js';

/** This holds the sentences of a scenario in one version of the project. */
export interface NarratedScenario {
  plan: Plan;
  /** The stem is the part of the scenario's key that names its file. */
  stem: string;
  lines: string[];
  text: string;
}

export interface Pair {
  old: NarratedScenario;
  now: NarratedScenario;
}

export interface Pairing {
  pairs: Pair[];
  removed: NarratedScenario[];
  added: NarratedScenario[];
}

export function scenarioName({ plan }: NarratedScenario): string {
  return plan.scenario.name;
}

/** Two versions of a scenario are paired by the first of these keys that they share, so the strongest comes first. */
const likenesses: ((narrated: NarratedScenario) => string)[] = [
  (narrated) => `${narrated.stem}\0${scenarioName(narrated)}\0${narrated.text}`,
  (narrated) => `${scenarioName(narrated)}\0${narrated.text}`,
  (narrated) => `${narrated.stem}\0${scenarioName(narrated)}`,
  (narrated) => narrated.text,
  (narrated) => `${narrated.plan.scenario.definition.feature.name}\0${scenarioName(narrated)}`,
];

/** Scenarios are paired by likeness, so that moving one, even to another file, is no change. */
export function pairUp(before: NarratedScenario[], after: NarratedScenario[]): Pairing {
  const partners = new Map<NarratedScenario, NarratedScenario>();
  const left = new Set(before);
  const unpaired = (): NarratedScenario[] => after.filter((now) => !partners.has(now));
  const pairBy = (findPartner: (now: NarratedScenario) => NarratedScenario | undefined): void => {
    for (const now of unpaired()) {
      const old = findPartner(now);
      if (!old) continue;
      left.delete(old);
      partners.set(now, old);
    }
  };
  for (const likeness of likenesses) {
    const candidates = groupBy(left, likeness);
    pairBy((now) => candidates.get(likeness(now))?.shift());
  }
  const byStem = groupBy(left, ({ stem }) => stem);
  pairBy((now) => byStem.get(now.stem)?.find((old) => left.has(old) && mostlyAlike(old, now)));

  const pairs = after.flatMap((now) => {
    const old = partners.get(now);
    return old ? { old, now } : [];
  });
  return { pairs, removed: [...left], added: unpaired() };
}

/** Only their own steps count, since a long background makes all the scenarios of a file look alike. */
function mostlyAlike(old: NarratedScenario, now: NarratedScenario): boolean {
  const oldSteps = ownSteps(old);
  const newSteps = ownSteps(now);
  const kept = oldSteps.filter((step) => newSteps.includes(step));
  return kept.length > 0.6 * Math.max(oldSteps.length, newSteps.length);
}

/** Each step loses its first word, since "When" may have become "And". */
function ownSteps({ plan }: NarratedScenario): string[] {
  const own = plan.steps.filter(({ origin }) => !origin);
  return own.map(({ written }) => written.replace(/^\S+ /, ''));
}
