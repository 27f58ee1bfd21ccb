import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // glibc then overwrites freed memory, so that a use of it fails every time. scripts/sanitize.js adds the rest.
    env: { MALLOC_PERTURB_: '165', ...JSON.parse(process.env.SAVER_TEST_SANITIZER ?? '{}') },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default leaves a core free, which on two cores halves the speed.
    maxWorkers: Math.min(availableParallelism(), 8),
  },
});
