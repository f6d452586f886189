import { defineConfig } from 'vitest/config';
import { fromSource } from '../vitest.config.js';

// These limits only end a hang.
export default defineConfig({
  test: {
    alias: fromSource.alias,
    include: ['field/**/*.test.ts'],
    globalSetup: 'test/support/fresh-build.ts',
    testTimeout: 3_600_000,
    hookTimeout: 900_000,
    maxWorkers: 1,
    maxConcurrency: 2,
  },
});
