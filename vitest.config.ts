import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{apps,packages,services}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    setupFiles: ['packages/shared/src/testing/setup.ts'],
    // Most tests wait on other processes, so a second worker helps even with two cores.
    maxWorkers: 2,
    slowTestThreshold: 15_000,
    maxConcurrency: 8,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
