import type * as Gherkin from '@cucumber/gherkin';
import { lazy } from '../../base/library.js';
import type { ProblemError, Problems } from '../../base/problem.js';
import { rangeAt } from '../../base/range.js';
import { openingFenceProblem } from '../markdown-fence.js';
import { farTooManyRows, tooManyRows } from '../row-limit.js';
import { explainGherkinErrors } from './errors.js';
import { plainSpacing } from './spacing.js';

export const gherkinLibrary = lazy<typeof Gherkin>('@cucumber/gherkin');

export type AstFeature = NonNullable<ReturnType<Gherkin.Parser<unknown>['parse']>['feature']>;
export type AstChild = AstFeature['children'][number];
export type AstScenario = NonNullable<AstChild['scenario']>;
export type AstExamples = AstScenario['examples'][number];

export interface GherkinFile {
  file: string;
  lines: string[];
  isMarkdown: boolean;
  feature?: AstFeature;
}

/** A file declares its language with `# language: de`, or in Markdown with `<!-- language: de -->`. */
const languageLine = /^\s*(?:#|<!--)\s*language\s*:\s*([\w-]+)/m;
const markdownLanguageLine = /^<!--\s*language\s*:.*-->$/m;

/** The config's check or the parser must already have accepted the language. */
export function dialectOf(language: string): Gherkin.Dialect {
  const dialect = gherkinLibrary().dialects[language];
  if (!dialect) throw new Error(`Gherkin has no language "${language}".`);
  return dialect;
}

/** Syntax errors are reported to `problems`, and the result is then undefined. */
export function parseGherkin(
  original: string,
  file: string,
  defaultLanguage: string,
  problems: Problems,
): GherkinFile | undefined {
  const gherkin = gherkinLibrary();
  const isMarkdown = /\.md$/i.test(file);
  const text = plainSpacing(original);
  const lines = text.split('\n');
  const language = declaredLanguage(text) ?? defaultLanguage;
  const pasted = !isMarkdown && openingFenceProblem('gherkin-syntax', text, file);
  const refusal = pasted || tooManyRowsIn(lines, file, dialectOf(language));
  if (refusal) return void problems.abandon(refusal);
  const matcher = isMarkdown
    ? new gherkin.GherkinInMarkdownTokenMatcher(language)
    : new gherkin.GherkinClassicTokenMatcher(defaultLanguage);
  // Markdown has no language header of its own, and would take our comment for the title.
  const source = isMarkdown ? text.replace(markdownLanguageLine, '') : text;
  const noIds = (): string => '';
  try {
    const { feature } = new gherkin.Parser(new gherkin.AstBuilder(noIds), matcher).parse(source);
    return { file, lines, isMarkdown, feature };
  } catch (error) {
    const languages = Object.keys(gherkin.dialects);
    explainGherkinErrors(error, { file, lines, dialect: dialectOf(language), languages }, problems);
    return undefined;
  }
}

/** The parser needs a kilobyte for each row, so an Examples table that is far too long is refused before it starts. */
function tooManyRowsIn(
  lines: string[],
  file: string,
  dialect: Gherkin.Dialect,
): ProblemError | undefined {
  if (lines.length <= farTooManyRows) return undefined;
  let above = 0;
  for (const [index, line] of lines.entries()) {
    if (!line.trimStart().startsWith('|')) above = index;
    if (index - above !== farTooManyRows) continue;
    const heading = lines[above]?.trim() ?? '';
    if (dialect.examples.some((keyword) => heading.startsWith(`${keyword}:`)))
      return tooManyRows(rangeAt({ file, line: above + 1, column: 1 }, 0));
  }
  return undefined;
}

/** A language that Gherkin does not know gives undefined. */
function declaredLanguage(text: string): string | undefined {
  const declared = languageLine.exec(text)?.[1];
  const isKnown = declared !== undefined && Object.hasOwn(gherkinLibrary().dialects, declared);
  return isKnown ? declared : undefined;
}
