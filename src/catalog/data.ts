import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { nameKey } from '../base/names.js';
import { relativeTo } from '../base/paths.js';
import { ProblemError, type Problems } from '../base/problem.js';
import { startOf } from '../base/range.js';
import { dataExtension, readData } from '../source/data/read-data.js';
import { findFiles, isInProject } from '../source/files.js';
import type { Texts } from '../source/texts.js';
import type { Node } from '../source/tree.js';

/** A file in data/ is read only when a value first needs it, because the folder also holds uploads and mock bodies. */
export class DataFiles {
  private files?: Map<string, string[]>;
  private readonly trees = new Map<string, Node | ProblemError>();

  constructor(
    private readonly texts: Texts,
    private readonly folder: string,
  ) {}

  /** The names are those that expressions use, such as `users` or `shop.prices`. */
  names(): string[] {
    return [...this.index().keys()];
  }

  read(name: string, problems: Problems): Node | undefined {
    const [file, twin] = this.index().get(nameKey(name)) ?? [];
    if (file === undefined) return undefined;
    if (twin) {
      const message = `${file} has the same name, so \${data.${name}} could mean either. Rename one.`;
      throw new ProblemError('duplicate-name', startOf(twin), message);
    }
    const tree = this.trees.get(file) ?? this.load(file, problems);
    this.trees.set(file, tree);
    if (tree instanceof ProblemError) throw tree;
    return tree;
  }

  private load(file: string, problems: Problems): Node | ProblemError {
    if (!isInProject(this.texts, file)) {
      const message = 'This data file lies outside the project. Copy it in.';
      return new ProblemError('outside-project', startOf(file), message);
    }
    try {
      return readData(this.texts, file, problems);
    } catch (error) {
      if (error instanceof ProblemError) return error;
      throw error;
    }
  }

  /** Files are keyed by their names in expressions. Several files may have the same name. */
  private index(): Map<string, string[]> {
    if (this.files) return this.files;
    const files = findFiles(this.texts, this.folder, dataExtension);
    this.files = groupBy(files, (file) => this.nameOf(file));
    return this.files;
  }

  /** `data/shop/prices.csv` is `shop.prices`. */
  private nameOf(file: string): string {
    const folder = relativeTo(this.texts.root, this.folder);
    const inFolder = path.posix.relative(`/${folder}`, `/${file}`);
    return nameKey(inFolder.replace(dataExtension, '').replaceAll('/', '.'));
  }
}
