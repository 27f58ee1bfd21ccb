import { defineConfig } from 'vitest/config';
import { GNOME_SUITES } from '../../scripts/desktop/desktop-root.js';

const LIMIT_MS = 5 * 60_000;

// These are outside `npm test`; `npm run test:gnome` runs them.
export default defineConfig({
  test: {
    projects: GNOME_SUITES.map((suite) => ({
      test: {
        name: suite,
        include: ['test/gnome/*.trial.ts'],
        provide: { suite },
        env: { SAVER_TEST_SLOWNESS: '3' },
        testTimeout: LIMIT_MS,
        hookTimeout: LIMIT_MS,
        maxWorkers: 2,
      },
    })),
  },
});
