import { readFileSync } from 'node:fs';
import { packageFile } from '../../base/library.js';
import { nameKey } from '../../base/names.js';
import { escapeHtml } from '../../base/text.js';
import { pageWords } from '../english.js';
import type { Narrative, Story } from '../narrative.js';
import { layOutMap } from './map-layout.js';
import type { Label, PageModel, ResultModel, StoryModel } from './model.js';
import { passagesOf, placesOf } from './passages.js';

/** A run adds its summary and its results to the page. */
export interface RunView {
  summary: NonNullable<PageModel['run']>;
  resultsOf(story: Story): ResultModel[];
  /** This removes secrets from any text of the page. */
  mask(text: string): string;
}

/** These fields of the model hold a picture, a path or a fixed word, which masking would break. */
const unmaskedFields = new Set([
  'source',
  'picture',
  'trace',
  'status',
  'outcome',
  'trend',
  'side',
]);

/** The page is self-contained. Users' text travels as JSON, and is only ever inserted as text. */
export function htmlNarrative(narrative: Narrative, run?: RunView): string {
  const model = modelOf(narrative, run);
  const masking =
    run &&
    ((key: string, value: unknown): unknown =>
      typeof value === 'string' && !unmaskedFields.has(key) ? run.mask(value) : value);
  const asset = (name: string): string => readFileSync(packageFile('dist', name), 'utf8');

  return `<!doctype html>
<html lang="${escapeHtml(narrative.narrator.language.code)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(model.words.narrative)} · Readthrough</title>
<link rel="icon" href="data:,">
<style>${asset('narrative-style.css')}</style>
</head>
<body>
<noscript>This page needs JavaScript. Without it, use: readthrough narrate --format markdown</noscript>
<script type="application/json" id="narrative">${JSON.stringify(model, masking).replaceAll('<', '\\u003c')}</script>
<script>${asset('narrative-client.js')}</script>
</body>
</html>
`;
}

function modelOf(narrative: Narrative, run: RunView | undefined): PageModel {
  const { setUp, chapters, site } = narrative;
  const { language } = narrative.narrator;
  const count = (word: 'features' | 'scenarios', amount: number): string =>
    language.word(word, { count: String(amount) });
  const labels = [...Object.keys(pageWords), 'narrative', 'rule', 'examples', 'onPage'] as Label[];

  const idOf = uniqueIds();
  const places = placesOf(narrative);
  const storyOf = (story: Story, feature: string): StoryModel => {
    const { name, description, tags, rule, pages, examples } = story;
    const results = run?.resultsOf(story);
    const isNarratedByResult =
      examples.length === 0 && results?.length === 1 && results[0]?.attempts.length;
    return {
      id: idOf(`${feature}/${slug(name)}`),
      name: withoutPlaceholders(
        name,
        examples.flatMap(({ columns }) => columns),
      ),
      description,
      tags,
      rule,
      pages,
      examples,
      results,
      passages: isNarratedByResult ? undefined : passagesOf(story.steps, places),
    };
  };
  return {
    words: Object.fromEntries(
      labels.map((label) => [label, language.word(label)]),
    ) as PageModel['words'],
    summary: `${count('features', chapters.length)} · ${count('scenarios', chapters.flatMap(({ stories }) => stories.flatMap(({ plans }) => plans)).length)}`,
    links: Object.fromEntries(narrative.links),
    setUp: setUp && storyOf({ ...setUp, name: language.word('setUp') }, ''),
    features: chapters.map(({ name, description, tags, stories }) => {
      const id = idOf(slug(name));
      return { id, name, description, tags, stories: stories.map((story) => storyOf(story, id)) };
    }),
    pages: site.pages.map(({ name, path, description, scenarios, elements }) => ({
      name,
      path,
      description,
      usage: count('scenarios', scenarios),
      elements: elements.map((element) => ({ name: element.name, scenarios: element.scenarios })),
    })),
    map: layOutMap(site, language),
    run: run?.summary,
  };
}

/** An outline's title shows "…" for each placeholder, since the table below it has the values. */
function withoutPlaceholders(title: string, columns: string[]): string {
  const names = columns.map(nameKey);
  return title.replace(/<([^<>]+)>/g, (placeholder, name: string) =>
    names.includes(nameKey(name)) ? '…' : placeholder,
  );
}

function slug(name: string): string {
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'untitled'
  );
}

/** Links are made of titles, so they outlast edits that move lines. */
function uniqueIds(): (wanted: string) => string {
  const uses = new Map<string, number>();
  return (wanted) => {
    const number = (uses.get(wanted) ?? 0) + 1;
    uses.set(wanted, number);
    return number === 1 ? wanted : `${wanted}~${number}`;
  };
}
