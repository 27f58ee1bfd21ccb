import { defineConfig } from 'vitest/config';

// These are outside `npm test`; `npm run test:looks` runs them.
export default defineConfig({
  test: {
    include: ['test/looks/*.trial.ts'],
    testTimeout: 10 * 60_000,
    // The pictures are too small to share among threads.
    env: { LP_NUM_THREADS: '0' },
  },
});
