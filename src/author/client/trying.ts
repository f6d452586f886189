// `try` and `mcp` share this browser, which stays open for typed steps, and its list of kept steps.
import { nameKey } from '../../base/names.js';
import { printable } from '../../base/printing.js';
import { messageOf, UsageError } from '../../base/problem.js';
import { quoted } from '../../base/text.js';
import { openSound } from '../../project/project.js';
import type { RunFlags } from '../../run/settings/settings.js';
import { diskTexts } from '../../source/texts.js';
import type { Sight } from '../live-tab.js';
import { flow } from '../page-file.js';
import { saveScenario } from '../save.js';
import { scenarioAt } from '../scenario-at.js';
import { secretsNamedIn } from '../secrets.js';
import type { Outcome } from '../step-session.js';
import type { WrittenStep } from '../written-steps.js';
import { bindSignIn, LiveApp, signInStep, tabFor, type Tab } from './live-app.js';

export interface TryOptions extends RunFlags {
  url?: string;
  role?: string;
}

/** A reply is the text to show the user, with secrets masked. */
export interface Reply {
  text: string;
  hasFailed: boolean;
}

export class Trying {
  readonly kept: WrittenStep[] = [];
  /** The scenario's tags are kept only if they decide which hooks run. */
  private tags: string[] = [];

  private constructor(
    private readonly root: string,
    private readonly app: LiveApp,
    private readonly tab: Tab,
    private readonly role: string | undefined,
  ) {}

  static async start(
    root: string,
    where: string | undefined,
    options: TryOptions,
  ): Promise<{ trying: Trying; opening: Reply }> {
    const project = openSound(diskTexts(root));
    const start = where === undefined ? undefined : scenarioAt(where, project);
    const scenario = start?.plan.scenario;
    const { variables } = bindSignIn(project, options.role).needs;
    const app = new LiveApp(project, options, [tabFor(start, project)], variables);
    try {
      const tab = await app.nextTab();
      const trying = new Trying(root, app, tab, options.role);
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

  /** With `words`, only the lines that have them are listed. */
  async look(words = ''): Promise<string> {
    this.app.hideSecrets([]);
    const { address, sights } = await this.tab.call('look');
    const lineOf = ({ name, kind, page, definition }: Sight): string =>
      definition === undefined
        ? `  ${name}: ${kind}${page ? `, on the ${page} page` : ''}`
        : `  ${name}: new, ${flow(definition)}`;
    const lines = sights.map((sight) => this.mask(lineOf(sight)));
    const wanted = lines.filter((line) => nameKey(line).includes(nameKey(words)));
    return [this.mask(`At ${address}`), ...new Set(wanted)].join('\n');
  }

  async save(file: string, title: string): Promise<string> {
    const entries = await this.tab.call('newEntries', this.role ?? null);
    const written = JSON.stringify(entries);
    if (this.app.masker.mask(written) !== written)
      throw new UsageError(
        'Nothing was saved: the name or address of a new element holds a secret. List that element in a page file first.',
      );
    return saveScenario(this.root, file, { title, tags: this.tags, steps: this.kept }, entries);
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
