import { createHash } from 'node:crypto';
import type { Catalog } from '../catalog/catalog.js';
import { knownText, reachableSteps, type Plan } from '../plan/plan.js';
import { findFiles } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';

/** Where and how a step was written is not what it does. */
const incidental = new Set(['at', 'written', 'phrase', 'origin']);

function hash(value: unknown): string {
  const text = JSON.stringify(value, (key, item: unknown) =>
    incidental.has(key) && !isArgument(item) ? undefined : item instanceof Map ? [...item] : item,
  );
  return createHash('sha256').update(text).digest('hex');
}

/** A keyword's parameter may have one of those names. */
function isArgument(item: unknown): boolean {
  return typeof item === 'object' && item !== null && 'type' in item;
}

/** Equal for two versions of a scenario only if running them would do the same. */
export class Fingerprints {
  private readonly contents = new Map<string, string>();
  private surroundings?: { pages: string; data: string };

  constructor(private readonly catalog: Catalog) {}

  of({ scenario, steps, options }: Plan): string {
    const { keywords, texts } = this.catalog;
    const all = reachableSteps(steps);
    const used = all.flatMap(({ keyword }) => keywords.get(keyword) ?? []);
    const files = all.flatMap(({ args }) =>
      Object.values(args).flatMap((argument) =>
        argument.type === 'file' ? (knownText(argument.value) ?? []) : [],
      ),
    );
    const baselines = findFiles(
      texts,
      `${scenario.at.file.replace(scenarioExtension, '')}.baselines`,
      /./,
    );
    // Code can reach any element or data file; screenshots read every page's masks.
    const hasOwnCode = used.some(({ at, hasCode }) => at && hasCode);
    const usesBaselines = used.some(({ id }) => /^expect(?:Look|ElementLook|Structure)$/.test(id));
    return hash({
      steps,
      options,
      tags: [...scenario.tags].sort(),
      sentences: used.map(({ definition }) => definition.says),
      files: [...files, ...(usesBaselines ? baselines : [])].map((file) => this.contentOf(file)),
      pages: hasOwnCode || usesBaselines ? this.everything().pages : undefined,
      // A HAR file may keep its bodies in other files.
      data:
        hasOwnCode || used.some(({ id }) => id === 'replayHar')
          ? this.everything().data
          : undefined,
    });
  }

  private everything(): { pages: string; data: string } {
    const { texts, pages, config } = this.catalog;
    return (this.surroundings ??= {
      pages: hash(pages),
      data: hash(
        findFiles(texts, config.folders.data, /./).map((file) => [file, this.contentOf(file)]),
      ),
    });
  }

  contentOf(file: string): string {
    if (!this.contents.has(file))
      this.contents.set(
        file,
        createHash('sha256').update(this.catalog.texts.read(file)).digest('hex'),
      );
    return this.contents.get(file)!;
  }
}
