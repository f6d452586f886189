import path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { asNode, findInstallations, type Installation } from './installation.js';
import { showNarratives } from './narrative.js';
import { offerTests } from './tests.js';

const clients = new Map<string, LanguageClient>();

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  showNarratives(context, clientFor);
  const installations = await findInstallations();
  for (const installation of installations) offerTests(context, installation);
  await Promise.all(installations.map(startClient));
}

export async function deactivate(): Promise<void> {
  await Promise.all([...clients.values()].map((client) => client.stop()));
}

function clientFor({ fsPath }: vscode.Uri): LanguageClient | undefined {
  const roots = [...clients.keys()].filter((root) => fsPath.startsWith(root + path.sep));
  return clients.get(roots.sort((a, b) => b.length - a.length)[0] ?? '');
}

function startClient({ root, cli }: Installation): Promise<void> {
  const pattern = {
    baseUri: vscode.Uri.file(root).toString(),
    pattern: '**/*.{feature,feature.md,yaml,yml}',
  };
  const client = new LanguageClient(
    'readthrough',
    'Readthrough',
    { command: process.execPath, args: [cli, 'lsp'], options: { cwd: root, env: asNode } },
    {
      documentSelector: [{ scheme: 'file', pattern }],
      synchronize: {
        fileEvents: vscode.workspace.createFileSystemWatcher(
          new vscode.RelativePattern(root, '**/*.{ts,mts,cts}'),
        ),
      },
    },
  );
  clients.set(root, client);
  return client.start();
}
