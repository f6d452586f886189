// The prompt reads typed steps, with their tables and doc strings. At a terminal it has completion and a history.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface, type CompleterResult, type Interface } from 'node:readline';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { withoutStepKeyword, type WrittenStep } from '../../author/written-steps.js';
import { completionsAt } from '../../editor/completion.js';
import { OpenProject } from '../../editor/open-project.js';
import { cacheFolder } from '../../run/settings/cache-folder.js';
import { printNotice } from './output.js';

const commands = [':look', ':save ', ':steps', ':help'];
const fence = /^\s*(?:"""|```)/;
const tableRow = /^\s*\|/;

export class StepPrompt {
  private readonly lines: string[] = [];
  private readonly readline: Interface;
  private readonly project: OpenProject;
  private readonly isTerminal = process.stdin.isTTY && process.stdout.isTTY;
  private hasEnded = false;
  private wake = (): void => undefined;

  constructor(
    root: string,
    private readonly kept: WrittenStep[],
  ) {
    this.project = new OpenProject(root);
    const historyFile = path.join(cacheFolder(root), 'try-history');
    const history = existsSync(historyFile)
      ? readFileSync(historyFile, 'utf8').split('\n').filter(Boolean)
      : [];
    const atTerminal = {
      output: process.stdout,
      completer: (line: string) => this.complete(line),
      history,
      historySize: 200,
    };
    this.readline = createInterface({ input: process.stdin, ...(this.isTerminal && atTerminal) });
    this.readline.on('history', (all: string[]) =>
      writeFileSync(historyFile, all.join('\n'), { mode: 0o600 }),
    );
    this.readline.on('line', (line) => {
      this.lines.push(line);
      this.wake();
    });
    this.readline.on('SIGINT', () => this.close());
    this.readline.on('close', () => {
      this.hasEnded = true;
      this.wake();
    });
  }

  /** Once the input has ended, this gives undefined. */
  async next(): Promise<string | undefined> {
    const first = await this.line('> ');
    if (first === undefined || /^\s*(?:[:#]|$)/.test(first)) return first;
    const lines = [first];
    // Rows that were pasted or piped with their step have arrived by now.
    await nextTurn();
    const waitsForMore = this.lines.length === 0 && this.needsAttachment(first);
    if (waitsForMore && this.isTerminal)
      printNotice('Type its table or doc string. An empty line ends a table.');
    let isInDocString = false;
    while (this.lines.length > 0 || waitsForMore || isInDocString) {
      const line = await this.line('… ');
      if (line === undefined) break;
      if (!isInDocString && !tableRow.test(line) && !fence.test(line)) {
        if (line.trim() !== '') this.lines.unshift(line);
        break;
      }
      lines.push(line);
      if (fence.test(line)) isInDocString = !isInDocString;
      if (fence.test(line) && !isInDocString && this.lines.length === 0) break;
    }
    return lines.join('\n');
  }

  close(): void {
    this.lines.length = 0;
    this.readline.close();
  }

  private async line(prompt: string): Promise<string | undefined> {
    if (this.lines.length === 0 && !this.hasEnded) {
      this.readline.setPrompt(prompt);
      if (this.isTerminal) this.readline.prompt(true);
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.lines.shift();
  }

  private needsAttachment(line: string): boolean {
    this.project.reload();
    const [match] =
      this.project.load().project?.binder.reader.matchText(withoutStepKeyword(line)) ?? [];
    const { table, docString, eachField } = match?.keyword.definition ?? {};
    return (
      table === 'required' ||
      docString === 'required' ||
      (eachField === true && !match?.args.record)
    );
  }

  /** The line is completed as the editor would complete it, at the end of a scenario of the kept steps. */
  private complete(line: string): CompleterResult {
    if (line.startsWith(':')) return [commands.filter((command) => command.startsWith(line)), line];
    this.project.reload();
    const typed = withoutStepKeyword(line);
    const file = `${this.project.load().project?.catalog.config.folders.features}/typed.feature`;
    const steps = [...this.kept.filter(({ call }) => !call).map(({ text }) => text), typed].map(
      (text) => `* ${text}`,
    );
    this.project.edit(
      file,
      ['# language: en', 'Feature: Typed', 'Scenario: Typed', ...steps].join('\n'),
    );
    const found = completionsAt(this.project, {
      file,
      line: steps.length + 3,
      column: typed.length + 3,
    });
    const begun = typed.slice((found?.from ?? 3) - 3);
    // A step is completed up to its next value, which only the person knows.
    const upToValue = (label: string): string =>
      label.slice(0, label.indexOf('"', begun.length) + 1 || undefined);
    const texts =
      found?.items.map(({ type, label, text }) =>
        type === 'step' ? upToValue(label) : (text ?? label),
      ) ?? [];
    return [[...new Set(texts.filter((text) => text.startsWith(begun)))], begun];
  }
}
