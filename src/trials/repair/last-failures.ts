// The last run's causes say which scenarios to begin with.
import path from 'node:path';
import { contentOnDisk } from '../../base/replace-files.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Plan } from '../../plan/plan.js';

interface ReportedCause {
  scenarios: { file: string; line: number; name: string }[];
}

/** The result has the shortest scenario of each cause. The others would only wait for the same element. */
export function lastFailuresAmong(plans: Plan[], { root, config }: Catalog): Plan[] {
  try {
    const report = contentOnDisk(path.resolve(root, config.folders.reports, 'causes.json'));
    const causes = JSON.parse(report?.toString() ?? '[]') as ReportedCause[];
    const firsts = causes.flatMap(({ scenarios }) => {
      const hasFailed = ({ scenario: { at, name } }: Plan): boolean =>
        scenarios.some(
          (each) => each.file === at.file && (each.name === name || each.line === at.line),
        );
      return plans
        .filter(hasFailed)
        .sort((one, other) => one.steps.length - other.steps.length)
        .slice(0, 1);
    });
    return [...new Set(firsts)];
  } catch {
    // The file is not ours, or is cut short. All scenarios are then run.
    return [];
  }
}
