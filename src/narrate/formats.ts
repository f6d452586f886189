// This file chooses among the formats of `narrate`. All but text are loaded only when they are asked for.
import { setUpOf, type PlannedFile, type Project } from '../project/project.js';
import { Narrator } from './narrator.js';
import { setUpBlock, textBlocks } from './text.js';

export type NarrativeFormat = 'text' | 'markdown' | 'html' | 'json';

export interface NarrativeRequest {
  format?: NarrativeFormat;
  lang?: string;
  seed?: number;
  mocks?: boolean;
  /** Only some scenarios are selected, so the features that have none are left out. */
  isNarrowed?: boolean;
  /** In a folder, Markdown has a file for each feature. */
  asFolder?: boolean;
}

/** The result is one document, or a folder's files keyed by name. `marker` is the text that marks them as ours. */
export type Rendered =
  { document: string; marker?: string } | { files: Map<string, string>; marker: string };

export async function renderNarrative(
  project: Project,
  planned: Iterable<PlannedFile>,
  { format = 'text', lang, seed = 1, asFolder, mocks, isNarrowed = false }: NarrativeRequest,
): Promise<Rendered> {
  const narrator = new Narrator(project.catalog, lang);
  const setUp = setUpOf(project, mocks);
  if (format === 'text') {
    // The files are narrated one at a time, so that their plans need not stay in memory.
    const texts = Array.from(planned, ({ plans }) => textBlocks(plans, narrator, seed).join('\n'));
    if (setUp) texts.unshift(setUpBlock(setUp, narrator, seed));
    return { document: texts.join('\n') };
  }
  const { buildNarrative, coverageWithoutRun } = await import('./narrative.js');
  const files = [...planned];
  const options = {
    narrator,
    seed,
    setUp,
    coverage: coverageWithoutRun(project, files, isNarrowed),
  };
  if (format === 'json') {
    const { jsonNarrative } = await import('./json.js');
    return { document: jsonNarrative(files, options, project.catalog.config) };
  }
  const narrative = buildNarrative(project, files, options);
  if (format === 'html') {
    const { htmlNarrative } = await import('./html/render.js');
    return { document: htmlNarrative(narrative) };
  }
  const { markdownDocument, markdownFiles, markdownMarker: marker } = await import('./markdown.js');
  if (!asFolder) return { document: markdownDocument(narrative), marker };
  return { files: markdownFiles(narrative, project.catalog.config.folders.features), marker };
}
