import { describe, expect, test } from 'vitest';
import { SETTLE_SECONDS } from '../../src/render/flash-limiter/glsl.ts';
import { expectToBeLimited, play, SMALL, strobesAt } from './strobes.ts';

describe('a picture that flashes is brought within three flashes a second', () => {
  // Each picture at one rate. `npm run test:looks` has the other combinations.
  const RATES = [4, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4];
  const cases = RATES.map((hertz, index) => ({ ...strobesAt(hertz)[index], fps: index % 5 === 2 ? 60 : 30 }));

  test.each(cases)('$name, $hertz Hz at $fps fps', ({ colour, fps }) =>
    expectToBeLimited(colour, { fps, seconds: 1.1 }),
  );

  test.each([
    ['just over the limit', 'square(3.2 * t)', 20, 2],
    ['at random', 'noise(vec2(24.0 * t * wave(0.4 * t)))', 20, 3],
    ['at 10 fps', 'square(5.0 * t)', 10, 2],
    ['at 144 fps', 'square(20.0 * t)', 144, 0.3],
    ['in bursts that come as the smoothing wears off', 'square(10.0 * t) * step(mod(t, 2.6), 0.5)', 20, 4.5],
    ['when a quick burst gives way to a slow strobe', 'square(t < 0.25 ? 10.0 * t : 2.5 * t)', 20, 2],
  ])('%s', (_, colour, fps, seconds) => expectToBeLimited(colour, { fps, seconds }));
});

test.each([
  ['a pulse of 3 Hz', 'square(3.0 * t)', SMALL],
  ['a cut each third of a second', 'noise(8.0 * p + 9.0 * floor(3.0 * t))', SMALL],
  ['a small strobe', 'within(p, 0.45, 0.55) ? square(10.0 * t) : 0.2', { width: 160, height: 90 }],
  ['flames between red and orange', '1, 0.3 * wave(6.0 * t), 0', SMALL],
  [
    'a field of fast stars',
    'step(0.99, noise(vec2(160, 90) * (p + vec2(0.5 * t, 0))))',
    { width: 320, height: 180 },
  ],
  ['a slow pan over fine detail', 'noise(gl_FragCoord.xy + vec2(20.0 * t, 0))', { width: 960, height: 540 }],
])('%s is left exactly as it is', async (_, colour, size) => {
  const { plain, limited } = await play(colour, { fps: 20, seconds: 1.2, size });
  expect(limited.filter((frame, index) => !frame.equals(plain[index])).length).toBe(0);
});

test('away from a strobe, what moves is left as it is', async () => {
  const { plain, limited } = await play('p.y > 0.6 ? square(5.0 * t) : wave(t + p.x)', {
    fps: 10,
    seconds: 2,
  });
  const lowerHalf = (frames: Buffer[]) => frames.map((frame) => frame.subarray(frame.length / 2));
  expect(limited).not.toEqual(plain);
  expect(lowerHalf(limited)).toEqual(lowerHalf(plain));
});

test('once the flashing has stopped, the picture comes back without a jump, and is exact when it has settled', async () => {
  const { plain, limited } = await play('t < 1.0 ? square(5.0 * t) : 0.0', {
    fps: 20,
    seconds: 1.1 + SETTLE_SECONDS,
  });
  const levels = limited.slice(20).map((frame) => frame[0]);
  expect(levels[0]).toBeGreaterThan(128);
  expect(Math.max(...levels.slice(1).map((level, index) => Math.abs(level - levels[index])))).toBeLessThan(
    64,
  );
  expect(limited.at(-1)).toEqual(plain.at(-1));
});
