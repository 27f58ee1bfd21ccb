import { defineConfig } from 'vitest/config';

const LIMIT_MS = 30 * 60_000;

// These are outside `npm test`; `npm run test:nix` runs them.
export default defineConfig({
  test: { include: ['test/nix/*.trial.ts'], testTimeout: 120_000, hookTimeout: LIMIT_MS },
});
