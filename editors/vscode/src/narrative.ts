// The narrative beside a feature, as it is typed.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';

const scheme = 'readthrough-narrative';

export function showNarratives(
  context: vscode.ExtensionContext,
  clientFor: (uri: vscode.Uri) => LanguageClient | undefined,
): void {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  /** While a file is broken, its last narrative stays. */
  const last = new Map<string, string>();

  async function provideTextDocumentContent({ query: uri }: vscode.Uri): Promise<string> {
    const client = clientFor(vscode.Uri.parse(uri));
    const text = await client?.sendRequest<string | null>('readthrough/narrative', {
      textDocument: { uri },
    });
    if (text) last.set(uri, text);
    return (
      last.get(uri) ??
      (client
        ? 'There are no scenarios to tell.'
        : 'Readthrough is not installed in this project. Run: npm install')
    );
  }

  async function show(): Promise<void> {
    const source = vscode.window.activeTextEditor?.document.uri;
    if (!source) return;
    const uri = vscode.Uri.from({
      scheme,
      path: `${source.path} (narrative)`,
      query: source.toString(),
    });
    await vscode.window.showTextDocument(uri, {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
    });
  }

  /** An edit to a page changes narratives too. */
  function refresh({ document }: vscode.TextDocumentChangeEvent): void {
    if (document.uri.scheme !== 'file') return;
    for (const { uri } of vscode.workspace.textDocuments)
      if (uri.scheme === scheme) changed.fire(uri);
  }

  context.subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent,
    }),
    vscode.commands.registerCommand('readthrough.showNarrative', show),
    vscode.workspace.onDidChangeTextDocument(refresh),
  );
}
