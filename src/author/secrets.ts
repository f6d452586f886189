// This file finds every secret that a project uses, for commands that cannot know their steps beforehand.
import { Problems } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { findFiles } from '../source/files.js';
import { readText } from '../source/read-text.js';

export function secretsOf({ texts, config }: Catalog): string[] {
  const { features, pages, steps, data } = config.folders;
  const files = [features, pages, steps, data].flatMap((folder) =>
    findFiles(texts, folder, /\.(?:feature|md|ya?ml|json|[cm]?[jt]s)$/i),
  );
  const ignored = new Problems();
  const textOf = (file: string): string =>
    ignored.attempt(() => readText(texts, file, ignored)) ?? '';
  return [
    ...new Set(
      [...files, ...(config.file ? [config.file] : [])].flatMap((file) =>
        secretsNamedIn(textOf(file)),
      ),
    ),
  ];
}

export function secretsNamedIn(text: string): string[] {
  return [...text.matchAll(/\$\{\s*(?:secret|totp)\.([^{}\s]+)\s*\}/g)].map(
    ([, name = '']) => name,
  );
}
