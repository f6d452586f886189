// Writes changes for a terminal, or as a comment on a pull request.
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
  const scenarios = [...changed, ...shared.flatMap((change) => change.scenarios)];
  const touched = new Set(scenarios.map(({ file, line, name }) => `${file}:${line}:${name}`));
  const counts = {
    added: added.length,
    removed: removed.length,
    renamed: renamed.length,
    changed: touched.size,
  };
  const parts = Object.entries(counts).flatMap(([what, count]) =>
    count ? `${count} ${what}` : [],
  );
  return `Scenarios: ${parts.join(', ')}.`;
}

function textBlock({ label, subject, lines = [], reaches }: Entry): string {
  const block = [`${label}: ${subject}`, ...hunkText(lines)];
  if (reaches) {
    block.push(`Reaches ${plural(reaches.length, 'scenario')}:`);
    for (const title of reaches) block.push(`  ${title}`);
  }
  return block.join('\n  ');
}

function markdownBlock({ label, subject, lines, reaches = [] }: Entry): string {
  const parts = [`**${label}:** ${plain(subject)}`];
  if (lines) parts.push(codeBlock(hunkText(lines).join('\n'), 'diff').join('\n'));
  if (reaches.length > 0) {
    const listed = reaches.slice(0, maxListedInComment).map((title) => `- ${plain(title)}`);
    if (reaches.length > listed.length) listed.push(`- and ${reaches.length - listed.length} more`);
    parts.push(`Reaches ${plural(reaches.length, 'scenario')}:`, listed.join('\n'));
  }
  return `\n${parts.join('\n\n')}\n`;
}

export function diffText(changes: Changes): string {
  if (isUnchanged(changes)) return `${noChange}\n`;
  const blocks = entriesOf(changes).map(textBlock);
  return `${[...blocks, summaryOf(changes)].join('\n\n')}\n`;
}

export function diffMarkdown(changes: Changes): string {
  if (isUnchanged(changes)) return `${noChange}\n`;
  const entries = entriesOf(changes);
  let text = `### What this change does\n\n${summaryOf(changes)}\n`;
  for (const [index, entry] of entries.entries()) {
    const block = markdownBlock(entry);
    if (text.length + block.length > commentLimit)
      return `${text}\n${plural(entries.length - index, 'more change')} did not fit. \`readthrough diff\` shows them all.\n`;
    text += block;
  }
  return text;
}
