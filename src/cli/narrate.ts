import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isInside, relativeTo } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import { configFiles, type Config } from '../catalog/config.js';
import { Narrator } from '../narrate/narrator.js';
import { textBlocks } from '../narrate/text.js';
import { openProject, type PlannedFile, type Project } from '../project/project.js';
import { findFiles } from '../source/files.js';
import { diskTexts } from '../source/texts.js';
import { contentOf, staleFiles, writeGenerated } from './support/generated-files.js';
import { print, tell, tellProblems } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

export interface NarrateOptions extends SelectOptions {
  format?: 'text' | 'markdown' | 'html' | 'json';
  out?: string;
  check?: boolean;
  lang?: string;
  seed?: number;
  watch?: boolean;
}

/** One document; or files by their names in a folder, with the text that marks them as ours. */
interface Rendered {
  content: string | Map<string, string>;
  marker?: string;
}

export async function narrate(paths: string[], options: NarrateOptions): Promise<number> {
  const root = process.cwd();
  if (options.watch) return (await import('./support/watching.js')).watchCommand(root);
  if (options.check && options.out === undefined)
    throw new UsageError('--check compares with what is in --out. Add it, as in --out reports/narrative.');
  const problems = new Problems();
  const project = openProject(root, problems);
  const { config } = project.catalog;
  if (options.out !== undefined) refuseSources(root, config, options.out);
  const { content, marker } = await render(
    project,
    new Selector(config, paths, options).plans(project, problems),
    options,
  );
  if (tellProblems(root, problems)) return 1;
  if (options.out === undefined) {
    print(content as string);
    return 0;
  }
  const out = path.resolve(root, options.out);
  const files = typeof content === 'string' ? new Map([[out, content]]) : inFolder(out, content, marker!);
  if (options.check) return reportStale(root, staleFiles(files));
  writeGenerated(files, marker);
  tell(`Wrote ${options.out}`);
  return 0;
}

async function render(
  project: Project,
  planned: Iterable<PlannedFile>,
  { format = 'text', out, lang, seed = 1 }: NarrateOptions,
): Promise<Rendered> {
  const narrator = new Narrator(project.catalog, lang);
  // Text is told file by file, so that no Plan is kept.
  if (format === 'text')
    return { content: Array.from(planned, ({ plans }) => textBlocks(plans, narrator, seed).join('\n')).join('\n') };
  if (format === 'json')
    return { content: (await import('../narrate/json.js')).jsonNarrative([...planned], narrator, seed) };
  const narrative = (await import('../narrate/narrative.js')).buildNarrative(project, [...planned], narrator, seed);
  if (format === 'html') return { content: (await import('../narrate/html/render.js')).htmlNarrative(narrative) };
  const { markdownDocument, markdownFiles, markdownMarker } = await import('../narrate/markdown.js');
  const isOneFile = out === undefined || /\.md$/i.test(out);
  const content = isOneFile
    ? markdownDocument(narrative)
    : markdownFiles(narrative, project.catalog.config.folders.features);
  return { content, marker: markdownMarker };
}

function refuseSources(root: string, { folders }: Config, out: string): void {
  const sources = [
    folders.features,
    folders.pages,
    folders.steps,
    folders.data,
    folders.locales,
    ...configFiles,
    'package.json',
    ...readdirSync(root).filter((name) => /^\.(?:env|git)/.test(name)),
  ];
  const source = sources.find(
    (name) => path.resolve(root, name) !== root && isInside(path.resolve(root, name), path.resolve(root, out)),
  );
  if (source)
    throw new UsageError(`--out ${out} would write over the project's own files. Name a place in ${folders.reports}/.`);
}

/** Files that an earlier narrative left in the folder go, unless they belong to another one in a folder below. */
function inFolder(folder: string, files: Map<string, string>, marker: string): Map<string, string | undefined> {
  const ours = findFiles(diskTexts(folder), '.', /\.md$/).filter((name) =>
    contentOf(path.join(folder, name))?.startsWith(marker),
  );
  const others = ours
    .filter((name) => name.endsWith('/README.md') && !files.has(name))
    .map((name) => name.slice(0, -'README.md'.length));
  const earlier = ours.filter((name) => !others.some((other) => name.startsWith(other)));
  return new Map([...earlier, ...files.keys()].map((name) => [path.join(folder, name), files.get(name)]));
}

function reportStale(root: string, stale: string[]): number {
  if (stale.length === 0) return 0;
  print(
    `${stale.map((file) => `Stale: ${relativeTo(root, file)}\n`).join('')}To update ${plural(stale.length, 'file')}, run the same command without --check.\n`,
  );
  return 1;
}
