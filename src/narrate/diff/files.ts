// This file reviews the changes to the data files and baselines that steps name.
import { isUtf8 } from 'node:buffer';
import { Problems } from '../../base/problem.js';
import { translate } from '../../base/reasons.js';
import { baselinesFolderOf, structureEnding } from '../../catalog/baseline-files.js';
import { traitsOf, type Catalog } from '../../catalog/catalog.js';
import type { Plan } from '../../plan/plan.js';
import { reachableSteps } from '../../plan/plan.js';
import { baselineNameOf } from '../../project/baselines.js';
import { filesNamedBy } from '../../project/fingerprint.js';
import type { Node } from '../../source/tree.js';
import { readYaml } from '../../source/yaml/parse.js';
import type { Finding, Hunk } from './changes.js';
import type { Shift } from './checks/ranking.js';
import { isNarrowerSchema, readSchema } from './checks/schemas.js';
import { isFullerStructure } from './checks/structures.js';
import { lineChanges } from './lines.js';
import type { PlanPair, Review, Weight } from './review.js';

const maxLines = 30;
const privateField = /pass(?:word|wd)|secret|token|authorization|cookie/i;

function fieldsOf(node: Node, name: string): string[] {
  const within = (part: string): string => (name ? `${name} › ${part}` : part);
  if (node.type === 'scalar') return [`${name}: ${node.text}`];
  if (node.type === 'list')
    return node.items.flatMap((item, index) => fieldsOf(item, within(translate`row ${index + 1}`)));
  return node.entries.flatMap(({ key, value }) => fieldsOf(value, within(key.text)));
}

/** JSON and YAML give a line for each field, other text gives its own lines, and a binary file gives undefined. */
function linesOf(file: string, { texts }: Catalog): string[] | undefined {
  const ignored = new Problems();
  const isTree = /\.(?:json|har|ya?ml)$/i.test(file) && !file.endsWith(structureEnding);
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
      ? text.replace(/([:=,]).*/, `$1 ${translate`a hidden value`}`)
      : text.slice(0, 200),
  }));
  return lines.length > maxLines
    ? [...safe, { sign: ' ', text: translate`and ${lines.length - maxLines} more` }]
    : safe;
}

/** A file holds what a check expects, in one of these forms, or else only data. */
type Use = 'schema' | 'structure' | 'picture' | 'data';

interface UsedFile {
  oldFile: string;
  file: string;
  subject: string;
  use: Use;
  isNegated?: boolean;
}

type Report = (plan: Plan) => void;

export class FileReview {
  private readonly compared = new Map<string, Report | undefined>();

  constructor(
    private readonly old: Catalog,
    private readonly now: Catalog,
    private readonly review: Review,
  ) {}

  compare(pair: PlanPair): void {
    const labels = [...this.now.labels.values()].map(({ file }): UsedFile => ({
      oldFile: file,
      file,
      subject: translate`The labels file ${file}`,
      use: 'data',
    }));
    const earlier = reachableSteps(pair.old.steps);
    const earlierFiles = new Set(earlier.flatMap(filesNamedBy));
    const earlierBaselines = new Set(earlier.map((step) => baselineNameOf(step, this.old)));
    const ofSteps = reachableSteps(pair.now.steps).flatMap((step) => {
      const named = filesNamedBy(step).filter((file) => earlierFiles.has(file));
      const baseline = baselineNameOf(step, this.now);
      const wasUsed = baseline !== undefined && earlierBaselines.has(baseline);
      const isSchema = traitsOf(step, this.now).asks?.expects?.file === 'schema';
      const files = named.map((file): UsedFile => ({
        oldFile: file,
        file,
        subject: translate`The file ${file}`,
        use: isSchema ? 'schema' : 'data',
      }));
      const baselines = wasUsed ? this.baselineFiles(baseline, pair) : [];
      return [...files, ...baselines].map((used) => ({ ...used, isNegated: step.not }));
    });
    for (const used of [...labels, ...ofSteps]) {
      const key = [used.file, used.use, used.isNegated].join();
      if (!this.compared.has(key)) this.compared.set(key, this.changeOf(used));
      this.compared.get(key)?.(pair.now);
    }
  }

