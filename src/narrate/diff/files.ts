// This file reviews the changes to the data files and baselines that steps name.
import { isUtf8 } from 'node:buffer';
import { Problems } from '../../base/problem.js';
import { baselinesFolderOf } from '../../catalog/baseline-files.js';
import { traitsOf, type Catalog } from '../../catalog/catalog.js';
import type { Plan } from '../../plan/plan.js';
import { reachableSteps } from '../../plan/plan.js';
import { baselineNameOf } from '../../project/baselines.js';
import { filesNamedBy } from '../../project/fingerprint.js';
import type { Node } from '../../source/tree.js';
import { readYaml } from '../../source/yaml/parse.js';
import type { Hunk } from './changes.js';
import { lineChanges } from './lines.js';
import type { PlanPair, Review } from './review.js';

const maxLines = 30;
const privateField = /pass(?:word|wd)|secret|token|authorization|cookie/i;

function fieldsOf(node: Node, name: string): string[] {
  const within = (part: string): string => (name ? `${name} › ${part}` : part);
  if (node.type === 'scalar') return [`${name}: ${node.text}`];
  if (node.type === 'list')
    return node.items.flatMap((item, index) => fieldsOf(item, within(`row ${index + 1}`)));
  return node.entries.flatMap(({ key, value }) => fieldsOf(value, within(key.text)));
}

/** JSON and YAML give a line for each field, other text gives its own lines, and a binary file gives undefined. */
function linesOf(file: string, { texts }: Catalog): string[] | undefined {
  const ignored = new Problems();
  const isTree = /\.(?:json|har|ya?ml)$/i.test(file) && !file.endsWith('.aria.yml');
  const documents = isTree ? ignored.attempt(() => readYaml(texts, file, ignored)) : undefined;
  if (documents) return documents.flatMap((document) => fieldsOf(document, ''));
  const bytes = texts.read(file);
  return isUtf8(bytes) && !bytes.includes(0)
    ? bytes.toString().split(/\r?\n/).filter(Boolean)
    : undefined;
}

function shown(lines: Hunk): Hunk {
  const safe = lines.slice(0, maxLines).map(({ sign, text }) => ({
    sign,
    text: privateField.test(text)
      ? text.replace(/([:=,]).*/, '$1 a hidden value')
      : text.slice(0, 200),
  }));
  return lines.length > maxLines
    ? [...safe, { sign: ' ', text: `and ${lines.length - maxLines} more` }]
    : safe;
}

export class FileReview {
  private readonly compared = new Map<string, ((plan: Plan) => void) | undefined>();

  constructor(
    private readonly old: Catalog,
    private readonly now: Catalog,
    private readonly review: Review,
  ) {}

  compare(pair: PlanPair): void {
    const steps = reachableSteps(pair.now.steps);
    for (const { file } of this.now.labels.values())
      this.compareFile(file, file, `The labels file ${file}`, false)?.(pair.now);
    const earlier = new Set(reachableSteps(pair.old.steps).flatMap(filesNamedBy));
    for (const step of steps) {
      for (const file of filesNamedBy(step).filter((each) => earlier.has(each)))
        this.compareFile(
          file,
          file,
          `The file ${file}`,
          traitsOf(step, this.now).expectsFile === true,
        )?.(pair.now);
      const name = baselineNameOf(step, this.now);
      if (name === undefined) continue;
      const [before = '', after = ''] = [pair.old, pair.now].map(({ scenario }) =>
        baselinesFolderOf(scenario.at.file),
      );
      const isOwn = (file: string): boolean =>
        file === `${name}.aria.yml` ||
        (file.startsWith(`${name}-`) &&
          /^(?:chrom|firefox|webkit|msedge)/.test(file.slice(name.length + 1))) ||
        file.startsWith(`${name}.`);
      const files = new Set(
        [...this.old.texts.filesIn(before), ...this.now.texts.filesIn(after)].filter(isOwn),
      );
      const wasUsed = reachableSteps(pair.old.steps).some(
        (each) => baselineNameOf(each, this.old) === name,
      );
      if (wasUsed)
        for (const file of files)
          this.compareFile(
            `${before}/${file}`,
            `${after}/${file}`,
            `The baseline "${name}"${files.size > 1 ? ` (${file})` : ''}`,
            true,
          )?.(pair.now);
    }
  }

  /**
   * If the file has changed, this returns a function that reports the change for a scenario. `isExpectation`
   * means that a check compares with the file.
   */
  private compareFile(
    oldFile: string,
    file: string,
    subject: string,
    isExpectation: boolean,
  ): ((plan: Plan) => void) | undefined {
    if (!this.compared.has(file))
      this.compared.set(file, this.changeOf(oldFile, file, subject, isExpectation));
    return this.compared.get(file);
  }

  private changeOf(
    oldFile: string,
    file: string,
    subject: string,
    isExpectation: boolean,
  ): ((plan: Plan) => void) | undefined {
    const read = ({ texts }: Catalog, name: string): Buffer | undefined =>
      texts.kindOf(name) === 'file' ? texts.read(name) : undefined;
    const [before, after] = [read(this.old, oldFile), read(this.now, file)];
    if (before && after?.equals(before)) return undefined;
    const [oldLines, newLines] = [
      before && linesOf(oldFile, this.old),
      after && linesOf(file, this.now),
    ];
    if (oldLines && newLines) {
      const lines = lineChanges(oldLines, newLines).filter(({ sign }) => sign !== ' ');
      const valuesWith = (wanted: string): string[] =>
        lines.filter(({ sign }) => sign === wanted).map(({ text }) => text.replace(/row \d+/g, ''));
      const asksLess =
        isExpectation &&
        valuesWith('+').every((text) => valuesWith('-').includes(text)) &&
        newLines.length < oldLines.length;
      if (lines.length === 0) return undefined;
      return (plan) =>
        this.review.add(
          asksLess ? 'weaker' : 'other',
          `${subject} ${asksLess ? 'asks for less' : 'has changed'}.`,
          file,
          [plan],
          { lines: shown(lines) },
        );
    }
    const pictures = file.endsWith('.png')
      ? { before: before?.toString('base64'), after: after?.toString('base64') }
      : undefined;
    const hint = isExpectation
      ? ' The app is now accepted if it looks like the new one, so look at both.'
      : '';
    const ofOneSide = after ? 'was added.' : 'was removed.';
    const text = `${subject} ${before && after ? `was replaced.${hint}` : ofOneSide}`;
    return (plan) => this.review.add('other', text, file, [plan], { pictures });
  }
}
