// This file puts steps into a scenario that is there already, and changes no other line of its file.
import type * as YAML from 'yaml';
import { UsageError } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { yamlExtension } from '../source/files.js';
import { textToEdit } from '../source/read-text.js';
import type { Step } from '../source/scenario.js';
import { yamlLibrary, yamlNodes } from '../source/yaml/parse.js';
import { fileLinesOf } from './file-lines.js';
import { gherkinLanguageOf, gherkinSteps, indented, yamlSteps } from './step-lines.js';
import type { WrittenStep } from './written-steps.js';

/** The new steps go on one side of this one. */
export interface StepPlace {
  step: Step;
  side: 'before' | 'after';
}

/** A step takes these lines of its file, which are counted from 0. */
interface Extent {
  first: number;
  last: number;
}

export function withStepsAt(
  { step, side }: StepPlace,
  steps: WrittenStep[],
  { texts, config }: Catalog,
): string {
  const { file } = step.at;
  const { lines, lineEnd, text } = fileLinesOf(textToEdit(texts, file));
  const isYaml = yamlExtension.test(file);
  const extent = isYaml ? extentInYaml(step, text) : extentInGherkin(step, lines);
  if (!extent || /\.md$/i.test(file))
    throw new UsageError(
      `Steps cannot be added at ${file}:${step.at.line}. That takes a .feature file, or YAML with each step on a line of its own.`,
    );

  const language = gherkinLanguageOf(text, config.dialect);
  const written = isYaml ? yamlSteps(steps) : gherkinSteps(steps, language, { continues: true });
  const indent = /^\s*/.exec(lines[extent.first] ?? '')?.[0] ?? '';
  const index = side === 'after' ? extent.last + 1 : aboveComments(extent.first, lines);
  return lines
    .toSpliced(index, 0, ...indented(written, indent).map((line) => line + lineEnd))
    .join('');
}

/** A comment stays with the step that it is about. */
function aboveComments(index: number, lines: string[]): number {
  return lines.slice(0, index).findLastIndex((line) => !line.trimStart().startsWith('#')) + 1;
}

function extentInGherkin({ at, table, docString }: Step, lines: string[]): Extent {
  const first = at.line - 1;
  const lastCell = table?.at(-1)?.at(-1)?.at.line;
  if (!docString) return { first, last: (lastCell ?? at.line) - 1 };
  const opening = lines.findIndex((line, index) => index > first && /^\s*(?:"""|```)/.test(line));
  const fence = lines[opening]?.trim().slice(0, 3) ?? '';
  const closing = lines.findIndex(
    (line, index) => index > opening && line.trim().startsWith(fence),
  );
  return { first, last: Math.max(closing, (lastCell ?? 0) - 1) };
}

function extentInYaml({ at }: Step, text: string): Extent | undefined {
  const { isMap, isSeq } = yamlLibrary();
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length - 1;
  const extentOf = ({ range: [start, end] }: YAML.ParsedNode): Extent => ({
    first: lineAt(text.lastIndexOf('-', start - 1)),
    last: lineAt(text.slice(0, end).trimEnd().length),
  });
  const holdsStep = ({ first, last }: Extent): boolean => first < at.line && at.line <= last + 1;
  const inside = (node: YAML.ParsedNode | null | undefined, key?: unknown): Extent | undefined => {
    if (isMap(node))
      return node.items.map((pair) => inside(pair.value, String(pair.key))).find(Boolean);
    if (!isSeq(node) || node.flow) return undefined;
    const isStepList = key === 'steps' || key === 'background';
    return isStepList
      ? node.items.map(extentOf).find(holdsStep)
      : node.items.map((item) => inside(item)).find(Boolean);
  };
  return yamlNodes(text)
    .map((document) => inside(document))
    .find(Boolean);
}