  private baselineFiles(name: string, { old, now }: PlanPair): UsedFile[] {
    const [before = '', after = ''] = [old, now].map(({ scenario }) =>
      baselinesFolderOf(scenario.at.file),
    );
    const isOwn = (file: string): boolean =>
      file.startsWith(`${name}.`) ||
      (file.startsWith(`${name}-`) &&
        /^(?:chrom|firefox|webkit|msedge)/.test(file.slice(name.length + 1)));
    const files = new Set(
      [...this.old.texts.filesIn(before), ...this.now.texts.filesIn(after)].filter(isOwn),
    );
    return [...files].map((file) => ({
      oldFile: `${before}/${file}`,
      file: `${after}/${file}`,
      subject: translate`The baseline "${name}"${files.size > 1 ? ` (${file})` : ''}`,
      use: file.endsWith(structureEnding) ? 'structure' : 'picture',
    }));
  }

  /** If the file has changed, this returns a function that reports the change for a scenario. */
  private changeOf(used: UsedFile): Report | undefined {
    const { oldFile, file, subject, use } = used;
    const read = ({ texts }: Catalog, name: string): Buffer | undefined =>
      texts.kindOf(name) === 'file' ? texts.read(name) : undefined;
    const [before, after] = [read(this.old, oldFile), read(this.now, file)];
    if (before && after?.equals(before)) return undefined;
    const reporter =
      (weight: Weight, text: string, more: Partial<Finding>): Report =>
      (plan) =>
        this.review.add(weight, text, file, [plan], { ...more, unseen: 'other' });

    const [oldLines, newLines] = [
      before && linesOf(oldFile, this.old),
      after && linesOf(file, this.now),
    ];
    if (oldLines && newLines) {
      const lines = lineChanges(oldLines, newLines).filter(({ sign }) => sign !== ' ');
      if (lines.length === 0) return undefined;
      const shift = this.shiftOf(used);
      return reporter(...wordsFor(shift, subject), {
        lines: shown(lines),
        isHarmless: shift === 'same',
      });
    }
    const pictures = file.endsWith('.png')
      ? { before: before?.toString('base64'), after: after?.toString('base64') }
      : undefined;
    if (!before) return reporter('other', translate`${subject} was added.`, { pictures });
    const weight = use === 'data' ? 'other' : 'review';
    if (!after) return reporter(weight, translate`${subject} was removed.`, { pictures });
    const hint =
      use === 'data'
        ? ''
        : translate` The app is now accepted if it looks like the new one, so look at both.`;
    return reporter(weight, translate`${subject} was replaced.${hint}`, { pictures });
  }

  private shiftOf({ oldFile, file, use, isNegated }: UsedFile): Shift | 'data' {
    if (use === 'data') return use;
    const isSchema = use === 'schema';
    const read = ({ texts }: Catalog, name: string): unknown =>
      isSchema ? readSchema(texts, name) : texts.read(name).toString();
    const [before, after] = [read(this.old, oldFile), read(this.now, file)];
    const asksAllOf = (one: unknown, other: unknown): boolean => {
      // A negated check accepts what its file does not.
      const [narrow, wide] = isNegated ? [other, one] : [one, other];
      return isSchema
        ? isNarrowerSchema(narrow, wide)
        : isFullerStructure(String(narrow), String(wide));
    };
    if (asksAllOf(after, before)) return asksAllOf(before, after) ? 'same' : 'stricter';
    return asksAllOf(before, after) ? 'looser' : 'unranked';
  }
}

function wordsFor(shift: Shift | 'data', subject: string): [Weight, string] {
  switch (shift) {
    case 'looser':
      return ['weaker', translate`${subject} asks for less.`];
    case 'unranked':
      return ['review', translate`${subject} has changed, and expects something else.`];
    case 'stricter':
      return ['stronger', translate`${subject} asks for more.`];
    case 'same':
      return ['other', translate`${subject} has changed, but asks for the same.`];
    case 'data':
      return ['other', translate`${subject} has changed.`];
  }
}
