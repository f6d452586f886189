import path from 'node:path';
import { Problems } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { schemasFor } from '../catalog/schemas/index.js';
import { openProject } from '../project/project.js';
import { cacheFolder } from '../run/cache-folder.js';
import { writeGenerated } from './support/generated-files.js';
import { print, tellProblems } from './support/output.js';

export function schema(_: string[], { out }: { out: string }): number {
  const problems = new Problems();
  const { catalog } = openProject(process.cwd(), problems);
  print(
    writeSchemas(catalog, out)
      .map((file) => `Wrote ${file}\n`)
      .join(''),
  );
  return tellProblems(catalog.root, problems) ? 1 : 0;
}

export function writeSchemas({ root, keywords, pages, kinds }: Catalog, folder: string): string[] {
  if (folder.startsWith('.readthrough')) cacheFolder(root);
  const schemas = schemasFor({
    keywords: [...keywords.values()],
    pages: [...pages.values()],
    kinds: [...kinds.keys()],
  });
  const files = Object.entries(schemas).map(
    ([name, content]) =>
      [
        path.posix.join(folder, `${name}.schema.json`),
        `${JSON.stringify(content, null, 2)}\n`,
      ] as const,
  );
  writeGenerated(
    new Map(files.map(([file, content]) => [path.resolve(root, file), content])),
    '"title": "Readthrough ',
  );
  return files.map(([file]) => file);
}
