import path from 'node:path';
import { scenarioExtension } from '../source/outline.js';
import type { Language } from './language.js';
import { code, codeBlock, link, paragraphs, plain, table } from './markdown-text.js';
import type { Chapter, Narrative, Story, Title } from './narrative.js';
import type { Sentence, ToldStep } from './narrator.js';
import { runsByPage } from './page-runs.js';

export const markdownMarker =
  '<!-- Written by `readthrough narrate`. Edit the scenarios, not this file. -->';

/** One file per feature, and README.md as their index. No line number or date is in them, so they change only with behaviour. */
export function markdownFiles(
  { chapters, narrator: { language } }: Narrative,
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
    files.set(name, join([markdownMarker, ...chapterBlocks(chapter, language, 1)]));
    const tags = chapter.tags.map(code).join(' ');
    return `- ${link(chapter.name || stem, name)}: ${language.word('scenarios', { count: String(scenarioCount([chapter])) })}${tags && ` ${tags}`}`;
  });
  return files.set(
    'README.md',
    join([
      markdownMarker,
      `# ${language.word('narrative')}`,
      summary(chapters, language),
      rows.join('\n'),
    ]),
  );
}

export function markdownDocument({ chapters, narrator: { language } }: Narrative): string {
  return join([
    markdownMarker,
    `# ${language.word('narrative')}`,
    summary(chapters, language),
    ...chapters.flatMap((chapter) => chapterBlocks(chapter, language, 2)),
  ]);
}

function join(blocks: string[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function scenarioCount(chapters: Chapter[]): number {
  return chapters
    .flatMap(({ stories }) => stories)
    .reduce((sum, { plans }) => sum + plans.length, 0);
}

function summary(chapters: Chapter[], language: Language): string {
  return `${language.word('features', { count: String(chapters.length) })} · ${language.word('scenarios', { count: String(scenarioCount(chapters)) })}`;
}

function heading(level: number, label: string, { name, description, tags }: Title): string[] {
  return [
    `${'#'.repeat(level)} ${label}${name && `: ${plain(name)}`}`,
    tags.map(code).join(' '),
    ...paragraphs(description),
  ];
}

function chapterBlocks(chapter: Chapter, language: Language, level: number): string[] {
  const stories = chapter.stories.flatMap((story, index) => {
    const startsRule =
      story.rule && JSON.stringify(story.rule) !== JSON.stringify(chapter.stories[index - 1]?.rule);
    return [
      ...(startsRule ? heading(level + 1, language.word('rule'), story.rule!) : []),
      ...storyBlocks(story, language, level + (story.rule ? 2 : 1)),
    ];
  });
  return [...heading(level, language.word('feature'), chapter), ...stories];
}

function storyBlocks(story: Story, language: Language, level: number): string[] {
  return [
    ...heading(level, language.word(story.examples.length > 0 ? 'outline' : 'scenario'), story),
    ...runsByPage(story.steps).flatMap(({ page, steps }) => [
      page === undefined ? '' : `_${plain(language.word('onPage', { page }))}_`,
      steps
        .flatMap((step) => stepLines(step, page))
        .join('\n')
        .trimEnd(),
    ]),
    ...story.examples.flatMap((block) => [
      ...heading(level + 1, language.word('examples'), block),
      table(block.columns, block.rows).join('\n'),
    ]),
  ];
}

function stepLines({ written, sentences }: ToldStep, page: string | undefined): string[] {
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
