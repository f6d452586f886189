import { defineConfig } from 'vitest/config';

// These limits only end a hang.
export default defineConfig({
  test: {
    include: ['field/**/*.test.ts'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
    maxWorkers: 1,
  },
});
