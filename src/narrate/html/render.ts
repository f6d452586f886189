import { readFileSync } from 'node:fs';
import { packageFile } from '../../base/library.js';
import { escapeHtml, shortened } from '../../base/text.js';
import type { Definition } from '../../source/scenario.js';
import { pageWords } from '../english.js';
import type { Narrative, Story, Title } from '../narrative.js';
import { countsOf } from '../outcomes.js';
import { proseOf, type Prose } from '../prose.js';
import { notCovered } from '../requirements.js';
import { layOutMap } from './map-layout.js';
import type { Label, PageModel, ResultModel, StoryModel, TitleModel } from './model.js';
import { passagesOf, placesOf } from './passages.js';
import { requirementModels } from './requirement-models.js';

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
  'state',
  'tag',
]);

/** The end of the title marks the file as ours, so it must stand near the start. */
const maxTitleLength = 60;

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
<title>${escapeHtml(shortened(run?.mask(model.title) ?? model.title, maxTitleLength))} · Readthrough</title>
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
  const labels = [...Object.keys(pageWords), 'rule', 'examples', 'onPage'] as Label[];

  const idOf = uniqueIds();
  const places = placesOf(narrative);
  // A secret is masked before the text is read as Markdown, which could break it in pieces.
  const described = (description = ''): Prose | undefined =>
    description === '' ? undefined : proseOf(run?.mask(description) ?? description);
  const titleOf = ({ name, description, tags }: Title): TitleModel => ({
    name,
    prose: described(description),
    tags,
  });
  const stories = new Map<Definition, { id: string; name: string }>();
  const storyOf = (story: Story, feature: string): StoryModel => {
    const { rule, pages, examples, plans } = story;
    const results = run?.resultsOf(story) ?? resultsWithoutRun(story, narrative);
    const isNarratedByResult =
      examples.length === 0 && results.length === 1 && results[0]?.attempts.length;
    const link = { id: idOf(`${feature}/${slug(story.name)}`), name: story.title };
    if (plans[0]) stories.set(plans[0].scenario.definition, link);
    return {
      ...titleOf(story),
      ...link,
      rule: rule && titleOf(rule),
      pages,
      examples: examples.map((block) => ({
        ...titleOf(block),
        columns: block.columns,
        rows: block.rows,
      })),
      results,
      passages: isNarratedByResult ? undefined : passagesOf(story.steps, places),
    };
  };
  const setUpName = language.word('setUp');
  const setUpModel = setUp && storyOf({ ...setUp, name: setUpName, title: setUpName }, '');
  const features = chapters
    .filter((chapter) => chapter.stories.length > 0)
    .map((chapter) => {
      const id = idOf(slug(chapter.name));
      return {
        ...titleOf(chapter),
        id,
        stories: chapter.stories.map((story) => storyOf(story, id)),
      };
    });
  const outcomes = features
    .flatMap((feature) => feature.stories)
    .flatMap(({ results }) => results.map(({ outcome }) => outcome));
  return {
    words: Object.fromEntries(
      labels.map((label) => [label, language.word(label)]),
    ) as PageModel['words'],
    summary: `${count('features', chapters.length)} · ${count('scenarios', chapters.flatMap(({ stories }) => stories.flatMap(({ plans }) => plans)).length)}`,
    links: Object.fromEntries(narrative.links),
    counts: { passed: 0, failed: 0, ...Object.fromEntries(countsOf(outcomes)) },
    title: narrative.projectName,
    setUp: setUpModel,
    features,
    requirements: requirementModels(narrative, { stories, proseOf: described }),
    notCovered: notCovered(narrative.requirements).length,
    pages: site.pages.map(({ name, path, description, scenarios, elements }) => ({
      name,
      path,
      prose: described(description),
      usage: count('scenarios', scenarios),
      elements: elements.map((element) => ({ name: element.name, scenarios: element.scenarios })),
    })),
    map: layOutMap(site, language),
    run: run?.summary,
  };
}

function resultsWithoutRun({ plans }: Story, { outcomesOf }: Narrative): ResultModel[] {
  return plans.flatMap(({ scenario }, row) =>
    outcomesOf(scenario).map((outcome) => ({ label: '', row, outcome, attempts: [] })),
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
