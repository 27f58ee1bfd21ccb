import { expect, test } from 'vitest';
import { openTestRenderer } from '../support/test-renderer.ts';
import { jumpComplaints, speedComplaints } from './motion.ts';

async function complaintsAbout(phase: string): Promise<string[]> {
  const { gl, compile } = await openTestRenderer();
  const stripes = await compile(
    `void main() { fragColor = vec4(0.5 + 0.4 * sin(0.1 * gl_FragCoord.x + ${phase})); }`,
  );
  return [...(await jumpComplaints(gl, stripes, 20, 2)), ...(await speedComplaints(gl, stripes, 0.5))];
}

test.for<[string, string, unknown[]]>([
  ['steady motion passes', 'u_time', []],
  ['a sudden change of pace passes', 'max(u_time, 8.0 * u_time - 7.0)', []],
  ['a clock that wraps is a jump', 'mod(u_time, 1.23)', ['jumps at 1.25 s and 20 fps']],
  [
    'motion by frame count is caught',
    '0.02 * float(u_frame)',
    [expect.stringMatching(/^moves at speeds of 1.0, 1.5, 7/)],
  ],
])('%s', async ([, phase, complaints]) => {
  expect(await complaintsAbout(phase)).toEqual(complaints);
});
