// This file converts our ranges, problems, completions and edits to the types of the Language Server Protocol.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Lsp from 'vscode-languageserver';
import { groupBy } from '../base/collections.js';
import { lazy } from '../base/library.js';
import type { Problem } from '../base/problem.js';
import { restOfLine, type Range } from '../base/range.js';
import type { Completions } from './completion.js';
import type { Edit } from './edits.js';
import type { OutlineEntry } from './outline.js';

export const languageServer = lazy<typeof import('vscode-languageserver/node')>(
  'vscode-languageserver/node',
);

/** A client gets these things only if it has declared that it takes them. */
export interface ClientAbilities {
  takesSnippets: boolean;
  createsFiles: boolean;
  showsMarkdown: boolean;
}

export function abilitiesOf({ textDocument, workspace }: Lsp.ClientCapabilities): ClientAbilities {
  const { documentChanges = false, resourceOperations = [] } = workspace?.workspaceEdit ?? {};
  return {
    takesSnippets: textDocument?.completion?.completionItem?.snippetSupport ?? false,
    createsFiles: documentChanges && resourceOperations.includes('create'),
    // The protocol's first form of a hover was Markdown, so a client that names no format takes that.
    showsMarkdown: textDocument?.hover?.contentFormat?.includes('markdown') ?? true,
  };
}

export function uriOf(root: string, file: string): string {
  return pathToFileURL(path.resolve(root, file)).href;
}

export function lspRange({ line, column, endLine, endColumn }: Range): Lsp.Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}

export function lspLocation(root: string, at: Range): Lsp.Location {
  return { uri: uriOf(root, at.file), range: lspRange(at) };
}

/** The file's `lines` are needed because an empty range stands for the rest of its line. */
export function lspDiagnostic(
  root: string,
  { at, code, severity, message, related = [] }: Problem,
  lines: string[],
): Lsp.Diagnostic {
  const { DiagnosticSeverity } = languageServer();
  const isEmpty = at.line === at.endLine && at.column === at.endColumn;
  return {
    range: lspRange(isEmpty ? restOfLine(at, lines[at.line - 1]) : at),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'readthrough',
    code,
    message,
    relatedInformation: related.map(({ relation, at: other }) => ({
      location: lspLocation(root, other),
      message: relation === 'caller' ? 'In this call' : 'With this example',
    })),
  };
}

export function lspCompletions(
  { from, to, items }: Completions,
  line: number,
  takesSnippets: boolean,
): Lsp.CompletionItem[] {
  const { CompletionItemKind: Kind, InsertTextFormat } = languageServer();
  const kinds = {
    step: Kind.Snippet,
    element: Kind.Field,
    page: Kind.Module,
    value: Kind.Variable,
    tag: Kind.Keyword,
  };
  const range = { start: { line, character: from - 1 }, end: { line, character: to - 1 } };
  return items.map(({ label, type, text, detail, documentation, ...item }) => {
    const snippet = takesSnippets ? item.snippet : undefined;
    return {
      label,
      kind: kinds[type],
      detail,
      documentation,
      insertTextFormat:
        snippet === undefined ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
      textEdit: { range, newText: snippet ?? text ?? label },
    };
  });
}

export function lspSymbol({ name, type, detail, at, children }: OutlineEntry): Lsp.DocumentSymbol {
  const { SymbolKind: Kind } = languageServer();
  const kinds = {
    feature: Kind.Module,
    scenario: Kind.Method,
    page: Kind.Class,
    element: Kind.Field,
    keyword: Kind.Function,
  };
  const inner = children.map(lspSymbol);
  const selectionRange = lspRange(at);
  const ends = [selectionRange, ...inner.map(({ range }) => range)].map(({ end }) => end);
  const end = ends.reduce((last, each) =>
    each.line > last.line || (each.line === last.line && each.character > last.character)
      ? each
      : last,
  );
  return {
    name,
    kind: kinds[type],
    detail,
    selectionRange,
    range: { start: selectionRange.start, end },
    children: inner,
  };
}

export function lspEdit(root: string, edits: Edit[], newFile?: string): Lsp.WorkspaceEdit {
  const byFile = [...groupBy(edits, ({ at }) => at.file)].map(
    ([file, own]): [string, Lsp.TextEdit[]] => [
      uriOf(root, file),
      own.map(({ at, text }) => ({ range: lspRange(at), newText: text })),
    ],
  );
  if (newFile === undefined) return { changes: Object.fromEntries(byFile) };
  const changes = byFile.map(([uri, own]) => ({
    textDocument: { uri, version: null },
    edits: own,
  }));
  return {
    documentChanges: [
      { kind: 'create', uri: uriOf(root, newFile), options: { ignoreIfExists: true } },
      ...changes,
    ],
  };
}
