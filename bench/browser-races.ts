import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { giteaSuite } from './gitea-suite.js';
import { programs, race, repository, writeProject, type Contender } from './measure.js';
import { chromiumOptions } from './peer-config.js';
import { row, type Races } from './table.js';
import { sevenSteps, tenSteps, threeEntries, todoSuite, type TodoWork } from './todo-suite.js';

async function withServer(
  script: string,
  use: (url: string) => string[],
  env = {},
): Promise<string[]> {
  const jiti = path.join(repository, 'node_modules/.bin/jiti');
  const server = spawn(process.execPath, [jiti, script], {
    cwd: repository,
    env: { ...process.env, PORT: '0', ...env },
  });
  try {
    return use(/http:\S+/.exec(String(await once(server.stdout, 'data')))![0]);
  } finally {
    server.kill();
  }
}

const workers = ['--workers', '2'];

function test(config: string): string[] {
  return [programs.playwright, 'test', '--config', config, ...workers];
}

/** A committed copy of the demo suite, with one edit on top. */
function demoSuite(
  name: string,
  url: string,
  args: string[],
  edit?: [file: string, from: string, to: string],
): Contender {
  const folder = writeProject(name.replace(/\W+/g, '-'), {
    '.gitignore': 'node_modules\nreports\npeaks\n',
  });
  for (const part of ['features', 'pages', 'steps', 'data', 'readthrough.config.yaml'])
    cpSync(path.join(repository, part), path.join(folder, part), { recursive: true });
  for (const command of [
    'init',
    'add .',
    '-c user.name=Bench -c user.email=bench@example.com commit -m Before',
  ])
    execFileSync('git', command.split(' '), { cwd: folder, stdio: 'pipe' });
  if (edit) {
    const file = path.join(folder, edit[0]);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(edit[1], edit[2]));
  }
  const run = [
    programs.readthrough,
    'run',
    '--env',
    'running',
    '--tags',
    'not @mail',
    '--base-url',
    url,
    ...workers,
    ...args,
  ];
  return { name, folder, commands: [run], prints: /\d+ passed/ };
}

/** The same scenarios by us, by hand and by playwright-bdd. The ratio is to the hand-written ones. */
function todoRace(
  work: string,
  rounds: number,
  url: string,
  size: TodoWork = { scenarios: 40, journey: sevenSteps },
): string[] {
  const shared = {
    folder: writeProject('todomvc', todoSuite(url, chromiumOptions(), size)),
    prints: new RegExp(`\\b${size.scenarios} passed`),
  };
  const [ours, byHand, bdd] = race(
    rounds,
    { ...shared, name: 'run', commands: [[programs.readthrough, 'run', ...workers]] },
    { ...shared, name: 'hand-written Playwright', commands: [test('hand.config.cjs')] },
    {
      ...shared,
      name: 'playwright-bdd',
      commands: [[programs.bddgen, '--config', 'bdd.config.cjs'], test('bdd.config.cjs')],
    },
  );
  return [row(work, ours, [byHand, bdd], { time: ours.seconds / byHand.seconds })];
}

function giteaRace(rounds: number, url: string): string[] {
  const folder = writeProject('gitea', giteaSuite(url, chromiumOptions()));
  const [ours, byHand] = race(
    rounds,
    {
      folder,
      name: 'run',
      commands: [[programs.readthrough, 'run', ...workers]],
      prints: /\b10 passed/,
    },
    // Its sign-in counts as a test.
    {
      folder,
      name: 'hand-written Playwright',
      commands: [test('hand.config.cjs')],
      prints: /\b11 passed/,
    },
  );
  return [
    row('`run`, ten scenarios on Gitea', ours, [byHand], { time: ours.seconds / byHand.seconds }),
  ];
}

const todoServer = 'bench/serve-todomvc.ts';

export const browserRaces: Races = {
  todomvc: (rounds) =>
    withServer(todoServer, (url) => todoRace('`run`, 40 TodoMVC scenarios', rounds, url)),
  longer: (rounds) =>
    withServer(todoServer, (url) =>
      todoRace('the same, with ten steps each', rounds, url, { scenarios: 40, journey: tenSteps }),
    ),
  entries: (rounds) =>
    withServer(todoServer, (url) =>
      todoRace('30 that each fill, press and check three times', rounds, url, {
        scenarios: 30,
        journey: threeEntries,
      }),
    ),
  slow: (rounds) =>
    withServer(
      todoServer,
      (url) =>
        todoRace('40 TodoMVC scenarios, with a server that answers in 100 to 600 ms', rounds, url),
      { SLOW: '1' },
    ),
  one: (rounds) =>
    withServer(todoServer, (url) =>
      todoRace('`run`, one scenario', rounds, url, { scenarios: 1, journey: sevenSteps }),
    ),
  gitea: (rounds) =>
    withServer('field/apps/serve.ts', (url) => giteaRace(rounds, url), { APP: 'Gitea' }),

  demo: (rounds) =>
    withServer('demo/server/main.ts', (url) => {
      const [whole, signingIn, changed] = race(
        Math.min(rounds, 3),
        demoSuite('the whole suite', url, []),
        demoSuite(
          'signing in every time',
          url,
          [],
          ['readthrough.config.yaml', '    signIn:', '    maxAge: 0\n    signIn:'],
        ),
        demoSuite(
          'changed',
          url,
          ['--changed', 'HEAD'],
          ['pages/basket.yaml', 'testId: total', `css: '[data-testid=total]'`],
        ),
      );
      return [
        row('demo suite, sign-in reused', whole, [signingIn], {
          time: whole.seconds / signingIn.seconds,
        }),
        row('demo suite, `--changed` after editing one locator', changed, [whole], {
          time: changed.seconds / whole.seconds,
        }),
      ];
    }),
};
