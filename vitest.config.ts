import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Most tests wait on real child processes: git, Vitest, the built bundle.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: availableParallelism(),
    // No test speaks TLS through Node, which would spend 0.2 s of each process on reading these.
    env: { NODE_EXTRA_CA_CERTS: '' },
  },
});
