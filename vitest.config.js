import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const unit = {
  name: 'unit',
  include: ['test/unit/**/*.test.ts'],
  // The one part of src/ that only a build makes.
  alias: [
    {
      find: /^\.\/validators\.js$/,
      replacement: fileURLToPath(new URL('test/unit/support/validators.ts', import.meta.url)),
    },
  ],
  // The files share their modules, so src/ is loaded once in each worker.
  isolate: false,
};

// The files share one browser in each worker, and need no build.
const inPage = {
  name: 'in-page',
  include: ['test/{in-page,page}/**/*.test.ts'],
  isolate: false,
  testTimeout: 60_000,
  hookTimeout: 60_000,
};

const endToEnd = {
  name: 'end-to-end',
  include: ['test/**/*.test.ts'],
  exclude: ['test/unit/**', 'test/in-page/**', 'test/page/**'],
  globalSetup: 'test/support/fresh-build.ts',
};

// These limits only end a hang; speed is measured in bench/.
const limits = { testTimeout: 400_000, hookTimeout: 400_000, maxWorkers: 2 };

export default defineConfig({
  test: {
    projects: [unit, inPage, endToEnd].map((project) => ({ test: { ...limits, ...project } })),
  },
});
