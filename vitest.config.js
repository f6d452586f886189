import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// These projects use src/ directly and need no build.
export const fromSource = {
  // The validators are the one part of src/ that only a build makes.
  alias: [
    {
      find: /^\.\/validators\.js$/,
      replacement: fileURLToPath(new URL('test/unit/support/validators.ts', import.meta.url)),
    },
  ],
};

const unit = { ...fromSource, name: 'unit', include: ['test/unit/**/*.test.ts'] };

// A released Firefox fails to open windows side by side, and a WebDriver session has one page.
const oneAtATime = process.env.TEST_BROWSER ? { maxWorkers: 1, maxConcurrency: 1 } : {};

const inBrowser = {
  ...fromSource,
  name: 'in-browser',
  include: ['test/{in-page,page,scenarios}/**/*.test.ts'],
  maxConcurrency: 3,
  testTimeout: 120_000,
  hookTimeout: 120_000,
  ...oneAtATime,
};

const endToEnd = {
  name: 'end-to-end',
  include: ['test/**/*.test.ts'],
  exclude: ['test/{unit,in-page,page,scenarios}/**'],
  globalSetup: 'test/support/fresh-build.ts',
};

// These limits only end a hang; speed is measured in bench/.
const limits = { testTimeout: 400_000, hookTimeout: 400_000, maxWorkers: 2 };

// The files of a worker share their modules, and so one browser.
export const sharing = { isolate: false, setupFiles: 'test/support/each-file.ts' };

export default defineConfig({
  test: {
    projects: [unit, inBrowser, endToEnd].map((project) => ({
      test: { ...limits, ...sharing, ...project },
    })),
  },
});
