// The language server's delays and memory, in a large project beside a small one.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver-protocol/node';
import { largeSuite } from './large-suite.js';
import { median, programs, writeProject } from './measure.js';
import type { Races } from './table.js';

const edits = 1_000;

/** Of the process that the command hands its work to. Linux only. */
function megabytesOf(pid: number | undefined): number {
  const child = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim();
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))?.[1]) / 1024;
}

async function measure(scenarios: number): Promise<Record<string, number>> {
  const folder = writeProject(`editor-${scenarios}`, largeSuite(scenarios));
  const file = path.join(folder, 'features/area-1.feature');
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')];
  const started = performance.now();
  const server = spawn(process.execPath, [programs.readthrough, 'lsp'], { cwd: folder });
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  let onDiagnostics = (): void => undefined;
  connection.onNotification('textDocument/publishDiagnostics', (sent: { uri: string }) => {
    if (sent.uri === uri) onDiagnostics();
  });
  connection.listen();
  const diagnosed = (method: string, params: object): Promise<void> =>
    new Promise((resolve) => {
      onDiagnostics = resolve;
      void connection.sendNotification(method, params);
    });
  const timed = async (work: () => Promise<unknown>): Promise<number> => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };

  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await diagnosed('textDocument/didOpen', {
    textDocument: { uri, languageId: 'gherkin', version: 0, text },
  });
  const first = performance.now() - started;
  const [diagnostics, completions, memory]: [number[], number[], number[]] = [[], [], []];
  for (let version = 1; version <= edits; version++) {
    const typed = `    And I type "${version}" in "`;
    const change = { textDocument: { uri, version }, contentChanges: [{ text: text + typed }] };
    diagnostics.push(await timed(() => diagnosed('textDocument/didChange', change)));
    const position = { line: text.split('\n').length - 1, character: typed.length };
    completions.push(
      await timed(() =>
        connection.sendRequest('textDocument/completion', { textDocument: { uri }, position }),
      ),
    );
    if (version % (edits / 2) === 0) memory.push(megabytesOf(server.pid));
  }
  server.kill();
  return {
    'editor: start to first diagnostics, ms': first,
    'editor: diagnostics after an edit, ms': median(diagnostics),
    'editor: completion, ms': median(completions),
    'editor: MB after 500 edits': memory[0] ?? 0,
    'editor: MB after 1,000 edits': memory[1] ?? 0,
  };
}

export const editorRaces: Races = {
  async editor() {
    const [large, small] = [await measure(10_000), await measure(40)];
    return Object.entries(large).map(([work, figure]) => {
      const other = small[work] ?? 0;
      return `| ${work}, 10,000 scenarios | ${figure.toFixed(0)} | 40 scenarios: ${other.toFixed(0)} | ${(figure / other).toFixed(2)} |`;
    });
  },
};
