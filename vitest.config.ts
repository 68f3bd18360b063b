import { defineConfig } from 'vitest/config';

/** The slow tests, which `npm run rehearse` runs: installing, deploying, faults, limits, and most of the browser's. */
const REHEARSALS = [
  'tests/browser/{console,displays,exam,share}.test.ts',
  'tests/chaos/chaos.test.ts',
  'tests/deploy/{compose,image,kubernetes,package,rolling-restart}.test.ts',
  'tests/integration/limits/limits.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['packages/testing/src/setup.ts'],
    slowTestThreshold: 15_000,
    maxConcurrency: 8,
    // No test mocks a module, and loading the product anew for each file would take a minute in all.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['{apps,packages,services}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
          exclude: [...REHEARSALS, '**/node_modules/**'],
          // Most tests wait on other processes, so more workers than cores still help.
          maxWorkers: 3,
        },
      },
      // Many rehearsals run in real time, and so each gets the machine to itself.
      { extends: true, test: { name: 'rehearsals', include: REHEARSALS, maxWorkers: 1, sequence: { groupOrder: 1 } } },
    ],
  },
});
