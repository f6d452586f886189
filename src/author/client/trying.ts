// `try` and `mcp` share this browser, which stays open for typed steps, and its list of kept steps.
import { printable } from '../../base/printing.js';
import { messageOf, Problems, UsageError } from '../../base/problem.js';
import { quoted } from '../../base/text.js';
import type { Plan } from '../../plan/plan.js';
import { openSound, planFiles, type Project } from '../../project/project.js';
import type { RunFlags } from '../../run/settings/settings.js';
import { stepsOf } from '../../source/outline.js';
import { diskTexts } from '../../source/texts.js';
import type { Sight } from '../live-tab.js';
import { flow } from '../page-file.js';
import { saveScenario } from '../save.js';
import { secretsNamedIn } from '../secrets.js';
import type { Outcome } from '../step-session.js';
import type { WrittenStep } from '../written-steps.js';
import { bindSignIn, fixturesOfKeywords, LiveApp, signInStep, type Tab } from './live-app.js';

export interface TryOptions extends RunFlags {
  url?: string;
  role?: string;
}

/** A reply is the text to show the user, with secrets masked. */
export interface Reply {
  text: string;
  hasFailed: boolean;
}

/** This finds the scenario that `file:line` is in, and the line to stop at. Its title or Examples row gives null. */
function scenarioAt(where: string, project: Project): { plan: Plan; line: number | null } {
  const line = Number(/:(\d+)$/.exec(where)?.[1]);
  const [plan] = [...planFiles(project, { paths: [where] }, new Problems())].flatMap(
    ({ plans }) => plans,
  );
  if (!plan || !line)
    throw new UsageError(
      `There is no scenario at ${where}. Name a step's line, as in features/shop.feature:12.`,
    );
  const lines = stepsOf(plan.scenario).map(({ step }) => step.at.line);
  const isAtStep =
    line > plan.scenario.definition.at.line ? line <= Math.max(...lines) : lines.includes(line);
  return { plan, line: isAtStep ? line : null };
}

export class Trying {
  readonly kept: WrittenStep[] = [];
  /** The scenario's tags are kept only if they decide which hooks run. */
  private tags: string[] = [];

  private constructor(
    private readonly root: string,
    private readonly app: LiveApp,
    private readonly tab: Tab,
  ) {}

  static async start(
    root: string,
    where: string | undefined,
    options: TryOptions,
  ): Promise<{ trying: Trying; opening: Reply }> {
    const project = openSound(diskTexts(root));
    const start = where === undefined ? undefined : scenarioAt(where, project);
    const { scenario, needs } = start?.plan ?? {};
    const { variables } = bindSignIn(project, options.role).needs;
    const tabNeeds = {
      use: { hasTouch: needs?.use.hasTouch, ...needs?.use },
      fixtures: fixturesOfKeywords(project),
      file: scenario?.at.file,
    };
    const app = new LiveApp(project, options, [tabNeeds], variables);
    try {
      const tab = await app.nextTab();
      const trying = new Trying(root, app, tab);
      await tab.call('listen');
      const outcomes =
        options.role === undefined ? [] : [await tab.call('perform', signInStep(options.role))];
      if (options.url !== undefined)
        outcomes.push(await tab.call('perform', await tab.call('stepToOpen', options.url)));
      if (start && scenario) {
        outcomes.push(...(await tab.call('replay', scenario.at.file, scenario.key, start.line)));
        trying.tags = project.catalog.config.hooks.some(
          (hook) => hook.applies(scenario.tags) && !hook.applies([]),
        )
          ? scenario.tags
          : [];
      }
      return { trying, opening: trying.take(outcomes) };
    } catch (error) {
      return app.during(() => Promise.reject(error as Error));
    }
  }

  async perform(step: string, signal?: AbortSignal): Promise<Reply> {
    signal?.throwIfAborted();
    this.app.hideSecrets(secretsNamedIn(step));
    const cancel = (): void => void this.tab.call('cancel').catch(() => undefined);
    signal?.addEventListener('abort', cancel);
    const outcome = await this.tab
      .call('perform', step)
      .finally(() => signal?.removeEventListener('abort', cancel));
    return this.take([outcome]);
  }

  get inboxFolder(): string {
    return this.app.inboxFolder;
  }

  async look(): Promise<string> {
    this.app.hideSecrets([]);
    const { address, sights } = await this.tab.call('look');
    const lineOf = ({ name, kind, page, definition }: Sight): string =>
      definition === undefined
        ? `  ${name}: ${kind}${page ? `, on the ${page} page` : ''}`
        : `  ${name}: new, ${flow(definition)}`;
    return this.mask([`At ${address}`, ...new Set(sights.map(lineOf))].join('\n'));
  }

  save(file: string, title: string): Promise<string> {
    return saveScenario(this.root, file, { title, tags: this.tags, steps: this.kept });
  }

  /** The text is made fit to show: it holds no secret, and nothing that a terminal would obey. */
  mask(text: string): string {
    return printable(this.app.masker.mask(text));
  }

  /** This runs the clean-ups, closes the browser, and returns the failure if there was one. */
  async close(): Promise<string | undefined> {
    const failure = await this.tab.call('finish').catch(messageOf);
    await this.app.close();
    return failure && this.mask(failure);
  }

  private take(outcomes: Outcome[]): Reply {
    // A keyword may have come since the session began, or may name its secret in a file that we do not read.
    this.app.hideSecrets(outcomes.flatMap(({ secrets = [] }) => secrets));
    this.kept.push(...outcomes.flatMap(({ kept }) => kept ?? []));
    const indented = (text: string): string => text.replaceAll('\n', '\n  ');
    const lines = outcomes.map(({ sentences, failure }) =>
      failure === undefined
        ? `✓ ${indented(sentences.join('\n'))}`
        : `✗ ${indented([...sentences, failure].join('\n'))}`,
    );
    const dialog = outcomes.at(-1)?.dialog;
    if (dialog !== undefined)
      lines.push(`  A dialog says ${quoted(dialog)}. Answer it with the next step.`);
    return {
      text: this.mask(lines.join('\n')),
      hasFailed: outcomes.some(({ failure }) => failure !== undefined),
    };
  }
}
