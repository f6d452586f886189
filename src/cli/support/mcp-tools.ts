// The tools of `readthrough mcp` are a thin layer over the other commands.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { Trying, type Reply, type TryOptions } from '../../author/client/trying.js';
import { packageFile } from '../../base/library.js';
import { isInside, realPlace } from '../../base/paths.js';
import { UsageError } from '../../base/problem.js';
import { openSound } from '../../project/project.js';
import { diskTexts } from '../../source/texts.js';
import { exampleOf } from '../keywords.js';

export interface Arguments {
  paths?: string[];
  tags?: string;
  words?: string;
  step: string;
  restart?: boolean;
  file: string;
  title: string;
  ref?: string;
  pages?: string[];
  role?: string;
  write?: boolean;
}

/** A call is one use of a tool. */
export interface Call {
  /** The signal aborts if the client cancels the call, or goes away. */
  signal: AbortSignal;
  report(progress: string): void;
}

export interface Tool {
  description: string;
  properties?: Partial<Record<keyof Arguments, object>>;
  required?: (keyof Arguments)[];
  use(args: Arguments, call: Call): Promise<Reply>;
}

const text = (description: string): object => ({ type: 'string', description });
const selection = {
  paths: {
    type: 'array',
    items: { type: 'string' },
    description: 'Files, folders or file:line. All scenarios by default.',
  },
  tags: text('Such as "@smoke and not @slow".'),
};

export class Tools {
  private trying: Trying | undefined;

  readonly all: Record<string, Tool> = {
    check: {
      description:
        'Reports every mistake in scenarios, pages and keywords, with its line and its fix. No browser is started.',
      properties: selection,
      use: (args, call) => this.command(['check', ...this.selected(args)], call),
    },
    keywords: {
      description:
        'Lists the steps that mention some words, with an example each. With no words, one example of every step.',
      properties: { words: text('Such as "dialog".') },
      use: ({ words }, call) =>
        words?.trim()
          ? this.command(['keywords', '--', ...words.trim().split(/\s+/)], call)
          : this.examples(),
    },
    narrate: {
      description: 'Tells scenarios in plain language. No browser is started.',
      properties: selection,
      use: (args, call) => this.command(['narrate', ...this.selected(args)], call),
    },
    look: {
      description:
        'Waits for the page to settle, and lists what is on the screen. A step can use each name as it is listed. "save" adds the new ones to the page files.',
      properties: { words: text('List only what has these words.') },
      use: async ({ words }) => ({
        text: await (await this.browser()).look(words),
        hasFailed: false,
      }),
    },
    try: {
      description:
        'Performs one step in a browser that stays open, and keeps it if it passes. Start with: I open the "…" page, or: I go to "/". Name an element as "look" lists it, or with its kind: I click the "Save" button. Write a password as "${secret.NAME}", which comes from .env.',
      properties: {
        step: text('A step, with its table or doc string on further lines.'),
        restart: {
          type: 'boolean',
          description: 'First drop the kept steps, and open a fresh browser.',
        },
      },
      required: ['step'],
      use: async ({ step, restart }, { signal }) => {
        if (restart) await this.closeBrowser();
        return (await this.browser()).perform(step, signal);
      },
    },
    save: {
      description:
        'Adds the kept steps to a file, as a scenario, and their new elements to the page files.',
      properties: {
        file: text('Such as features/shop.feature.'),
        title: text("The scenario's title."),
      },
      required: ['file', 'title'],
      use: async ({ file, title }) => ({
        text: await (await this.browser()).save(file, title),
        hasFailed: false,
      }),
    },
    run: {
      description: 'Runs scenarios against the app.',
      properties: selection,
      use: (args, call) => this.commandOnApp('run', this.selected(args), call),
    },
    repair: {
      description:
        'After the app has changed, finds the elements, keys and columns that no longer fit, and proposes an edit with a proof for each. It runs scenarios many times, and tries up to three candidates for each break on the app. It never edits an expected value.',
      properties: {
        ...selection,
        write: {
          type: 'boolean',
          description: 'Make the proved edits. By default they are only listed.',
        },
      },
      use: ({ write, ...args }, call) =>
        this.commandOnApp('repair', [...(write ? ['--write'] : []), ...this.selected(args)], call),
    },
    diff: {
      description:
        'Tells what has changed in behaviour since a git ref, and whether the suite now proves less. No browser is started.',
      properties: { ref: text('Such as "main". "HEAD" by default.'), ...selection },
      use: ({ ref = 'HEAD', ...args }, call) =>
        this.command(['diff', ...this.selected(args, ref)], call),
    },
    verify: {
      description:
        'Goes to each page, and reports the names in the page files that no longer fit the app.',
      properties: {
        pages: {
          type: 'array',
          items: { type: 'string' },
          description: 'Names of pages. All by default.',
        },
        role: text("Sign in with this role, in place of each page's own."),
      },
      use: ({ pages = [], role }, call) =>
        this.commandOnApp('verify', [...(role ? [`--role=${role}`] : []), '--', ...pages], call),
    },
  };

