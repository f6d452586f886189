// `readthrough init` adds the files that a project lacks, and replaces none.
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
import { relativeTo } from '../base/paths.js';
import { Problems } from '../base/problem.js';
import type { Catalog } from '../catalog/catalog.js';
import { defaultFolders } from '../catalog/config.js';
import { openProject } from '../project/project.js';
import { reportNames } from '../reports/report-folder.js';
import { findFiles } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import { diskTexts } from '../source/texts.js';
import { writeSchemas } from './schema.js';
import { print } from './support/output.js';
import { workflowFor } from './support/workflow.js';

const schemaFolder = '.readthrough/schemas';

export function init(): number {
  const root = process.cwd();
  const { catalog } = openProject(root, new Problems());
  const { folders, file: config = 'readthrough.config.yaml' } = catalog.config;
  const filesByTemplate = {
    'config.yaml': config,
    ...exampleFiles(catalog),
    'settings.json': '.vscode/settings.json',
  };
  for (const [template, file] of Object.entries(filesByTemplate))
    createFrom(template, file, folders.data);
  const workflow = workflowFor(root, folders.reports);
  create(workflow.file, workflow.content);
  ignore(['node_modules/', '.readthrough/', ...ignoredReports(folders.reports), '.env', '.env.*']);
  // The project is opened again, so that the schemas know the example's page.
  writeSchemas(openProject(root, new Problems()).catalog, schemaFolder);
  print('\nNext:\n  npx readthrough narrate\n  npx readthrough run\n');
  const extension = relativeTo(root, packageFile('dist', 'readthrough.vsix'));
  print(`\nFor VS Code:\n  code --install-extension ${extension}\n`);
  return 0;
}

/** A folder that is not the default may hold the user's own files, which git must go on seeing. */
function ignoredReports(folder: string): string[] {
  const isOurs = folder === defaultFolders.reports || !existsSync(folder);
  if (isOurs) return [`${folder}/*`, `!${folder}/narrative/`];
  return reportNames.map((name) => path.posix.join('/', folder, name));
}

/** The files are keyed by template. The example works only as a whole, and a project with scenarios needs none. */
function exampleFiles({ root, pages, config: { folders } }: Catalog): Record<string, string> {
  const files = {
    'welcome.feature': `${folders.features}/welcome.feature`,
    'welcome.yaml': `${folders.pages}/welcome.yaml`,
    'welcome.html': `${folders.data}/welcome.html`,
  };
  const hasScenarios = findFiles(diskTexts(root), folders.features, scenarioExtension).length > 0;
  const wouldClash = pages.has('welcome') || Object.values(files).some(existsSync);
  return hasScenarios || wouldClash ? {} : files;
}

function createFrom(template: string, file: string, dataFolder: string): void {
  const original = readFileSync(packageFile('templates', template), 'utf8');
  const content = original.replace('file:data/', () => `file:${dataFolder}/`);
  create(file, content);
  const lacksSettings =
    template === 'settings.json' && !readFileSync(file, 'utf8').includes(schemaFolder);
  if (lacksSettings) print(`For completion in YAML files, add this to it:\n${content}`);
}

function create(file: string, content: string): void {
  if (lstatSync(file, { throwIfNoEntry: false })) return print(`Kept    ${file}\n`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content, { flag: 'wx' });
  print(`Created ${file}\n`);
}

/** Only the entries that .gitignore lacks are added. */
function ignore(entries: string[]): void {
  const exists = existsSync('.gitignore');
  const before = exists ? readFileSync('.gitignore', 'utf8') : '';
  const present = new Set(before.split('\n').map(withoutOuterSlashes));
  const missing = entries.filter((entry) => !present.has(withoutOuterSlashes(entry)));
  if (missing.length === 0) {
    print('Kept    .gitignore\n');
    return;
  }
  const lineEnd = before.includes('\r\n') ? '\r\n' : '\n';
  const endOfLastLine = before && !before.endsWith('\n') ? lineEnd : '';
  appendFileSync('.gitignore', endOfLastLine + missing.join(lineEnd) + lineEnd);
  print(exists ? 'Added to .gitignore\n' : 'Created .gitignore\n');
}

function withoutOuterSlashes(entry: string): string {
  return entry.trim().replace(/^\/|\/$/g, '');
}
