import type { FeatureModel, Line, Passage, StoryModel } from '../model.js';
import { model } from './dom.js';

export interface Entry {
  feature: FeatureModel;
  story: StoryModel;
  tags: string[];
  text?: string;
}

export interface Filters {
  query: string;
  tag: string;
  page: string;
  result: string;
}

export const entries: Entry[] = model.features.flatMap((feature) =>
  feature.stories.map((story) => ({
    feature,
    story,
    tags: [feature, story.rule, story, ...story.examples].flatMap((title) => title?.tags ?? []),
  })),
);

/** An outline is shown once, but counts as its rows. */
export function scenariosIn(some: Entry[]): number {
  const rowsOf = ({ story }: Entry): number =>
    story.examples.reduce((sum, { rows }) => sum + rows.length, 0);
  return some.reduce((sum, entry) => sum + (rowsOf(entry) || 1), 0);
}

const fold = (text: string): string => text.normalize().toLowerCase();

function lineText({ text, table, docString, error, lines }: Line): string {
  const inner = lines?.map(lineText).join(' ');
  return [text, table?.join(' '), docString, error, inner].join(' ');
}

function passageText({ page = '', steps }: Passage): string {
  const texts = steps.map(({ written, lines }) => `${written} ${lines.map(lineText).join(' ')}`);
  return `${page} ${texts.join(' ')}`;
}

/** All that a search looks through. It is put together on first use. */
export function textOf(entry: Entry): string {
  entry.text ??= fold(searchableTexts(entry).join(' '));
  return entry.text;
}

function searchableTexts({ feature, story, tags }: Entry): string[] {
  const titles = [feature, story.rule, story].map((title) =>
    title ? `${title.name} ${title.description}` : '',
  );
  const examples = story.examples.map(({ rows }) => rows.join(' '));
  const attempts = story.results?.flatMap((result) => result.attempts) ?? [];
  const passages = [story, ...attempts].flatMap((told) => told.passages ?? []);
  return [...titles, ...tags, ...examples, ...passages.map(passageText)];
}

export function matching({ query, tag, page, result }: Filters): Entry[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return entries.filter(
    (entry) =>
      (!tag || entry.tags.includes(tag)) &&
      (!page || entry.story.pages.includes(page)) &&
      (!result || entry.story.results?.some(({ outcome }) => outcome === result)) &&
      words.every((each) => textOf(entry).includes(each)),
  );
}
