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
  return `${text} ${table?.join(' ') ?? ''} ${docString ?? ''} ${error ?? ''} ${lines?.map(lineText).join(' ') ?? ''}`;
}

function passageText({ page = '', steps }: Passage): string {
  return `${page} ${steps.map(({ written, lines }) => `${written} ${lines.map(lineText).join(' ')}`).join(' ')}`;
}

export function textOf(entry: Entry): string {
  const { feature, story, tags } = entry;
  return (entry.text ??= fold(
    [
      ...[feature, story.rule, story].map((title) =>
        title ? `${title.name} ${title.description}` : '',
      ),
      ...tags,
      ...story.examples.map(({ rows }) => rows.join(' ')),
      ...[story, ...(story.results?.flatMap(({ attempts }) => attempts) ?? [])].flatMap(
        ({ passages = [] }) => passages.map(passageText),
      ),
    ].join(' '),
  ));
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
