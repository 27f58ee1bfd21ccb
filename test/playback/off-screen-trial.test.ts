import { expect, test } from 'vitest';
import { growingTrial } from '../../src/playback/growing-trial.ts';
import { offScreenTrial } from '../../src/playback/off-screen-trial.ts';
import { builtInPalette, countObjects, openTestRenderer } from '../support/test-renderer.ts';

const FINISHED_SHOTS = `/* saver
variables.light = 1.0
finish = { glow = 0.2, samples = 2, shutter = 0.02 }
shot = [{ seconds = 6, set.light = 2.0 }, { seconds = 6, set.light = 3.0 }]
*/
void main() { fragColor = vec4(light); }`;

test('a trial of a scene with shots and a finish gives a cost, and leaves nothing on the GPU', async () => {
  const { renderer, gl, compile } = await openTestRenderer();
  const scene = await compile(FINISHED_SHOTS);
  const content = { shader: '', scene, palette: await builtInPalette('electric') };
  const request = { content, size: { width: 64, height: 36 }, seed: 0.5, time: 0.9, allowedSeconds: 1 };
  const before = await countObjects(gl);
  expect(await offScreenTrial(renderer, request)).toSatisfy((seconds) => seconds > 0 && seconds < 1);
  await expect.poll(() => countObjects(gl)).toBe(before);
});

test('the first frames, in which the driver still compiles, do not fail a trial', async () => {
  const compiling = [2, 1];
  const time = async (area: number, frames: number) => compiling.shift() ?? 0.004 * area * frames;
  expect(await growingTrial(time, 0.008)).toBeCloseTo(0.004, 6);
});
