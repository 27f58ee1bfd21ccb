import { expect, test } from 'vitest';
import { flashTrial } from '../../src/playback/flash-trial.ts';
import { expectToBeLimited, strobesAt } from '../render/strobes.ts';
import { BUILT_INS, withBuiltIn } from './built-ins.ts';

test.for(BUILT_INS)('%s passes the check for flashes', async (name) => {
  expect(await withBuiltIn(name, flashTrial)).toEqual({ kind: 'calm' });
});

const STROBES = [3.5, 4, 6, 10, 15]
  .flatMap(strobesAt)
  .flatMap((strobe) => [30, 60].map((fps) => ({ ...strobe, fps })));

test.each(STROBES)('the flash limiter limits $name, $hertz Hz at $fps fps', ({ colour, fps }) =>
  expectToBeLimited(colour, { fps, seconds: 2 }),
);
