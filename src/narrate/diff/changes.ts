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

export interface Changes {
  added: (ScenarioName & { lines: Hunk })[];
  removed: ScenarioName[];
  renamed: (ScenarioName & { from: string })[];
  changed: (ScenarioName & { lines: Hunk })[];
  shared: SharedChange[];
}

export function isUnchanged(changes: Changes): boolean {
  return Object.values(changes).every((list: unknown[]) => list.length === 0);
}
