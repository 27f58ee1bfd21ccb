/** Seconds on a clock that never jumps. */
export const monotonic = (): number => performance.now() / 1000;
