// This file reads and writes steps as they stand in a file, and scenarios made of them, in Gherkin or YAML.
import path from 'node:path';
import { isInside, realPlace, relativeTo } from '../base/paths.js';
import { Problems, UsageError } from '../base/problem.js';
import type { Project } from '../project/project.js';
import { sourceOptions } from '../project/project.js';
import { yamlExtension } from '../source/files.js';
import { gherkinLibrary } from '../source/gherkin/parse.js';
import { fillPlaceholders, scenarioExtension } from '../source/outline.js';
import { readScenarios } from '../source/read-scenarios.js';
import type { Example, Step } from '../source/scenario.js';
import { withUnsaved } from '../source/texts.js';
import { toPlain } from '../source/tree.js';
import { yamlLibrary } from '../source/yaml/parse.js';
import { shield } from '../source/yaml/shield.js';

export interface WrittenStep {
  text: string;
  table?: string[][];
  docString?: string;
  isCheck?: boolean;
  /** A step in YAML's own form has a call in place of a sentence. */
  call?: object;
  /** A step with this reason is written as a comment in Gherkin, and is omitted from YAML. */
  leftOutBecause?: string;
}

export interface NewScenario {
  title: string;
  tags?: string[];
  steps: WrittenStep[];
}

export function writtenStep(
  { text, table, docString, call }: Step,
  example?: Example,
): WrittenStep {
  const fill = (written: string): string => fillPlaceholders(written, example);
  const fillAll = (value: unknown): unknown =>
    JSON.parse(JSON.stringify(value), (_, each: unknown) =>
      typeof each === 'string' ? fill(each) : each,
    );
  return {
    text: fill(text),
    table: table?.map((row) => row.map((cell) => fill(cell.text))),
    docString: docString && fill(docString.content),
    call: call && { [call.name.text]: fillAll(toPlain(call.parameters)) },
  };
}

const oneLine = (text: string): string => text.replace(/[\r\n\u2028\u2029]+/g, ' ').trim();
const escapeCell = (text: string): string =>
  text.replace(/[\\|]/g, '\\$&').replace(/\r?\n/g, '\\n');

/** This writes a step's table or doc string as lines of Gherkin. */
export function attachmentLines({ table = [], docString }: WrittenStep): string[] {
  const rows = table.map((row) => row.map(escapeCell));
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const tableLines = rows.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widthOf(column))).join(' | ')} |`,
  );
  if (docString === undefined) return tableLines;
  const fence = docString.includes('"""') && !docString.includes('```') ? '```' : '"""';
  const content = fence === '"""' ? docString.replaceAll('"""', '\\"\\"\\"') : docString;
  return [...tableLines, fence, ...content.split(/\r\n?|\n/), fence];
}

/** A sign-in or the opening of the first page sets the scene, and so gets "Given". */
const setsScene = /^I (?:am signed in as|open the|go to) /;

function gherkinScenario({ title, tags = [], steps }: NewScenario, language: string): string[] {
  const dialect = gherkinLibrary().dialects[language];
  const wordFor = (type: 'given' | 'when' | 'then' | 'and'): string =>
    dialect?.[type].find((word) => word !== '* ') ?? '* ';
  const lines = [
    ...(tags.length > 0 ? [`  ${tags.join(' ')}`] : []),
    `  ${dialect?.scenario.at(-1) ?? 'Scenario'}: ${oneLine(title)}`,
  ];
  let previous: 'given' | 'when' | 'then' | undefined;
  for (const step of steps) {
    if (step.call)
      throw new UsageError(`"${step.text}" is in YAML's own form. Save to a .yaml file.`);
    if (step.leftOutBecause !== undefined) {
      lines.push(`    # ${oneLine(`${step.text} (${step.leftOutBecause})`)}`);
      continue;
    }
    const isScene = (previous ?? 'given') === 'given' && setsScene.test(step.text);
    const action = isScene ? 'given' : 'when';
    const type = step.isCheck ? 'then' : action;
    lines.push(
      `    ${wordFor(type === previous ? 'and' : type)}${oneLine(step.text)}`,
      ...attachmentLines(step).map((line) => line && `      ${line}`),
    );
    previous = type;
  }
  return lines;
}

