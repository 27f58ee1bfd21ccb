const LIMIT_MS = 5 * 60_000;

/** vitest's options for trials on a whole desktop. */
export const ROOT_SUITE = {
  env: { SAVER_TEST_SLOWNESS: '3' },
  testTimeout: LIMIT_MS,
  hookTimeout: LIMIT_MS,
  maxWorkers: 2,
};
