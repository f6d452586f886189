import path from 'node:path';
import type { Jiti } from 'jiti';
import { lazy, packageFile } from '../base/library.js';
import { messageOf, ProblemError, Problems, startOf, type Position } from '../base/problem.js';
import { escapeRegExp } from '../base/text.js';
import { positionAt } from '../source/decode.js';
import { readText } from '../source/read-text.js';

const jiti = lazy<typeof import('jiti')>('jiti');

export const codeExtension = /(?<!\.d|\.spec|\.test)\.[cm]?[jt]s$/i;

export interface CodeFile {
  exports: Record<string, unknown>;
  /** Where `text` is first written at or below `from`. */
  locate: (text: string, from: Position) => Position;
}

/** Loads users' TypeScript and JavaScript, the same way in every command and every host. */
export class CodeLoader {
  private loader?: Jiti;

  constructor(private readonly root: string) {}

  load(file: string): CodeFile {
    const absolute = path.resolve(this.root, file);
    this.loader ??= jiti().createJiti(path.join(this.root, 'readthrough.config.ts'), {
      tsconfigPaths: true,
      interopDefault: false,
      // Users' files get this very copy of the package, wherever it is installed.
      alias: {
        'readthrough/playwright': packageFile('dist', 'playwright.js'),
        readthrough: packageFile('dist', 'index.js'),
      },
      nativeModules: ['@playwright/test', 'playwright', 'playwright-core'],
    });
    try {
      return { exports: this.loader(absolute) as Record<string, unknown>, locate: locator(this.root, file) };
    } catch (error) {
      const trail = `${messageOf(error)}\n${error instanceof Error ? error.stack : ''}`;
      const [, line, column] = new RegExp(`${escapeRegExp(absolute)}:(\\d+):(\\d+)`).exec(trail) ?? [];
      const at = line ? { file, line: Number(line), column: Math.max(1, Number(column)) } : startOf(file);
      const reason = messageOf(error).split('\n')[0]?.trim();
      const fix = /await is only valid/.test(trail) ? ' Move the top-level await into a keyword or a fixture.' : '';
      throw new ProblemError('code-error', at, `This file cannot be loaded: ${reason}${fix}`);
    }
  }
}

function locator(root: string, file: string): CodeFile['locate'] {
  const text = readText(root, file, new Problems());
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return (wanted, from) => {
    const start = (lineStarts[from.line - 1] ?? 0) + from.column - 1;
    const pattern = new RegExp(
      `(?<=['"\`])${escapeRegExp(wanted)}(?=['"\`])|(?<![\\w'"])${escapeRegExp(wanted)}(?=\\s*:)`,
      'g',
    );
    pattern.lastIndex = start;
    const match = wanted ? (pattern.exec(text) ?? pattern.exec(text)) : null;
    return match ? { ...positionAt(text, match.index, file), length: wanted.length } : from;
  };
}
