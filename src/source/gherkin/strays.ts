// This file searches what Gherkin took for prose, to find steps, headings and tables that it would silently leave out.
import { stripVTControlCharacters } from 'node:util';
import type { Dialect } from '@cucumber/gherkin';
import type { Problems } from '../../base/problem.js';
import { restOfLine, type Range } from '../../base/range.js';
import type { StrayLine } from '../scenario.js';
import { fenceOn, openFenceAfter } from './fences.js';
import {
  dialectOf,
  type AstChild,
  type AstExamples,
  type AstFeature,
  type AstScenario,
  type GherkinFile,
} from './parse.js';
import { nearHeading, nearStepKeyword } from './words.js';

/** A prose line is one that Gherkin did not read as a heading, a step or a table row. */
interface ProseLine {
  /** The text has its markup removed. */
  text: string;
  at: Range;
  /** The line stands where steps are expected: in a scenario or a background. */
  inScenario: boolean;
  /** This is the number of the nearest line above that Gherkin understood, or 0. */
  lastUnderstood: number;
}

const headingMarks = /^\s*#+/;
// Text that is pasted from Word or Jira brings list marks and bold words with it.
const listMark = /^\s*(?:[*+•·◦▪–-]\s|\d+[.)])/;
const boldStart = /^\s*([*_]+)([^*_]+)\1/;
const commentOrTag = /^[#@`]/;
/** This matches a blank line, or the dashes below a Markdown table's header. */
const blankOrRule = /^[\s|:-]*$/;

/** Ignored headings and tables are reported. Lines that may be steps are returned, for the caller to match. */
export function findStrays(source: GherkinFile, problems: Problems): StrayLine[] {
  const { feature, isMarkdown } = source;
  if (!feature) return [];
  const sections = sectionsOf(feature);
  const mayHaveProse = isMarkdown || sections.some(({ description }) => description);
  if (!mayHaveProse) return [];

  const dialect = dialectOf(feature.language);
  const strays: StrayLine[] = [];
  for (const line of proseLines(source, sections)) {
    if (line.text.startsWith('|')) {
      reportIgnoredRow(line, source, problems);
      continue;
    }
    const heading = intendedHeading(line, source, dialect);
    if (heading !== undefined) {
      const fix = `Start it with "${isMarkdown ? '## ' : ''}${heading}:".`;
      const message = `Gherkin takes this line for a description, so what follows it would not run. ${fix}`;
      problems.error('ignored-heading', line.at, message);
      continue;
    }
    const step = possibleStep(line, source, dialect);
    if (step) strays.push(step);
  }
  return strays;
}

function proseLines({ file, lines, isMarkdown }: GherkinFile, sections: Section[]): ProseLine[] {
  const { understood, stepsExpectedBelow } = survey(sections);
  const prose: ProseLine[] = [];
  let fence: string | undefined;
  let inScenario = false;
  let lastUnderstood = 0;
  for (const [index, written] of lines.entries()) {
    const line = index + 1;
    const mark = fenceOn(written);
    fence = openFenceAfter(fence, mark);
    inScenario = stepsExpectedBelow.get(line) ?? inScenario;
    if (understood.has(line)) lastUnderstood = line;
    if (mark || fence || lastUnderstood === line) continue;
    const text = withoutMarkup(written, isMarkdown);
    if (!text || commentOrTag.test(text)) continue;
    const column = Math.max(0, written.indexOf(text)) + 1;
    const at = restOfLine({ file, line, column }, written);
    prose.push({ text, at, inScenario, lastUnderstood });
  }
  return prose;
}

function withoutMarkup(line: string, isMarkdown: boolean): string {
  const uncoloured = stripVTControlCharacters(line);
  const text = isMarkdown ? uncoloured.replace(headingMarks, '') : uncoloured;
  return text.replace(listMark, '').replace(boldStart, '$2').trim();
}

/** In Markdown, a row right below a step or another row was meant to be read. */
function reportIgnoredRow(
  { text, at, inScenario, lastUnderstood }: ProseLine,
  { lines, isMarkdown }: GherkinFile,
  problems: Problems,
): void {
  if (!isMarkdown || !inScenario || blankOrRule.test(text)) return;
  const between = lines.slice(lastUnderstood, at.line - 1);
  if (!between.every((line) => blankOrRule.test(line))) return;
  const message =
    'Gherkin leaves this row out. ' +
    'In Markdown, indent a table by two spaces, and write no cell as only dashes.';
  problems.error('ignored-table', at, message);
}

/** A line that is nearly a heading gives that heading's keyword, unless it may well be prose. */
function intendedHeading(
  { text, at }: ProseLine,
  source: GherkinFile,
  dialect: Dialect,
): string | undefined {
  const heading = nearHeading(text, dialect);
  if (!heading) return undefined;
  const linesBelow = source.lines.slice(at.line, at.line + 5);
  const next = withoutMarkup(linesBelow.find((line) => line.trim()) ?? '', source.isMarkdown);
  const leadsSomething =
    next.startsWith('|') || nearStepKeyword(next, dialect, false) !== undefined;
  // "Examples of how tax is rounded" is a description, also right above a step.
  const goesOnAsProse =
    !heading.hasColon && /^examples? \p{Ll}/iu.test(text) && /^\S+ \p{Ll}/u.test(text);
  if (goesOnAsProse && !next.startsWith('|')) return undefined;
  const isScenarioLabel = heading.hasColon && startsScenario(heading.keyword);
  return leadsSomething || isScenarioLabel ? heading.keyword : undefined;
}

/** "Scenarios" is another word for "Examples". */
function startsScenario(keyword: string): boolean {
  return /^(?:scenario|background)/i.test(keyword) && !keyword.endsWith('s');
}

function possibleStep(
  { text, at, inScenario }: ProseLine,
  { isMarkdown }: GherkinFile,
  dialect: Dialect,
): StrayLine | undefined {
  const step = nearStepKeyword(text, dialect, inScenario);
  if (!step && !inScenario) return undefined;
  const bullet = isMarkdown ? '* ' : '';
  const keyword = step?.keyword ?? dialect.given.at(-1)?.trim();
  const fix = inScenario
    ? `Start it with "${bullet}${keyword} ".`
    : `Put "${dialect.scenario.at(-1)}: <title>" above it.`;
  const message = `Gherkin takes this step for a description, so it would not run. ${fix}`;
  const readings = step ? [step.rest, text] : [text];
  return { at, readings, mayBeProse: !(step && inScenario), message };
}

/** A section is the feature, a rule, a background, a scenario or an Examples block. */
interface Section {
  location: AstFeature['location'];
  description: string;
  steps?: AstScenario['steps'];
  tableHeader?: AstExamples['tableHeader'];
  tableBody?: AstExamples['tableBody'];
}

function sectionsOf(feature: AstFeature): Section[] {
  return [feature, ...feature.children.flatMap(sectionsIn)];
}

function sectionsIn({ rule, background, scenario }: AstChild): Section[] {
  if (rule) return [rule, ...rule.children.flatMap(sectionsIn)];
  if (scenario) return [scenario, ...scenario.examples];
  return background ? [background] : [];
}

interface Survey {
  /** These are the line numbers of headings, steps and table rows. */
  understood: Set<number>;
  /** The keys are the line numbers of headings. An Examples block has no entry, because it continues its scenario. */
  stepsExpectedBelow: Map<number, boolean>;
}

function survey(sections: Section[]): Survey {
  const understood = new Set<number>();
  const stepsExpectedBelow = new Map<number, boolean>();
  for (const { location, steps, tableHeader, tableBody } of sections) {
    understood.add(location.line);
    for (const step of steps ?? []) {
      understood.add(step.location.line);
      for (const row of step.dataTable?.rows ?? []) understood.add(row.location.line);
    }
    if (tableHeader) understood.add(tableHeader.location.line);
    for (const row of tableBody ?? []) understood.add(row.location.line);
    if (!tableBody) stepsExpectedBelow.set(location.line, steps !== undefined);
  }
  return { understood, stepsExpectedBelow };
}
