// npm run bench -- [--rounds N] [race...]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { browserRaces } from './browser-races.js';
import { dryRaces } from './dry-races.js';
import { largePageRaces } from './large-page-race.js';
import { expressions } from './peers.js';
import { header } from './table.js';
import { editorRaces } from './editor-race.js';
import { tableRaces } from './table-race.js';

const races = { ...dryRaces, ...browserRaces, ...largePageRaces, ...tableRaces, ...editorRaces };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(races, name))) {
  console.error(`Give --rounds N, and any of: ${Object.keys(races).join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}. ` +
    `Medians of ${rounds} rounds; peers have ${expressions.length} step definitions.\n\n${header}`,
);
for (const [name, run] of Object.entries(races))
  if (positionals.length === 0 || positionals.includes(name))
    console.log((await run(rounds)).join('\n'));
