// This file writes a scenario into a scenario file, in Gherkin or YAML.
import path from 'node:path';
import { isInside, realPlace, relativeTo } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import type { Project } from '../project/project.js';
import { capitalised } from '../shared/plain-text.js';
import { yamlExtension } from '../source/files.js';
import { gherkinLibrary, parseGherkin } from '../source/gherkin/parse.js';
import { scenarioExtension } from '../source/outline.js';
import { yamlLibrary, yamlNodes } from '../source/yaml/parse.js';
import { fileLinesOf } from './file-lines.js';
import {
  gherkinLanguageOf,
  gherkinSteps,
  indented,
  oneLine,
  yamlLines,
  yamlSteps,
} from './step-lines.js';
import { tableLines, type WrittenStep } from './written-steps.js';

export interface NewScenario {
  title: string;
  tags?: string[];
  steps: WrittenStep[];
}

/** The lines go in at this offset of a file's text, which is the start of a line. */
interface Insertion {
  offset: number;
  lines: string[];
}

/** A scenario with placeholders becomes an outline. Its one row has the cells that they name. */
function rowOf(steps: WrittenStep[]): [column: string, cell: string][] {
  const hasPlaceholder = ({ text, table, docString, call }: WrittenStep, column: string): boolean =>
    JSON.stringify([text, table, docString, call]).includes(
      JSON.stringify(`<${column}>`).slice(1, -1),
    );
  const row = steps.find((step) => step.row)?.row ?? [];
  const used = row.filter(([column]) =>
    steps.some((step) => step.row && hasPlaceholder(step, column)),
  );
  for (const [column] of used)
    if (steps.some((step) => !step.row && hasPlaceholder(step, column)))
      throw new UsageError(`A typed step has <${column}>, which the outline's row would replace.`);
  return used;
}

function gherkinScenario({ title, tags = [], steps }: NewScenario, language: string): string[] {
  const dialect = gherkinLibrary().dialects[language];
  const row = rowOf(steps);
  const heading = row.length > 0 ? dialect?.scenarioOutline[0] : dialect?.scenario.at(-1);
  const lines = [
    ...(tags.length > 0 ? [`  ${tags.join(' ')}`] : []),
    `  ${heading ?? 'Scenario'}: ${oneLine(title)}`,
    ...indented(gherkinSteps(steps, language), '    '),
  ];
  if (row.length === 0) return lines;
  const table = tableLines([row.map(([column]) => column), row.map(([, cell]) => cell)]);
  const examples = `    ${dialect?.examples[0] ?? 'Examples'}:`;
  return [...lines, examples, ...table.map((line) => `      ${line}`)];
}

function yamlScenario({ title, tags = [], steps }: NewScenario): string[] {
  const row = rowOf(steps);
  const head = {
    scenario: oneLine(title),
    tags: tags.length > 0 ? tags.map((tag) => tag.slice(1)) : undefined,
  };
  const examples = row.length > 0 ? yamlLines({ examples: [Object.fromEntries(row)] }) : [];
  return [
    ...yamlLines([head]),
    '  steps:',
    ...indented(yamlSteps(steps), '    '),
    ...indented(examples, '  '),
  ];
}

function yamlInsertion(text: string, scenario: NewScenario, feature: string): Insertion {
  const { isMap, isSeq, stringify } = yamlLibrary();
  const document = yamlNodes(text).at(-1);
  const list = isMap(document) ? document.get('scenarios', true) : undefined;
  const linesAt = (column: number): string[] =>
    indented(yamlScenario(scenario), ' '.repeat(column));
  if (!isSeq(list) || list.flow || !list.range) {
    const head = [...(text.trim() ? ['---'] : []), stringify({ feature }).trimEnd(), 'scenarios:'];
    return { offset: text.length, lines: [...head, ...linesAt(2)] };
  }
  const [start, end] = list.range;
  const lines = linesAt(start - text.lastIndexOf('\n', start) - 1);
  // The empty lines after a text that begins with `|+` are part of it.
  if (/[|>]\d?\+\d? *$/m.test(text.slice(start, end)))
    return { offset: text.lastIndexOf('\n', end - 1) + 1, lines };
  const offset = text.indexOf('\n', text.slice(0, end).trimEnd().length) + 1;
  return { offset, lines: ['', ...lines] };
}

function gherkinInsertion(
  text: string,
  scenario: NewScenario,
  feature: string,
  defaultLanguage: string,
): Insertion {
  const language = gherkinLanguageOf(text, defaultLanguage);
  const lines = gherkinScenario(scenario, language);
  const beforeRules = offsetOfFirstRule(text, defaultLanguage);
  if (beforeRules !== undefined) return { offset: beforeRules, lines: [...lines, ''] };
  const heading = `${gherkinLibrary().dialects[language]?.feature[0] ?? 'Feature'}: ${feature}`;
  const hasHeading = /^\s*[^#\s]/m.test(text);
  return { offset: text.length, lines: [...(hasHeading ? [] : [heading]), '', ...lines] };
}

/** Whatever stands below a Rule belongs to it, and takes on its tags. A Rule begins with its comments and tags. */
function offsetOfFirstRule(text: string, language: string): number | undefined {
  const feature = parseGherkin(text, 'draft.feature', language, new Problems())?.feature;
  const rule = feature?.children.find((child) => child.rule)?.rule;
  if (!rule) return undefined;
  const above = text.split('\n').slice(0, (rule.tags[0] ?? rule).location.line - 1);
  while (above.at(-1)?.trimStart().startsWith('#')) above.pop();
  return above.join('\n').length + 1;
}

/** `existing` is empty for a new file. Its line ends are kept. The line numbers are those of the new lines. */
export function withScenario(
  existing: string,
  file: string,
  scenario: NewScenario,
  { catalog }: Project,
): { text: string; firstLine: number; lastLine: number } {
  const { lines: oldLines, lineEnd, text } = fileLinesOf(existing);
  const stem = path.basename(file).replace(scenarioExtension, '').replace(/[-_]+/g, ' ');
  const feature = oneLine(capitalised(stem));
  const { offset, lines } = yamlExtension.test(file)
    ? yamlInsertion(text, scenario, feature)
    : gherkinInsertion(text, scenario, feature, catalog.config.dialect ?? 'en');

  const firstLine = text.slice(0, offset).split('\n').length;
  const newLines = lines.map((line) => line + lineEnd);
  return {
    text: oldLines.toSpliced(firstLine - 1, 0, ...newLines).join(''),
    firstLine,
    lastLine: firstLine + lines.length - 1,
  };
}

/** The result is a scenario file's path, relative to the project. A bare name goes into features/. */
export function scenarioFileFor(given: string, { catalog: { root, config } }: Project): string {
  const { features } = config.folders;
  if (!/\.(?:feature|ya?ml)$/i.test(given))
    throw new UsageError(
      `"${given}" is no scenario file. Name one such as ${features}/shop.feature.`,
    );
  const file = relativeTo(
    root,
    path.basename(given) === given ? path.join(features, given) : given,
  );
  if (!isInside(realPlace(path.resolve(root, features)), realPlace(path.resolve(root, file))))
    throw new UsageError(
      `${given} is outside ${features}/, where this project keeps its scenarios.`,
    );
  return file;
}
