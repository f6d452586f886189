import type * as Gherkin from '@cucumber/gherkin';
import { lazy } from '../../base/library.js';
import type { Problems } from '../../base/problem.js';
import type { Definition, ExamplesBlock, Heading, Step } from '../scenario.js';
import { explainGherkinErrors } from './errors.js';
import { GherkinRanges } from './ranges.js';
import { plainSpacing } from './spacing.js';

export const gherkinLibrary = lazy<typeof Gherkin>('@cucumber/gherkin');

export type AstFeature = NonNullable<ReturnType<Gherkin.Parser<unknown>['parse']>['feature']>;
type AstChild = AstFeature['children'][number];
export type AstScenario = NonNullable<AstChild['scenario']>;
type AstHeading = Pick<AstScenario, 'name' | 'description' | 'tags' | 'location'>;

export interface GherkinFile {
  file: string;
  lines: string[];
  isMarkdown: boolean;
  feature?: AstFeature;
}

/** The syntax tree, or nothing when the file has syntax errors, which are reported. */
export function parseGherkin(
  original: string,
  file: string,
  defaultLanguage: string,
  problems: Problems,
): GherkinFile | undefined {
  const {
    AstBuilder,
    Parser,
    GherkinClassicTokenMatcher,
    GherkinInMarkdownTokenMatcher,
    dialects,
  } = gherkinLibrary();
  const isMarkdown = /\.md$/i.test(file);
  const text = plainSpacing(original);
  const declared = /^\s*(?:#|<!--)\s*language\s*:\s*([\w-]+)/m.exec(text)?.[1];
  const language =
    declared !== undefined && Object.hasOwn(dialects, declared) ? declared : defaultLanguage;
  const matcher = isMarkdown
    ? new GherkinInMarkdownTokenMatcher(language)
    : new GherkinClassicTokenMatcher(defaultLanguage);
  try {
    // Markdown has no language header of its own, and would take our comment for the title.
    const source = isMarkdown ? text.replace(/^<!--\s*language\s*:.*-->$/m, '') : text;
    const { feature } = new Parser(new AstBuilder(() => ''), matcher).parse(source);
    return { file, lines: text.split('\n'), isMarkdown, feature };
  } catch (error) {
    explainGherkinErrors(
      error,
      {
        file,
        lines: text.split('\n'),
        dialect: dialects[language]!,
        languages: Object.keys(dialects),
      },
      problems,
    );
    return undefined;
  }
}

export function definitionsOf({ file, feature, isMarkdown, lines }: GherkinFile): Definition[] {
  if (!feature) return [];
  const outlineKeywords = gherkinLibrary().dialects[feature.language]?.scenarioOutline ?? [];
  const ranges = new GherkinRanges(file, lines);
  const heading = (node: AstHeading): Heading => ({
    name: node.name ?? '',
    description: isMarkdown
      ? proseBelow(node.location.line, lines)
      : node.description && dedent(node.description),
    tags: node.tags.map((tag) => tag.name),
    at: ranges.line(node.location),
  });
  const step = ({
    keyword,
    text,
    location,
    dataTable,
    docString,
  }: AstScenario['steps'][number]): Step => ({
    keyword,
    text,
    at: ranges.step(location, keyword, text),
    table: dataTable?.rows.map((row) =>
      row.cells.map((cell) => ({ text: cell.value, at: ranges.cell(cell.location) })),
    ),
    docString: docString && {
      content: docString.content,
      mediaType: docString.mediaType,
      at: ranges.docString(docString.location, docString.delimiter),
    },
  });
  const examples = (node: AstScenario['examples'][number]): ExamplesBlock => {
    const source = node.tableHeader
      ? undefined
      : /^(?:\S+ +)?(\S.*\.(?:csv|json|ya?ml))$/i.exec(node.name)?.[1];
    return {
      ...heading(node),
      columns: node.tableHeader?.cells.map((cell) => cell.value) ?? [],
      rows: node.tableBody.map((row) => ({
        cells: row.cells.map((cell) => cell.value),
        at: ranges.line(row.location),
      })),
      file: source === undefined ? undefined : { text: source, at: ranges.line(node.location) },
    };
  };
  const featureHeading = heading(feature);
  const collect = (
    children: readonly AstChild[],
    inherited: Step[],
    rule?: Heading,
  ): Definition[] => {
    const background = [
      ...inherited,
      ...children.flatMap((node) => node.background?.steps.map(step) ?? []),
    ];
    return children.flatMap(({ scenario, rule: inner }) => {
      if (inner) return collect(inner.children, background, heading(inner));
      if (!scenario) return [];
      const isOutline = scenario.examples.length > 0 || outlineKeywords.includes(scenario.keyword);
      const parts = { steps: scenario.steps.map(step), examples: scenario.examples.map(examples) };
      return Object.assign(
        heading(scenario),
        { feature: featureHeading, rule, background, isOutline },
        parts,
      );
    });
  };
  return collect(feature.children, []);
}

function dedent(text: string): string {
  const indent = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce(
    (least, spaces) => Math.min(least, spaces.length),
    Infinity,
  );
  return text
    .split('\n')
    .map((line) => line.slice(indent).trimEnd())
    .join('\n')
    .trim();
}

/** Gherkin's Markdown parser drops prose, so descriptions are read from the lines. */
function proseBelow(headingLine: number, lines: string[]): string {
  let end = headingLine;
  while (end < lines.length && !/^\s*(?:#|[*+-]\s|\||`)/.test(lines[end] ?? '')) end++;
  return dedent(lines.slice(headingLine, end).join('\n').replace(/^=+$/m, ''));
}
