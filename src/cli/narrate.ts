// `readthrough narrate` prints the narrative, writes it, or checks that a written one is up to date.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { marked, type Signature } from '../base/ownership.js';
import { isInside, realPlace, relativeTo } from '../base/paths.js';
import { Problems, UsageError, type ProblemCode } from '../base/problem.js';
import { plural } from '../base/text.js';
import { codeExtension } from '../catalog/code.js';
import { configFiles, type Config } from '../catalog/config.js';
import { renderNarrative, type NarrativeFormat } from '../narrate/formats.js';
import { Language } from '../narrate/language.js';
import { htmlSignature, jsonSignature, textSignature } from '../narrate/signatures.js';
import { openProject } from '../project/project.js';
import { findFiles } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import { diskTexts } from '../source/texts.js';
import { contentOf, staleFiles, writeGenerated } from './support/generated-files.js';
import { print, printNotice, reportProblems } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

export interface NarrateOptions extends SelectOptions {
  format?: NarrativeFormat;
  out?: string;
  check?: boolean;
  lang?: string;
  seed?: number;
  watch?: boolean;
}

export async function narrate(paths: string[], options: NarrateOptions): Promise<number> {
  const root = process.cwd();
  if (options.watch) {
    const { watchCommand } = await import('./support/watching.js');
    return watchCommand(root);
  }
  if (options.check && options.out === undefined) {
    const fix = 'Add it, as in --out reports/narrative.';
    throw new UsageError(`--check compares with what is in --out. ${fix}`);
  }
  const problems = new Problems();
  const project = openProject(root, problems);
  const { config } = project.catalog;
  if (options.out !== undefined) refuseSources(root, config, options.out);
  const selector = new Selector(config, paths, options);
  const planned = selector.plans(project, problems);
  const asFolder = options.out !== undefined && !/\.md$/i.test(options.out);
  const rendered = await renderNarrative(project, planned, {
    ...options,
    asFolder,
    mocks: selector.selection.mocks,
    isNarrowed:
      (selector.isNarrowed && options.suite === undefined) || options.changed !== undefined,
  });
  const untranslated =
    options.lang === undefined ? [] : new Language(project.catalog, options.lang).untranslated();
  if (untranslated.length > 0)
    printNotice(
      `Warning: these keywords are not translated. Add them under "sentences:" in ${config.folders.locales}/${options.lang}.yaml:\n${untranslated.map((phrase) => `  ${phrase}`).join('\n')}`,
    );
  // An unknown step is marked in the narrative. Any other error could leave it wrong or with gaps.
  const hasErrors = reportProblems(root, problems);
  const isWhole =
    !problems.hasAbandoned &&
    !problems.some(
      ({ code, severity }) => severity === 'error' && !markedInNarrative.includes(code),
    );
  if (hasErrors && (!isWhole || options.check)) return 1;
  const status = hasErrors ? 1 : 0;
  if (options.out === undefined) {
    if ('document' in rendered) print(rendered.document);
    return status;
  }
  const out = path.resolve(root, options.out);
  const files =
    'document' in rendered
      ? new Map([[out, rendered.document]])
      : inFolder(out, rendered.files, rendered.marker);
  if (options.check) return reportStale(root, staleFiles(files));
  writeGenerated(files, signatureFor(out, rendered.marker));
  printNotice(`Wrote ${options.out}`);
  return status;
}

const markedInNarrative: ProblemCode[] = [
  'quarantine-ended',
  'unknown-step',
  'unknown-page',
  'unknown-element',
  'unknown-role',
  'unknown-variable',
];

/**
 * A narrative may replace one in another format. Plain text has no marker, so its looser signature is not
 * trusted for a scenario or code file.
 */
function signatureFor(out: string, marker: string | undefined): Signature {
  const isSource = [scenarioExtension, codeExtension].some((extension) =>
    extension.test(realPlace(out)),
  );
  const signatures = [htmlSignature, jsonSignature];
  if (marker !== undefined) signatures.push(marked(marker));
  if (!isSource) signatures.push(textSignature);
  return { file: (start) => signatures.some((signature) => signature.file?.(start)) };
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
    ...readdirSync(root).filter((name) => name.startsWith('.env') || name.startsWith('.git')),
  ];
  const target = realPlace(path.resolve(root, out));
  const places = sources.map((name) => realPlace(path.resolve(root, name)));
  // A source folder may be the project itself, which holds every other place too.
  if (places.some((place) => place !== root && isInside(place, target))) {
    const fix = `Name a place in ${folders.reports}/.`;
    throw new UsageError(`--out ${out} would write over the project's own files. ${fix}`);
  }
}

/**
 * Files that an earlier narrative left in the folder are removed, unless they belong to another narrative in
 * a subfolder.
 */
function inFolder(
  folder: string,
  files: Map<string, string>,
  marker: string,
): Map<string, string | undefined> {
  const isOurs = (name: string): boolean =>
    contentOf(path.join(folder, name))?.startsWith(marker) ?? false;
  const ours = findFiles(diskTexts(folder), '.', /\.md$/).filter(isOurs);
  const otherIndexes = ours.filter((name) => name.endsWith('/README.md') && !files.has(name));
  const otherFolders = otherIndexes.map((name) => name.slice(0, -'README.md'.length));
  const earlier = ours.filter((name) => !otherFolders.some((other) => name.startsWith(other)));
  const names = [...earlier, ...files.keys()];
  return new Map(names.map((name) => [path.join(folder, name), files.get(name)]));
}

function reportStale(root: string, stale: string[]): number {
  if (stale.length === 0) return 0;
  for (const file of stale) print(`Stale: ${relativeTo(root, file)}\n`);
  print(`To update ${plural(stale.length, 'file')}, run the same command without --check.\n`);
  return 1;
}
