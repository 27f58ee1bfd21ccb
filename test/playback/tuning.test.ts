import { expect, test } from 'vitest';
import { UNTUNED } from '../../src/config/settings.ts';
import { Composition } from '../../src/playback/composition.ts';
import { Picture } from '../../src/playback/picture.ts';
import { Blender } from '../../src/render/blender.ts';
import { TUNABLE } from '../support/settings.ts';
import { builtInPalette, countObjects, inputsFrom, openTestRenderer } from '../support/test-renderer.ts';

const FULL_SIZE = { fps: 30, scale: 1, budget: 1, floor: 1 };
const tuned = (values, rest = {}) => ({ ...UNTUNED, ...rest, values: new Map(Object.entries(values)) });

async function setUp(source, tuning?) {
  const { gl, compile, draw } = await openTestRenderer();
  const blender = new Blender(gl);
  await blender.compile();
  const content = {
    shader: 'a',
    scene: await compile(source),
    palette: await builtInPalette('electric'),
    tuning,
  };
  const settings = { content, paletteCrossfade: 0, limits: FULL_SIZE, outputs: [] };
  const picture = new Picture(gl, inputsFrom({}), settings, 0);
  const composition = new Composition(gl, blender);
  composition.transition.show({ picture }, 0);
  const screen = gl.createTexture({ width: 1, height: 1 });
  composition.setBrightness(1, 0);
  let time = 0;
  const frame = async (seconds = 1 / 30) =>
    (await draw(screen, (out) => composition.draw(out, { time: (time += seconds), date: 0 }, screen))).slice(
      0,
      3,
    );
  const tune = ({ brightness = 1, ...next }) => {
    composition.setBrightness(brightness, time);
    picture.update({ ...settings, content: { ...content, tuning: next } }, time);
  };
  /** One channel of a frame before the change, and of 40 after it. */
  async function change(next, channel: number) {
    const levels = [(await frame())[channel]];
    tune(next);
    for (let count = 0; count < 40; count++) levels.push((await frame())[channel]);
    return {
      first: levels[0],
      last: levels.at(-1),
      step: Math.max(...levels.slice(1).map((level, at) => Math.abs(level - levels[at]))),
    };
  }
  return { gl, tune, frame, change };
}

test('the first frame has the chosen values, and the defaults for the rest', async () => {
  const { frame } = await setUp(TUNABLE, tuned({ density: 0.2, shape: 'stars' }));
  expect(await frame()).toEqual([51, 255, 255]);
});

test.each([
  ['a number', tuned({ density: 0 }), 0, 128, 0],
  ['a switch', tuned({ wind: false }), 1, 255, 0],
  ['a colour', tuned({ tint: '#000000' }), 1, 255, 0],
  ['a choice', tuned({ shape: 'stars' }), 2, 0, 255],
  ['the brightness', tuned({}, { brightness: 0.2 }), 1, 255, 51],
])(
  'a change of %s arrives in small steps, and leaves nothing on the GPU',
  async (_, tuning, channel, from, to) => {
    const { gl, frame, change } = await setUp(TUNABLE);
    await frame();
    const objects = await countObjects(gl);
    const { first, last, step } = await change(tuning, channel);
    expect([first, last]).toEqual([from, to]);
    expect(step).toBeLessThan(0.3 * Math.abs(to - from));
    expect(await countObjects(gl)).toBe(objects);
  },
);

test('while it stands still, a change shows at once', async () => {
  const { tune, frame } = await setUp(TUNABLE);
  await frame();
  tune(tuned({ density: 1, wind: false }));
  expect(await frame(0)).toEqual([255, 0, 0]);
});

test('a change of speed carries the clock on from where it is', async () => {
  const { tune, frame } = await setUp('void main() { fragColor = vec4(u_time * u_speed_scale / 255.0); }');
  for (let second = 0; second <= 10; second++) await frame(1);
  tune(tuned({}, { speed: 3 }));
  expect((await frame(1))[0]).toBe(13);
});

test('a change of speed arrives in small steps', async () => {
  const { change } = await setUp('void main() { fragColor = vec4(3.0 * u_delta); }');
  const { last, step } = await change(tuned({}, { speed: 8 }), 0);
  expect(last).toBe(204);
  expect(step).toBeLessThan(0.4 * last);
});

test('a once pass is drawn again, once, for a parameter that it reads', async () => {
  const { change, frame } = await setUp({
    'scene.toml': `params.level = { default = 0.0, min = 0.0, max = 1.0 }
      buffers.baked = {}
      pass = [{ fragment = "bake.frag", target = "baked", once = true }, { copy = "baked" }]`,
    'bake.frag': 'void main() { fragColor = vec4(level, float(u_frame) / 255.0, 0, 1); }',
  });
  expect(await change(tuned({ level: 1 }), 0)).toMatchObject({ first: 0, last: 255 });
  expect((await frame())[1]).toBe(2);
});
