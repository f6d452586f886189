import { stripVTControlCharacters } from 'node:util';
import type { Problems } from '../../base/problem.js';
import { restOfLine } from '../../base/range.js';
import type { StrayLine } from '../scenario.js';
import { gherkinLibrary, type AstFeature, type AstScenario, type GherkinFile } from './parse.js';
import { nearHeading, nearStepKeyword } from './words.js';

/** Looks through what Gherkin took for prose, for steps, headings and tables that it would silently leave out. */
export function findStrays(source: GherkinFile, problems: Problems): StrayLine[] {
  const { feature, file, isMarkdown } = source;
  if (!feature || !(isMarkdown || headingsOf(feature).some(({ description }) => description)))
    return [];
  const { understood, stepsExpectedBelow } = survey(feature);
  const dialect = gherkinLibrary().dialects[feature.language]!;
  const lines = source.lines;
  const bare = (line = ''): string =>
    stripVTControlCharacters(line)
      .replace(isMarkdown ? /^\s*#+/ : '', '')
      // Lists and bold words, as pasted from Word or Jira.
      .replace(/^\s*(?:[*+•·◦▪–-]\s|\d+[.)])/, '')
      .replace(/^\s*([*_]+)([^*_]+)\1/, '$2')
      .trim();
  const strays: StrayLine[] = [];
  let fence: string | undefined;
  let inScenario = false;
  let lastUnderstood = -1;
  for (const [index, line] of lines.entries()) {
    const mark = /^\s*("""|`{3,})/.exec(line)?.[1];
    if (mark && (!fence || fence === mark)) fence = fence ? undefined : mark;
    inScenario = stepsExpectedBelow.get(index + 1) ?? inScenario;
    if (understood.has(index + 1)) lastUnderstood = index;
    const text = bare(line);
    if (mark || fence || !text || lastUnderstood === index || /^[#@`]/.test(text)) continue;
    const at = restOfLine(
      { file, line: index + 1, column: Math.max(0, line.indexOf(text)) + 1 },
      line,
    );
    if (text.startsWith('|')) {
      const follows = lines
        .slice(lastUnderstood + 1, index)
        .every((between) => /^[\s|:-]*$/.test(between));
      if (isMarkdown && inScenario && follows && !/^[\s|:-]*$/.test(text)) {
        problems.error(
          'ignored-table',
          at,
          'Gherkin leaves this row out. In Markdown, indent a table by two spaces, and write no cell as only dashes.',
        );
      }
      continue;
    }
    const heading = nearHeading(text, dialect);
    const next = bare(lines.slice(index + 1, index + 6).find((candidate) => candidate.trim()));
    const leadsSomething =
      next.startsWith('|') || nearStepKeyword(next, dialect, false) !== undefined;
    const isScenarioLabel =
      heading?.hasColon &&
      /^(?:scenario|background)/i.test(heading.keyword) &&
      !heading.keyword.endsWith('s');
    if (heading && (leadsSomething || isScenarioLabel)) {
      const fix = `${isMarkdown ? '## ' : ''}${heading.keyword}:`;
      problems.error(
        'ignored-heading',
        at,
        `Gherkin takes this line for a description, so what follows it would not run. Start it with "${fix}".`,
      );
      continue;
    }
    const step = nearStepKeyword(text, dialect, inScenario);
    if (!step && !inScenario) continue;
    const start = `${isMarkdown ? '* ' : ''}${step?.keyword ?? dialect.given.at(-1)?.trim()} `;
    const fix = inScenario
      ? `Start it with "${start}".`
      : `Put "${dialect.scenario.at(-1)}: <title>" above it.`;
    const message = `Gherkin takes this step for a description, so it would not run. ${fix}`;
    strays.push({ at, readings: step ? [step.rest, text] : [text], message });
  }
  return strays;
}

type Section = Pick<AstFeature, 'location' | 'description'> &
  Partial<
    Pick<AstScenario, 'steps'> & Pick<AstScenario['examples'][number], 'tableHeader' | 'tableBody'>
  >;

/** The feature, and its rules, backgrounds, scenarios and Examples. */
function headingsOf(feature: AstFeature): Section[] {
  const children: AstFeature['children'] = feature.children.flatMap((node) => [
    node,
    ...(node.rule?.children ?? []),
  ]);
  return [
    feature,
    ...children.flatMap<Section>(
      ({ rule, background, scenario }) => rule ?? background ?? [scenario!, ...scenario!.examples],
    ),
  ];
}

function survey(feature: AstFeature): {
  understood: Set<number>;
  stepsExpectedBelow: Map<number, boolean>;
} {
  const understood = new Set<number>();
  const stepsExpectedBelow = new Map<number, boolean>();
  for (const { location, steps, tableHeader, tableBody } of headingsOf(feature)) {
    const rows = [
      tableHeader ?? [],
      tableBody ?? [],
      steps?.flatMap((step) => step.dataTable?.rows ?? []) ?? [],
    ].flat();
    for (const part of [{ location }, ...(steps ?? []), ...rows])
      understood.add(part.location.line);
    if (!tableBody) stepsExpectedBelow.set(location.line, steps !== undefined);
  }
  return { understood, stepsExpectedBelow };
}
