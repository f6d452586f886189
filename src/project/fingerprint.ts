import { createHash } from 'node:crypto';
import { baselinesFolderOf } from '../catalog/baseline-files.js';
import type { Catalog } from '../catalog/catalog.js';
import { knownText, reachableSteps, type Plan, type PlanStep } from '../plan/plan.js';
import { findFiles } from '../source/files.js';

/** These keys record where and how a step was written, which does not affect what it does. */
const incidental = new Set(['at', 'written', 'phrase', 'origin']);

const anyName = /./;

function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

function hash(value: unknown): string {
  return sha256(JSON.stringify(value, essentialsOnly));
}

function essentialsOnly(key: string, item: unknown): unknown {
  if (incidental.has(key) && !isArgument(item)) return undefined;
  return item instanceof Map ? [...item] : item;
}

/** A keyword's parameter may have one of the incidental names, and its argument still counts. */
function isArgument(item: unknown): boolean {
  return typeof item === 'object' && item !== null && 'type' in item;
}

/** Two versions of a scenario have the same fingerprint only if running them would do the same. */
export class Fingerprints {
  private readonly contents = new Map<string, string>();
  private surroundings?: { pages: string; data: string };

  private readonly setUp: string | undefined;

  /** Every scenario depends on the set-up. */
  constructor(
    private readonly catalog: Catalog,
    setUp?: Plan,
  ) {
    this.setUp = setUp && this.of(setUp);
  }

  of({ scenario, steps, options }: Plan): string {
    const all = reachableSteps(steps);
    const used = all.flatMap(({ keyword }) => this.catalog.keywords.get(keyword) ?? []);
    const hasOwnCode = used.some(({ at, hasCode }) => at && hasCode);
    const usesBaselines = used.some(({ traits }) => traits.baseline);
    // Code can reach any element, and screenshots read every page's masks.
    const readsAnyPage = hasOwnCode || usesBaselines;
    // Code can reach any data file, and a HAR file may keep its bodies in other files.
    const readsAnyData = hasOwnCode || used.some(({ traits }) => traits.readsAnyData);
    const baselines = usesBaselines ? this.baselinesOf(scenario.at.file) : [];
    const files = [...all.flatMap(filesNamedBy), ...baselines];
    return hash({
      setUp: this.setUp,
      steps,
      options,
      tags: [...scenario.tags].sort(),
      sentences: used.map(({ definition }) => definition.says),
      files: files.map((file) => this.contentOf(file)),
      pages: readsAnyPage ? this.everything().pages : undefined,
      data: readsAnyData ? this.everything().data : undefined,
    });
  }

  private baselinesOf(scenarioFile: string): string[] {
    return findFiles(this.catalog.texts, baselinesFolderOf(scenarioFile), anyName);
  }

  private everything(): { pages: string; data: string } {
    this.surroundings ??= { pages: hash(this.catalog.pages), data: this.hashOfData() };
    return this.surroundings;
  }

  private hashOfData(): string {
    const { texts, config } = this.catalog;
    const files = findFiles(texts, config.folders.data, anyName);
    return hash(files.map((file) => [file, this.contentOf(file)]));
  }

  /** The result is a hash of the file's bytes. */
  contentOf(file: string): string {
    const content = this.contents.get(file) ?? sha256(this.catalog.texts.read(file));
    this.contents.set(file, content);
    return content;
  }
}

export function filesNamedBy({ args, table = [] }: PlanStep): string[] {
  const files: string[] = [];
  for (const argument of [...Object.values(args), ...table.flat()]) {
    const file = argument.type === 'file' ? knownText(argument.value) : undefined;
    if (file !== undefined) files.push(file);
  }
  return files;
}
