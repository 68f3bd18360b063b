import { defineConfig } from 'vitest/config';

const ALONE = 'tests/browser/displays.test.ts';
/** Installing, deploying, real screens and limits. They take as long as the rest, so `npm run rehearse` runs them. */
const REHEARSALS = [
  'tests/integration/limits/limits.test.ts',
  'tests/deploy/{compose,image,kubernetes,package,rolling-restart}.test.ts',
  'tests/browser/{exam,share}.test.ts',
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
          name: 'together',
          include: ['{apps,packages,services}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
          exclude: [ALONE, ...REHEARSALS, '**/node_modules/**'],
          // Most tests wait on other processes, so more workers than cores still help.
          maxWorkers: 3,
        },
      },
      // These run in real time, and so get the machine to themselves.
      { extends: true, test: { name: 'alone', include: [ALONE], maxWorkers: 1, sequence: { groupOrder: 1 } } },
      { extends: true, test: { name: 'rehearsals', include: REHEARSALS, maxWorkers: 1, sequence: { groupOrder: 2 } } },
    ],
  },
});
