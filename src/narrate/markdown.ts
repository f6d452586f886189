import path from 'node:path';
import { scenarioExtension } from '../source/outline.js';
import type { Language } from './language.js';
import { codeBlock, link, paragraphs, plain, table, tagText } from './markdown-text.js';
import type { Chapter, Narrative, Story, Title } from './narrative.js';
import type { NarratedStep, Sentence } from './narrator.js';
import { runsByPage } from './page-runs.js';

export const markdownMarker =
  '<!-- Written by `readthrough narrate`. Edit the scenarios, not this file. -->';

/**
 * Each feature gets a file, and README.md is their index. They hold no line numbers or dates, so they change
 * only when behaviour does.
 */
export function markdownFiles(
  { setUp, chapters, links, narrator: { language } }: Narrative,
  featuresFolder: string,
): Map<string, string> {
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
    files.set(name, join([markdownMarker, ...chapterBlocks(chapter, { language, links }, 1)]));
    const tags = chapter.tags.map((tag) => tagText(tag, links.get(tag))).join(' ');
    const row = `- ${link(chapter.name || stem, name)}: ${scenarioCount([chapter], language)}`;
    return tags ? `${row} ${tags}` : row;
  });
  const title = `# ${language.word('narrative')}`;
  const index = join([
    markdownMarker,
    title,
    summary(chapters, language),
    rows.join('\n'),
    ...setUpBlocks(setUp, language),
  ]);
  return files.set('README.md', index);
}

export function markdownDocument({
  setUp,
  chapters,
  links,
  narrator: { language },
}: Narrative): string {
  return join([
    markdownMarker,
    `# ${language.word('narrative')}`,
    summary(chapters, language),
    ...setUpBlocks(setUp, language),
    ...chapters.flatMap((chapter) => chapterBlocks(chapter, { language, links }, 2)),
  ]);
}

function join(blocks: string[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function scenarioCount(chapters: Chapter[], language: Language): string {
  const plans = chapters.flatMap(({ stories }) => stories).flatMap((story) => story.plans);
  return language.word('scenarios', { count: String(plans.length) });
}

function summary(chapters: Chapter[], language: Language): string {
  const features = language.word('features', { count: String(chapters.length) });
  return `${features} · ${scenarioCount(chapters, language)}`;
}

interface Wording {
  language: Language;
  links: Narrative['links'];
}

function heading(
  level: number,
  label: string,
  { name, description, tags }: Title,
  links: Wording['links'],
): string[] {
  return [
    `${'#'.repeat(level)} ${label}${name && `: ${plain(name)}`}`,
    tags.map((tag) => tagText(tag, links.get(tag))).join(' '),
    ...paragraphs(description),
  ];
}

function chapterBlocks(chapter: Chapter, { language, links }: Wording, level: number): string[] {
  const stories = chapter.stories.flatMap((story, index) => {
    const { rule } = story;
    if (!rule) return storyBlocks(story, { language, links }, level + 1);
    const previousRule = chapter.stories[index - 1]?.rule;
    const startsRule = JSON.stringify(rule) !== JSON.stringify(previousRule);
    const ruleHeading = startsRule ? heading(level + 1, language.word('rule'), rule, links) : [];
    return [...ruleHeading, ...storyBlocks(story, { language, links }, level + 2)];
  });
  return [...heading(level, language.word('feature'), chapter, links), ...stories];
}

function storyBlocks(story: Story, { language, links }: Wording, level: number): string[] {
  const label = language.word(story.examples.length > 0 ? 'outline' : 'scenario');
  const examples = story.examples.flatMap((block) => [
    ...heading(level + 1, language.word('examples'), block, links),
    table(block.columns, block.rows).join('\n'),
  ]);
  return [...heading(level, label, story, links), ...passageBlocks(story, language), ...examples];
}

function setUpBlocks(setUp: Story | undefined, language: Language): string[] {
  return setUp ? [`## ${language.word('setUp')}`, ...passageBlocks(setUp, language)] : [];
}

function passageBlocks(story: Story, language: Language): string[] {
  return runsByPage(story.steps).flatMap(({ page, steps }) => {
    const where = page === undefined ? '' : `_${plain(language.word('onPage', { page }))}_`;
    const lines = steps.flatMap((step) => stepLines(step, page));
    return [where, lines.join('\n').trimEnd()];
  });
}

function stepLines({ written, sentences }: NarratedStep, page: string | undefined): string[] {
  const lines = sentences.flatMap((sentence) => sentenceLines(sentence, page));
  return written ? [`- **${plain(written.trim())}**`, ...lines.map(indented)] : lines;
}

function sentenceLines(sentence: Sentence, page: string | undefined): string[] {
  const [header, ...rows] = sentence.table ?? [];
  const inner = [
    ...(header ? ['', ...table(header, rows), ''] : []),
    ...(sentence.docString === undefined ? [] : ['', ...codeBlock(sentence.docString), '']),
    ...(sentence.sentences?.flatMap((each) => sentenceLines(each, page)) ?? []),
  ];
  return [
    `- ${plain(sentence.page === page ? sentence.short : sentence.text)}`,
    ...inner.map(indented),
  ];
}

function indented(line: string): string {
  return line && `  ${line}`;
}
