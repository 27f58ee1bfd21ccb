import { expect, test } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { CLOCK_LIMIT, Crossfader } from '../../src/playback/crossfader.ts';
import { Blender } from '../../src/render/blender.ts';
import { builtInPalette, countObjects, floats, openTestRenderer } from '../support/test-renderer.ts';

const limits = { fps: 30, scale: 1, budget: 1, floor: 1 };

async function setUp() {
  const { gl, compile, draw } = await openTestRenderer();
  const blender = new Blender(gl);
  await blender.ready;
  const screen = gl.createTexture({ width: 2, height: 2, format: 'rgba32f' });
  const palette = await builtInPalette('electric');
  const crossfader = new Crossfader(gl, blender, () => 0.5);
  const drawFrame = (out, wanted, now) => {
    crossfader.update(wanted, limits, now);
    crossfader.current.playback.advance(out, crossfader.elapsed, screen);
    crossfader.blendIncoming(out, screen, screen);
  };
  return {
    gl,
    drawFrame,
    async contentFor(shader, colour) {
      const scene = await compile(`void main() { fragColor = vec4(${colour}, 1.0); }`);
      return { shader, scene, palette, shaderCrossfade: 2, paletteCrossfade: 2 };
    },
    async colour(wanted, now) {
      return floats(Uint8Array.from(await draw(screen, (out) => drawFrame(out, wanted, now)))).slice(0, 3);
    },
  };
}

test('a new shader crossfades in while both keep moving, and the old one is then freed', async () => {
  const { gl, contentFor, colour } = await setUp();
  const [red, green] = [
    await contentFor('red', 'u_time / 2.0, 0, 0'),
    await contentFor('green', '0, u_time / 2.0, 0'),
  ];
  expect(await colour(red, 0)).toEqual([0, 0, 0]);
  expect(await colour(green, 1)).toEqual([0.5, 0, 0].map((value) => expect.closeTo(value, 2)));
  expect(await colour(green, 2)).toEqual([0.5, 0.5, 0].map((value) => expect.closeTo(value, 2)));
  red.scene.release();
  expect(await colour(green, 3)).toEqual([0, 1.5, 0]);
  // The screen, the blender's program and green's.
  expect(await countObjects(gl)).toBe(3);
});

test('an edited shader replaces the old at once and keeps the clock', async () => {
  const { contentFor, colour } = await setUp();
  const before = await contentFor('mine', 'u_time, 0, 0');
  for (const now of [0, 1]) await colour(before, now);
  expect(await colour(await contentFor('mine', '0, u_time, 0'), 2)).toEqual([0, 2, 0]);
});

test('a long pause is one short step', async () => {
  const { contentFor, colour } = await setUp();
  const content = await contentFor('clock', 'u_time, 0, 0');
  await colour(content, 0);
  expect(await colour(content, 86_400)).toEqual([1, 0, 0]);
});

test('a clock that has run for an hour crossfades to a fresh one', async () => {
  const { drawFrame, contentFor, colour } = await setUp();
  const content = await contentFor('clock', 'u_time, 0, 0');
  const out = new Commands();
  for (let now = 0; now < CLOCK_LIMIT; now++) drawFrame(out.reset(), content, now);
  expect(await colour(content, CLOCK_LIMIT)).toEqual([CLOCK_LIMIT, 0, 0]);
  for (const later of [1, 2]) await colour(content, CLOCK_LIMIT + later);
  expect(await colour(content, CLOCK_LIMIT + 3)).toEqual([3, 0, 0]);
});
