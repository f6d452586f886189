import type { RunSettings } from '../run/settings/settings.js';

/** Playwright takes these settings only on its command line. */
export function playwrightFlags(settings: RunSettings): string[] {
  const { shard, lastFailed, projects = [] } = settings;
  const flags = {
    trace: settings.trace,
    headed: settings.headed,
    ui: settings.ui,
    debug: settings.debug,
    'ui-port': settings.uiPort,
    'last-failed': lastFailed,
    shard: shard && `${shard.current}/${shard.total}`,
    'max-failures': settings.maxFailures > 0 && settings.maxFailures,
    'repeat-each': settings.repeatEach > 1 && settings.repeatEach,
    shuffle: settings.shuffle && settings.seed,
    'fail-on-flaky-tests': settings.failOnFlakyTests,
    'update-snapshots': settings.updateSnapshots && 'changed',
    'pass-with-no-tests': Boolean(shard ?? lastFailed),
  };
  const given = Object.entries(flags).filter(([, value]) => value !== undefined && value !== false);
  return [
    ...given.map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`)),
    ...projects.map((name) => `--project=${name}`),
  ];
}
