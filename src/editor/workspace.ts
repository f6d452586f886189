// The workspace tracks the projects that an editor's documents belong to, and the diagnostics that it has been sent.
import { fileURLToPath } from 'node:url';
import type * as Lsp from 'vscode-languageserver';
import { relativeTo } from '../base/paths.js';
import { problemsByFile } from './diagnostics.js';
import { textOfFile } from './edits.js';
import { isScenarioFile } from './name-uses.js';
import { OpenProject, rootOf } from './open-project.js';
import { lspDiagnostic, uriOf } from './protocol.js';

export interface Located {
  open: OpenProject;
  file: string;
}

export class Workspace {
  private readonly projects = new Map<string, OpenProject>();
  /** This keeps the client's own spelling of each open file's URI. */
  private readonly uris = new Map<string, string>();
  private readonly published = new Map<OpenProject, Set<string>>();
  /** These files of each project are due for diagnostics. `undefined` stands for all of them. */
  private readonly due = new Map<OpenProject, Set<string | undefined>>();

  constructor(private readonly send: (diagnostics: Lsp.PublishDiagnosticsParams) => void) {}

  locate(uri: string): Located | undefined {
    const absolute = uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
    const root = absolute && rootOf(absolute);
    if (!absolute || !root) return undefined;
    return { open: this.projects.get(root) ?? this.add(root), file: relativeTo(root, absolute) };
  }

  /** With no text, the document has been closed. */
  edit(uri: string, text: string | undefined): void {
    const { open, file } = this.locate(uri) ?? {};
    // An .env file holds secrets, so the server ignores it.
    if (!open || file === undefined || /(?:^|\/)\.env/.test(file)) return;
    this.uris.set(uriOf(open.root, file), uri);
    const catalog = text === undefined ? undefined : open.load().project?.catalog;
    open.edit(file, text);
    const isOnlyItself = catalog && isScenarioFile(catalog, file) && this.published.has(open);
    this.schedule(open, isOnlyItself ? file : undefined);
  }

  reload(): void {
    for (const open of this.projects.values()) {
      open.reload();
      this.schedule(open);
    }
  }

  private add(root: string): OpenProject {
    const open = new OpenProject(root);
    this.projects.set(root, open);
    open.watch(() => this.schedule(open)).catch(console.error);
    return open;
  }

  /** Diagnostics wait for the messages that have already arrived, so that fast typing is checked once. */
  private schedule(open: OpenProject, file?: string): void {
    if (this.due.size === 0) setImmediate(() => this.publishDue());
    this.due.set(open, (this.due.get(open) ?? new Set()).add(file));
  }

  private publishDue(): void {
    const due = [...this.due];
    this.due.clear();
    for (const [open, files] of due)
      for (const file of files.has(undefined) ? [undefined] : files) this.publish(open, file);
  }

  private publish(open: OpenProject, only: string | undefined): void {
    const byFile = problemsByFile(open, only);
    const earlier = this.published.get(open) ?? new Set();
    if (only === undefined) for (const file of earlier) if (!byFile.has(file)) byFile.set(file, []);
    for (const [file, problems] of byFile) {
      const lines = problems.length > 0 ? textOfFile(open.texts(), file).split('\n') : [];
      const uri = uriOf(open.root, file);
      this.send({
        uri: this.uris.get(uri) ?? uri,
        diagnostics: problems.map((problem) => lspDiagnostic(open.root, problem, lines)),
      });
      if (problems.length > 0) earlier.add(file);
      else earlier.delete(file);
    }
    this.published.set(open, earlier);
  }
}