function yamlScenario({ title, tags = [], steps }: NewScenario): string[] {
  const entries = steps.flatMap(({ text, table, docString, call, leftOutBecause }): unknown[] => {
    if (leftOutBecause !== undefined) return [];
    return [call ?? ((table ?? docString) === undefined ? text : { step: text, table, docString })];
  });
  const scenario = {
    scenario: oneLine(title),
    tags: tags.length > 0 ? tags.map((tag) => tag.slice(1)) : undefined,
    steps: entries,
  };
  return yamlLibrary()
    .stringify([scenario], { lineWidth: 0, singleQuote: true })
    .trimEnd()
    .split('\n');
}

function withYamlScenario(text: string, scenario: NewScenario, feature: string): string {
  const { parseAllDocuments, isSeq, stringify } = yamlLibrary();
  const list = [...parseAllDocuments(shield(text), { schema: 'failsafe' })]
    .at(-1)
    ?.get('scenarios', true);
  const indented = (indent: number): string =>
    yamlScenario(scenario)
      .map((line) => `${' '.repeat(indent)}${line}\n`)
      .join('');
  if (!isSeq(list) || list.flow || !list.range)
    return `${text}${text.trim() ? '---\n' : ''}${stringify({ feature })}scenarios:\n${indented(2)}`;
  const [start, end] = list.range;
  const lineEnd = text.indexOf('\n', text.slice(0, end).trimEnd().length) + 1;
  return `${text.slice(0, lineEnd)}\n${indented(start - text.lastIndexOf('\n', start) - 1)}${text.slice(lineEnd)}`;
}

/** `existing` is empty for a new file. Its line ends are kept. */
export function withScenario(
  existing: string,
  file: string,
  scenario: NewScenario,
  { catalog }: Project,
): string {
  const text = existing.replaceAll('\r\n', '\n').replace(/[^\n]$/, '$&\n');
  const stem = path.basename(file).replace(scenarioExtension, '').replace(/[-_]+/g, ' ');
  const feature = oneLine(stem.charAt(0).toUpperCase() + stem.slice(1));
  const language =
    /^\s*#\s*language\s*:\s*([\w-]+)/m.exec(text)?.[1] ?? catalog.config.dialect ?? 'en';
  const heading = `${gherkinLibrary().dialects[language]?.feature[0] ?? 'Feature'}: ${feature}\n`;
  const result = yamlExtension.test(file)
    ? withYamlScenario(text, scenario, feature)
    : `${text.trim() ? text : heading}\n${gherkinScenario(scenario, language).join('\n')}\n`;
  return existing.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result;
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

export function withoutStepKeyword(line: string): string {
  return line.replace(/^\s*(?:(?:given|when|then|and|but|\*)\s+)?/i, '');
}

/** A typed step may start with a word such as "Given", and may have its table or doc string on further lines. */
export function readTypedStep(typed: string, { catalog }: Project): Step {
  const [first = '', ...rest] = typed.trim().split(/\r?\n/);
  const sentence = withoutStepKeyword(first);
  const file = 'typed.feature';
  const texts = withUnsaved(catalog.texts, [
    [
      file,
      ['# language: en', 'Feature: Typed', 'Scenario: Typed', `* ${sentence}`, ...rest, ''].join(
        '\n',
      ),
    ],
  ]);
  const problems = new Problems();
  const { definitions } = readScenarios(file, sourceOptions(texts, catalog.config), problems);
  const [step, other] = definitions.flatMap(({ steps }) => steps);
  if (!step || other)
    throw new UsageError(problems.list()[0]?.message ?? 'Give one step at a time.');
  return step;
}
