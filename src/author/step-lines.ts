// This file writes steps as the lines of a scenario, in Gherkin or YAML. The lines have no indent of their own.
import { UsageError } from '../base/problem.js';
import { gherkinLibrary } from '../source/gherkin/parse.js';
import { yamlLibrary } from '../source/yaml/parse.js';
import { attachmentLines, type WrittenStep } from './written-steps.js';

export function oneLine(text: string): string {
  return text.replace(/[\r\n\u2028\u2029]+/g, ' ').trim();
}

export function gherkinLanguageOf(text: string, defaultLanguage = 'en'): string {
  return /^\s*#\s*language\s*:\s*([\w-]+)/m.exec(text)?.[1] ?? defaultLanguage;
}

export function leftOutNotice({ text, leftOutBecause }: WrittenStep): string {
  return `Left out: ${text} (${leftOutBecause})`;
}

/** A step that is left out stays as a comment, so that nothing is lost unseen. */
function commentOn(step: WrittenStep): string {
  return `# ${oneLine(leftOutNotice(step))}`;
}

/** A sign-in or the opening of the first page sets the scene, and so gets "Given". */
const setsScene = /^I (?:am signed in as|open the|go to) /;

/** Steps that `continue` a scenario set no scene. */
export function gherkinSteps(
  steps: WrittenStep[],
  language: string,
  { continues = false } = {},
): string[] {
  const dialect = gherkinLibrary().dialects[language];
  const wordFor = (type: 'given' | 'when' | 'then' | 'and'): string =>
    dialect?.[type].find((word) => word !== '* ') ?? '* ';
  let previous: 'given' | 'when' | 'then' | undefined;
  return steps.flatMap((step) => {
    if (step.call)
      throw new UsageError(`"${step.text}" is in YAML's own form. Save to a .yaml file.`);
    if (step.leftOutBecause !== undefined) return commentOn(step);
    const isScene = !continues && (previous ?? 'given') === 'given' && setsScene.test(step.text);
    const action = isScene ? 'given' : 'when';
    const type = step.isCheck ? 'then' : action;
    const word = wordFor(type === previous ? 'and' : type);
    previous = type;
    return [
      `${word}${oneLine(step.text)}`,
      ...attachmentLines(step).map((line) => line && `  ${line}`),
    ];
  });
}

export function yamlLines(value: unknown): string[] {
  return yamlLibrary()
    .stringify(value, { lineWidth: 0, singleQuote: true })
    .replace(/\n$/, '')
    .split('\n');
}

export function yamlSteps(steps: WrittenStep[]): string[] {
  return steps.flatMap((step) => {
    const { text, table, docString, call, leftOutBecause } = step;
    if (leftOutBecause !== undefined) return commentOn(step);
    return yamlLines([
      call ?? ((table ?? docString) === undefined ? text : { step: text, table, docString }),
    ]);
  });
}

export function indented(lines: string[], indent: string): string[] {
  return lines.map((line) => line && indent + line);
}
