import { expect, test } from 'vitest';
import { KeyDetector, RELEASE_SECONDS } from '../../src/compositor/hyprland/key-detector.ts';

const [BEGAN, ENDED] = ['activity-began', 'activity-ended'];

test.each([
  ['a burst with nothing in it is a key', [BEGAN, ENDED], 1],
  ['the first pause is not', [ENDED], 0],
  ['nor is a move, told before the burst', ['relative-motion', BEGAN, ENDED], 0],
  ['nor a move, told within it', [BEGAN, 'relative-motion', ENDED], 0],
  [
    'nor a click, the wheel or a finger',
    ['button', 'scroll', 'touch'].flatMap((type) => [type, BEGAN, ENDED]),
    0,
  ],
  ['a move hides no later key', ['relative-motion', BEGAN, ENDED, BEGAN, ENDED], 1],
  ['nor does motion that nobody made', ['pointer-enter', 'motion', BEGAN, ENDED], 1],
])('%s', (_, types, keys) => {
  const detector = new KeyDetector(0);
  expect(types.filter((type) => detector.handle({ type, seat: 1 }, 60))).toHaveLength(keys);
});

test('input just after the lock is taken for the release of the keys that locked it', () => {
  const detector = new KeyDetector(10);
  const isKeyAt = (now) => [BEGAN, ENDED].some((type) => detector.handle({ type, seat: 1 }, now));
  expect([10, 10.5, 10 + RELEASE_SECONDS].map(isKeyAt)).toEqual([false, false, true]);
});
