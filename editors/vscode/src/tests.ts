// Scenarios in the Test Explorer, listed and run by the project's own command line.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { asNode, type Installation } from './installation.js';
import { idsOf, placeOfId, specsById } from './test-ids.js';

interface Listed {
  file: string;
  line: number;
  name: string;
}

/** The part of Playwright's JSON report that is read here. */
interface Suite {
  suites?: Suite[];
  specs?: (Pick<Listed, 'file' | 'line'> & {
    title: string;
    tests: { status: string; results: Result[] }[];
  })[];
}

interface Result {
  duration: number;
  errors: { message: string; location?: { file: string; line: number } }[];
}

function runCli(
  { root, cli }: Installation,
  args: string[],
  onOutput?: (text: string) => void,
  token?: vscode.CancellationToken,
): Promise<string> {
  const child = spawn(process.execPath, [cli, ...args], { cwd: root, env: asNode });
  token?.onCancellationRequested(() => child.kill('SIGINT'));
  let output = '';
  for (const stream of onOutput ? [child.stdout, child.stderr] : [child.stdout])
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text;
      onOutput?.(text);
    });
  return new Promise((resolve) => child.on('close', () => resolve(output)));
}

export function offerTests(context: vscode.ExtensionContext, installation: Installation): void {
  const { root } = installation;
  const controller = vscode.tests.createTestController(
    `readthrough ${root}`,
    `Readthrough: ${path.basename(root)}`,
  );
  const refresh = (): Promise<void> => listTests(controller, installation);
  controller.refreshHandler = refresh;
  controller.createRunProfile(
    'Run',
    vscode.TestRunProfileKind.Run,
    (request, token) => runTests(controller, installation, request, token),
    true,
  );

  const watcher = vscode.workspace.createFileSystemWatcher(
    new vscode.RelativePattern(root, '**/*.{feature,feature.md,yaml,yml,csv}'),
  );
  let timer: NodeJS.Timeout | undefined;
  const refreshSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void refresh(), 300);
  };
  context.subscriptions.push(
    controller,
    watcher,
    watcher.onDidChange(refreshSoon),
    watcher.onDidCreate(refreshSoon),
    watcher.onDidDelete(refreshSoon),
  );
  void refresh();
}

async function listTests(
  controller: vscode.TestController,
  installation: Installation,
): Promise<void> {
  const output = await runCli(installation, ['list', '--format', 'json', '--allow-empty']);
  // While a file is broken, the list stays as it was.
  if (!output) return;
  const files = new Map<string, vscode.TestItem>();
  const listed = JSON.parse(output) as Listed[];
  const ids = idsOf(listed);
  for (const [index, { file, line, name }] of listed.entries()) {
    const uri = vscode.Uri.file(path.join(installation.root, file));
    const parent = files.get(file) ?? controller.createTestItem(file, file, uri);
    const item = controller.createTestItem(ids[index] ?? '', name || 'Untitled', uri);
    item.range = new vscode.Range(line - 1, 0, line - 1, 0);
    parent.children.add(item);
    files.set(file, parent);
  }
  controller.items.replace([...files.values()]);
}

function leavesOf(item: vscode.TestItem): vscode.TestItem[] {
  return item.children.size === 0 ? [item] : [...item.children].map(([, child]) => child);
}

function specsIn({ specs = [], suites = [] }: Suite): NonNullable<Suite['specs']> {
  return [...specs, ...suites.flatMap(specsIn)];
}

async function runTests(
  controller: vscode.TestController,
  installation: Installation,
  request: vscode.TestRunRequest,
  token: vscode.CancellationToken,
): Promise<void> {
  const run = controller.createTestRun(request);
  const excluded = request.exclude?.flatMap(leavesOf) ?? [];
  const chosen = request.include ?? [...controller.items].map(([, item]) => item);
  const wanted = chosen.flatMap(leavesOf).filter((item) => !excluded.includes(item));
  const selection = excluded.length > 0 ? wanted : (request.include ?? []);
  // The rows from one data file can only run together, so all of them show their results.
  const places = new Set(wanted.map(({ id }) => placeOfId(id)));
  const all = [...controller.items].flatMap(([, file]) => leavesOf(file));
  const items = all.filter(({ id }) => places.has(placeOfId(id)));
  items.forEach((item) => run.started(item));

  const show = (text: string): void => run.appendOutput(text.replaceAll('\n', '\r\n'));
  const paths = new Set(selection.map(({ id }) => placeOfId(id)));
  const output = await runCli(installation, ['run', ...paths], show, token);
  const narrative = /^Narrative: (.*)$/m.exec(output)?.[1];
  const report = narrative && path.resolve(installation.root, narrative, '../results.json');
  const specs =
    report && existsSync(report) ? specsIn(JSON.parse(readFileSync(report, 'utf8')) as Suite) : [];

  const byId = specsById(specs);
  for (const item of items) {
    const tests = byId.get(item.id)?.flatMap((spec) => spec.tests) ?? [];
    const failed = tests.find(({ status }) => status === 'unexpected')?.results.at(-1);
    if (tests.length === 0) run.errored(item, new vscode.TestMessage(output.trim()));
    else if (failed)
      run.failed(
        item,
        failed.errors.map((error) => messageFor(error, item)),
        failed.duration,
      );
    else if (tests.every(({ status }) => status === 'skipped')) run.skipped(item);
    else run.passed(item, tests[0]?.results.at(-1)?.duration);
  }
  run.end();
}

/** At the step that failed, in the scenario's own file. */
function messageFor(
  { message: text, location }: Result['errors'][number],
  item: vscode.TestItem,
): vscode.TestMessage {
  const message = new vscode.TestMessage(text.replace(/^Error: /, ''));
  const frames = [...text.matchAll(/^\s+at (.*):(\d+):\d+$/gm)];
  const ownLine = frames.findLast(([, file]) => file === item.uri?.fsPath)?.[2];
  const line = ownLine === undefined ? location?.line : Number(ownLine);
  const uri = ownLine === undefined && location ? vscode.Uri.file(location.file) : item.uri;
  if (uri && line) message.location = new vscode.Location(uri, new vscode.Position(line - 1, 0));
  return message;
}