  constructor(
    private readonly root: string,
    private readonly options: TryOptions,
  ) {}

  mask(whole: string): string {
    return this.trying?.mask(whole) ?? whole;
  }

  async closeBrowser(): Promise<void> {
    const { trying } = this;
    this.trying = undefined;
    await trying?.close();
  }

  private async browser(): Promise<Trying> {
    if (this.trying) return this.trying;
    const { trying, opening } = await Trying.start(this.root, undefined, this.options);
    this.trying = trying;
    if (opening.hasFailed) throw new UsageError(opening.text);
    return trying;
  }

  /** `first` are the command's own arguments, which come before the paths. */
  private selected(
    { paths = [], tags }: Pick<Arguments, 'paths' | 'tags'>,
    ...first: string[]
  ): string[] {
    const outside = paths.find(
      (each) => !isInside(realPlace(this.root), realPlace(path.resolve(this.root, each))),
    );
    if (outside !== undefined) throw new UsageError(`${outside} is outside the project.`);
    return [...(tags ? [`--tags=${tags}`] : []), '--', ...first, ...paths];
  }

  private commandOnApp(name: string, args: string[], call: Call): Promise<Reply> {
    const { baseUrl, env } = this.options;
    const flags = [...(baseUrl ? [`--base-url=${baseUrl}`] : []), ...(env ? [`--env=${env}`] : [])];
    // The open browser's session may have started the app, and has the inbox.
    const variables = this.trying && {
      READTHROUGH_REUSE_SERVER: '1',
      READTHROUGH_INBOX: this.trying.inboxFolder,
    };
    return this.command([name, ...flags, ...args], call, variables);
  }

  private examples(): Promise<Reply> {
    const keywords = [...openSound(diskTexts(this.root)).catalog.keywords.values()];
    const ownFirst = keywords.sort((a, b) => Number(!a.at) - Number(!b.at));
    return Promise.resolve({ text: ownFirst.map(exampleOf).join('\n'), hasFailed: false });
  }

  /** A command that is cancelled is waited for, since a run still cleans up. */
  private async command(args: string[], { signal, report }: Call, variables = {}): Promise<Reply> {
    const child = spawn(process.execPath, [packageFile('dist', 'cli.js'), ...args], {
      cwd: this.root,
      env: { ...process.env, ...variables, NO_COLOR: '1', FORCE_COLOR: undefined },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text: string) => (printed[name] += text));
    for (const output of [child.stdout, child.stderr])
      output.on('data', (text: string) => report(text.trim().split('\n').at(-1) ?? ''));

    const stop = (): void => void child.kill();
    signal.addEventListener('abort', stop);
    const [status] = (await once(child, 'close')) as [number | null];
    signal.removeEventListener('abort', stop);
    return { text: `${printed.stdout}${printed.stderr}`.trim(), hasFailed: status !== 0 };
  }
}
