// This file formats changes for a terminal, as JSON, or as a comment on a pull request.
import { oneLine } from '../../base/printing.js';
import { plural } from '../../base/text.js';
import { configFiles } from '../../catalog/config.js';
import { codeBlock, plain } from '../markdown-text.js';
import { isUnchanged, type Changes, type Hunk, type ScenarioName } from './changes.js';

import type { Finding } from './changes.js';

export interface Entry {
  label: string;
  pictures?: Finding['pictures'];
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

/** The verdict is one line that says whether the suite proves less than before. */
export function verdictOf(changes: Changes): string {
  const { weaker, stronger, other, locators } = changes;
  if (isUnchanged(changes)) return noChange;
  if (weaker.length > 0)
    return `Weaker: the suite now proves less, in ${plural(weaker.length, 'way')}.`;
  const isUnjudged = other.length + locators.length > 0;
  if (stronger.length > 0)
    return `Stronger: the suite now proves more${isUnjudged ? ', and has other changes to look at' : ''}.`;
  return isUnjudged
    ? 'Different: no check was removed or loosened, and there are changes to look at.'
    : 'Different: no check was removed or loosened.';
}

/** The JSON output gives a finding and its scenarios as one text. */
export function findingText({ text, scenarios = [] }: Finding): string {
  const listed = scenarios.slice(0, 3).map(titleOf).join('; ');
  const more = scenarios.length > 3 ? `, and ${scenarios.length - 3} more` : '';
  return listed ? `${text} (${listed}${more})` : text;
}

export function diffJson(changes: Changes): object {
  const { weaker, stronger, other, locators, ...sentences } = changes;
  const brief = (finding: Finding): object => ({ text: findingText(finding), file: finding.file });
  return {
    ...sentences,
    weaker: weaker.map(brief),
    stronger: stronger.map(brief),
    other: [...other, ...locators].map((finding) => ({ ...brief(finding), lines: finding.lines })),
  };
}

/**
 * Weaker findings come first. A stronger one is listed only if it is about the config or the whole project,
 * since the others show in the changed sentences.
 */
export function entriesOf({
  weaker,
  stronger,
  other,
  locators,
  shared,
  changed,
  renamed,
  added,
  removed,
}: Changes): Entry[] {
  const labelled =
    (label: string) =>
    ({ text, lines, scenarios, pictures }: Finding): Entry => ({
      label,
      subject: oneLine(text),
      lines,
      pictures,
      reaches: scenarios?.map(titleOf),
    });
  return [
    ...weaker.map(labelled('Weaker')),
    ...stronger
      .filter(({ file, scenarios }) => !scenarios || configFiles.includes(file))
      .map(labelled('Stronger')),
    ...[...other, ...locators].map(labelled('Changed')),
    ...shared.map(({ cause, lines, scenarios }) => ({
      label: 'Changed',
      subject: oneLine(cause ?? 'Shared steps, alike in several scenarios'),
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

export function summaryOf({ shared, other, changed, renamed, added, removed }: Changes): string {
  const scenarios = [
    ...changed,
    ...[...shared, ...other].flatMap((change) => change.scenarios ?? []),
  ];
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
  return parts.length > 0
    ? `Scenarios: ${parts.join(', ')}.`
    : 'These changes lie outside the steps of the scenarios.';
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
  return `${[verdictOf(changes), ...blocks, summaryOf(changes)].join('\n\n')}\n`;
}

export function diffMarkdown(changes: Changes): string {
  if (isUnchanged(changes)) return `${noChange}\n`;
  const entries = entriesOf(changes);
  let text = `### ${verdictOf(changes)}\n\n${summaryOf(changes)}\n`;
  for (const [index, entry] of entries.entries()) {
    const block = markdownBlock(entry);
    if (text.length + block.length > commentLimit)
      return `${text}\n${plural(entries.length - index, 'more change')} did not fit. \`readthrough diff\` shows them all.\n`;
    text += block;
  }
  return text;
}
