import { type Plan } from '../../plan/plan.js';

/** A hunk holds changed lines of a narrative, with unchanged lines for context. */
export type Hunk = { sign: ' ' | '+' | '-'; text: string }[];

export interface ScenarioName {
  feature: string;
  name: string;
  file: string;
  line: number;
}

/** When one edit changes several scenarios, the change is reported once. */
export interface SharedChange {
  /** The cause names a keyword, a role or a data value. It is missing if the scenarios merely changed alike. */
  cause?: string;
  lines: Hunk;
  scenarios: ScenarioName[];
}

/** A finding says in one sentence something that a reviewer must know. */
export interface Finding {
  text: string;
  file: string;
  /** A finding about the whole project has no scenarios. */
  scenarios?: ScenarioName[];
  lines?: Hunk;
  /** These are a baseline's PNG before and after the change, in Base64. */
  pictures?: { before?: string; after?: string };
  /** A change such as a new name is known to leave what the suite proves as it was. */
  isHarmless?: boolean;
  /** No sentence shows this change, which needs review. It lies in a locator, or else in a file or in code. */
  unseen?: 'locator' | 'other';
}

export interface Changes {
  /** A `weaker` finding means that the suite proves less than before, and a `stronger` one that it proves more. */
  weaker: Finding[];
  stronger: Finding[];
  /** These are changed expectations that cannot be ranked. */
  review: Finding[];
  /** These changes show in no sentence of a scenario. */
  other: Finding[];
  /** These findings are about elements whose locators have changed. */
  locators: Finding[];
  added: (ScenarioName & { lines: Hunk })[];
  removed: ScenarioName[];
  renamed: (ScenarioName & { from: string })[];
  changed: (ScenarioName & { lines: Hunk })[];
  shared: SharedChange[];
}

export function nameOf({ scenario: { name, at, definition } }: Plan): ScenarioName {
  return { feature: definition.feature.name, name, file: at.file, line: at.line };
}

export function isUnchanged(changes: Changes): boolean {
  return Object.values(changes).every((list: unknown[]) => list.length === 0);
}

export type Verdict = 'weaker' | 'review' | 'stronger' | 'different' | 'none';

export function verdictOf(changes: Changes): Verdict {
  const ranked = (['weaker', 'review', 'stronger'] as const).find(
    (list) => changes[list].length > 0,
  );
  return ranked ?? (isUnchanged(changes) ? 'none' : 'different');
}
