// `readthrough schema` writes JSON Schemas that know the project's keywords and pages.
import path from 'node:path';
import { marked } from '../base/ownership.js';
import { Problems } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { schemasFor } from '../catalog/schemas/index.js';
import { openProject } from '../project/project.js';
import { cacheFolder } from '../run/settings/cache-folder.js';
import { writeGenerated } from './support/generated-files.js';
import { print, reportProblems } from './support/output.js';

/** Every schema of ours holds this text, so no other file is ever replaced. */
const marker = '"title": "Readthrough ';

export function schema(_: string[], { out }: { out: string }): number {
  const problems = new Problems();
  const { catalog } = openProject(process.cwd(), problems);
  for (const file of writeSchemas(catalog, out)) print(`Wrote ${file}\n`);
  return reportProblems(catalog.root, problems) ? 1 : 0;
}

export function writeSchemas({ root, keywords, pages, kinds }: Catalog, folder: string): string[] {
  if (folder.startsWith('.readthrough')) cacheFolder(root);
  const schemas = schemasFor({
    keywords: [...keywords.values()],
    pages: [...pages.values()],
    kinds: [...kinds.keys()],
  });
  const files: string[] = [];
  const contents = new Map<string, string>();
  for (const [name, content] of Object.entries(schemas)) {
    const file = path.posix.join(folder, `${name}.schema.json`);
    files.push(file);
    contents.set(path.resolve(root, file), `${JSON.stringify(content, null, 2)}\n`);
  }
  writeGenerated(contents, marked(marker));
  return files;
}
