import type { Dialect } from '@cucumber/gherkin';
import { suggest } from '../../base/names.js';
import { messageOf, type Problems } from '../../base/problem.js';
import { restOfLine } from '../../base/range.js';
import { nearHeading, nearStepKeyword } from './words.js';

interface Context {
  file: string;
  lines: string[];
  dialect: Dialect;
  languages: string[];
}

interface ParserError {
  message: string;
  location?: { line: number; column?: number };
  errors?: ParserError[];
}

/** Reports the parser's errors in a tester's words, without its token names. */
export function explainGherkinErrors(error: unknown, context: Context, problems: Problems): void {
  const parserError = error as ParserError;
  for (const each of parserError.errors ?? [parserError]) {
    const start = {
      file: context.file,
      line: each.location?.line || 1,
      column: each.location?.column || 1,
    };
    const line = context.lines[start.line - 1] ?? '';
    problems.error(
      'gherkin-syntax',
      restOfLine(start, line),
      explain(messageOf(each), line.trim(), context),
    );
  }
}

function explain(message: string, line: string, { dialect, languages }: Context): string {
  const language = /Language not supported: (.*)/.exec(message)?.[1];
  if (language) return `Gherkin has no language "${language}".${suggest(language, languages)}`;
  if (message.includes('inconsistent cell count')) {
    return 'This row does not have as many cells as the first row of its table. Every row ends with |, and a | inside a cell is written \\|.';
  }
  if (message.includes('may not contain whitespace'))
    return 'A tag cannot hold a space. Join its words with - or _, or start each word with @.';
  const expects = (token: string): boolean =>
    message.split(", got '")[0]?.includes(`#${token}`) ?? false;
  if (message.includes('unexpected end of file')) {
    return expects('DocStringSeparator')
      ? 'The file ends inside a doc string. Close it with the same marks that opened it.'
      : 'The file ends after a tag. Put a scenario below the tag, or remove the tag.';
  }
  const [feature, scenario] = [dialect.feature[0], dialect.scenario.at(-1)];
  const heading = nearHeading(line, dialect);
  if (heading && !line.startsWith(`${heading.keyword}:`))
    return `This is nearly a heading. Start it with "${heading.keyword}:".`;
  if (expects('FeatureLine')) {
    return `A feature file starts with "${feature}: <title>"; only tags and # comments may stand above it. For another language, put "# language: de" or the like on the first line.`;
  }
  if (heading)
    return `"${heading.keyword}:" cannot stand here. A file has one feature, a background comes before its scenarios, and examples come after their steps.`;
  if (/^("""|```)/.test(line))
    return 'A doc string cannot stand here. It goes right below a step, and a step takes only one.';
  if (line.startsWith('|'))
    return `A table cannot stand here. It goes right below a step or below "${dialect.examples[0]}:".`;
  if (!expects('StepLine'))
    return `This line cannot stand here. Put "${scenario}: <title>" above it, or start it with # to make it a comment.`;
  const step = nearStepKeyword(line, dialect, true);
  if (step) return `This is nearly a step. Start it with "${step.keyword} ".`;
  const starts = [dialect.given, dialect.when, dialect.then, dialect.and].map((words) =>
    words.find((word) => word !== '* ')?.trim(),
  );
  return `This line is not a step. Start it with ${starts.join(', ')}, or with # to make it a comment.`;
}
