import { largeSuite, type Syntax } from './large-suite.js';
import { programs, race, writeProject, type Contender } from './measure.js';
import { peerFiles } from './peers.js';
import { row, type Races } from './table.js';

const suite = (scenarios: number, syntax: Syntax = 'gherkin'): string =>
  writeProject(`${syntax}-${scenarios}`, {
    ...largeSuite(scenarios, syntax),
    ...peerFiles,
    'playwright.config.cjs': `module.exports = require('readthrough/playwright').withReadthrough({});\n`,
  });

const check = (folder: string, scenarios: number, name = 'check'): Contender => ({
  name,
  folder,
  commands: [[programs.readthrough, 'check']],
  prints: new RegExp(`No problems in ${scenarios} scenarios`),
});

const narrate = (folder: string, scenarios: number, name = 'narrate'): Contender => ({
  name,
  folder,
  commands: [[programs.readthrough, 'narrate']],
  prints: new RegExp(`Scenario: Case ${scenarios - 1}\n`),
});

const generate = [programs.bddgen, '--config', 'bdd.config.cjs'];

function peers(folder: string, scenarios: number): [Contender, Contender] {
  const dryRun = [
    programs.cucumber,
    '--dry-run',
    '--require',
    'glue/cucumber.cjs',
    '--format',
    'summary',
  ];
  return [
    {
      name: 'cucumber-js --dry-run',
      folder,
      commands: [dryRun],
      prints: new RegExp(`\\(${scenarios} skipped\\)`),
    },
    // It prints nothing unless a step is missing, and then it fails.
    { name: 'bddgen', folder, commands: [generate], prints: /^$/ },
  ];
}

export const dryRaces: Races = {
  large(rounds) {
    const folder = suite(10_000);
    const [checked, narrated, ...others] = race(
      rounds,
      check(folder, 10_000),
      narrate(folder, 10_000),
      ...peers(folder, 10_000),
    );
    const faster = others.toSorted((a, b) => a.seconds - b.seconds)[0]!;
    return [
      row('`check`, 10,000 scenarios', checked, others, {
        time: checked.seconds / faster.seconds,
        memory: checked.megabytes / faster.megabytes,
      }),
      row('`narrate`, 10,000 scenarios', narrated, others, {
        time: narrated.seconds / faster.seconds,
      }),
    ];
  },

  small(rounds) {
    const folder = suite(40);
    const [checked, ...others] = race(rounds, check(folder, 40), ...peers(folder, 40));
    const time = checked.seconds / Math.min(...others.map(({ seconds }) => seconds));
    return [row('`check`, 40 scenarios with a page each', checked, others, { time })];
  },

  yaml(rounds) {
    const gherkin = check(suite(10_000), 10_000, 'our Gherkin `check`');
    return (['sentences', 'maps'] as const).map((syntax) => {
      const folder = suite(10_000, syntax);
      const parse = {
        name: '`yaml` parsing alone',
        folder,
        commands: [['parse.cjs']],
        prints: /1000 files/,
      };
      const [checked, parsed, base] = race(rounds, check(folder, 10_000), parse, gherkin);
      const time = checked.seconds / base.seconds;
      return row(`\`check\`, 10,000 in YAML ${syntax}`, checked, [base, parsed], { time });
    });
  },

  list(rounds) {
    const folder = suite(1_000);
    const list = (config: string): string[] => [
      programs.playwright,
      'test',
      '--list',
      '--config',
      config,
    ];
    const prints = /Total: 1000 tests/;
    const [ours, peer] = race(
      rounds,
      { name: 'playwright test --list', folder, commands: [list('playwright.config.cjs')], prints },
      { name: 'bddgen and the same', folder, commands: [generate, list('bdd.config.cjs')], prints },
    );
    return [
      row('source to test list, 1,000 scenarios and 100 pages', ours, [peer], {
        time: ours.seconds / peer.seconds,
      }),
    ];
  },

  growth(rounds) {
    const [small, large] = [suite(10_000), suite(100_000)];
    return [check, narrate].map((command) => {
      const [before, after] = race(
        Math.min(rounds, 3),
        command(small, 10_000, '10,000 scenarios'),
        command(large, 100_000),
      );
      const ratios = {
        time: after.seconds / before.seconds,
        memory: after.megabytes / before.megabytes,
      };
      return row(`\`${after.name}\`, 100,000 scenarios`, after, [before], ratios);
    });
  },
};
