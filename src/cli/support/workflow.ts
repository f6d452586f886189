// This file fits the workflow that `init` writes to a project's package manager and its place in the repository.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../../base/library.js';
import { relativeTo } from '../../base/paths.js';
import { repositoryTop } from '../../project/git.js';
import { packageManagerOf } from './package-manager.js';

/** GitHub looks for workflows only at the top of a repository. The file's path is relative to the project. */
export function workflowFor(root: string, reports: string): { file: string; content: string } {
  const top = repositoryTop(root) ?? root;
  const folder = relativeTo(top, root);
  const fileNamed = (name: string): string => path.join(top, '.github', 'workflows', `${name}.yml`);
  const usual = fileNamed('readthrough');
  // Another project of this repository may have the usual name.
  const isAnothers =
    folder !== '' &&
    existsSync(usual) &&
    !readFileSync(usual, 'utf8').includes(defaultsFor(folder));
  const file = isAnothers ? fileNamed(`readthrough-${slugOf(folder)}`) : usual;
  return { file: relativeTo(root, file), content: contentFor(top, root, reports) };
}

/** The template is written for npm, and for a project at the top of its repository. */
function contentFor(top: string, root: string, reports: string): string {
  const manager = packageManagerOf(root);
  const inInstallFolder = (step: string): string =>
    manager.folder === root || !step.startsWith('run:')
      ? step
      : `${step}\n        working-directory: ${inYaml(relativeTo(top, manager.folder) || '.')}`;
  const install = manager.install.map(inInstallFolder).join('\n      - ');
  const reportsPath = inYaml(`${relativeTo(top, path.resolve(root, reports))}/`);
  const content = readFileSync(packageFile('templates', 'workflow.yml'), 'utf8')
    .replaceAll('npx ', `${manager.exec} `)
    .replaceAll('run: npm ci', () => install)
    .replace('path: reports/', () => `path: ${reportsPath}`);

  const folder = relativeTo(top, root);
  if (folder === '') return content;
  return content
    .replace('name: Readthrough', () => `name: ${inYaml(`Readthrough in ${folder}`)}`)
    .replace('readthrough diff -->', `readthrough diff ${slugOf(folder)} -->`)
    .replace(/^jobs:/m, () => `${defaultsFor(folder)}jobs:`);
}

function defaultsFor(folder: string): string {
  return `defaults:\n  run:\n    working-directory: ${inYaml(folder)}\n`;
}

function slugOf(folder: string): string {
  return folder.replace(/[^\p{L}\p{N}]+/gu, '-');
}

/** GitHub would evaluate `${{ … }}` in a folder's name, unless it is written as an expression that gives that text. */
function inYaml(text: string): string {
  const isPlain = /^[a-z.][\w ./-]*$/i.test(text) && !/^(?:true|false|null|\.\w+)$| $/i.test(text);
  return isPlain ? text : JSON.stringify(text.replaceAll('${{', () => "${{ '${{' }}"));
}
