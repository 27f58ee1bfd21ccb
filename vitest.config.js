import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // From scripts/sanitize.js.
    env: JSON.parse(process.env.SAVER_TEST_SANITIZER ?? '{}'),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default leaves a core free, which on two cores halves the speed.
    maxWorkers: Math.min(availableParallelism(), 8),
  },
});
