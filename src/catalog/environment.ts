import path from 'node:path';
import { lazy } from '../base/library.js';
import { suggest } from '../base/names.js';
import { Problems, UsageError } from '../base/problem.js';
import { rangeInText, restOfLine } from '../base/range.js';
import { readText } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';
import type { Environment } from './config-types.js';
import type { Config } from './config.js';

const dotenv = lazy<typeof import('dotenv')>('dotenv');

export interface ChosenEnvironment extends Environment {
  /** For `${env.…}` and `${secret.…}`. */
  lookUp: (name: string) => string | undefined;
}

/** The process's variables win, then `.env.NAME`, the environment's `variables`, `.env`, and the config's. */
export function chooseEnvironment(
  texts: Texts,
  config: Config,
  name: string | undefined,
): ChosenEnvironment {
  const known = config.environments ?? {};
  const own = name !== undefined && Object.hasOwn(known, name) ? known[name] : undefined;
  if (name !== undefined && !own && !texts.kindOf(`.env.${path.basename(name)}`)) {
    throw new UsageError(
      `There is no environment "${name}" in the config, and no .env.${name}.${suggest(name, Object.keys(known))}`,
    );
  }
  const layers = [
    process.env,
    name === undefined ? {} : readEnvFile(texts, `.env.${name}`),
    own?.variables,
    readEnvFile(texts, '.env'),
    config.variables,
  ];
  return {
    baseURL: own?.baseURL ?? config.baseURL,
    webServer: own?.webServer ?? config.webServer,
    use: { ...config.use, ...own?.use },
    lookUp: (variable) =>
      layers.find((layer) => layer && Object.hasOwn(layer, variable))?.[variable]?.toString(),
  };
}

function readEnvFile(texts: Texts, file: string): Record<string, string> {
  if (!texts.kindOf(file)) return {};
  const problems = new Problems();
  const text = problems.attempt(() => readText(texts, file, problems)) ?? '';
  // Messages never quote the line, which may hold a secret.
  const outsideQuotes = text.replace(
    /(?<==[ \t]*)(?:"(?:[^"\\]|\\[^])*"|'[^']*'|`[^`]*`)(?=[ \t]*(?:#|$))/gm,
    (value) => `"${value.replace(/[^\n]/g, '')}`,
  );
  for (const { 1: key, index } of text.matchAll(
    /([\w.-]+)[ \t]*=[ \t]*"(?:[A-Za-z]:(?=\\)|\\\\)[^"\n]*\\[nr]/g,
  ))
    problems.error(
      'needs-quotes',
      rangeInText(text, index, file),
      `In double quotes, \\n and \\r in this path would be line breaks. Write ${key}='…'.`,
    );
  outsideQuotes.split('\n').forEach((line, index) => {
    const at = restOfLine({ file, line: index + 1, column: 1 }, line);
    const [, key, value = ''] = /^\s*(?:export\s+)?([\w.-]+)\s*(?:=|: )\s*(.*)$/.exec(line) ?? [];
    if (key === undefined && !/^\s*(?:#|$)/.test(line))
      problems.error(
        'invalid-data',
        at,
        'This line is not NAME=value. Fix it, or start it with #.',
      );
    if (/^(?!")(?:.*\S#|#\S)/.test(value.replace(/\s+#\s.*/, '')))
      problems.error(
        'needs-quotes',
        at,
        `A # would cut the value of ${key} short. Write ${key}='…'.`,
      );
    if (/^[“‘„].*[”’“]$/.test(value.trim()))
      problems.error(
        'needs-quotes',
        at,
        `The value of ${key} is in curly quotes. Use straight ones: ${key}='…'.`,
      );
  });
  if (problems.hasErrors) throw new UsageError(`${file} has problems.`, problems.list());
  return dotenv().parse(text);
}
