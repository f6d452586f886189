import { Command, InvalidArgumentError, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { packageFile } from '../base/library.js';
import { parseNow, parseSeed } from '../run/settings/seed.js';

type Handler = (positional: never, options: never) => number | Promise<number>;

const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function whole(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function positive(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

function parseShard(text: string): { current: number; total: number } {
  const [, current = 0, total = 0] = /^(\d{1,5})\/(\d{1,5})$/.exec(text)?.map(Number) ?? [];
  if (current < 1 || current > total)
    throw new InvalidArgumentError('Write it as 2/3, for the second of three.');
  return { current, total };
}

function parseWorkers(text: string): string {
  if (!/^[1-9]\d*%?$/.test(text))
    throw new InvalidArgumentError(
      'It must be a number from 1, or a share of the cores such as 50%.',
    );
  return text;
}

const format = (...choices: string[]): Option =>
  new Option('--format <format>').choices(choices).default(choices[0]);

function selecting(command: Command, { binds = true } = {}): Command {
  command
    .argument('[paths...]', 'files, folders or file:line')
    .option('--tags <expression>', 'such as "@smoke and not @slow"', append)
    .option('--name <text>', 'scenarios whose title holds this')
    .option('--suite <name>', 'a suite of the config')
    .option('--allow-empty', 'selecting nothing is no error');
  if (!binds) return command;
  return command
    .option('--page <name>', 'scenarios that touch this page', append)
    .option('--changed <ref>', 'scenarios that differ from this git ref');
}

function visiting(command: Command): Command {
  return command
    .option('--base-url <url>', "instead of the config's")
    .option('--env <name>', 'an environment of the config')
    .option('--headed', 'show the browser');
}

function starting(command: Command): Command {
  return command
    .option('--url <url>', 'open this address first')
    .option('--role <name>', 'sign in first');
}

/** A command's code is loaded only when it runs. */
function handledBy(command: Command, load: () => Promise<Handler>): void {
  command.action(async () => {
    const { processedArgs } = command;
    process.exitCode = await (
      await load()
    )(processedArgs.flat().filter((each) => each !== undefined) as never, command.opts() as never);
  });
}

export function program(): Command {
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
    version: string;
  };
  const root = new Command('readthrough')
    .description('Check, narrate and run Gherkin and YAML scenarios.')
    .version(version)
    .exitOverride();
  const command = (name: string, description: string, parent = root): Command =>
    parent.command(name).description(description);
  const watch = ['--watch', 'again on every save'] as const;
  const language = ['--lang <code>', 'the language of the sentences'] as const;

  handledBy(
    selecting(command('check', 'report every problem, without a browser'))
      .addOption(format('text', 'json', 'github'))
      .option('--drafts', 'also list the steps, pages and elements that drafts still lack')
      .addOption(new Option('--fix', 'add unlisted elements to page files').conflicts('watch'))
      .option(...watch),
    async () => (await import('./check.js')).check,
  );
  handledBy(
    selecting(command('list', 'list scenarios'), { binds: false }).addOption(
      format('text', 'json'),
    ),
    async () => (await import('./list.js')).list,
  );
  handledBy(
    selecting(command('narrate', 'tell the scenarios in plain language, without a browser'))
      .addOption(format('text', 'markdown', 'html', 'json'))
      .option('--out <path>', 'a file; for Markdown, a folder or a .md file')
      .option('--check', 'write nothing, and fail if --out is stale')
      .option(...language)
      .option('--seed <number>', 'for fake values (default: 1)', parseSeed)
      .option(...watch),
    async () => (await import('./narrate.js')).narrate,
  );
  handledBy(
    visiting(selecting(command('run', 'check, then run the scenarios')))
      .option('--dry-run', 'the same as narrate')
      .option('--workers <number>', 'how many run at once', parseWorkers)
      .option('--retries <number>', 'how often to retry a failure', whole)
      .option('--max-failures <number>', 'stop after this many failures', whole)
      .option('--repeat-each <number>', 'run each scenario this many times', positive)
      .option('--shuffle', 'run in a random order, which follows --seed')
      .option('--fail-on-flaky-tests', 'fail if a scenario passes only on a retry')
      .option('--shard <i/n>', 'run only this part', parseShard)
      .option('--project <name>', 'a project of the config', append)
      .addOption(
        new Option('--watch', 'run again what each edit reaches').conflicts([
          'ui',
          'uiPort',
          'shard',
          'lastFailed',
        ]),
      )
      .option('--last-failed', 'only those that failed last time')
      .option('--seed <number>', 'for fake values (default: a new one)', parseSeed)
      .option('--now <date>', 'the reference date for dates in values', parseNow)
      .option('--no-mocks', 'switch all mocks off')
      .option(...language)
      .addOption(
        new Option('--trace <mode>').choices([
          'on',
          'off',
          'on-first-retry',
          'on-all-retries',
          'retain-on-failure',
          'retain-on-first-failure',
          'retain-on-failure-and-retries',
        ]),
      )
      .option('--audit', 'also warn of green scenarios that prove nothing')
      .option('--storyboard', 'a screenshot of each step in the narrative')
      .option('--update-snapshots', 'record missing and changed baselines')
      .option('--slow-mo <ms>', 'pause after each browser action', whole)
      .option('--ui', "open Playwright's UI mode")
      .option('--ui-port <port>', 'serve UI mode on this port', whole)
      .option('--debug', "step through with Playwright's Inspector"),
    async () => (await import('./start-run.js')).startRun,
  );
  handledBy(
    selecting(
      command('diff', 'show what has changed in behaviour since a git ref').argument('<ref>'),
      { binds: false },
    )
      .addOption(format('text', 'markdown', 'json', 'html'))
      .addOption(
        new Option(
          '--fail-on <verdict>',
          'exit with 1 when the suite proves less, or also when a change needs review',
        ).choices(['weaker', 'review']),
      )
      .option(...language)
      .option('--exit-code', 'exit with 1 when there are changes'),
    async () => (await import('./diff.js')).diff,
  );
  const trying = (name: string, description: string): Command =>
    visiting(selecting(command(name, description)))
      .addOption(format('text', 'json'))
      .option('--workers <number>', 'how many run at once', parseWorkers)
      .option('--project <name>', 'a project of the config (default: the first)', append);
  handledBy(
    trying('repair', 'mend names that no longer fit the app, each with a proof').option(
      '--write',
      'make the edits',
    ),
    async () => (await import('./repair.js')).repair,
  );
  handledBy(
    trying(
      'mutate',
      'break green scenarios in small ways, and list what they do not notice',
    ).option(...language),
    async () => (await import('./mutate.js')).mutate,
  );
  handledBy(
    command('merge', "join the shards' reports").argument(
      '[paths...]',
      'blob reports or their folders (default: reports/blob)',
    ),
    async () => (await import('./merge.js')).merge,
  );
  handledBy(
    command('accept', "make a finished run's pictures and structures the baselines")
      .argument('[names...]', 'only the baselines of these names')
      .option('--from <folder>', "the run's reports, such as CI's (default: reports)"),
    async () => (await import('./accept.js')).accept,
  );
  handledBy(
    command('keywords', 'list the steps, with an example each')
      .argument('[words...]', 'only steps that mention these')
      .addOption(format('text', 'json')),
    async () => (await import('./keywords.js')).keywords,
  );
  handledBy(
    command('schema', "write JSON Schemas with the project's names, for editors").option(
      '--out <folder>',
      '',
      '.readthrough/schemas',
    ),
    async () => (await import('./schema.js')).schema,
  );
  handledBy(
    command('types', "write the types of the project's pages, for specs").option(
      '--out <file>',
      '',
      'readthrough-env.d.ts',
    ),
    async () => (await import('./types.js')).types,
  );
  handledBy(
    command('format', 'indent Gherkin and align its tables')
      .argument('[paths...]', 'files or folders')
      .option('--check', 'write nothing, and fail if a file would change'),
    async () => (await import('./format.js')).format,
  );
  const rename = command('rename', 'rename an element or a page, with all its uses');
  handledBy(
    command('element', 'rename an element', rename)
      .argument('<old>')
      .argument('<new>')
      .requiredOption('--page <name>', 'the page that has it'),
    async () => (await import('./rename.js')).renameElement,
  );
  handledBy(
    command('page', 'rename a page', rename).argument('<old>').argument('<new>'),
    async () => (await import('./rename.js')).renamePage,
  );
  handledBy(
    // Clients pass options of their own, such as --stdio.
    command('lsp', 'serve editors, on standard input and output')
      .allowUnknownOption()
      .allowExcessArguments(),
    async () => (await import('./lsp.js')).lsp,
  );
  handledBy(
    command('init', 'set up a project in this folder'),
    async () => (await import('./init.js')).init,
  );
  handledBy(
    visiting(
      command(
        'page',
        'write or extend a page file from a live page',
        command('generate', 'write files from the running app'),
      ),
    )
      .argument('<name>')
      .requiredOption('--url <url>', 'a full address, or a path below the base URL')
      .option('--role <name>', 'sign in first')
      .option('--after <step>', 'perform this step first, to reach what is behind it', append),
    async () => (await import('./generate.js')).generatePage,
  );
  handledBy(
    starting(
      visiting(command('try', 'perform steps as they are typed, in a browser that stays open')),
    ).argument('[file:line]', 'first run a scenario up to this line'),
    async () => (await import('./try.js')).trySteps,
  );
  handledBy(
    starting(command('record', 'write what you do in a browser as a scenario'))
      .option('--out <file>', 'a new .feature or .yaml file')
      .addOption(
        new Option(
          '--at <file:line>',
          'run a scenario up to this line, and add the steps there',
        ).conflicts(['out', 'name', 'url', 'role']),
      )
      .option('--name <title>', "the scenario's title")
      .option('--base-url <url>', "instead of the config's")
      .option('--env <name>', 'an environment of the config')
      .option(
        '--connect <url>',
        'join the open tab of a running Chromium, at its debugging address',
      ),
    async () => (await import('./record.js')).record,
  );
  handledBy(
    starting(visiting(command('mcp', 'serve coding assistants, on standard input and output'))),
    async () => (await import('./mcp.js')).mcp,
  );
  handledBy(
    visiting(command('verify', 'compare the page files with the running app'))
      .argument('[pages...]', 'names of pages')
      .option('--role <name>', 'sign in first')
      .addOption(format('text', 'json', 'github')),
    async () => (await import('./verify.js')).verify,
  );
  return root;
}
