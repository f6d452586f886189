import { type Plan } from '../../plan/plan.js';

/** Lines of sentences around a change. */
export type Hunk = { sign: ' ' | '+' | '-'; text: string }[];

export interface ScenarioName {
  feature: string;
  name: string;
  file: string;
  line: number;
}

/** A change that several scenarios have from one edit, told once. */
export interface SharedChange {
  /** `The keyword "…"`, a data value, or nothing where the scenarios only changed alike. */
  cause?: string;
  lines: Hunk;
  scenarios: ScenarioName[];
}

/** Something that a reviewer must know, in one sentence. */
export interface Finding {
  text: string;
  file: string;
  /** Those that it is about. Left out for one about the whole project. */
  scenarios?: ScenarioName[];
  lines?: Hunk;
  /** A baseline's PNG before and after, in Base64. */
  pictures?: { before?: string; after?: string };
}

export interface Changes {
  /** The suite now proves less, or more. */
  weaker: Finding[];
  stronger: Finding[];
  /** Changes that no sentence of a scenario shows. */
  other: Finding[];
  /** Elements that are found in another way. */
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
