import { spawn } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { afterFile } from '../support/clean-ups.js';
import { dedent, repository } from '../support/writing.js';

const fullClient = {
  textDocument: { completion: { completionItem: { snippetSupport: true } } },
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['create'] } },
};

/** An editor on a project, with `readthrough lsp` started in `folder`. */
export async function openEditor(project, folder = project.root, capabilities = fullClient) {
  const server = spawn(process.execPath, [path.join(repository, 'dist/cli.js'), 'lsp'], {
    cwd: folder,
  });
  afterFile(() => server.kill());
  server.stderr.resume();
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const [texts, diagnostics, streamErrors] = [new Map(), new Map(), []];
  let onDiagnostics = () => {};
  connection.onError(([error]) => streamErrors.push(error));
  connection.onNotification('textDocument/publishDiagnostics', (sent) => {
    diagnostics.set(sent.uri, sent.diagnostics);
    onDiagnostics();
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities,
  });

  const uriOf = (file) => pathToFileURL(project.path(file)).href;
  let version = 0;
  const editor = {
    uriOf,
    streamErrors,
    /** Opens the file, or changes it, without saving. */
    async type(file, written = project.read(file)) {
      const text = dedent(written);
      const textDocument = { uri: uriOf(file), version: ++version };
      diagnostics.delete(textDocument.uri);
      await (texts.has(file)
        ? connection.sendNotification('textDocument/didChange', {
            textDocument,
            contentChanges: [{ text }],
          })
        : connection.sendNotification('textDocument/didOpen', {
            textDocument: { ...textDocument, languageId: 'gherkin', text },
          }));
      texts.set(file, text);
    },
    /** Resolves once the file's diagnostics are as wanted. */
    diagnostics: (file, areWanted = () => true) =>
      new Promise((resolve) => {
        onDiagnostics = () => {
          const found = diagnostics.get(uriOf(file));
          if (found && areWanted(found)) resolve(found);
        };
        onDiagnostics();
      }),
    /** Types a text in which ‸ is the cursor, and asks there. */
    async ask(method, file, marked, more = {}) {
      const lines = dedent(marked).split('‸')[0].split('\n');
      await editor.type(file, marked.replace('‸', ''));
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      return connection.sendRequest(method.includes('/') ? method : `textDocument/${method}`, {
        textDocument: { uri: uriOf(file) },
        position,
        range: { start: position, end: position },
        ...more,
      });
    },
    edited: (file, edits) =>
      TextDocument.applyEdits(
        TextDocument.create('', '', 0, texts.get(file) ?? project.read(file)),
        edits,
      ),
  };
  return editor;
}
