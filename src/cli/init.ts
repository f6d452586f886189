import {
  appendFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { packageFile } from '../base/library.js';
import { Problems } from '../base/problem.js';
import { configFiles } from '../catalog/config.js';
import { openProject } from '../project/project.js';
import { findFiles } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import { diskTexts } from '../source/texts.js';
import { writeSchemas } from './schema.js';
import { print } from './support/output.js';

export function init(): number {
  const root = process.cwd();
  const { catalog } = openProject(root, new Problems());
  const { folders, file: config } = catalog.config;
  const example = {
    'welcome.feature': `${folders.features}/welcome.feature`,
    'welcome.yaml': `${folders.pages}/welcome.yaml`,
    'welcome.html': `${folders.data}/welcome.html`,
  };
  // The example works only whole, and a project that has scenarios needs none.
  const wantsExample =
    findFiles(diskTexts(root), folders.features, scenarioExtension).length === 0 &&
    !catalog.pages.has('welcome') &&
    !Object.values(example).some(existsSync);
  const files = {
    'config.yaml': config ?? configFiles[0]!,
    ...(wantsExample && example),
    'settings.json': '.vscode/settings.json',
    'workflow.yml': '.github/workflows/readthrough.yml',
  };
  for (const [template, file] of Object.entries(files)) {
    const exists = lstatSync(file, { throwIfNoEntry: false }) !== undefined;
    const content = readFileSync(packageFile('templates', template), 'utf8').replace(
      'file:data/',
      () => `file:${folders.data}/`,
    );
    if (!exists) {
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, content, { flag: 'wx' });
    }
    const lacksSettings =
      exists &&
      template === 'settings.json' &&
      !readFileSync(file, 'utf8').includes('.readthrough/schemas');
    print(
      `${exists ? 'Kept   ' : 'Created'} ${file}\n${lacksSettings ? `For completion in YAML files, add this to it:\n${content}` : ''}`,
    );
  }
  ignore([
    'node_modules/',
    '.readthrough/',
    `${folders.reports}/*`,
    `!${folders.reports}/narrative/`,
    '.env',
    '.env.*',
  ]);
  writeSchemas(openProject(root, new Problems()).catalog, '.readthrough/schemas');
  print('\nNext:\n  npx readthrough narrate\n  npx readthrough run\n');
  return 0;
}

function ignore(entries: string[]): void {
  const before = existsSync('.gitignore') ? readFileSync('.gitignore', 'utf8') : undefined;
  const bare = (entry: string): string => entry.trim().replace(/^\/|\/$/g, '');
  const missing = entries.filter(
    (entry) => !before?.split('\n').some((line) => bare(line) === bare(entry)),
  );
  const end = before?.includes('\r\n') ? '\r\n' : '\n';
  if (missing.length > 0)
    appendFileSync(
      '.gitignore',
      (before && !before.endsWith('\n') ? end : '') + missing.join(end) + end,
    );
  print(
    `${before === undefined ? 'Created' : missing.length > 0 ? 'Added to' : 'Kept   '} .gitignore\n`,
  );
}
