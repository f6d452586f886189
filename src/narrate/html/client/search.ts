import type { Prose } from '../../prose.js';
import type { FeatureModel, Line, Passage, StoryModel } from '../model.js';
import { model } from './dom.js';

export interface Entry {
  feature: FeatureModel;
  story: StoryModel;
  tags: string[];
  text?: string;
}

export type Filters = {
  search: string;
  tag: string;
  page: string;
  /** The result is an outcome or a trend. */
  result: string;
  feature: string;
};

const hasFailed = ({ results }: StoryModel): boolean =>
  results.some(({ outcome }) => outcome === 'failed');
const failedFirst = <Item>(items: Item[], isFailed: (item: Item) => boolean): Item[] =>
  items.toSorted((a, b) => Number(isFailed(b)) - Number(isFailed(a)));

export const entries: Entry[] = failedFirst(model.features, ({ stories }) =>
  stories.some(hasFailed),
).flatMap((feature) =>
  failedFirst(feature.stories, hasFailed).map((story) => ({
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

export function wordsOf(search: string): string[] {
  return fold(search).split(/\s+/).filter(Boolean);
}

function proseText(prose: Prose = []): string {
  return prose.map((node) => (typeof node === 'string' ? node : proseText(node.content))).join(' ');
}

function lineText({ text, table, docString, error, lines }: Line): string {
  const inner = lines?.map(lineText).join(' ');
  return [text, table?.join(' '), docString, error, inner].join(' ');
}

function passageText({ page = '', lines }: Passage): string {
  return `${page} ${lines.map(lineText).join(' ')}`;
}

/** The text that a search looks through is put together on first use. */
export function textOf(entry: Entry): string {
  entry.text ??= fold(searchableTexts(entry).join(' '));
  return entry.text;
}

function searchableTexts({ feature, story, tags }: Entry): string[] {
  const titles = [feature, story.rule, story].map((title) =>
    title ? `${title.name} ${proseText(title.prose)}` : '',
  );
  const examples = story.examples.map(({ rows }) => rows.join(' '));
  const attempts = story.results.flatMap((result) => result.attempts);
  const passages = [story, ...attempts].flatMap((narrated) => narrated.passages ?? []);
  return [...titles, ...tags, ...examples, ...passages.map(passageText)];
}

export function matching({ search, tag, page, result, feature }: Filters): Entry[] {
  const words = wordsOf(search);
  return entries.filter(
    (entry) =>
      (!tag || entry.tags.includes(tag)) &&
      (!page || entry.story.pages.includes(page)) &&
      (!feature || entry.feature.id === feature) &&
      (!result ||
        entry.story.results.some(({ outcome, trend }) => outcome === result || trend === result)) &&
      words.every((each) => textOf(entry).includes(each)),
  );
}
