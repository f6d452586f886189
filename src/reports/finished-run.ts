import type { Plan } from '../plan/plan.js';
import type { PlannedFile, Project } from '../project/project.js';
import type { RunResults } from '../run/results.js';
import type { Masker } from '../run/secrets/masker.js';

/** Every report is made from this, after a run or a merge. */
export interface FinishedRun {
  project: Project;
  setUp?: Plan;
  /** These are the selected scenarios. A shard has run only some of them. */
  files: PlannedFile[];
  results: RunResults;
  suite?: string;
  env?: string;
  /** A narrowed run is one whose `files` may hold only some of the project's scenarios. */
  isNarrowed?: boolean;
  /** The same shards may be merged more than once. */
  isMerged?: boolean;
  seed: number;
  language: string | undefined;
  /** This command runs again with the same values. It is empty after a merge. */
  replay: string;
}

export interface ReportDestination {
  /** The path is absolute. */
  folder: string;
  /** Only a shard has a blob report. */
  blob?: string;
  /** All the text of a report goes through the masker. */
  masker: Masker;
}
