import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNTUNED } from '../../src/config/settings.ts';
import { countObjects, inputsFrom, openTestRenderer } from '../support/test-renderer.ts';
import { live } from './live-playback.ts';

const STILLS = { ...UNTUNED, speed: 0 };
const REDUCED = { ...UNTUNED, reducesMotion: true };

const shader = (header: string, colour: string) =>
  `/* saver\n${header}\n*/\nvoid main() { fragColor = vec4(${colour}); }`;

/** Red counts the frames that its buffer has seen, with no regard to the clock. */
const COUNTER = {
  'scene.toml': `[buffers]
count = { format = "rgba32f", filter = "nearest" }
[[pass]]
fragment = "add.frag"
target = "count"
[[pass]]
fragment = "show.frag"`,
  'add.frag': shader('', 'texelFetch(count, ivec2(0), 0) + 1.0'),
  'show.frag': shader('', 'texelFetch(count, ivec2(0), 0).r, u_frame, u_seed, 1'),
};

const ORBIT = `[variables]
level = 0.0
[camera]
orbit = 0.5
sway = 5
[[shot]]
seconds = 10
move = 5
camera.distance = { path = [3, 9] }
set.level = { path = [1, 2], spread = 0.5 }`;

test('with reduced motion the clock runs, and the camera and the values change only with the shot', async () => {
  const renderer = await openTestRenderer();
  const source = shader(ORBIT, 'u_eye.x + u_eye.y, level, u_time, 1');
  const [full, reduced] = [await renderer.play(source), await renderer.play(source, { tuning: REDUCED })];
  expect((await full.pixel(1))[0]).not.toBe((await full.pixel(9))[0]);
  const [early, late, next, nextLate] = [
    ...[await reduced.pixel(1), await reduced.pixel(9)],
    ...[await reduced.pixel(10.1), await reduced.pixel(19)],
  ];
  expect(late).toEqual([early[0], early[1], 9, 1]);
  expect(nextLate.slice(0, 2)).toEqual(next.slice(0, 2));
  expect(next[1]).not.toBe(early[1]);
});

test.for([
  ['its clock', '', 'u_time * u_speed_scale, u_delta, u_frame, 1'],
  ['the date', '', 'u_date.w, 0, 0, 1'],
  ['the sky', '[sky]\nundated = "night"', 'saver_sun.xyz, 1'],
  ['its camera and shots', ORBIT.replace('seconds = 10', 'seconds = 60'), 'u_eye.x, level, 0, 1'],
])('at speed 0, %s gives one still for a minute, and then another', async ([, header, colour]) => {
  const renderer = await openTestRenderer();
  const playback = await renderer.play(shader(header, colour), {
    tuning: STILLS,
    date: Date.UTC(2027, 0, 1),
  });
  const first = await playback.pixel(0);
  expect(first.every(Number.isFinite)).toBe(true);
  expect([await playback.pixel(0.1), await playback.pixel(59)]).toEqual([first, first]);
  expect(await playback.pixel(61)).not.toEqual(first);
});

test('a still of a simulation has run for a while, and steps no further', async () => {
  const { step } = await live(COUNTER, STILLS);
  const first = await step(0);
  expect(first.slice(0, 2)).toEqual([120, 120]);
  for (let second = 1; second < 60; second++) expect(await step(1)).toEqual(first);
  const next = await step(1);
  expect(next[0]).toBe(120);
  expect(next[2]).not.toBe(first[2]);
});

test('a still asks nothing of the sound or the pointer', async () => {
  const renderer = await openTestRenderer();
  const scene = await renderer.compile(shader('', 'u_bands.x, u_mouse, 1'));
  const asked: string[] = [];
  const provider = (name: string) => () => ({ fill: () => (asked.push(name), { isReady: true }) });
  const inputs = inputsFrom({ audio: provider('audio'), mouse: provider('mouse') });
  inputs.fill({}, { content: { scene, tuning: STILLS } });
  expect(asked).toEqual([]);
  inputs.fill({}, { content: { scene, tuning: REDUCED } });
  expect(asked).toEqual(['audio', 'mouse']);
});

test('in any order of changes, a new motion is announced first, holds or runs as it should, and leaks nothing', async () => {
  const { gl, content, playback, step } = await live(COUNTER, UNTUNED);
  await step(0);
  const objects = await countObjects(gl);
  const tunings = fc.sample(fc.constantFrom(UNTUNED, REDUCED, STILLS), { seed: 1, numRuns: 12 });
  let last = UNTUNED;
  for (const tuning of [...tunings, UNTUNED]) {
    playback.setContent({ ...content, tuning });
    await step(0.1);
    expect(playback.isAboutToJump).toBe(tuning !== last);
    const [[before], [after]] = [await step(0.1), await step(0.1)];
    expect(after - before).toBe(tuning === STILLS ? 0 : 1);
    last = tuning;
  }
  expect(await countObjects(gl)).toBe(objects);
});
