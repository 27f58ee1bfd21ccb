import { defineConfig } from 'vitest/config';

const LIMIT_MS = 15 * 60_000;

// These are outside `npm test`; `npm run package:verify` runs them.
export default defineConfig({
  test: {
    include: ['test/packages/*.trial.ts'],
    testTimeout: LIMIT_MS,
    hookTimeout: LIMIT_MS,
    maxWorkers: 2,
    reporters: ['verbose'],
  },
});
