// An open project is what an editor sees: the files on disk, with the open documents laid over them.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../base/paths.js';
import { messageOf, ProblemError, Problems, UsageError, type Problem } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { codeExtension, forgetLoadedCode } from '../catalog/code.js';
import { configFiles, defaultFolders } from '../catalog/config.js';
import { openTexts, type Project } from '../project/project.js';
import { watchProject } from '../project/watch.js';
import { diskTexts, withUnsaved, type Texts } from '../source/texts.js';
import { isScenarioFile } from './name-uses.js';

export interface Loaded {
  /** The project is undefined while the config is broken. */
  project: Project | undefined;
  /** These are the problems of the config, the pages and the keywords. */
  problems: Problem[];
}

/**
 * The root is the nearest folder above the file that has a config, or else the one that holds its features/,
 * pages/ or steps/.
 */
export function rootOf(file: string): string | undefined {
  const folders: string[] = [];
  for (let folder = path.dirname(file); !folders.includes(folder); folder = path.dirname(folder))
    folders.push(folder);
  const configured = folders.find((folder) =>
    configFiles.some((name) => existsSync(path.join(folder, name))),
  );
  const { features, pages, steps } = defaultFolders;
  const holder = folders.find(
    (folder) =>
      [features, pages, steps].includes(path.basename(folder)) &&
      existsSync(path.join(folder, '..', features)),
  );
  return configured ?? (holder && path.dirname(holder));
}

export class OpenProject {
  /** The texts are keyed by their paths relative to the project. */
  readonly documents = new Map<string, string>();
  private readonly parsed: NonNullable<Texts['parsed']> = new Map();
  private loaded: Loaded | undefined;
  private folders = defaultFolders;

  constructor(readonly root: string) {}

  /** Scenario files are read anew for each request, so only other files make the project stale. */
  edit(file: string, text: string | undefined): void {
    if (text === undefined) this.documents.delete(file);
    else this.documents.set(file, text);
    const catalog = this.loaded?.project?.catalog;
    if (!catalog || !isScenarioFile(catalog, file)) this.loaded = undefined;
  }

  reload(): void {
    forgetLoadedCode();
    this.loaded = undefined;
  }

  watch(changed: () => void): Promise<void> {
    const onChange = (): void => {
      this.reload();
      changed();
    };
    return watchProject(this.root, () => this.folders, onChange, false, { withScenarios: false });
  }

  load(): Loaded {
    this.loaded ??= this.loadWith(new Map());
    this.folders = this.loaded.project?.catalog.config.folders ?? this.folders;
    return this.loaded;
  }

  /** The texts in `others` take the place of the open documents of the same names. */
  loadWith(others: Map<string, string>): Loaded {
    const problems = new Problems();
    try {
      return { project: openTexts(this.texts(others), problems), problems: problems.list() };
    } catch (error) {
      return { project: undefined, problems: problemsOf(error, this.configFile()) };
    }
  }

  /** Each read sees the documents as they are at that moment. Code comes from the disk, so it runs only once saved. */
  texts(others = new Map<string, string>()): Texts {
    const disk = diskTexts(this.root);
    const now = (): Texts =>
      withUnsaved(
        disk,
        [...this.documents, ...others].filter(([file]) => !codeExtension.test(file)),
      );
    const isOpen = (file: string): boolean =>
      [this.documents, others].some((each) => each.has(relativeTo(this.root, file)));
    const holding = (file: string): Texts => (isOpen(file) ? now() : disk);
    return {
      root: this.root,
      parsed: this.parsed,
      kindOf: (name) => disk.kindOf(name) ?? now().kindOf(name),
      sizeOf: (file) => holding(file).sizeOf(file),
      read: (file) => holding(file).read(file),
      filesIn: (folder, onUnreadable) => now().filesIn(folder, onUnreadable),
      realPath: (name) => holding(name).realPath(name),
      isUnsaved: (file) => holding(file).isUnsaved(file),
    };
  }

  private configFile(): string {
    return (
      configFiles.find((name) => existsSync(path.join(this.root, name))) ??
      'readthrough.config.yaml'
    );
  }
}

export function problemsOf(error: unknown, file: string): Problem[] {
  if (error instanceof ProblemError) return [error.problem];
  if (error instanceof UsageError && error.problems.length > 0) return error.problems;
  return [{ code: 'schema', severity: 'error', at: startOf(file), message: messageOf(error) }];
}
