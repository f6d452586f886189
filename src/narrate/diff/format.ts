// This file formats changes for a terminal, as JSON, or as a comment on a pull request.
import { oneLine } from '../../base/printing.js';
import { counted, translate } from '../../base/reasons.js';
import { configFiles } from '../../catalog/config.js';
import { codeBlock, plain } from '../markdown-text.js';
import {
  isUnchanged,
  verdictOf,
  type Changes,
  type Finding,
  type Hunk,
  type ScenarioName,
} from './changes.js';

export interface Entry {
  label: 'Weaker' | 'Review' | 'Stronger' | 'Changed' | 'Renamed' | 'Removed' | 'Added';
  pictures?: Finding['pictures'];
  subject: string;
  lines?: Hunk;
  reaches?: string[];
}

/** GitHub refuses a comment of more than 65,536 characters. */
const commentLimit = 60_000;
const maxListedInComment = 20;

const titleOf = ({ feature, name }: ScenarioName): string => oneLine(`${feature} › ${name}`);
const hunkText = (lines: Hunk): string[] => lines.map(({ sign, text }) => `${sign} ${text}`);

/** The first line gives the verdict. It never reassures about a change that was not judged. */
export function headlineOf(changes: Changes): string {
  const { weaker, review, stronger, other, locators } = changes;
  const { length: unjudged } = [...other, ...locators].filter(({ isHarmless }) => !isHarmless);
  const notJudged = translate`${counted(unjudged, 'change')} could not be judged, so look below`;
  switch (verdictOf(changes)) {
    case 'weaker': {
      const more =
        review.length > 0
          ? translate` Besides that, ${counted(review.length, 'change')} to review.`
          : '';
      return translate`Weaker: the suite now proves less, in ${counted(weaker.length, 'way')}.${more}`;
    }
    case 'review':
      return translate`Needs review: the suite may now prove less, after ${counted(review.length, 'change')} to what it expects.`;
    case 'stronger':
      return unjudged > 0
        ? translate`Stronger in ${counted(stronger.length, 'way')}, but ${notJudged}.`
        : translate`Stronger: the suite now proves more.`;
    case 'different':
      return unjudged > 0
        ? translate`Different: ${notJudged}.`
        : translate`Different: no check was removed or loosened.`;
    case 'none':
      return translate`No change in behaviour.`;
  }
}

/** The JSON output gives a finding and its scenarios as one text. */
export function findingText({ text, scenarios = [] }: Finding): string {
  const listed = scenarios.slice(0, 3).map(titleOf).join('; ');
  const more = scenarios.length > 3 ? translate`, and ${scenarios.length - 3} more` : '';
  return listed ? `${text} (${listed}${more})` : text;
}

export function diffJson(changes: Changes): object {
  const { weaker, review, stronger, other, locators, ...sentences } = changes;
  const brief = (finding: Finding): object => ({ text: findingText(finding), file: finding.file });
  // `other` has every change that no sentence shows, unless it is weaker.
  const unseen = [...review, ...stronger].filter((finding) => finding.unseen);
  return {
    verdict: verdictOf(changes),
    ...sentences,
    weaker: weaker.map(brief),
    review: review.map(brief),
    stronger: stronger.map(brief),
    other: [...unseen, ...other, ...locators].map((finding) => ({
      ...brief(finding),
      lines: finding.lines,
    })),
  };
}

/**
 * Weaker findings come first, and then those that need review. A stronger one is listed only if it is about a file,
 * the config or the whole project, since the others show in the changed sentences.
 */
