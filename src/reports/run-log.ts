import { plural } from '../base/text.js';
import { plain, table } from '../narrate/markdown-text.js';
import type { Outcome, RunResults, ScenarioResult } from '../run/results.js';
import { oneLine } from '../narrate/show.js';

/** Every sentence that ran, with its time of day and its duration. */
export function runLog({ scenarios }: RunResults): string {
  const blocks = scenarios.flatMap((scenario) =>
    scenario.attempts.map(({ status, steps, errors }, retry) => {
      const title = `${scenario.file}:${scenario.line} ${oneLine(scenario.title)}${scenario.project && ` [${scenario.project}]`}${retry ? ` (retry ${retry})` : ''}: ${status}`;
      const lines = steps.flatMap(({ start, duration, depth, status: result, sentence, actual, error, notes = [] }) => [
        `${new Date(start).toISOString()} ${result.padEnd(11)} ${`${duration} ms`.padStart(9)}  ${'  '.repeat(depth)}${actual?.text ?? sentence}`,
        ...[...notes, ...(error?.split('\n') ?? [])].map((line) => `${' '.repeat(50 + depth * 2)}${line}`),
      ]);
      return [title, ...lines, ...errors.map((error) => `  ${error.split('\n')[0]}`)].join('\n');
    }),
  );
  return `${blocks.join('\n\n')}\n`;
}

export function countOutcomes({ scenarios }: RunResults): Record<Outcome, number> {
  const counts = { passed: 0, failed: 0, flaky: 0, skipped: 0 };
  for (const { outcome } of scenarios) counts[outcome]++;
  return counts;
}

export function tally(results: RunResults): string {
  return Object.entries(countOutcomes(results))
    .filter(([, count], index) => count > 0 || index < 2)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(', ');
}

const maxListed = 50;

/** The job summary of a CI run, in Markdown. */
export function runSummary(results: RunResults, replay: string): string {
  const row = ({ title, file, line, project, attempts }: ScenarioResult): string[] => {
    const attempt = attempts.find(({ status }) => status !== 'passed');
    const step = attempt?.steps.findLast(({ error, status }) => error ?? status === 'interrupted');
    const reason = [step?.actual?.text, step?.error ?? attempt?.errors[0] ?? 'It passed, but is tagged @fail.']
      .filter(Boolean)
      .join(' ');
    return [title + (project && ` [${project}]`), `${file}:${line}`, reason.replace(/\s+/g, ' ').slice(0, 300)];
  };
  const section = (title: string, outcome: Outcome): string[] => {
    const listed = results.scenarios.filter((each) => each.outcome === outcome);
    const more = listed.length > maxListed ? [`And ${listed.length - maxListed} more.`] : [];
    return listed.length === 0
      ? []
      : [
          `### ${title}`,
          table(['Scenario', 'Where', 'What happened'], listed.slice(0, maxListed).map(row)).join('\n'),
          ...more,
        ];
  };
  const blocks = [
    `## Readthrough: ${tally(results)}`,
    `${plural(results.scenarios.length, 'scenario')} in ${(results.duration / 1000).toFixed(1)} s. ${plain(replay)}`.trim(),
    ...results.errors.map((error) => plain(error.split('\n')[0] ?? '')),
    ...section('Failed', 'failed'),
    ...section('Flaky: passed only on a retry', 'flaky'),
  ];
  return `${blocks.join('\n\n')}\n`;
}
