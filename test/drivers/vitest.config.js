import { defineConfig } from 'vitest/config';

// These are outside `npm test`; `npm run test:drivers` runs them.
export default defineConfig({
  test: { include: ['test/drivers/*.trial.ts'], testTimeout: 5 * 60_000, maxWorkers: 2 },
});
