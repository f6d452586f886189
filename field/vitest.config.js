import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';
import { fromSource, sharing } from '../vitest.config.js';

// `npm test` takes only a sample of these files' cases.
const sampled = globSync('test/**/*.test.ts').filter((file) =>
  readFileSync(file, 'utf8').includes('/support/breadth.js'),
);

// These limits only end a hang.
export default defineConfig({
  test: {
    alias: fromSource.alias,
    include: ['field/**/*.test.ts', ...sampled],
    env: { FIELD_RUN: 'true' },
    setupFiles: sharing.setupFiles,
    globalSetup: 'test/support/fresh-build.ts',
    testTimeout: 3_600_000,
    hookTimeout: 900_000,
    maxWorkers: 1,
    maxConcurrency: 2,
  },
});
