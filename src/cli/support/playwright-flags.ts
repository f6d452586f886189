import type { RunOptions } from '../run.js';

export function playwrightFlags({
  workers,
  retries,
  shard,
  project = [],
  lastFailed,
  trace,
  updateSnapshots,
  headed,
  ui,
  uiPort,
  debug,
}: RunOptions): string[] {
  const flags = {
    workers,
    retries,
    trace,
    headed,
    ui,
    debug,
    'ui-port': uiPort,
    'last-failed': lastFailed,
    shard: shard && `${shard.current}/${shard.total}`,
    'update-snapshots': updateSnapshots && 'changed',
    'pass-with-no-tests': Boolean(shard ?? lastFailed),
  };
  const given = Object.entries(flags).filter(([, value]) => value !== undefined && value !== false);
  return [
    ...given.map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`)),
    ...project.map((name) => `--project=${name}`),
  ];
}
