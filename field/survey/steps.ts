// This runs single steps on a page that is already open, straight from src/.
import fs from 'node:fs';
import { targetAt } from '../../src/author/targets.js';
import { builtInKindNames } from '../../src/shared/kinds.js';
import { bind, runOn, workerFor } from '../../test/scenarios/in-process.js';
import { feature, writeFiles } from '../../test/support/writing.js';

const kinds = builtInKindNames.filter((kind) => !['row', 'cell'].includes(kind));
const elements = kinds.flatMap((kind) => [
  [`Named ${kind}`, { kind, name: '${for}' }],
  [`Marked ${kind}`, { kind, css: '[data-witness="${for}"]' }],
]);
const pageFile = JSON.stringify({ page: 'Any', elements: Object.fromEntries(elements) });

const quoted = (text) => JSON.stringify(text).replaceAll('${', () => '${$}{');

/** These give a step's words for an element: by the short form of its entry, or by the witness's mark. */
export const named = (kind, words) => `"Named ${kind}" for ${quoted(words)}`;
export const marked = (kind, mark) => `"Marked ${kind}" for ${quoted(mark)}`;

export class Steps {
  #count = 0;

  constructor(page, url) {
    this.page = page;
    this.worker = workerFor({ 'pages/any.yaml': pageFile }, url);
  }

  run(step) {
    const file = `features/${++this.#count}.feature`;
    writeFiles(this.worker.root, { [file]: feature({ Step: step }) });
    return runOn(this.page, this.worker, bind(this.worker, file, 'Step'));
  }

  /** This is the element that a page file's `words: kind` stands for. */
  target(kind, words) {
    const { catalog } = this.worker.project;
    const spec = { name: words, kind, locator: { name: '${for}' } };
    const context = { page: this.page, catalog, timeout: 0 };
    return targetAt([{ type: 'element', spec, for: [words] }], context);
  }

  close() {
    fs.rmSync(this.worker.root, { recursive: true, force: true });
  }
}
