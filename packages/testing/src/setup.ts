import fc from 'fast-check';

// Every run tries the same cases, so that a failure can be repeated. Set TEST_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1), numRuns: 200 });
