// This is the entry point of a process that loads Playwright first, and receives its command afterwards.
import { createRequire } from 'node:module';
import type { StandbyOrder } from './standby.js';

const require = createRequire(import.meta.url);
try {
  require('@playwright/test');
} catch {
  // The parent command reports that Playwright is missing.
  process.exit(1);
}

// If no order comes, the channel closes and the process ends.
// Node throws if the channel is closed while it hands over a message that had been waiting.
process.once('message', (order: StandbyOrder) => setImmediate(carryOut, order));

function carryOut({ args, env }: StandbyOrder): void {
  if (!process.connected) return;
  process.disconnect();
  for (const [name, value] of Object.entries(env))
    if (value === null) delete process.env[name];
    else process.env[name] = value;
  const cli = require.resolve('@playwright/test/cli');
  process.argv = [process.execPath, cli, ...args];
  require(cli);
}
