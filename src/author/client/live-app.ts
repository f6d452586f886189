// Commands that look at the running app reach it through this file. Playwright runs in the background, with
// the config's server, browser and roles.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { packageFile } from '../../base/library.js';
import { printable } from '../../base/printing.js';
import { Problems, UsageError } from '../../base/problem.js';
import { startOf } from '../../base/range.js';
import type { Catalog } from '../../catalog/catalog.js';
import { chooseEnvironment } from '../../catalog/environment.js';
import { playwrightFlags } from '../../launch/flags.js';
import type { Inspection } from '../../launch/inspect.js';
import { Launch } from '../../launch/launch.js';
import { withoutCall } from '../../page/playwright-errors.js';
import type { Needs, PlanStep } from '../../plan/plan.js';
import { setUpOf, type Project } from '../../project/project.js';
import type { RunResults } from '../../run/results.js';
import type { Masker } from '../../run/secrets/masker.js';
import { resolveSettings, type RunFlags } from '../../run/settings/settings.js';
import { quote } from '../../source/tokens.js';
import { Caller } from '../channel.js';
import type { LiveTab, TabNeeds } from '../live-tab.js';
import type { ScenarioStart } from '../scenario-at.js';
import { secretsOf } from '../secrets.js';

export type Tab = Caller<LiveTab>;

export const plainTab: TabNeeds = { use: {}, fixtures: [] };

/** A tab in which any step may be typed needs the fixtures of every keyword. */
export function fixturesOfKeywords({ catalog }: Project): string[] {
  return [...catalog.keywords.values()].flatMap(({ definition }) => definition.fixtures ?? []);
}

/** The tab can take any step, and has the options that the scenario sets. */
export function tabFor(start: ScenarioStart | undefined, project: Project): TabNeeds {
  const { scenario, needs } = start?.plan ?? {};
  return {
    use: { hasTouch: needs?.use.hasTouch, ...needs?.use },
    fixtures: fixturesOfKeywords(project),
    file: scenario?.at.file,
    replays: scenario !== undefined,
  };
}

export function signInStep(role: string): string {
  return `I am signed in as ${quote(role)}`;
}

/** The role's sign-in is bound early, so that a mistake in it stops the command before any browser starts. */
export function bindSignIn(
  { binder }: Project,
  role: string | undefined,
): { steps: PlanStep[]; needs: Needs } {
  const problems = new Problems();
  const { binding, bind } = binder.open(problems);
  const steps =
    role === undefined ? [] : [bind({ keyword: '', text: signInStep(role), at: startOf('') })];
  const problem = problems.list().find(({ severity }) => severity === 'error');
  if (problem?.at.file) throw new UsageError('The role cannot sign in.', problems.list());
  // The sign-in step above is in no file, so its problem has no line to show.
  if (problem) throw new UsageError(problem.message);
  return { steps, needs: binding.needs };
}

export class LiveApp {
  private readonly launch: Launch;
  private readonly socketFolder: string;
  private readonly server = createServer();
  private readonly connections: Socket[] = [];
  private readonly ended: ReturnType<Launch['playwright']>;
  private readonly catalog: Catalog;
  private current: Tab | undefined;
  private onConnection = (): void => undefined;

  /** `variables` are the environment variables that must be set. The tabs are opened one after another. */
  constructor(
    project: Project,
    flags: RunFlags,
    tabs: TabNeeds[],
    variables: Needs['variables'] = [],
  ) {
    const { catalog } = project;
    const settings = resolveSettings(catalog, flags);
    // The set-up may reset the app, so it runs only where a scenario is replayed.
    const replaysScenario = tabs.some(({ replays }) => replays);
    const needs = {
      browser: tabs.some(({ connect }) => connect === undefined),
      fixtures: [],
      use: {},
      variables,
    };
    this.launch = new Launch(catalog, settings, {
      purpose: 'inspect',
      plans: [{ options: {}, needs }],
      setUp: replaysScenario ? setUpOf(project) : undefined,
    });
    this.catalog = catalog;
    this.hideSecrets([]);

    // Only its owner can enter this folder. A folder in the project could make the socket's path too long.
    this.socketFolder = mkdtempSync(path.join(tmpdir(), 'readthrough-'));
    const socket =
      process.platform === 'win32'
        ? `\\\\.\\pipe\\readthrough-${randomUUID()}`
        : path.join(this.socketFolder, 'tabs');
    this.server.listen(socket).on('connection', (connection) => {
      this.connections.push(connection);
      this.onConnection();
    });

    const { folder } = this.launch.run;
    const module = JSON.stringify(packageFile('dist', 'inspect.js'));
    writeFileSync(
      path.join(folder, 'inspection.json'),
      JSON.stringify({ socket, tabs } satisfies Inspection),
    );
    writeFileSync(
      path.join(folder, 'inspect.spec.js'),
      `require(${module}).inspect(process.env.READTHROUGH_RUN, require('./inspection.json'));\n`,
    );
    this.ended = this.launch.playwright('test', playwrightFlags(settings));
    // `nextTab` reports a failure.
    this.ended.catch(() => undefined);
  }

  get masker(): Masker {
    return this.launch.masker;
  }

  get inboxFolder(): string {
    return this.launch.run.inboxFolder;
  }

  /** Besides these, all secrets that the project's files name by now are hidden, with the values that they have now. */
  hideSecrets(names: string[]): void {
    const { catalog, launch } = this;
    const ignored = new Problems();
    const { lookUp } =
      ignored.attempt(() =>
        chooseEnvironment(catalog.texts, catalog.config, launch.run.settings.env),
      ) ?? launch.environment;
    for (const name of [...names, ...secretsOf(catalog)])
      this.masker.add(ignored.attempt(() => lookUp(name)));
  }

  /** The previous tab is closed first. */
  async nextTab(): Promise<Tab> {
    await this.current?.close();
    const connected = new Promise<undefined>(
      (resolve) => (this.onConnection = () => resolve(undefined)),
    );
    const ended =
      this.connections.length > 0 ? undefined : await Promise.race([connected, this.ended]);
    const socket = this.connections.shift();
    if (!socket)
      throw new UsageError(
        this.masker.mask(
          `The app could not be looked at. ${withoutCall(firstError(ended?.results))}`.trim(),
        ),
      );
    return (this.current = new Caller(socket));
  }

  /** This masks secrets in a `UsageError` that `work` throws, and always closes the app afterwards. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof UsageError) error.message = printable(this.masker.mask(error.message));
      throw error;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    this.onConnection = () => this.connections.splice(0).forEach((socket) => socket.resume().end());
    this.onConnection();
    await this.current?.close();
    await this.ended.catch(() => undefined);
    this.server.close();
    rmSync(this.socketFolder, { recursive: true, force: true });
    this.launch.close();
  }
}

/** This performs the step that a flag such as `--role` stands for. */
export async function performFlag(tab: Tab, step: string): Promise<void> {
  const { failure } = await tab.call('perform', step);
  if (failure !== undefined) throw new UsageError(`${step}: ${failure}`);
}

function firstError(results: RunResults | undefined): string {
  const ofAttempts = results?.scenarios
    .flatMap(({ attempts }) => attempts)
    .flatMap(({ errors }) => errors);
  return results?.errors[0] ?? ofAttempts?.[0] ?? '';
}
