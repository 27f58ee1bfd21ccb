import { defineConfig } from 'vitest/config';
import { RELEASES } from '../../scripts/desktop/hyprland-image.js';

const LIMIT_MS = 10 * 60_000;
const limits = { testTimeout: LIMIT_MS, hookTimeout: LIMIT_MS, maxWorkers: 2 };

// These are outside `npm test`; `npm run test:hyprland` runs them. Each file of a Hyprland boots its own.
export default defineConfig({
  test: {
    projects: Object.keys(RELEASES).map((version) => ({
      test: {
        ...limits,
        name: `v${version}`,
        include: ['test/compositors/hyprland/*.trial.ts'],
        globalSetup: 'test/compositors/support/guest-disk.ts',
        provide: { version },
        env: { SAVER_TEST_SLOWNESS: '5' },
      },
    })),
  },
});
