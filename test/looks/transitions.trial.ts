import { expect, test } from 'vitest';
import { openTransitionLibrary } from '../../src/shader/transitions/library.ts';
import { picture, setUp } from '../render/play-transition.ts';

/** Each has all 256 values. */
const [RAMP, STRIPES] = [picture((index) => index), picture((index) => (37 * index) % 256)];
const largestStep = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Math.max(...Array.from(a, (value, at) => Math.abs(value - b[at]!)));

test.each(openTransitionLibrary([]).entries())(
  '$name leaves the one picture and reaches the other with no jump',
  async ({ path }) => {
    const { play } = await setUp();
    for (const seed of [0.1, 0.8]) {
      const [first, second, middle, nextToLast, last] = await play(
        path,
        [0, 0.005, 0.5, 0.995, 1],
        [RAMP, STRIPES],
        seed,
      );
      expect([largestStep(first, RAMP), largestStep(last, STRIPES)]).toEqual([0, 0]);
      expect(Math.max(largestStep(second, RAMP), largestStep(nextToLast, STRIPES))).toBeLessThan(8);
      expect(Math.min(largestStep(middle, RAMP), largestStep(middle, STRIPES))).toBeGreaterThan(50);
    }
  },
);
