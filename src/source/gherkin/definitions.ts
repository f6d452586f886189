// This file turns Gherkin's syntax tree into the same definitions that YAML files give.
import type { Cell, Contents, Definition, ExamplesBlock, Heading, Step } from '../scenario.js';
import {
  gherkinLibrary,
  type AstChild,
  type AstExamples,
  type AstFeature,
  type AstScenario,
  type GherkinFile,
} from './parse.js';
import { GherkinRanges } from './ranges.js';

type AstHeading = Pick<AstScenario, 'name' | 'description' | 'tags' | 'location'>;
type AstStep = AstScenario['steps'][number];

/** A title may name a data file after at most one other word, as in `Examples: from users.csv`. */
const titleWithDataFile = /^(?:\S+ +)?(\S.*\.(?:csv|json|ya?ml))$/i;

/** A file without a feature has no contents. */
export function contentsOf(source: GherkinFile): Contents[] {
  const { feature } = source;
  if (!feature) return [];
  const reader = new FeatureReader(source, feature);
  const definitions = reader.definitions(feature.children, []);
  return [{ feature: { heading: reader.feature, rules: reader.rules }, definitions }];
}

class FeatureReader {
  private readonly ranges: GherkinRanges;
  private readonly outlineKeywords: readonly string[];
  readonly feature: Heading;
  readonly rules: Heading[] = [];

  constructor(
    private readonly source: GherkinFile,
    feature: AstFeature,
  ) {
    this.ranges = new GherkinRanges(source.file, source.lines);
    this.outlineKeywords = gherkinLibrary().dialects[feature.language]?.scenarioOutline ?? [];
    this.feature = this.heading(feature);
  }

  /** `children` belong to the feature or to a rule. A rule inherits the feature's background. */
  definitions(children: readonly AstChild[], inherited: Step[], rule?: Heading): Definition[] {
    const ownBackground = children.flatMap((node) => node.background?.steps ?? []);
    const background = [...inherited, ...ownBackground.map((step) => this.step(step))];
    return children.flatMap(({ scenario, rule: inner }) => {
      if (!inner) return scenario ? this.definition(scenario, background, rule) : [];
      const heading = this.heading(inner);
      this.rules.push(heading);
      return this.definitions(inner.children, background, heading);
    });
  }

  private definition(node: AstScenario, background: Step[], rule: Heading | undefined): Definition {
    const { name, description, tags, at } = this.heading(node);
    return {
      name,
      description,
      tags,
      at,
      feature: this.feature,
      rule,
      background,
      isOutline: node.examples.length > 0 || this.outlineKeywords.includes(node.keyword),
      steps: node.steps.map((step) => this.step(step)),
      examples: node.examples.map((block) => this.examples(block)),
    };
  }

  private heading(node: AstHeading): Heading {
    return {
      name: node.name ?? '',
      description: this.description(node),
      tags: node.tags.map((tag) => tag.name),
      at: this.ranges.line(node.location),
    };
  }

  private description({ description, location }: AstHeading): string {
    if (this.source.isMarkdown) return proseBelow(location.line, this.source.lines);
    return description && dedent(description);
  }

  private step({ keyword, text, location, dataTable, docString }: AstStep): Step {
    const { ranges } = this;
    return {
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
    };
  }

  private examples(node: AstExamples): ExamplesBlock {
    return {
      ...this.heading(node),
      columns: node.tableHeader?.cells.map((cell) => cell.value) ?? [],
      rows: node.tableBody.map((row) => ({
        cells: row.cells.map((cell) => cell.value),
        at: this.ranges.line(row.location),
      })),
      file: this.dataFile(node),
    };
  }

  private dataFile({ tableHeader, name, location }: AstExamples): Cell | undefined {
    if (tableHeader) return undefined;
    const file = titleWithDataFile.exec(name)?.[1];
    return file === undefined ? undefined : { text: file, at: this.ranges.line(location) };
  }
}

/** This matches the indentation of each line that is not blank. */
const indentation = /^[ \t]*(?=\S)/gm;

function dedent(text: string): string {
  const indents = text.match(indentation) ?? [];
  const common = indents.reduce((least, indent) => Math.min(least, indent.length), Infinity);
  const lines = text.split('\n').map((line) => line.slice(common).trimEnd());
  return lines.join('\n').trim();
}

/** Prose ends at a heading, a list item, a table row, or a tag or code in backticks. */
const endOfProse = /^\s*(?:#|[*+-]\s|\||`)/;
const headingUnderline = /^=+$/m;

/** Gherkin's Markdown parser drops prose, so descriptions are read from the lines. */
function proseBelow(headingLine: number, lines: string[]): string {
  let end = headingLine;
  while (end < lines.length && !endOfProse.test(lines[end] ?? '')) end++;
  const prose = lines.slice(headingLine, end).join('\n');
  return dedent(prose.replace(headingUnderline, ''));
}
