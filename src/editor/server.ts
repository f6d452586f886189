// The language server hands each request of the protocol to the module that answers it.
import type * as Lsp from 'vscode-languageserver';
import { lazy } from '../base/library.js';
import { ProblemError, Problems, UsageError, type Problem } from '../base/problem.js';
import { place, rangeAt, type Position, type Range } from '../base/range.js';
import { codeExtension } from '../catalog/code.js';
import type { NameUse } from '../plan/scope.js';
import { readFile, type Project } from '../project/project.js';
import { fillPlaceholders, stepsOf } from '../source/outline.js';
import { completionsAt } from './completion.js';
import { dataDefinition, dataPathAt, dataUses } from './data-paths.js';
import { problemsByFile } from './diagnostics.js';
import { formatGherkin, formattable } from './format.js';
import { hoverAt } from './hover.js';
import { allUsesOf, isScenarioFile, nameAt } from './name-uses.js';
import type { OpenProject } from './open-project.js';
import { narrativeOf, outlineOf } from './outline.js';
import {
  abilitiesOf,
  languageServer,
  lspCompletions,
  lspDiagnostic,
  lspEdit,
  lspLocation,
  lspRange,
  lspSymbol,
  type ClientAbilities,
} from './protocol.js';
import { quickFixesFor } from './quick-fixes.js';
import { rename } from './rename.js';
import { Workspace } from './workspace.js';
import { WrittenNames } from './written-names.js';

const textDocuments = lazy<typeof import('vscode-languageserver-textdocument')>(
  'vscode-languageserver-textdocument',
);

interface Asked {
  open: OpenProject;
  project: Project;
  position: Position;
  client: ClientAbilities;
}

export function startLanguageServer(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
): void {
  const { createConnection, TextDocuments, TextDocumentSyncKind, ResponseError, LSPErrorCodes } =
    languageServer();
  const connection = createConnection(input, output);
  const documents = new TextDocuments(textDocuments().TextDocument);
  const workspace = new Workspace((diagnostics) => void connection.sendDiagnostics(diagnostics));
  let client = abilitiesOf({});

  /** A broken file gives no answer. Only a refusal that a person should read is an error. */
  const answering =
    <Params extends { textDocument: { uri: string }; position?: Lsp.Position }, Result>(
      answer: (asked: Asked, params: Params) => Result | undefined,
    ) =>
    (params: Params): Result | null => {
      const { open, file = '' } = workspace.locate(params.textDocument.uri) ?? {};
      const project = open?.load().project;
      const { line = 0, character = 0 } = params.position ?? {};
      try {
        return (
          (open &&
            project &&
            answer(
              { open, project, client, position: { file, line: line + 1, column: character + 1 } },
              params,
            )) ??
          null
        );
      } catch (error) {
        if (error instanceof UsageError)
          throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        if (!(error instanceof ProblemError)) console.error(error);
        return null;
      }
    };

  connection.onInitialize(({ capabilities }) => {
    client = abilitiesOf(capabilities ?? {});
    return {
      serverInfo: { name: 'readthrough' },
      capabilities: {
        textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
        completionProvider: { triggerCharacters: ['"', '{', '.', '<', '@', ' '] },
        hoverProvider: true,
        definitionProvider: true,
        referencesProvider: true,
        documentSymbolProvider: true,
        renameProvider: { prepareProvider: true },
        codeActionProvider: { codeActionKinds: ['quickfix'] },
        documentFormattingProvider: true,
      },
    };
  });
  documents.onDidChangeContent(({ document }) => workspace.edit(document.uri, document.getText()));
  documents.onDidClose(({ document }) => workspace.edit(document.uri, undefined));
  documents.onDidSave(
    ({ document }) => void (codeExtension.test(document.uri) && workspace.reload()),
  );
  connection.onDidChangeWatchedFiles(() => workspace.reload());

  connection.onCompletion(answering(completions));
  connection.onHover(answering(hover));
  connection.onDefinition(answering(definition));
  connection.onReferences(answering(references));
  connection.onDocumentSymbol(
    answering(({ project, position }) => outlineOf(project, position.file).map(lspSymbol)),
  );
  connection.onPrepareRename(answering(renamable));
  connection.onRenameRequest(answering(renaming));
  connection.onCodeAction(answering(quickFixes));
  connection.onDocumentFormatting(answering(formatting));
  connection.onRequest(
    'readthrough/narrative',
    answering(({ project, position }) => narrativeOf(project, position.file)),
  );

  documents.listen(connection);
  connection.listen();
}

