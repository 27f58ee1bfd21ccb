import { expect, test } from 'vitest';
import { KeyDetector } from '../../src/display/key-detector.ts';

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
  const detector = new KeyDetector();
  expect(types.filter((type) => detector.handle({ type, seat: 1 }))).toHaveLength(keys);
});
