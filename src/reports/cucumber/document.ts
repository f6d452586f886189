// This file builds Cucumber's syntax tree of a scenario file. It starts from our own model, so YAML gets a tree too.
import { groupBy } from '../../base/collections.js';
import type { Position, Range } from '../../base/range.js';
import type { ScenarioFile } from '../../source/read-scenarios.js';
import type { Definition, Heading, Scenario, Step } from '../../source/scenario.js';
import { keywordOf } from './cases.js';

/** Each node of the model gets one id, however often it is asked for. */
export class Ids {
  private readonly known = new Map<object, string>();
  private count = 0;

  next(): string {
    return String(++this.count);
  }

  of(node: object): string {
    const id = this.known.get(node) ?? this.next();
    this.known.set(node, id);
    return id;
  }
}

const locationOf = ({ line, column }: Position): object => ({ line, column });

export class GherkinDocument {
  /** Each tag's id is keyed by its heading, and then by its name. */
  private readonly tagIds = new Map<Heading, Map<string, string>>();

  constructor(
    private readonly source: ScenarioFile,
    private readonly ids: Ids,
  ) {}

  /** A YAML file may hold several features, but a document holds only one. */
  of(feature: Heading, uri: string): object {
    const definitions = this.source.definitions.filter(
      (definition) => definition.feature === feature,
    );
    const byRule = groupBy(definitions, ({ rule }) => rule);
    const shared =
      definitions[0]?.background.filter((step) =>
        definitions.every(({ background }) => background.includes(step)),
      ) ?? [];
    const children = [...byRule].flatMap(([rule, own]) => {
      const background = own[0]?.background.filter((step) => !shared.includes(step)) ?? [];
      const inner = [
        ...this.background(background),
        ...own.map((definition) => ({ scenario: this.scenario(definition) })),
      ];
      return rule
        ? [{ rule: { id: this.ids.of(rule), ...this.heading(rule, 'Rule'), children: inner } }]
        : inner;
    });
    const language = /^\s*#\s*language\s*:\s*([\w-]+)/m.exec(this.source.text)?.[1] ?? 'en';
    return {
      uri,
      comments: [],
      feature: {
        ...this.heading(feature, 'Feature'),
        language,
        children: [...this.background(shared), ...children],
      },
    };
  }

  tagsOf({ definition, example }: Scenario): object[] {
    const headings = [definition.feature, definition.rule, definition, example?.block];
    return headings.flatMap((heading) =>
      [...((heading && this.tagIds.get(heading)) ?? [])].map(([name, astNodeId]) => ({
        name,
        astNodeId,
      })),
    );
  }

  private heading(heading: Heading, usual: string): object {
    const { name, description, tags, at } = heading;
    const tagIds = new Map(tags.map((tag) => [tag, this.ids.next()]));
    this.tagIds.set(heading, tagIds);
    const location = locationOf(at);
    return {
      location,
      keyword: keywordOf(heading, this.source, usual),
      name,
      description,
      tags: [...tagIds].map(([tag, id]) => ({ location, name: tag, id })),
    };
  }

  private background(steps: Step[]): object[] {
    const [first] = steps;
    if (!first) return [];
    const location = { line: Math.max(1, first.at.line - 1) };
    return [
      {
        background: {
          id: this.ids.next(),
          location,
          keyword: 'Background',
          name: '',
          description: '',
          steps: steps.map((step) => this.step(step)),
        },
      },
    ];
  }

  private scenario(definition: Definition): object {
    const examples = definition.examples.map((block) => ({
      id: this.ids.next(),
      ...this.heading(block, 'Examples'),
      tableHeader: this.row(block.columns, block.at),
      tableBody: block.rows.map(({ cells, at }) =>
        this.row(cells, block.file ? block.at : at, this.ids.of(at)),
      ),
    }));
    const heading = this.heading(
      definition,
      definition.isOutline ? 'Scenario Outline' : 'Scenario',
    );
    return {
      id: this.ids.of(definition),
      ...heading,
      steps: definition.steps.map((step) => this.step(step)),
      examples,
    };
  }

  private step(step: Step): object {
    const { keyword, text, at, table, docString } = step;
    const location = locationOf(at);
    return {
      id: this.ids.of(step),
      location,
      keyword: keyword || '* ',
      text,
      dataTable: table && {
        location,
        rows: table.map((row) =>
          this.row(
            row.map((cell) => cell.text),
            row[0]?.at ?? at,
          ),
        ),
      },
      docString: docString && {
        location: locationOf(docString.at),
        content: docString.content,
        mediaType: docString.mediaType,
        delimiter: '"""',
      },
    };
  }

  private row(cells: string[], at: Range, id = this.ids.next()): object {
    const location = locationOf(at);
    return { id, location, cells: cells.map((value) => ({ location, value })) };
  }
}
