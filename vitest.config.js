import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    env: {
      // glibc then overwrites freed memory, so that a use of it fails every time.
      MALLOC_PERTURB_: '165',
      // Mesa gives no warnings for a shader that an earlier run has left in its cache.
      MESA_SHADER_CACHE_DISABLE: 'true',
      // From scripts/sanitize.js.
      ...JSON.parse(process.env.SAVER_TEST_SANITIZER ?? '{}'),
    },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // End-to-end tests spend much of their time waiting for frames, so one more than there are cores is quickest.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
  },
});
