import path from 'node:path';
import { scenarioExtension } from '../source/outline.js';
import type { Language } from './language.js';
import { descriptionBlocks } from './markdown-prose.js';
import { codeBlock, link, plain, table, tagText } from './markdown-text.js';
import type { Chapter, Narrative, Story, Title } from './narrative.js';
import type { Sentence } from './narrator.js';
import { countsOf } from './outcomes.js';
import { isColumn, runsByPage } from './page-runs.js';
import { notCovered } from './requirements.js';

export const markdownMarker =
  '<!-- Written by `readthrough narrate`. Edit the scenarios, not this file. -->';

/**
 * Each feature gets a file, and README.md is their index. They hold no line numbers or dates, so they change
 * only when behaviour does.
 */
export function markdownFiles(narrative: Narrative, featuresFolder: string): Map<string, string> {
  const {
    setUp,
    chapters,
    links,
    narrator: { language },
  } = narrative;
  const files = new Map([['README.md', '']]);
  const taken = new Set(['readme.md']);
  const rows = chapters.map((chapter) => {
    const stem = path.posix
      .relative(featuresFolder, chapter.file)
      .replace(scenarioExtension, '')
      .replaceAll('../', '');
    let name = `${stem}.md`;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}-${number}.md`;
    taken.add(name.toLowerCase());
    files.set(name, join([markdownMarker, ...chapterBlocks(chapter, narrative, 1)]));
    const tags = chapter.tags.map((tag) => tagText(tag, links.get(tag))).join(' ');
    const row = `- ${link(chapter.name || stem, name)}: ${scenarioCount([chapter], language)}`;
    return tags ? `${row} ${tags}` : row;
  });
  const title = `# ${language.word('narrative')}`;
  const index = join([
    markdownMarker,
    title,
    summary(narrative),
    rows.join('\n'),
    ...gapBlocks(narrative),
    ...setUpBlocks(setUp, language),
  ]);
  return files.set('README.md', index);
}

export function markdownDocument(narrative: Narrative): string {
  const {
    setUp,
    chapters,
    narrator: { language },
  } = narrative;
  return join([
    markdownMarker,
    `# ${language.word('narrative')}`,
    summary(narrative),
    ...gapBlocks(narrative),
    ...setUpBlocks(setUp, language),
    ...chapters.flatMap((chapter) => chapterBlocks(chapter, narrative, 2)),
  ]);
}

function join(blocks: string[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function scenarioCount(chapters: Chapter[], language: Language): string {
  const plans = chapters.flatMap(({ stories }) => stories).flatMap((story) => story.plans);
  return language.word('scenarios', { count: String(plans.length) });
}

function summary(narrative: Narrative): string {
  const {
    chapters,
    narrator: { language },
  } = narrative;
  const features = language.word('features', { count: String(chapters.length) });
  const stories = chapters.flatMap((chapter) => chapter.stories);
  const counts = unusualOutcomes(stories, narrative).map(([words, count]) => `${words}: ${count}`);
  return [features, scenarioCount(chapters, language), ...counts].join(' · ');
}

/** These are the outcomes of the scenarios that are not simply automated, in words. */
function unusualOutcomes(
  stories: Story[],
  { outcomesOf, narrator }: Narrative,
): [string, number][] {
  const plans = stories.flatMap((story) => story.plans);
  const counts = countsOf(plans.flatMap(({ scenario }) => outcomesOf(scenario)));
  const unusual = counts.filter(([outcome]) => outcome !== 'automated');
  return unusual.map(([outcome, count]) => [plain(narrator.language.word(outcome)), count]);
}

function gapBlocks({ requirements, narrator: { language } }: Narrative): string[] {
  const items = notCovered(requirements).map(
    ({ feature, rule }) => `- ${plain(rule ? `${feature.name} › ${rule.name}` : feature.name)}`,
  );
  return items.length > 0 ? [`## ${language.word('notCovered')}`, items.join('\n')] : [];
}

function heading(
  level: number,
  label: string,
  { name, description, tags }: Title,
  links: Narrative['links'],
): string[] {
  return [
    `${'#'.repeat(level)} ${label}${name && `: ${plain(name)}`}`,
    tags.map((tag) => tagText(tag, links.get(tag))).join(' '),
    ...descriptionBlocks(description),
  ];
}

function chapterBlocks(chapter: Chapter, narrative: Narrative, level: number): string[] {
  const {
    links,
    narrator: { language },
  } = narrative;
  const stories = chapter.stories.flatMap((story, index) => {
    const { rule } = story;
    if (!rule) return storyBlocks(story, narrative, level + 1);
    const previousRule = chapter.stories[index - 1]?.rule;
    const startsRule = JSON.stringify(rule) !== JSON.stringify(previousRule);
    const ruleHeading = startsRule ? heading(level + 1, language.word('rule'), rule, links) : [];
    return [...ruleHeading, ...storyBlocks(story, narrative, level + 2)];
  });
  const uncovered = `**${language.word('notCovered')}.** ${language.word('noScenario')}`;
  const gaps = chapter.gaps.flatMap((rule) => [
    ...heading(level + 1, language.word('rule'), rule, links),
    uncovered,
  ]);
  const body = [...stories, ...gaps];
  return [
    ...heading(level, language.word('feature'), chapter, links),
    ...(body.length > 0 ? body : [uncovered]),
  ];
}

function storyBlocks(story: Story, narrative: Narrative, level: number): string[] {
  const {
    links,
    narrator: { language },
  } = narrative;
  const label = language.word(story.examples.length > 0 ? 'outline' : 'scenario');
  const examples = story.examples.flatMap((block) => [
    ...heading(level + 1, language.word('examples'), block, links),
    table(block.columns, block.rows).join('\n'),
  ]);
  const { length: rows } = story.plans;
  const outcomes = unusualOutcomes([story], narrative).map(([words, count]) =>
    count === rows
      ? `**${words}.**`
      : `**${words}: ${language.word('showing', { shown: String(count), total: String(rows) })}.**`,
  );
  return [
    ...heading(level, label, { ...story, name: story.title }, links),
    outcomes.join(' '),
    ...passageBlocks(story, language),
    ...examples,
  ];
}

function setUpBlocks(setUp: Story | undefined, language: Language): string[] {
  return setUp ? [`## ${language.word('setUp')}`, ...passageBlocks(setUp, language)] : [];
}

function passageBlocks(story: Story, language: Language): string[] {
  const sentences = story.steps.flatMap((step) => step.sentences);
  return runsByPage(sentences).flatMap(({ page, steps }) => {
    const place =
      page && (isColumn(page) ? language.word('onEachPage') : language.word('onPage', { page }));
    const lines = steps.flatMap((sentence) => sentenceLines(sentence, page));
    return [place ? `_${plain(place)}_` : '', lines.join('\n').trimEnd()];
  });
}

/** A check is set in bold. */
function sentenceLines(sentence: Sentence, page: string | undefined): string[] {
  const [header, ...rows] = sentence.table ?? [];
  const inner = [
    ...(header ? ['', ...table(header, rows), ''] : []),
    ...(sentence.docString === undefined ? [] : ['', ...codeBlock(sentence.docString), '']),
    ...(sentence.sentences?.flatMap((each) => sentenceLines(each, page)) ?? []),
  ];
  const text = plain(sentence.page === page ? sentence.short : sentence.text).trim();
  return [sentence.isCheck ? `- **${text}**` : `- ${text}`, ...inner.map(indented)];
}

function indented(line: string): string {
  return line && `  ${line}`;
}
