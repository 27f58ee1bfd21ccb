import { defineConfig } from 'vitest/config';

const LIMIT_MS = 3 * 60_000;

// These are outside `npm test`; `npm run test:others` runs them.
export default defineConfig({
  test: { include: ['test/compositors/others/*.trial.ts'], testTimeout: LIMIT_MS, maxWorkers: 2 },
});
