import { SUITES } from '../../../scripts/desktop/desktop-root.js';

const LIMIT_MS = 5 * 60_000;

/**
 * @param {string} folder It holds trials on a whole desktop.
 * @returns {object[]} A vitest project for each of Debian's suites.
 */
export const projectsOf = (folder) =>
  SUITES.map((suite) => ({
    test: {
      name: suite,
      include: [`${folder}/*.trial.ts`],
      provide: { suite },
      env: { SAVER_TEST_SLOWNESS: '3' },
      testTimeout: LIMIT_MS,
      hookTimeout: LIMIT_MS,
      maxWorkers: 2,
    },
  }));
