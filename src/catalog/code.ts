import { createRequire } from 'node:module';
import path from 'node:path';
import { inspect } from 'node:util';
import type { Jiti } from 'jiti';
import { packageFile } from '../base/library.js';
import { isInside } from '../base/paths.js';
import { messageOf, ProblemError, Problems } from '../base/problem.js';
import { rangeAt, rangeInText, standIn, startOf, type Range } from '../base/range.js';
import { firstLine } from '../base/text.js';
import { escapeRegExp } from '../shared/regexp.js';
import { readText } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';
import { createLoader } from './typescript/loader.js';

/** This matches TypeScript and JavaScript files, but not declarations or tests. */
export const codeExtension = /(?<!\.d|\.spec|\.test)\.[cm]?[jt]s$/i;

export interface CodeFile {
  exports: Record<string, unknown>;
  /** This finds where `text` is first written at or after `from`, or else before it. */
  locate: (text: string, from: Range) => Range;
}

/** The loader runs users' TypeScript and JavaScript in the same way for every command and every host. */
export class CodeLoader {
  private loader?: Jiti;

  constructor(private readonly texts: Texts) {}

  load(file: string): CodeFile {
    const absolute = path.resolve(this.texts.root, file);
    const loader = (this.loader ??= createLoader(this.texts.root));
    const { exit } = process;
    // A file that calls process.exit() would silently end `check`, or an editor's language server.
    process.exit = () => {
      throw new Error('It calls process.exit().');
    };
    try {
      const text = readText(this.texts, file, new Problems());
      // What an unsaved file imports still comes from the disk.
      const exports: unknown = this.texts.isUnsaved(file)
        ? evaluateApart(loader, text, absolute)
        : loader(absolute);
      const loaded = exports as CodeFile['exports'];
      // The exports are copied, because jiti's wrapper makes up a default export that the module does not have.
      return {
        exports: loaded?.__esModule ? { ...loaded } : loaded,
        locate: textFinder(text, file),
      };
    } catch (error) {
      throw loadingProblem(error, file, absolute);
    } finally {
      process.exit = exit;
    }
  }
}

/** jiti would keep the unsaved module, and give it to whoever next loads the file from the disk. */
function evaluateApart(loader: Jiti, text: string, filename: string): unknown {
  const saved = loader.cache[filename];
  try {
    return loader.evalModule(text, { filename });
  } finally {
    if (saved) loader.cache[filename] = saved;
    else delete loader.cache[filename];
  }
}

export function loadingProblem(error: unknown, file: string, absolute: string): ProblemError {
  // A syntax error has its position in the message, and a thrown error has it in the stack.
  const errorText = `${messageOf(error)}\n${error instanceof Error ? error.stack : ''}`;
  const [, line, column] =
    new RegExp(`${escapeRegExp(absolute)}:(\\d+):(\\d+)`).exec(errorText) ?? [];
  const at = line
    ? rangeAt({ file, line: Number(line), column: Math.max(1, Number(column)) }, 0)
    : startOf(file);
  const reason = reasonOf(error);
  const fix = errorText.includes('await is only valid')
    ? ' Move the top-level await into a keyword or a fixture.'
    : '';
  return new ProblemError('code-error', at, `This file cannot be loaded: ${reason}${fix}`);
}

/** A message may start with an empty line, or be missing, and anything can be thrown. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return `It throws ${inspect(error, { breakLength: Infinity })}.`;
  const inner: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  return (
    firstLine(error.message.trim()) ||
    (inner ? reasonOf(inner) : `It throws ${error.name}, with no message.`)
  );
}

/** A process that outlasts edits calls this, so that the next load reads users' code again. */
export function forgetLoadedCode(): void {
  const { cache } = createRequire(import.meta.url);
  const ours = packageFile('dist');
  for (const file of Object.keys(cache))
    if (!file.includes(`${path.sep}node_modules${path.sep}`) && !isInside(ours, file))
      delete cache[file];
}

const commentLines = /^ *(?:\/\/|\/?\* ).*/gm;

function textFinder(source: string, file: string): CodeFile['locate'] {
  const text = source.replace(commentLines, (comment) => ' '.repeat(comment.length));
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return (wanted, from) => {
    const asString = `(?<=['"\`])${escapeRegExp(wanted)}(?=['"\`])`;
    const asKey = `(?<![\\w'"])${escapeRegExp(wanted)}(?=\\s*:)`;
    const pattern = new RegExp(`${asString}|${asKey}`, 'g');
    pattern.lastIndex = (lineStarts[from.line - 1] ?? 0) + from.column - 1;
    // A miss puts the pattern back to the top, so the second try finds what stands above.
    const match = wanted ? (pattern.exec(text) ?? pattern.exec(text)) : null;
    return match ? rangeInText(text, match.index, file, wanted.length) : standIn(from);
  };
}
