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

/** The parser's errors are reported in a tester's words, without its token names. */
export function explainGherkinErrors(error: unknown, context: Context, problems: Problems): void {
  const parserError = error as ParserError;
  for (const each of parserError.errors ?? [parserError]) {
    const line = each.location?.line || 1;
    const column = each.location?.column || 1;
    const lineText = context.lines[line - 1] ?? '';
    const at = restOfLine({ file: context.file, line, column }, lineText);
    problems.error('gherkin-syntax', at, explain(messageOf(each), lineText.trim(), context));
  }
}

/** The parser's errors can be distinguished only by their messages. */
function explain(message: string, line: string, { dialect, languages }: Context): string {
  const language = /Language not supported: (.*)/.exec(message)?.[1];
  if (language) return `Gherkin has no language "${language}".${suggest(language, languages)}`;
  if (message.includes('inconsistent cell count')) {
    return (
      'This row does not have as many cells as the first row of its table. ' +
      'Every row ends with |, and a | inside a cell is written \\|.'
    );
  }
  if (message.includes('may not contain whitespace'))
    return 'A tag cannot hold a space. Join its words with - or _, or start each word with @.';
  if (message.includes('unexpected end of file')) {
    return expects(message, 'DocStringSeparator')
      ? 'The file ends inside a doc string. Close it with the same marks that opened it.'
      : 'The file ends after a tag. Put a scenario below the tag, or remove the tag.';
  }
  return explainUnexpectedLine(message, line, dialect);
}

/** The message reads "expected: #EOF, #StepLine, got '…'". */
function expects(message: string, token: string): boolean {
  const [expected = ''] = message.split(", got '");
  return expected.includes(`#${token}`);
}

function explainUnexpectedLine(message: string, line: string, dialect: Dialect): string {
  const heading = nearHeading(line, dialect);
  if (heading && !line.startsWith(`${heading.keyword}:`))
    return `This is nearly a heading. Start it with "${heading.keyword}:".`;
  if (expects(message, 'FeatureLine')) {
    return (
      `A feature file starts with "${dialect.feature[0]}: <title>"; ` +
      'only tags and # comments may stand above it. ' +
      'For another language, put "# language: de" or the like on the first line.'
    );
  }
  if (heading) {
    return (
      `"${heading.keyword}:" cannot stand here. A file has one feature, ` +
      'a background comes before its scenarios, and examples come after their steps.'
    );
  }
  if (line.startsWith('"""') || line.startsWith('```'))
    return 'A doc string cannot stand here. It goes right below a step, and a step takes only one.';
  if (line.startsWith('|')) {
    const examples = dialect.examples[0];
    return `A table cannot stand here. It goes right below a step or below "${examples}:".`;
  }
  if (!expects(message, 'StepLine')) {
    return (
      `This line cannot stand here. Put "${dialect.scenario.at(-1)}: <title>" above it, ` +
      'or start it with # to make it a comment.'
    );
  }
  const step = nearStepKeyword(line, dialect, true);
  if (step) return `This is nearly a step. Start it with "${step.keyword} ".`;
  const starts = usualStepKeywords(dialect).join(', ');
  return `This line is not a step. Start it with ${starts}, or with # to make it a comment.`;
}

function usualStepKeywords({ given, when, then, and }: Dialect): (string | undefined)[] {
  return [given, when, then, and].map((words) => words.find((word) => word !== '* ')?.trim());
}
