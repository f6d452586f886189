import { place } from '../base/range.js';
import { firstLine, plural, shortened } from '../base/text.js';
import type { Config } from '../catalog/config.js';
import { linksOf } from '../catalog/links.js';
import type { Outcome } from '../narrate/html/model.js';
import { Language } from '../narrate/language.js';
import { plain, table, tagText } from '../narrate/markdown-text.js';
import { reasonOf, type Cause } from '../run/evidence/causes.js';
import { nameOfResult, type RunResults, type ScenarioResult } from '../run/results.js';
import { auditOf } from './audit.js';
import { causesOfRun, headlineOf, repairHint, whereOf } from './causes.js';
import type { FinishedRun } from './finished-run.js';
import { steadyPasses, type History } from './history.js';
import { quarantineLists, type ListedScenario, type QuarantineLists } from './quarantine.js';

const maxListed = 50;
const maxReasonLength = 600;
const maxCauses = 20;
const maxPerCause = 10;
const failureHeader = ['Scenario', 'Where', 'What happened'];

export function countOutcomes({
  scenarios,
}: Pick<RunResults, 'scenarios'>): Record<Outcome, number> {
  const counts = { passed: 0, failed: 0, flaky: 0, skipped: 0, quarantined: 0 };
  for (const { outcome } of scenarios) counts[outcome]++;
  return counts;
}

/** A tally reads "5 passed, 0 failed", and adds the other counts if they are not zero. */
export function tally({ scenarios }: Pick<RunResults, 'scenarios'>): string {
  const finished = scenarios.filter(({ isUnfinished }) => !isUnfinished);
  const counts = Object.entries({
    ...countOutcomes({ scenarios: finished }),
    'did not finish': scenarios.length - finished.length,
  });
  const shown = counts.filter(
    ([outcome, count]) => count > 0 || outcome === 'passed' || outcome === 'failed',
  );
  return shown.map(([outcome, count]) => `${count} ${outcome}`).join(', ');
}

/** summary.md is the job summary of a CI run. */
export function runSummary(run: FinishedRun, history: History): string {
  const { results, replay, files, project } = run;
  const { scenarios, duration, errors } = results;
  const having = (wanted: Outcome): ScenarioResult[] =>
    scenarios.filter(({ outcome }) => outcome === wanted);
  const seconds = (duration / 1000).toFixed(1);
  const warnings = (auditOf(results) ?? []).map((each) => [each.code, place(each), each.message]);
  const blocks = [
    `## Readthrough: ${verdictOf(results)}${tally(results)}`,
    `${plural(scenarios.length, 'scenario')} in ${seconds} s. ${plain(replay)}`.trim(),
    ...errors.map((error) => plain(firstLine(error))),
    ...byCause(causesOfRun(run), new Language(project.catalog, 'en')),
    ...section('Flaky: passed only on a retry', failureHeader, having('flaky').map(failureRow)),
    ...quarantineSections(quarantineLists(run, history)),
    ...tickets(results, files, project.catalog.config),
    ...section('Audit: green, but may prove nothing', ['Warning', 'Where', 'Why'], warnings),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** The counts alone must not make a run look green or complete. */
function verdictOf({ errors, scenarios, failsOnFlaky }: RunResults): string {
  if (errors.length === 0) return '';
  const isOnlyFlaky =
    failsOnFlaky && errors.length === 1 && scenarios.some(({ outcome }) => outcome === 'flaky');
  return isOnlyFlaky ? 'the run failed. ' : 'the run failed. Until then, ';
}

function byCause(causes: Cause[], english: Language): string[] {
  if (causes.length === 0) return [];
  const blocks = causes
    .slice(0, maxCauses)
    .flatMap((cause, index) => [
      `#### ${index + 1}. ${plain(cause.text)}`,
      ...cause.alongside.map((each) => plain(`Also: ${each}`)),
      plain(whereOf(cause)),
      ...abridgedTable(failureHeader, cause.scenarios.map(failureRow), maxPerCause),
    ]);
  const more =
    causes.length > maxCauses ? [`And ${plural(causes.length - maxCauses, 'more cause')}.`] : [];
  return [
    `### ${headlineOf(causes, english)}`,
    ...blocks,
    ...more,
    ...[repairHint(causes) ?? []].flat(),
  ];
}

function quarantineSections({ held, mayLeave, flaky }: QuarantineLists): string[] {
  const header = ['Scenario', 'Where', 'Recent passes'];
  const rowOf = ({ name, where, record }: ListedScenario): string[] => [name, where, record];
  const heldRows = held.map((each) => [
    ...rowOf(each),
    each.until ?? 'no date',
    each.failure ? `Failed. ${each.failure}` : 'Passed.',
  ]);
  return [
    ...section('In quarantine', [...header, 'Until', 'This run'], heldRows),
    ...section(
      `Could leave quarantine: passed ${steadyPasses} times running`,
      header,
      mayLeave.map(rowOf),
    ),
    ...section('Flaky lately, and not in quarantine', header, flaky.map(rowOf)),
  ];
}

/** This lists the tags that have links, starting with those that have a failure. */
function tickets({ scenarios }: RunResults, files: FinishedRun['files'], config: Config): string[] {
  const tagsByKey = new Map(
    files.flatMap(({ plans }) =>
      plans.map(({ scenario }) => [scenario.key, scenario.tags] as const),
    ),
  );
  const tagsOf = ({ key }: ScenarioResult): string[] => tagsByKey.get(key) ?? [];
  const failedFirst = [...scenarios.filter(({ outcome }) => outcome === 'failed'), ...scenarios];
  const lines = [...linksOf(failedFirst.flatMap(tagsOf), config)]
    .slice(0, maxListed)
    .map(([tag, address]) => {
      const own = scenarios.filter((scenario) => tagsOf(scenario).includes(tag));
      return `- ${tagText(tag, address)}: ${tally({ scenarios: own })}`;
    });
  return lines.length > 0 ? ['### Links', lines.join('\n')] : [];
}

function section(title: string, header: string[], rows: string[][]): string[] {
  return rows.length === 0 ? [] : [`### ${title}`, ...abridgedTable(header, rows, maxListed)];
}

function abridgedTable(header: string[], rows: string[][], maxRows: number): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > maxRows ? [`And ${rows.length - maxRows} more.`] : [];
  return [table(header, rows.slice(0, maxRows)).join('\n'), ...more];
}

function failureRow(scenario: ScenarioResult): string[] {
  return [nameOfResult(scenario), place(scenario), shortened(reasonOf(scenario), maxReasonLength)];
}
