import { afterEach, expect, test, vi } from 'vitest';
import { playwrightFlags } from '../../../src/launch/flags.js';
import { resolveSettings } from '../../../src/run/settings/settings.js';
import { MemoryProject } from '../support/memory-project.js';

const { catalog } = new MemoryProject({
  'readthrough.config.yaml': `
    retries: 1
    language: de
    environments: { staging: {}, live: {} }
    suites:
      nightly: { retries: 2, env: staging, mocks: false, browsers: [firefox] }
      strict: { maxFailures: 5, repeatEach: 3, shuffle: true, failOnFlakyTests: true }
  `,
}).open();

afterEach(() => vi.unstubAllEnvs());

test('a flag wins over the suite, and the suite over the config', () => {
  expect(resolveSettings(catalog)).toMatchObject({
    retries: 1,
    language: 'de',
    mocks: true,
    env: undefined,
  });
  expect(resolveSettings(catalog, { suite: 'nightly' })).toMatchObject({
    retries: 2,
    env: 'staging',
    mocks: false,
  });
  const flags = { suite: 'nightly', retries: 0, env: 'live', lang: 'ja' };
  expect(resolveSettings(catalog, flags)).toMatchObject({
    retries: 0,
    env: 'live',
    language: 'ja',
  });
});

test('READTHROUGH_ variables stand in for flags', () => {
  vi.stubEnv('READTHROUGH_SEED', '7');
  vi.stubEnv('READTHROUGH_ENV', 'live');
  expect(resolveSettings(catalog)).toMatchObject({ seed: 7, env: 'live' });
  expect(resolveSettings(catalog, { seed: 8, suite: 'nightly' })).toMatchObject({
    seed: 8,
    env: 'staging',
  });
});

test('--workers is a count, or a share of the cores', () => {
  expect(resolveSettings(catalog, { workers: '2' }).workers).toBe(2);
  expect(resolveSettings(catalog, { workers: '50%' }).workers).toBe('50%');
});

test.each([
  [{ suite: 'nighty' }, 'Did you mean "nightly"?'],
  [{ suite: 'nightly', project: ['firfox'] }, 'Did you mean "firefox"?'],
  [{ baseUrl: 'localhost:3000' }, 'takes a full address'],
])('%j is refused', (flags, message) => {
  expect(() => resolveSettings(catalog, flags)).toThrow(message);
});

test("steering comes from a flag or a suite, and the order of a shuffle from the run's seed", () => {
  const flagsFor = (flags) => playwrightFlags(resolveSettings(catalog, flags));
  expect(flagsFor({})).toEqual([]);
  expect(flagsFor({ suite: 'strict', seed: 0, maxFailures: 0 })).toEqual([
    '--repeat-each=3',
    '--shuffle=0',
    '--fail-on-flaky-tests',
  ]);
  expect(flagsFor({ suite: 'strict', repeatEach: 1 })[0]).toBe('--max-failures=5');
});
