// This file sets jiti up so that users' TypeScript means what it means under Playwright, without loading Playwright.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Jiti, TransformOptions } from 'jiti';
import { lazy, packageFile, resolveLibrary } from '../../base/library.js';
import { firstLine } from '../../base/text.js';
import { replaceFile } from '../../base/replace-files.js';
import { dialectOf, lower, needsLowering, type Dialect } from './lowering.js';
import { mappedPaths, Tsconfigs } from './tsconfig.js';

const jiti = lazy<typeof import('jiti')>('jiti');

type Load = (id: string, ...rest: unknown[]) => unknown;

/** jiti gives each module these three functions. This line makes them follow the tsconfig's `paths`. */
const pathsModule = 'readthrough:paths';
const followPaths = `[require, jitiImport, jitiESMResolve] = require('${pathsModule}').follow([require, jitiImport, jitiESMResolve], __dirname);`;
const startsStrict = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"])use strict\1/;

export function createLoader(root: string, virtualModules?: Record<string, object>): Jiti {
  const from = path.join(root, 'readthrough.config.ts');
  const tsconfigs = new Tsconfigs();
  const plain = jiti().createJiti(from, { fsCache: false });

  const mapped = (id: string, folder: string): string => {
    const isBare = !id.startsWith('.') && !path.isAbsolute(id) && !isBuiltin(id);
    if (!isBare || Object.hasOwn(virtualModules ?? {}, id)) return id;
    const candidates = tsconfigs.of(folder).flatMap((options) => mappedPaths(id, options));
    return candidates.find((file) => plain.esmResolve(file, { try: true })) ?? id;
  };
  const following = (load: Load, folder: string): Load =>
    new Proxy(load, {
      apply: (_, __, [id, ...rest]) => load(mapped(String(id), folder), ...rest),
      get(_, key) {
        const member = Reflect.get(load, key) as Load;
        return key === 'resolve' && member ? following(member, folder) : member;
      },
    });
  const follow = (loads: Load[], folder: string): Load[] =>
    loads.map((load) => following(load, folder));

  const transform = (options: TransformOptions): { code: string } => {
    const configs = tsconfigs.of(path.dirname(options.filename ?? from));
    const dialect = dialectOf(configs);
    const code = cached([options, dialect], () => compile(options, dialect, plain));
    const hasPaths = configs.some(({ paths, baseUrl }) => paths ?? baseUrl);
    // A directive counts only at the very start.
    const directive = startsStrict.test(code) ? '"use strict";' : '';
    return { code: hasPaths ? directive + followPaths + code : code };
  };

  return jiti().createJiti(from, {
    transform,
    // jiti's own cache would not notice a change to the tsconfig.
    fsCache: false,
    virtualModules: { ...virtualModules, [pathsModule]: { follow } },
    // Users' files get this very copy of the package, wherever it is installed.
    alias: {
      'readthrough/playwright': packageFile('dist', 'playwright.js'),
      readthrough: packageFile('dist', 'index.js'),
    },
    nativeModules: ['@playwright/test', 'playwright', 'playwright-core'],
  });
}

function compile(options: TransformOptions, dialect: Dialect, plain: Jiti): string {
  const { source, filename = '', ts } = options;
  if (!ts || !needsLowering(source, dialect)) return plain.transform(options);
  try {
    return plain.transform({ ...options, source: lower(source, filename, dialect) });
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    const reason = firstLine(message)
      .replace(`${filename}: `, '')
      .replace(/ \(\d+:\d+\)$/, '');
    throw new SyntaxError(`${reason}\n${filename}:${loc.line}:${loc.column + 1}`, { cause: error });
  }
}

/** A process loads the compilers once, so it looks up their files and times once. */
let compilers: [file: string, modifiedAt: number][] | undefined;

/** Loading Babel takes longer than a whole check, so its results are kept for as long as the compilers are the same. */
function cached(input: unknown, make: () => string): string {
  const isSwitchedOff = ['false', '0'].includes(process.env.JITI_FS_CACHE ?? '');
  const folder = isSwitchedOff ? undefined : privateCacheFolder();
  if (!folder) return make();
  compilers ??= [resolveLibrary('jiti'), fileURLToPath(import.meta.url)].map((file) => [
    file,
    statSync(file).mtimeMs,
  ]);
  const hash = createHash('sha256')
    .update(JSON.stringify([compilers, input]))
    .digest('hex');
  const file = path.join(folder, `${hash.slice(0, 32)}.js`);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const code = make();
  replaceFile(file, code);
  return code;
}

/** What is in the folder gets run, so one that is another user's is not used. */
function privateCacheFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = path.join(tmpdir(), `readthrough-code-${user ?? 'cache'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return user === undefined || statSync(folder).uid === user ? folder : undefined;
  } catch {
    return undefined;
  }
}
