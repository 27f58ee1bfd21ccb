import { expect, test } from 'vitest';
import { OfflineTransitions } from '../../src/playback/offline-transitions.ts';
import { countObjects, openTestRenderer } from '../support/test-renderer.ts';
import { live } from './live-playback.ts';

const shader = (header: string, colour: string) =>
  `/* saver\n${header}\n*/\nvoid main() { fragColor = vec4(${colour}); }`;
const close = (values) => values.map((value) => expect.closeTo(value, 3));
const tuningOf = (values = {}, zoom = 1) => ({ speed: 1, zoom, values: new Map(Object.entries(values)) });

const HAZE = `[params]
haze = { default = 1.0, min = 0.0, max = 9.0 }
[[shot]]
seconds = 10
set.haze = { min = 4, max = 8 }
set.zoom = 3`;

/** Red counts the frames that its buffer has seen, green is what a `once` pass read, and blue is that value now. */
const COUNTER = {
  'scene.toml': `head_start = 3
[variables]
level = 0.0
[buffers]
count = { format = "rgba32f", filter = "nearest" }
baked = { format = "rgba32f", filter = "nearest" }
[[pass]]
fragment = "bake.frag"
target = "baked"
once = true
[[pass]]
fragment = "add.frag"
target = "count"
[[pass]]
fragment = "show.frag"
[[shot]]
seconds = 10
set.level = { path = [1, 2], spread = 0.5 }`,
  'bake.frag': shader('', 'level'),
  'add.frag': shader('', 'texelFetch(count, ivec2(0), 0) + 1.0'),
  'show.frag': shader('', 'texelFetch(count, ivec2(0), 0).r, texelFetch(baked, ivec2(0), 0).r, level, 1'),
};

test('a late frame is the same whether it is drawn first or reached in steps', async () => {
  const renderer = await openTestRenderer();
  const source = shader(HAZE, 'haze, u_seed, u_frame, 1');
  const [direct, stepped] = [await renderer.play(source), await renderer.play(source)];
  const earlier = [await stepped.pixel(0), await stepped.pixel(1795)];
  const late = await direct.pixel(1805);
  expect(await stepped.pixel(1805)).toEqual(late);
  expect(late[2]).toBe(50);
  for (const part of [0, 1]) expect(new Set([...earlier, late].map((pixel) => pixel[part])).size).toBe(3);
});

test("what the user sets stays fixed, even at its default, and a shot's zoom multiplies theirs", async () => {
  const renderer = await openTestRenderer();
  const playback = await renderer.play(shader(HAZE, 'haze, u_zoom_scale, 0, 1'), {
    tuning: tuningOf({ haze: 1 }, 2),
  });
  for (const time of [0, 15, 1805]) expect(await playback.pixel(time)).toEqual([1, 6, 0, 1]);
});

test('a value that the user sets or gives back glides from where it was', async () => {
  const { content, playback, step } = await live(shader(HAZE, 'haze'));
  const [directed] = await step(0.1);
  for (const [values, goal] of [
    [{ haze: 9 }, 9],
    [{}, directed],
  ]) {
    const [before] = await step(0.01);
    playback.setContent({ ...content, tuning: tuningOf(values) });
    const [early] = await step(0.01);
    expect(Math.abs(early - before)).toSatisfy((change) => change > 0 && change < 1);
    expect((await step(1))[0]).toBeCloseTo(goal, 4);
  }
});

test('a shot with no move starts its buffers afresh, so an export steps only from there', async () => {
  const playback = await (await openTestRenderer()).play(COUNTER);
  const [count, baked, level] = await playback.pixel(1805);
  expect(count).toBe(3 + 51);
  // A value that a once pass reads stays as that pass saw it.
  expect([baked, (await playback.pixel(1809))[2]]).toEqual([level, level]);
  expect((await playback.pixel(1815))[1]).not.toBe(baked);
});

test('the next shot is prepared unseen, no frame near the change is written ahead, and the old one is freed', async () => {
  const { gl, playback, step } = await live(COUNTER);
  await step(0);
  const objects = await countObjects(gl);
  const frames = [];
  for (let index = 1; index < 60; index++) {
    const wasSteady = !playback.isChangingShot;
    const [count] = await step(0.5);
    frames.push({ count, wasSteady, objects: await countObjects(gl) });
  }
  expect(frames.map(({ count }) => count)).toEqual(frames.map((_, index) => 4 + ((index + 1) % 20)));
  const steady = frames.filter(({ wasSteady }) => wasSteady);
  expect(steady.length).toBeGreaterThan(20);
  // A segment that was prepared in slices keeps one more texture, of one pixel.
  expect(Math.max(...steady.map((frame) => frame.objects))).toBe(objects + 1);
  expect(frames[18].objects).toBeGreaterThan(objects + 1);
});

test('a shot moves the eye along its path, and the camera keeps to its target', async () => {
  const header = `[camera]
eye = [0, 0, 4]
target = [1, 0, 0]
[[shot]]
camera.eye = { path = [[1, 0, 2], [3, 0, 2], [5, 0, 2]] }`;
  const renderer = await openTestRenderer();
  const eye = await renderer.play(shader(header, 'u_eye, 1'));
  const forward = await renderer.play(shader(header, 'u_camera[2], 1'));
  expect([await eye.pixel(0), await eye.pixel(50)]).toEqual([close([1, 0, 2, 1]), close([3, 0, 2, 1])]);
  expect(await forward.pixel(50)).toEqual(close([-Math.SQRT1_2, 0, -Math.SQRT1_2, 1]));
});

test("cameraLens puts a point where the camera's own projection does, rolled and zoomed", async () => {
  const source = `/* saver\n[camera]\nroll = 20\nazimuth = 90\norbit = 0\nelevation = 0\nsway = 0\n*/
    #include "camera-lens.glsl"
    void main() {
      lens = cameraLens(0.0);
      vec4 ours = throughLens(vec3(0.3, 0.5, -0.2)), theirs = u_view_projection * vec4(0.3, 0.5, -0.2, 1.0);
      fragColor = vec4(distance(ours.xy / ours.w, theirs.xy / theirs.w), lens.focus, u_eye.x, 1.0);
    }`;
  const playback = await (await openTestRenderer()).play(source, { width: 8, tuning: tuningOf({}, 1.5) });
  expect(await playback.pixel(3)).toEqual(close([0, 4, 4, 1]));
});

test('both shots keep moving through a transition, whose middle can be drawn with no replay', async () => {
  const { renderer, play } = await openTestRenderer();
  const transitions = await OfflineTransitions.compile(
    renderer.compiler,
    { files: [], seconds: 4 },
    { report() {} },
  );
  const source = shader(
    '[[shot]]\nseconds = 10',
    'float(u_frame >= 100), float(u_frame < 100), fract(u_time / 20.0), 1',
  );
  const at = async (time: number) => (await play(source, { transitions })).pixel(time);
  const [before, early, middle, after] = [await at(1809.9), await at(1811), await at(1812), await at(1814)];
  expect([before[0], after[0], after[1]]).toEqual([0, 0, 1]);
  // Half of full light is 0.73 in sRGB.
  expect(middle).toEqual([0.73, 0.73, 0.6, 1].map((value) => expect.closeTo(value, 1.7)));
  expect(early[0]).toBeGreaterThan(0.9);
});
