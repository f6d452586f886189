import { defineConfig } from 'vitest/config';
import { fromSource, sharing } from '../vitest.config.js';

// `npm test` takes only a sample of these files' cases.
const sampled = [
  'test/hosts/ui-mode.test.ts',
  'test/run/{faults,processes}.test.ts',
  'test/scenarios/never-both.test.ts',
  'test/unit/plan/properties.test.ts',
];

// These limits only end a hang.
export default defineConfig({
  test: {
    alias: fromSource.alias,
    include: ['field/**/*.test.ts', ...sampled],
    env: { EVERY_CASE: 'true' },
    setupFiles: sharing.setupFiles,
    globalSetup: 'test/support/fresh-build.ts',
    testTimeout: 3_600_000,
    hookTimeout: 900_000,
    maxWorkers: 1,
    maxConcurrency: 2,
  },
});