function completions({ open, position, client }: Asked): Lsp.CompletionList | undefined {
  const found = completionsAt(open, position);
  // What is offered changes with each quote, so the client must ask again.
  return (
    found && {
      isIncomplete: true,
      items: lspCompletions(found, position.line - 1, client.takesSnippets),
    }
  );
}

function hover({ project, position, client }: Asked): Lsp.Hover | undefined {
  const value = hoverAt(project, position, client.showsMarkdown);
  const kind = client.showsMarkdown ? 'markdown' : 'plaintext';
  return value === undefined ? undefined : { contents: { kind, value } };
}

function definition({ open, project, position }: Asked): Lsp.Location | undefined {
  const dataPath = dataPathAt(project.catalog, position);
  const at =
    dataPath === undefined
      ? (nameAt(project, position)?.definedAt ?? hostStepAt(project, position))
      : dataDefinition(project.catalog, dataPath);
  return at && lspLocation(open.root, at);
}

function hostStepAt(project: Project, { file, line }: Position): Range | undefined {
  const ignored = new Problems();
  const scenarios = isScenarioFile(project.catalog, file)
    ? readFile(project, file, ignored).scenarios
    : [];
  const here = scenarios.flatMap(stepsOf).find(({ step }) => step.at.line === line);
  return here && project.binder.hostSteps.find(fillPlaceholders(here.step.text, here.example))?.at;
}

function references(
  { open, project, position }: Asked,
  { context }: Lsp.ReferenceParams,
): Lsp.Location[] {
  const { catalog } = project;
  const dataPath = dataPathAt(catalog, position);
  const named = dataPath === undefined ? nameAt(project, position) : undefined;
  const written = new WrittenNames(catalog.texts);
  const placesOf = (use: NameUse): Range[] =>
    [use.type === 'keyword' ? [] : written.placesOf(use), [use.at]].find(
      (places) => places.length > 0,
    ) ?? [];
  const uses = named ? allUsesOf(project, named).flatMap(placesOf) : [];
  if (dataPath !== undefined) uses.push(...dataUses(catalog, dataPath));
  const declaration = dataPath === undefined ? named?.definedAt : dataDefinition(catalog, dataPath);
  if (context.includeDeclaration && declaration) uses.unshift(declaration);
  return [
    ...new Map(
      uses.map((at) => [`${place(at)}:${at.column}`, lspLocation(open.root, at)]),
    ).values(),
  ];
}

function renamable({
  project,
  position,
}: Asked): { range: Lsp.Range; placeholder: string } | undefined {
  const named = nameAt(project, position);
  return named && named.type !== 'keyword'
    ? { range: lspRange(named.at), placeholder: named.name }
    : undefined;
}

function renaming(
  { open, project, position }: Asked,
  { newName }: Lsp.RenameParams,
): Lsp.WorkspaceEdit {
  const named = nameAt(project, position);
  if (!named || named.type === 'keyword')
    throw new UsageError('Only an element or a page can be renamed.');
  return lspEdit(open.root, rename(project, named, newName).edits);
}

function quickFixes(
  { open, project, client, position: { file } }: Asked,
  { range }: Lsp.CodeActionParams,
): Lsp.CodeAction[] {
  const isInRange = ({ at }: Problem): boolean =>
    at.line <= range.end.line + 1 && at.endLine >= range.start.line + 1;
  const problems = problemsByFile(open, file).get(file)?.filter(isInRange) ?? [];
  return problems.flatMap((problem) =>
    quickFixesFor(project, problem)
      .filter(({ newFile }) => newFile === undefined || client.createsFiles)
      .map(({ title, edits, newFile }) => ({
        title,
        kind: 'quickfix',
        diagnostics: [lspDiagnostic(open.root, problem, [])],
        edit: lspEdit(open.root, edits, newFile),
      })),
  );
}

function formatting({ open, project, position: { file } }: Asked): Lsp.TextEdit[] {
  const text = open.documents.get(file);
  if (text === undefined || !formattable.test(file)) return [];
  const lines = text.split(/\r\n?|\n/);
  const formatted =
    formatGherkin(text, file, project.catalog.config.dialect ?? 'en', new Problems())?.split(
      /\r\n?|\n/,
    ) ?? lines;
  return formatted.flatMap((newText, index) => {
    const old = lines[index] ?? '';
    return newText === old
      ? []
      : { range: lspRange(rangeAt({ file, line: index + 1, column: 1 }, old.length)), newText };
  });
}
