// Narrates the repository's own suite, then runs it against demo/.
import { spawnSync } from 'node:child_process';

// Screenshot baselines are per platform, and only Linux's are committed.
const selection = process.platform === 'linux' ? [] : ['--tags', 'not @pixels'];

for (const command of [['narrate'], ['run', ...selection, ...process.argv.slice(2)]]) {
  const { status } = spawnSync(process.execPath, ['dist/cli.js', ...command], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
