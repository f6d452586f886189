import { place } from '../base/range.js';
import { firstLine, plural, shortened } from '../base/text.js';
import { Language } from '../narrate/language.js';
import { plain, table, tagText } from '../narrate/markdown-text.js';
import type { Outcome } from '../narrate/outcomes.js';
import { notCovered, requirementsOf, type Requirements } from '../narrate/requirements.js';
import { states } from '../narrate/states.js';
import { reasonOf, type Cause } from '../run/evidence/causes.js';
import { nameOfResult, type RunResults, type ScenarioResult } from '../run/results.js';
import { auditOf } from './audit.js';
import { causesOfRun, headlineOf, repairHint, whereOf } from './causes.js';
import type { FinishedRun } from './finished-run.js';
import { steadyPasses, type History } from './history.js';
import type { RunOutcomes } from './outcomes.js';
import { quarantineLists, type ListedScenario, type QuarantineLists } from './quarantine.js';

const maxListed = 50;
const maxReasonLength = 600;
const maxCauses = 20;
const maxPerCause = 10;
const failureHeader = ['Scenario', 'Where', 'What happened'];

/** summary.md is the job summary of a CI run. */
export function runSummary(run: FinishedRun, history: History, outcomes: RunOutcomes): string {
  const { results, replay, project } = run;
  const { scenarios, duration, errors } = results;
  const requirements = requirementsOf(outcomes.coverage(), project.catalog.config);
  const having = (wanted: Outcome): ScenarioResult[] =>
    scenarios.filter((result) => outcomes.of(result) === wanted);
  const seconds = (duration / 1000).toFixed(1);
  const warnings = (auditOf(results) ?? []).map((each) => [each.code, place(each), each.message]);
  const blocks = [
    `## Readthrough: ${verdictOf(results)}${outcomes.tally()}`,
    `${plural(scenarios.length, 'scenario')} in ${seconds} s. ${plain(replay)}`.trim(),
    ...errors.map((error) => plain(firstLine(error))),
    ...byCause(causesOfRun(run), new Language(project.catalog, 'en')),
    ...section('Flaky: passed only on a retry', failureHeader, having('flaky').map(failureRow)),
    ...quarantineSections(quarantineLists(run, history)),
    ...section(
      'Known bugs: these fail, as expected',
      failureHeader,
      having('knownBug').map(failureRow),
    ),
    ...section(
      'Skipped for a reason',
      ['Scenario', 'Where', 'Why'],
      scenarios.flatMap(skippedRows),
    ),
    ...section(
      'Not covered: no scenario runs for these',
      ['Requirement', 'Where'],
      gapRows(requirements),
    ),
    ...tickets(requirements, outcomes),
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

function gapRows(requirements: Requirements): string[][] {
  return notCovered(requirements).map(({ feature, rule }) => [
    rule ? `${feature.name} › ${rule.name}` : feature.name,
    place((rule ?? feature).at),
  ]);
}

/** This lists the tags that have links, starting with those that are worst off. */
function tickets(requirements: Requirements, outcomes: RunOutcomes): string[] {
  const linked = requirements.tickets.filter(({ link }) => link !== undefined);
  const worstFirst = linked.toSorted((a, b) => states.indexOf(a.state) - states.indexOf(b.state));
  const lines = worstFirst
    .slice(0, maxListed)
    .map(({ heading, link, scenarios, gaps, leftOut }) => {
      const results = scenarios.flatMap((scenario) => outcomes.resultsOf(scenario));
      const parts = [
        results.length > 0 && outcomes.tally(results),
        leftOut > 0 && `${leftOut} not selected`,
        gaps.length > 0 && (results.length > 0 ? 'partly not covered' : 'not covered'),
      ];
      return `- ${tagText(heading.name, link)}: ${parts.filter(Boolean).join(', ')}`;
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

function skippedRows(scenario: ScenarioResult): string[][] {
  const { whySkipped } = scenario;
  return whySkipped ? [[nameOfResult(scenario), place(scenario), whySkipped]] : [];
}
