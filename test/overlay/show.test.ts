import { expect, test } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { Screenings } from '../../src/overlay/screening.ts';
import { LONGEST_TAKE, Show } from '../../src/overlay/show.ts';
import { Blender } from '../../src/render/blender.ts';
import { builtInPalette, floats, openStudio } from '../support/studio.ts';

const limits = { fps: 30, scale: 1, budget: 1, floor: 1 };

async function setUp() {
  const { gl, compile, draw } = await openStudio();
  const blender = new Blender(gl);
  await blender.ready;
  const screen = gl.createTexture({ width: 2, height: 2, format: 'rgba32f' });
  const palette = await builtInPalette('electric');
  const newShow = () => new Show(gl, blender, () => 0.5);
  const show = newShow();
  return {
    gl,
    show,
    screen,
    newShow,
    draw,
    async cueFor(shader, colour) {
      const scene = await compile(`void main() { fragColor = vec4(${colour}, 1.0); }`);
      return { shader, scene, palette, shaderCrossfade: 2, paletteCrossfade: 2 };
    },
    async colour(cue, now) {
      const bytes = await draw(screen, (out) => show.draw(out, { screen, cue, limits, now }));
      return floats(Uint8Array.from(bytes)).slice(0, 3);
    },
  };
}

test('a new shader crossfades in while both keep moving, and the old one is then freed', async () => {
  const { gl, cueFor, colour } = await setUp();
  const [red, green] = [
    await cueFor('red', 'u_time / 2.0, 0, 0'),
    await cueFor('green', '0, u_time / 2.0, 0'),
  ];
  expect(await colour(red, 0)).toEqual([0, 0, 0]);
  expect(await colour(green, 1)).toEqual([0.5, 0, 0].map((value) => expect.closeTo(value, 2)));
  expect(await colour(green, 2)).toEqual([0.5, 0.5, 0].map((value) => expect.closeTo(value, 2)));
  red.scene.release(gl);
  expect(await colour(green, 3)).toEqual([0, 1.5, 0]);
  // The screen, the blender's program and green's.
  expect(await gl.thread.countObjects()).toBe(3);
});

test('an edited shader replaces the old at once and keeps the clock', async () => {
  const { cueFor, colour } = await setUp();
  const before = await cueFor('mine', 'u_time, 0, 0');
  for (const now of [0, 1]) await colour(before, now);
  expect(await colour(await cueFor('mine', '0, u_time, 0'), 2)).toEqual([0, 2, 0]);
});

test('a long pause is one short step', async () => {
  const { cueFor, colour } = await setUp();
  const cue = await cueFor('clock', 'u_time, 0, 0');
  await colour(cue, 0);
  expect(await colour(cue, 86_400)).toEqual([1, 0, 0]);
});

test('a clock that has run for an hour crossfades to a fresh one', async () => {
  const { show, screen, cueFor, colour } = await setUp();
  const cue = await cueFor('clock', 'u_time, 0, 0');
  const out = new Commands();
  for (let now = 0; now < LONGEST_TAKE; now++) show.draw(out.reset(), { screen, cue, limits, now });
  expect(await colour(cue, LONGEST_TAKE)).toEqual([LONGEST_TAKE, 0, 0]);
  for (const later of [1, 2]) await colour(cue, LONGEST_TAKE + later);
  expect(await colour(cue, LONGEST_TAKE + 3)).toEqual([3, 0, 0]);
});

test('two outputs of one size share each frame, and one that is alone keeps its Show', async () => {
  const { gl, screen, newShow, cueFor, draw } = await setUp();
  const cue = await cueFor('counter', 'float(u_frame) / 255.0, 0, 0');
  const window = gl.createTexture({ width: screen.width, height: screen.height });
  const screenings = new Screenings(gl, newShow);
  const shared = screenings.move(undefined, 'same');
  expect(screenings.move(undefined, 'same')).toBe(shared);
  const frames = [];
  const [left, right] = [{}, {}];
  for (const viewer of [left, right, right, left, left]) {
    frames.push(
      (await draw(window, (out) => shared.draw(out, { screen: window, cue, limits, now: 0 }, viewer)))[0],
    );
  }
  expect(frames).toEqual([0, 0, 1, 1, 2]);

  expect(screenings.move(shared, 'larger')).not.toBe(shared);
  expect(screenings.move(shared, 'smaller')).toBe(shared);
  expect(screenings.count).toBe(2);
});
