import { plural } from '../../base/text.js';
import { codeBlock, plain } from '../markdown-text.js';
import { oneLine } from '../show.js';
import { isUnchanged, type Changes, type Hunk, type ScenarioName } from './changes.js';

interface Entry {
  label: string;
  subject: string;
  lines?: Hunk;
  reaches?: string[];
}

/** GitHub refuses a comment of more than 65,536 characters. */
const commentLimit = 60_000;
const maxListedInComment = 20;
const noChange = 'No change in behaviour.';

const titleOf = ({ feature, name }: ScenarioName): string => oneLine(`${feature} › ${name}`);
const hunkText = (lines: Hunk): string[] => lines.map(({ sign, text }) => `${sign} ${text}`);

function entriesOf({ shared, changed, renamed, added, removed }: Changes): Entry[] {
  return [
    ...shared.map(({ cause, lines, scenarios }) => ({
      label: 'Changed',
      subject: oneLine(cause ?? 'Shared steps'),
      lines,
      reaches: scenarios.map(titleOf),
    })),
    ...changed.map((scenario) => ({
      label: 'Changed',
      subject: titleOf(scenario),
      lines: scenario.lines,
    })),
    ...renamed.map((scenario) => ({
      label: 'Renamed',
      subject: `${titleOf({ ...scenario, name: scenario.from })} → ${oneLine(scenario.name)}`,
    })),
    ...removed.map((scenario) => ({ label: 'Removed', subject: titleOf(scenario) })),
    ...added.map((scenario) => ({
      label: 'Added',
      subject: titleOf(scenario),
      lines: scenario.lines,
    })),
  ];
}

function summaryOf({ shared, changed, renamed, added, removed }: Changes): string {
  const touched = new Set(
    [...changed, ...shared.flatMap(({ scenarios }) => scenarios)].map(
      ({ file, line, name }) => `${file}:${line}:${name}`,
    ),
  );
  const counts = {
    added: added.length,
    removed: removed.length,
    renamed: renamed.length,
    changed: touched.size,
  };
  return `Scenarios: ${Object.entries(counts)
    .flatMap(([what, count]) => (count ? `${count} ${what}` : []))
    .join(', ')}.`;
}

export function diffText(changes: Changes): string {
  if (isUnchanged(changes)) return `${noChange}\n`;
  const blocks = entriesOf(changes).map(({ label, subject, lines = [], reaches }) =>
    [
      `${label}: ${subject}`,
      ...hunkText(lines),
      ...(reaches
        ? [
            `Reaches ${plural(reaches.length, 'scenario')}:`,
            ...reaches.map((title) => `  ${title}`),
          ]
        : []),
    ].join('\n  '),
  );
  return `${[...blocks, summaryOf(changes)].join('\n\n')}\n`;
}

export function diffMarkdown(changes: Changes): string {
  if (isUnchanged(changes)) return `${noChange}\n`;
  const entries = entriesOf(changes);
  let text = `### What this change does\n\n${summaryOf(changes)}\n`;
  for (const [index, { label, subject, lines, reaches = [] }] of entries.entries()) {
    const listed = reaches.slice(0, maxListedInComment).map((title) => `- ${plain(title)}`);
    if (reaches.length > listed.length) listed.push(`- and ${reaches.length - listed.length} more`);
    const parts = [
      `**${label}:** ${plain(subject)}`,
      lines && codeBlock(hunkText(lines).join('\n'), 'diff').join('\n'),
      listed.length > 0 && `Reaches ${plural(reaches.length, 'scenario')}:\n\n${listed.join('\n')}`,
    ];
    const block = `\n${parts.filter(Boolean).join('\n\n')}\n`;
    if (text.length + block.length > commentLimit)
      return `${text}\n${plural(entries.length - index, 'more change')} did not fit. \`readthrough diff\` shows them all.\n`;
    text += block;
  }
  return text;
}
