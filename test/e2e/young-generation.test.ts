import { expect, test } from 'vitest';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { SOLID, startProbe } from './probes.ts';

/** Makes objects that outlive a collection, as a parse does, and reports the young generation before and after. */
const ALLOCATE = `
const size = () => require('node:v8').getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size;
process.on('SIGUSR2', () => {
  const before = size();
  Array.from({ length: 1e6 }, (_, index) => ({ index }));
  console.error('young', before, size());
});`;

async function growthOf(saver) {
  saver.kill('SIGUSR2');
  const [, before, after] = await saver.until('the sizes', () => /young (\d+) (\d+)\n/.exec(saver.stderr));
  return after / before;
}

async function start() {
  const compositor = await FixtureCompositor.start();
  compositor.write({ 'allocate.cjs': ALLOCATE });
  const saver = startProbe(compositor, { env: { NODE_OPTIONS: '--require ./allocate.cjs' } });
  const shows = (colour) => saver.until(colour, () => compositor.frames.at(-2)?.centre === colour);
  await shows('ff00ff00');
  return { compositor, saver, shows };
}

test("with one shader, V8's flags are left alone", async () => {
  const { saver } = await start();
  expect(await growthOf(saver)).toBeGreaterThan(2);
});

test("once another shader has loaded, V8's young generation grows no more", async () => {
  const { compositor, saver, shows } = await start();
  compositor.write({ 'probe.frag': SOLID.replace('0.0', '1.0') });
  await shows('ffffff00');
  // Its second half is only committed when it is first needed.
  expect(await growthOf(saver)).toBeLessThanOrEqual(2);
});
