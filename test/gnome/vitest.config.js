import { defineConfig } from 'vitest/config';
import { GNOME_SUITES } from '../../scripts/desktop/desktop-root.js';
import { ROOT_SUITE } from '../support/root/suite.js';

// These are outside `npm test`; `npm run test:gnome` runs them.
export default defineConfig({
  test: {
    projects: GNOME_SUITES.map((suite) => ({
      test: { ...ROOT_SUITE, name: suite, include: ['test/gnome/*.trial.ts'], provide: { suite } },
    })),
  },
});
