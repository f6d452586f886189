// `readthrough mcp` serves the Model Context Protocol, as a thin layer over the other commands.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Trying, type Reply, type TryOptions } from '../author/client/trying.js';
import { lazy, packageFile } from '../base/library.js';
import { isInside, realPlace } from '../base/paths.js';
import { UsageError } from '../base/problem.js';
import { openSound } from '../project/project.js';
import { diskTexts } from '../source/texts.js';
import { exampleOf } from './keywords.js';
import { explainError } from './support/explain-error.js';
import { serveProtocol, type Streams } from './support/protocol-process.js';

const sdk = lazy<
  typeof import('@modelcontextprotocol/server') &
    typeof import('@modelcontextprotocol/server/stdio')
>('@modelcontextprotocol/server');

/** The limit is in characters, and is low because an assistant pays for each one. */
const maxResult = 6_000;

interface Arguments {
  paths?: string[];
  tags?: string;
  words?: string;
  step: string;
  restart?: boolean;
  file: string;
  title: string;
}

interface Tool {
  description: string;
  properties?: Partial<Record<keyof Arguments, object>>;
  required?: (keyof Arguments)[];
  use(args: Arguments): Promise<Reply>;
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

export function mcp(_: string[], options: TryOptions): Promise<number> {
  return serveProtocol((streams) => serve(streams, options));
}

function serve({ input, output }: Streams, options: TryOptions): void {
  const { McpServer, StdioServerTransport, serveStdio, fromJsonSchema } = sdk();
  const tools = new Tools(process.cwd(), options);
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
    version: string;
  };
  // There is one browser, so calls take turns.
  let turn: Promise<unknown> = Promise.resolve();

  const createServer = (): InstanceType<typeof McpServer> => {
    const server = new McpServer({ name: 'readthrough', version });
    for (const [name, { description, properties = {}, required, use }] of Object.entries(
      tools.all,
    )) {
      const inputSchema = fromJsonSchema<Arguments>({ type: 'object', properties, required });
      server.registerTool(name, { description, inputSchema }, async (args: Arguments) => {
        const result = turn
          .then(() => use(args))
          .catch((error: unknown): Reply => ({ text: explainError(error), hasFailed: true }));
        turn = result;
        const reply = await result;
        return {
          content: [{ type: 'text' as const, text: shortened(tools.mask(reply.text)) }],
          isError: reply.hasFailed,
        };
      });
    }
    return server;
  };
  serveStdio(createServer, { transport: new StdioServerTransport(input, output) });

  const end = (): void => void turn.then(() => tools.closeBrowser()).finally(() => process.exit(0));
  input.once('end', end);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, end);
}

/** The end is kept too, since it holds the summary. */
function shortened(whole: string): string {
  if (whole.length <= maxResult) return whole;
  const [start, end] = [
    whole.slice(0, maxResult * 0.8).replace(/\n.*$/, ''),
    whole.slice(-maxResult * 0.2).replace(/^.*\n/, ''),
  ];
  return `${start}\n… ${whole.length - start.length - end.length} characters are left out. Ask for less.\n${end}`;
}

class Tools {
  private trying: Trying | undefined;

  readonly all: Record<string, Tool> = {
    check: {
      description:
        'Reports every mistake in scenarios, pages and keywords, with its line and its fix. No browser is started.',
      properties: selection,
      use: (args) => this.command('check', this.selected(args)),
    },
    keywords: {
      description:
        'Lists the steps that mention some words, with an example each. With no words, one example of every step.',
      properties: { words: text('Such as "dialog".') },
      use: ({ words }) =>
        words?.trim()
          ? this.command('keywords', ['--', ...words.trim().split(/\s+/)])
          : this.examples(),
    },
    narrate: {
      description: 'Tells scenarios in plain language. No browser is started.',
      properties: selection,
      use: (args) => this.command('narrate', this.selected(args)),
    },
    look: {
      description:
        'Lists what is on the screen: under its name in the page files, or as new, with the entry to add to one.',
      use: async () => ({ text: await (await this.browser()).look(), hasFailed: false }),
    },
    try: {
      description:
        'Performs one step in a browser that stays open, and keeps it if it passes. Start with: I open the "…" page, or: I go to "/".',
      properties: {
        step: text('A step, with its table or doc string on further lines.'),
        restart: {
          type: 'boolean',
          description: 'First drop the kept steps, and open a fresh browser.',
        },
      },
      required: ['step'],
      use: async ({ step, restart }) => {
        if (restart) await this.closeBrowser();
        return (await this.browser()).perform(step);
      },
    },
    save: {
      description: 'Adds the kept steps to a file, as a scenario.',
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
      use: (args) => this.run(args),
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

  private selected({ paths = [], tags }: Arguments): string[] {
    const outside = paths.find(
      (each) => !isInside(realPlace(this.root), realPlace(path.resolve(this.root, each))),
    );
    if (outside !== undefined) throw new UsageError(`${outside} is outside the project.`);
    return [...(tags ? [`--tags=${tags}`] : []), '--', ...paths];
  }

  private run(args: Arguments): Promise<Reply> {
    const { baseUrl, env } = this.options;
    const flags = [...(baseUrl ? [`--base-url=${baseUrl}`] : []), ...(env ? [`--env=${env}`] : [])];
    // The open browser's session may have started the app.
    const variables = this.trying ? { READTHROUGH_REUSE_SERVER: '1' } : {};
    return this.command('run', [...flags, ...this.selected(args)], variables);
  }

  private examples(): Promise<Reply> {
    const keywords = [...openSound(diskTexts(this.root)).catalog.keywords.values()];
    const ownFirst = keywords.sort((a, b) => Number(!a.at) - Number(!b.at));
    return Promise.resolve({ text: ownFirst.map(exampleOf).join('\n'), hasFailed: false });
  }

  private command(name: string, args: string[], variables: object = {}): Promise<Reply> {
    const options = {
      cwd: this.root,
      env: { ...process.env, ...variables, NO_COLOR: '1', FORCE_COLOR: undefined },
      maxBuffer: 2 ** 28,
    };
    return new Promise((resolve) =>
      execFile(
        process.execPath,
        [packageFile('dist', 'cli.js'), name, ...args],
        options,
        (error, stdout, stderr) =>
          resolve({ text: `${stdout}${stderr}`.trim(), hasFailed: error !== null }),
      ),
    );
  }
}
