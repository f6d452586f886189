// The facts of a run say how much of the suite it tested, where, and at which commit.
import { isInside } from '../base/paths.js';
import type { Language } from '../narrate/language.js';
import { git } from '../project/git.js';
import type { ScenarioFile } from '../source/read-scenarios.js';
import type { FinishedRun } from './finished-run.js';

function commitOf(root: string, reports: string, language: Language): string[] {
  try {
    const id = git(root, ['rev-parse', '--short', 'HEAD']).trim();
    const changed = git(root, ['diff', '--name-only', '--relative', 'HEAD']).split('\n');
    const isEdited = changed.some((file) => file !== '' && !isInside(reports, file));
    return [
      `${language.word('commit', { id })}${isEdited ? `, ${language.word('uncommitted')}` : ''}`,
    ];
  } catch {
    // There is no repository, or no commit yet.
    return [];
  }
}

export function factsOf(
  { project, files, results, suite, env, isNarrowed }: FinishedRun,
  sources: ScenarioFile[],
  language: Language,
): string[] {
  const { config, root } = project.catalog;
  const all = isNarrowed
    ? sources.flatMap(({ scenarios }) => scenarios)
    : files.flatMap(({ plans }) => plans);
  const ran = new Set(
    results.scenarios
      .filter(({ outcome, isUnfinished }) => outcome !== 'skipped' && !isUnfinished)
      .map(({ key }) => key),
  );
  const share = language.word('ran', { ran: String(ran.size), total: String(all.length) });
  const { baseURL } = results.metadata;
  return [
    suite === undefined ? share : `${share}, ${language.word('suite', { name: suite })}`,
    ...(typeof baseURL === 'string' ? [baseURL] : []),
    ...(env === undefined ? [] : [language.word('environment', { name: env })]),
    ...commitOf(root, config.folders.reports, language),
  ];
}
