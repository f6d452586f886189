// Finds the Readthrough that a project has installed.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';

export interface Installation {
  /** The project's folder. */
  root: string;
  /** Its command line, as a file for Node. */
  cli: string;
}

/** The editor's own program runs as Node with this. */
export const asNode = { ...process.env, ELECTRON_RUN_AS_NODE: '1', NO_COLOR: '1' };

function cliAbove(folder: string): string | undefined {
  const manifest = path.join(folder, 'package.json');
  const isItself =
    existsSync(manifest) && /^\s*"name": "readthrough"/m.test(readFileSync(manifest, 'utf8'));
  const cli = path.join(folder, isItself ? '' : 'node_modules/readthrough', 'dist/cli.js');
  if (existsSync(cli)) return cli;
  return folder === path.dirname(folder) ? undefined : cliAbove(path.dirname(folder));
}

/** A project is a folder with a config. With none in the workspace, it is one with features/. */
export async function findInstallations(): Promise<Installation[]> {
  const find = (glob: string): Thenable<vscode.Uri[]> =>
    vscode.workspace.findFiles(glob, '**/node_modules/**', 200);
  const configured = (await find('**/readthrough.config.*')).map(({ fsPath }) =>
    path.dirname(fsPath),
  );
  const features = configured.length > 0 ? [] : await find('**/features/**/*.{feature,yaml}');
  const roots = new Set([
    ...configured,
    ...features.map(({ fsPath }) => fsPath.replace(/[\\/]features[\\/].*/, '')),
  ]);
  return [...roots].flatMap((root) => {
    const cli = cliAbove(root);
    return cli ? { root, cli } : [];
  });
}
