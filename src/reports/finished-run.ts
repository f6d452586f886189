import type { PlannedFile, Project } from '../project/project.js';
import type { RunResults } from '../run/results.js';
import type { Masker } from '../run/secrets/masker.js';

/** What every report is made from, after a run or a merge. */
export interface FinishedRun {
  project: Project;
  /** The selected scenarios. A shard has run only some of them. */
  files: PlannedFile[];
  results: RunResults;
  suite?: string;
  env?: string;
  /** The project has more scenarios than `files`. */
  isNarrowed?: boolean;
  seed: number;
  language: string | undefined;
  /** The command that runs with the same values again; empty after a merge. */
  replay: string;
}

export interface ReportDestination {
  /** An absolute path. */
  folder: string;
  /** A shard's blob report. */
  blob?: string;
  /** Whatever a report says goes through it. */
  masker: Masker;
}
