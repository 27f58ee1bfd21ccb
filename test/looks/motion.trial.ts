import { test } from 'vitest';
import { jumpComplaints, speedComplaints } from '../shaders/motion.ts';
import { BUILT_INS, withBuiltIn } from './built-ins.ts';

/** The lowest rate covers the shaders' cycles in the fewest frames. */
const RUNS = [
  { fps: 20, seconds: 120 },
  { fps: 30, seconds: 10 },
  { fps: 144, seconds: 2 },
];
const SPEED_SECONDS = 3;

test.for(BUILT_INS)('%s never jumps, and has one speed at every rate', (name, { expect }) =>
  withBuiltIn(name, async (gl, compiled) => {
    const complaints = await speedComplaints(gl, compiled, SPEED_SECONDS);
    for (const { fps, seconds } of RUNS)
      complaints.push(...(await jumpComplaints(gl, compiled, fps, seconds)));
    expect(complaints).toEqual([]);
  }),
);
