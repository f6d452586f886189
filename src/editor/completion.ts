// This file works out what is being typed at the cursor, and offers what can stand there.
import type { Position } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { yamlExtension } from '../source/files.js';
import { gherkinLibrary } from '../source/gherkin/parse.js';
import { quote } from '../source/tokens.js';
import {
  argumentCompletions,
  stepCompletions,
  tagCompletions,
  valueCompletions,
  yamlValueCompletions,
} from './offers.js';
import type { OpenProject } from './open-project.js';
import { stepContextAt, type Surroundings } from './step-context.js';

export interface Completion {
  label: string;
  type: 'step' | 'element' | 'page' | 'value' | 'tag';
  /** This text is inserted in place of the label. */
  text?: string;
  snippet?: string;
  detail?: string;
  documentation?: string;
}

export interface Completions {
  /** An item replaces these columns of the cursor's line. */
  from: number;
  to: number;
  items: Completion[];
}

const yamlLead = /^\s*-\s+/;
/** In YAML, `step:`, an opening quote and a word such as "Given" may stand between the dash and a step's text. */
const yamlOpening =
  /^(?:step:\s+)?(['"](?=["\p{L}].*["\s]))?(?:(?:given|when|then|and|but|\*)\s+)?/iu;

export function completionsAt(open: OpenProject, position: Position): Completions | undefined {
  const { project } = open.load();
  const text = open.documents.get(position.file);
  if (!project || text === undefined) return undefined;
  const line = text.split(/\r\n?|\n/)[position.line - 1] ?? '';
  const before = line.slice(0, position.column - 1);
  const replacing = (typed: string, items: Completion[]): Completions => ({
    from: position.column - typed.length,
    to: position.column,
    items,
  });

  const tag = /^\s*(?:@\S+\s+)*(@\S*)$|\btags:.*?([\w@:-]*)$/.exec(before);
  if (tag)
    return replacing(
      tag[1] ?? tag[2] ?? '',
      tagCompletions(open, project.catalog, tag[1] !== undefined),
    );

  const isYaml = yamlExtension.test(position.file);
  const lead = isYaml ? yamlLead.exec(before)?.[0] : gherkinLead(before, text, project.catalog);
  // A cell or a doc string has the same page and variables as the step above it.
  const context = (): Surroundings =>
    stepContextAt(open, project, position, lead ?? (isYaml ? `${/^\s*/.exec(line)?.[0]}- ` : '* '));

  const expression = /\$\{([^{}]*)$/.exec(before)?.[1];
  if (expression !== undefined)
    return replacing(expression, valueCompletions(context(), expression));
  const column = /<([^<>"]*)$/.exec(before)?.[1];
  if (column !== undefined)
    return replacing(
      column,
      context().columns.map((label) => ({
        label,
        type: 'value',
        text: line[before.length] === '>' ? label : `${label}>`,
      })),
    );

  const [, key, value] =
    (isYaml && /(?:^\s*(?:- +)?|[{,]\s*)(\w+): +["']?([^,{}"']*)$/.exec(before)) || [];
  if (key !== undefined && value !== undefined && key !== 'step')
    return replacing(value, yamlValueCompletions(context(), key, line));
  if (lead === undefined) return undefined;

  const [opening = '', outerQuote] =
    (isYaml && yamlOpening.exec(before.slice(lead.length).replace(/^"(?=[^"]*(?:"|$))/, '\0'))) ||
    [];
  const start = lead.length + opening.length;
  const typed = before.slice(start);
  const rest = line.slice(before.length).replace(outerQuote ? /['"]\s*$/ : /\s+$/, '');
  const openValue = /^((?:[^"]|"(?:[^"\\]|\\.)*")*)"((?:[^"\\]|\\.)*)$/.exec(typed);
  if (!openValue)
    return replacing(typed, stepCompletions(context(), typed, isYaml && opening === ''));

  const [, head = '', name = ''] = openValue;
  const [, restOfName = '', tail] = /^([^"]*)"(.*)$/.exec(rest) ?? [];
  const items = argumentCompletions(context(), head, tail ?? '').map((item) => ({
    ...item,
    text: quote(item.label).slice(1, tail === undefined ? undefined : -1),
  }));
  return { from: position.column - name.length, to: position.column + restOfName.length, items };
}

function gherkinLead(before: string, text: string, { config }: Catalog): string | undefined {
  const declared = /^\s*(?:#|<!--)\s*language\s*:\s*([\w-]+)/m.exec(text)?.[1];
  const dialect = gherkinLibrary().dialects[declared ?? config.dialect ?? 'en'];
  const keywords = dialect
    ? [dialect.given, dialect.when, dialect.then, dialect.and, dialect.but].flat()
    : [];
  const indent = /^\s*(?:[*-] (?=\p{L}+ ))?/u.exec(before)?.[0] ?? '';
  const longestFirst = keywords.sort((a, b) => b.length - a.length);
  const keyword = longestFirst.find((each) => before.startsWith(each, indent.length));
  return keyword === undefined ? /^\s*\* /.exec(before)?.[0] : indent + keyword;
}