export function entriesOf({
  weaker,
  review,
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
    (label: Entry['label']) =>
    ({ text, lines, scenarios, pictures }: Finding): Entry => ({
      label,
      subject: oneLine(text),
      lines,
      pictures,
      reaches: scenarios?.map(titleOf),
    });
  return [
    ...weaker.map(labelled('Weaker')),
    ...review.map(labelled('Review')),
    ...stronger
      .filter(
        ({ file, scenarios, unseen }) =>
          !scenarios || unseen !== undefined || configFiles.includes(file),
      )
      .map(labelled('Stronger')),
    ...[...other, ...locators].map(labelled('Changed')),
    ...shared.map(({ cause, lines, scenarios }): Entry => ({
      label: 'Changed',
      subject: oneLine(cause ?? translate`The same change in several scenarios`),
      lines,
      reaches: scenarios.map(titleOf),
    })),
    ...changed.map((scenario): Entry => ({
      label: 'Changed',
      subject: titleOf(scenario),
      lines: scenario.lines,
    })),
    ...renamed.map((scenario): Entry => ({
      label: 'Renamed',
      subject: `${titleOf({ ...scenario, name: scenario.from })} → ${oneLine(scenario.name)}`,
    })),
    ...removed.map((scenario): Entry => ({ label: 'Removed', subject: titleOf(scenario) })),
    ...added.map((scenario): Entry => ({
      label: 'Added',
      subject: titleOf(scenario),
      lines: scenario.lines,
    })),
  ];
}

export function summaryOf(changes: Changes): string {
  const { shared, weaker, review, stronger, other, changed, renamed, added, removed } = changes;
  const unseen = [...weaker, ...review, ...stronger].filter(
    (finding) => finding.unseen === 'other',
  );
  const scenarios = [
    ...changed,
    ...[...shared, ...unseen, ...other].flatMap((change) => change.scenarios ?? []),
  ];
  const touched = new Set(scenarios.map(({ file, line, name }) => `${file}:${line}:${name}`));
  const parts = [
    added.length > 0 && translate`${added.length} added`,
    removed.length > 0 && translate`${removed.length} removed`,
    renamed.length > 0 && translate`${renamed.length} renamed`,
    touched.size > 0 && translate`${touched.size} changed`,
  ].filter(Boolean);
  return parts.length > 0
    ? translate`Scenarios: ${parts.join(', ')}.`
    : translate`These changes lie outside the steps of the scenarios.`;
}

function textBlock({ label, subject, lines = [], reaches }: Entry): string {
  const block = [`${labelText(label)}: ${subject}`, ...hunkText(lines)];
  if (reaches) {
    block.push(reachText(reaches));
    for (const title of reaches) block.push(`  ${title}`);
  }
  return block.join('\n  ');
}

function markdownBlock({ label, subject, lines, reaches = [] }: Entry): string {
  const parts = [`**${labelText(label)}:** ${plain(subject)}`];
  if (lines) parts.push(codeBlock(hunkText(lines).join('\n'), 'diff').join('\n'));
  if (reaches.length > 0) {
    const listed = reaches.slice(0, maxListedInComment).map((title) => `- ${plain(title)}`);
    if (reaches.length > listed.length)
      listed.push(`- ${translate`and ${reaches.length - listed.length} more`}`);
    parts.push(reachText(reaches), listed.join('\n'));
  }
  return `\n${parts.join('\n\n')}\n`;
}

export function diffText(changes: Changes): string {
  if (isUnchanged(changes)) return `${headlineOf(changes)}\n`;
  const blocks = entriesOf(changes).map(textBlock);
  return `${[headlineOf(changes), ...blocks, summaryOf(changes)].join('\n\n')}\n`;
}

export function diffMarkdown(changes: Changes): string {
  if (isUnchanged(changes)) return `${headlineOf(changes)}\n`;
  const entries = entriesOf(changes);
  let text = `### ${headlineOf(changes)}\n\n${summaryOf(changes)}\n`;
  for (const [index, entry] of entries.entries()) {
    const block = markdownBlock(entry);
    if (text.length + block.length > commentLimit)
      return `${text}\n${overflowText(entries.length - index)}\n`;
    text += block;
  }
  return text;
}

function overflowText(count: number): string {
  return count === 1
    ? translate`1 more change did not fit. \`readthrough diff\` shows them all.`
    : translate`${count} more changes did not fit. \`readthrough diff\` shows them all.`;
}

export function labelText(label: Entry['label']): string {
  const texts = {
    Weaker: translate`Weaker`,
    Review: translate`Needs review`,
    Stronger: translate`Stronger`,
    Changed: translate`Changed`,
    Renamed: translate`Renamed`,
    Removed: translate`Removed`,
    Added: translate`Added`,
  };
  return texts[label];
}

export function reachText(scenarios: string[]): string {
  return translate`Reaches ${counted(scenarios.length, 'scenario')}:`;
}
