// This file reads what Playwright reads of a tsconfig. It follows `references`, and passes over a file that is missing.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { lazy } from '../../base/library.js';
import { isFile } from '../../base/paths.js';

const jsonc = lazy<typeof import('jsonc-parser')>('jsonc-parser');

export interface CompilerOptions {
  target?: string;
  useDefineForClassFields?: boolean;
  experimentalDecorators?: boolean;
  /** The base URL is absolute here. */
  baseUrl?: string;
  paths?: Record<string, string[]>;
  /** This is the folder of the file that gave `paths`. */
  pathsFolder?: string;
}

interface TsconfigFile {
  extends?: string | string[];
  references?: { path?: string }[];
  compilerOptions?: CompilerOptions;
}

export class Tsconfigs {
  private readonly byFolder = new Map<string, CompilerOptions[]>();

  /** The options of the nearest tsconfig come first, and then those of the ones that it refers to. */
  of(folder: string): CompilerOptions[] {
    const known = this.byFolder.get(folder);
    if (known) return known;
    const nearest = ['tsconfig.json', 'jsconfig.json']
      .map((name) => path.join(folder, name))
      .find(isFile);
    const parent = path.dirname(folder);
    const above = (): CompilerOptions[] => (parent === folder ? [] : this.of(parent));
    const own = nearest ? withReferences(nearest, new Set()) : [];
    // A jsconfig does not hide a tsconfig that stands further up.
    const options = nearest?.endsWith('tsconfig.json') ? own : [...own, ...above()];
    this.byFolder.set(folder, options);
    return options;
  }
}

function read(file: string): TsconfigFile {
  return (jsonc().parse(readFileSync(file, 'utf8')) as TsconfigFile | undefined) ?? {};
}

function withReferences(file: string, seen: Set<string>): CompilerOptions[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const referenced = [read(file).references ?? []].flat().flatMap((reference) => {
    const other = locate(path.resolve(path.dirname(file), String(reference?.path)), file);
    return other ? withReferences(other, seen) : [];
  });
  return [optionsOf(file, path.dirname(file), []), ...referenced];
}

/** `configDir` is the folder of the outermost file, for which a base may write `${configDir}`. */
function optionsOf(file: string, configDir: string, extending: string[]): CompilerOptions {
  const { extends: bases = [], compilerOptions } = read(file);
  const options: CompilerOptions = {};
  for (const name of [bases].flat()) {
    const base = locate(String(name), file);
    if (base && base !== file && !extending.includes(base))
      Object.assign(options, optionsOf(base, configDir, [...extending, file]));
  }

  const filled = JSON.stringify(compilerOptions ?? {}).replaceAll('${configDir}', () =>
    JSON.stringify(configDir).slice(1, -1),
  );
  const own = JSON.parse(filled) as CompilerOptions;
  if (typeof own.baseUrl === 'string') own.baseUrl = path.resolve(path.dirname(file), own.baseUrl);
  if (own.paths) own.pathsFolder = path.dirname(file);
  return { ...options, ...own };
}

/** A framework may write its base only when it first builds, so a name may lead nowhere. */
function locate(name: string, from: string): string | undefined {
  const require = createRequire(from);
  const resolve = (candidate: string): string | undefined => {
    try {
      return require.resolve(candidate);
    } catch {
      return undefined;
    }
  };
  const isJson = (file: string | undefined): boolean => /\.jsonc?$/.test(file ?? '');
  const found = [name, `${name}.json`, `${name}/tsconfig.json`].map(resolve).find(isJson);
  if (found) return found;
  const manifest = resolve(`${name}/package.json`);
  const named = manifest && (require(manifest) as { tsconfig?: string }).tsconfig;
  return named ? resolve(`${name}/${named}`) : undefined;
}

/** The candidates for an import come from the pattern with the longest start, and then from the base URL. */
export function mappedPaths(
  id: string,
  { paths, pathsFolder, baseUrl }: CompilerOptions,
): string[] {
  const matches = Object.entries(paths ?? {}).flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    const fits = end === undefined ? id === pattern : id.startsWith(start) && id.endsWith(end);
    const star = id.slice(start.length, id.length - (end?.length ?? 0));
    const files = [targets].flat().map((target) => String(target).replace('*', () => star));
    return fits ? { length: end === undefined ? Infinity : start.length, files } : [];
  });
  const files = matches.sort((a, b) => b.length - a.length).flatMap((match) => match.files);
  const mapped = files.map((file) => path.resolve(baseUrl ?? pathsFolder ?? '', file));
  return baseUrl ? [...mapped, path.resolve(baseUrl, id)] : mapped;
}
