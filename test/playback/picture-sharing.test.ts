// What each output shows, from one frame to the next: sharing, transitions, and what comes after them.
import { describe, expect, test } from 'vitest';
import { READY } from '../../src/inputs/provider.ts';
import { Commands } from '../../src/native/commands.ts';
import { AutoDetail } from '../../src/playback/auto-detail.ts';
import { Composition } from '../../src/playback/composition.ts';
import { CLOCK_LIMIT, PictureSharing } from '../../src/playback/picture-sharing.ts';
import { Blender } from '../../src/render/blender.ts';
import {
  builtInPalette,
  countObjects,
  floats,
  inputsFrom,
  openTestRenderer,
} from '../support/test-renderer.ts';

const near = (...values) => values.map((value) => expect.closeTo(value, 2));
const COUNTS = 'u_frame, u_time, u_seed';

async function setUp(outputs = 1, providers = {}) {
  const { gl, compile } = await openTestRenderer();
  const blender = new Blender(gl);
  await blender.compile();
  const palette = await builtInPalette('electric');
  let seeds = 0;
  const auto = new AutoDetail({ gpu: '', memory: new Map(), mayRise: false, log: { debug() {} } });
  const sharing = new PictureSharing(gl, inputsFrom(providers), () => ++seeds, { auto });
  const screens = Array.from({ length: outputs }, (_, output) => ({
    output,
    composition: new Composition(gl, blender),
    target: gl.createTexture({ width: 2, height: 2, format: 'rgba32f' }),
    // Whatever a test wants to differ for this output.
    own: {},
  }));

  function write(out, wanted, now) {
    const viewers = screens.map(({ output, composition, own }) => ({
      ...{ output, transition: composition.transition, wanted: [wanted].flat()[output] ?? wanted },
      ...{ isInSight: true, pixels: { width: 2, height: 2 }, canStretch: true, span: undefined },
      ...{ limits: { fps: 30, mostFps: 30, scale: 1, budget: 1 }, ...own },
    }));
    sharing.update(viewers, now, false);
    const frame = { time: now, date: 0 };
    for (const { composition, target, own } of screens) {
      composition.setBrightness(own.brightness ?? 1, now);
      if (own.isInSight !== false) composition.draw(out, frame, target, own);
    }
  }

  return {
    gl,
    screens,
    write,
    pictureCount: () => new Set(screens.flatMap(({ composition }) => composition.transition.pictures)).size,
    /** `more` is laid over the Scene. */
    async wish(shader, colour, more = {}, header = '') {
      const scene = await compile(`${header}void main() { fragColor = vec4(vec3(${colour}), 1.0); }`);
      const content = { shader, scene, palette };
      Object.assign(scene.scene, more);
      return {
        content,
        levels: [scene.scene.level],
        contentAt: (level) => (level === scene.scene.level ? content : undefined),
        paletteName: 'electric',
        shaderCrossfade: 2,
        paletteCrossfade: 2,
      };
    },
    /** The bottom left pixel of each output. `wanted` is for all of them, or a list with one for each. */
    async colours(wanted, now) {
      const out = new Commands();
      write(out, wanted, now);
      await gl.draw(out);
      return Promise.all(
        screens.map(async ({ target }) => floats(await gl.thread.read(target.id)).slice(0, 3)),
      );
    },
  };
}

describe('one output', () => {
  test('a new shader crossfades in while both keep moving, and the old one is then freed', async () => {
    const { gl, wish, colours } = await setUp();
    const [red, green] = [await wish('red', 'u_time / 2.0, 0, 0'), await wish('green', '0, u_time, 0')];
    expect(await colours(red, 0)).toEqual([[0, 0, 0]]);
    expect(await colours(green, 1)).toEqual([near(0.5, 0, 0)]);
    expect(await colours(green, 2)).toEqual([near(0.5, 0.5, 0)]);
    red.content.scene.release();
    expect(await colours(green, 3)).toEqual([[0, 2, 0]]);
    // The screen, the blender's program and green's.
    expect(await countObjects(gl)).toBe(3);
  });

  test('a crossfade ends before the next begins', async () => {
    const { wish, colours } = await setUp();
    const [red, green, blue] = [
      await wish('r', '1, 0, 0'),
      await wish('g', '0, 1, 0'),
      await wish('b', '0, 0, 1'),
    ];
    await colours(red, 0);
    await colours(green, 1);
    expect(await colours(blue, 2)).toEqual([near(0.5, 0.5, 0)]);
    expect(await colours(blue, 3)).toEqual([near(0, 1, 0)]);
    expect(await colours(blue, 4)).toEqual([near(0, 0.5, 0.5)]);
  });

  test('going back to the shader that has just faded out starts it afresh', async () => {
    const { wish, colours } = await setUp();
    const [red, green] = [await wish('r', 'palette(0.0).r, u_seed, 0'), await wish('g', '0')];
    await colours(red, 0);
    for (const now of [1, 2]) await colours(green, now);
    await colours(red, 3);
    expect(await colours(red, 5)).toEqual([near(1, 3, 0)]);
  });

  test('inputs are filled in once a frame, so that a press is not lost', async () => {
    let fills = 0;
    const fill = ({ values }) => ((values.u_mouse = [++fills, 0]), READY);
    const { wish, colours } = await setUp(1, { mouse: () => ({ fill }) });
    const mouse = await wish('mouse', 'u_mouse, 0');
    for (const now of [0, 1]) await colours(mouse, now);
    expect(await colours(mouse, 2)).toEqual([[3, 0, 0]]);
  });

  test('a crossfade waits for the inputs of the next shader', async () => {
    let status = { isReady: false };
    const { wish, colours } = await setUp(1, { logo: () => ({ fill: () => status }) });
    const [red, logo] = [
      await wish('red', '1, 0, 0'),
      await wish('logo', 'texture(u_logo, vec2(0)).r, 1, 0'),
    ];
    await colours(red, 0);
    for (const now of [1, 2, 3]) expect(await colours(logo, now)).toEqual([[1, 0, 0]]);
    status = READY;
    await colours(logo, 4);
    expect(await colours(logo, 5)).toEqual([near(0.5, 0.5, 0)]);
  });

  test('an edited shader replaces the old at once and keeps the clock', async () => {
    const { wish, colours } = await setUp();
    const before = await wish('mine', 'u_time, 0, 0');
    for (const now of [0, 1]) await colours(before, now);
    expect(await colours(await wish('mine', '0, u_time, 0'), 2)).toEqual([[0, 2, 0]]);
  });

  test('another level dissolves in at the same seed and clock, however long it takes to get ready', async () => {
    let status = { isReady: false };
    const { wish, colours } = await setUp(1, { logo: () => ({ fill: () => status }) });
    const normal = await wish('a', 'u_time, u_seed, 0');
    const high = await wish('a', 'u_time, u_seed, 1.0 + texture(u_logo, vec2(0)).r', { level: 'high' });
    high.content.transitions = { seconds: 2, begin: () => expect.unreachable("the user's transition") };
    await colours(normal, 0);
    for (const now of [1, 2, 3]) expect(await colours(high, now)).toEqual([[now, 1, 0]]);
    status = READY;
    await colours(high, 4);
    await colours(high, 5);
    // The copy that fades out has 8 bits, so it holds the clock as 1.
    expect(await colours(high, 5.5)).toEqual([near((5.5 + 1) / 2, 1, 0.5)]);
    await colours(high, 6);
    expect(await colours(high, 7)).toEqual([[7, 1, 1]]);
  });

  test('a change of level waits for a change of shader to end', async () => {
    const { wish, colours } = await setUp();
    const [red, green] = [await wish('a', '1, 0, 0'), await wish('b', '0, 1, 0')];
    const blue = await wish('b', '0, 0, 1', { level: 'low' });
    await colours(red, 0);
    await colours(green, 1);
    expect(await colours(blue, 2)).toEqual([near(0.5, 0.5, 0)]);
    expect(await colours(blue, 3)).toEqual([near(0, 1, 0)]);
    expect(await colours(blue, 4.5)).toEqual([near(0, 0.5, 0.5)]);
  });

  test('a change of level waits for a transition between shots to end, and keeps to the same shot', async () => {
    const { wish, colours, pictureCount } = await setUp();
    const header = '/* saver\n[[shot]]\nseconds = 6\n*/\n';
    const normal = await wish('a', 'u_seed, 0, 0', {}, header);
    const low = await wish('a', 'u_seed, 0, 1', { level: 'low' }, header);
    for (const { content } of [normal, low]) content.transitions = { seconds: 2, begin: () => undefined };
    for (const now of [0, 1, 2, 3, 4, 5, 6]) await colours(normal, now);
    const [[seed]] = await colours(low, 7);
    expect([seed === 1, pictureCount()]).toEqual([false, 1]);
    for (const now of [8, 8.5, 9]) await colours(low, now);
    expect(pictureCount()).toBe(2);
    await colours(low, 10);
    await colours(low, 11);
    expect(await colours(low, 11.5)).toEqual([[seed, 0, 1]]);
  });

  test('a long pause is one short step', async () => {
    const { wish, colours } = await setUp();
    const clock = await wish('clock', 'u_time, 0, 0');
    await colours(clock, 0);
    expect(await colours(clock, 86_400)).toEqual([[1, 0, 0]]);
  });

  test('a clock that has run for an hour crossfades to a fresh one', async () => {
    const { write, wish, colours } = await setUp();
    const clock = await wish('clock', 'u_time, 0, 0');
    const out = new Commands();
    for (let now = 0; now < CLOCK_LIMIT; now++) write(out.reset(), clock, now);
    expect(await colours(clock, CLOCK_LIMIT)).toEqual([[CLOCK_LIMIT, 0, 0]]);
    for (const later of [1, 2]) await colours(clock, CLOCK_LIMIT + later);
    expect(await colours(clock, CLOCK_LIMIT + 3)).toEqual([[2, 0, 0]]);
  });
});

describe('two outputs', () => {
  // The copy between outputs has 8 bits.
  const scaled = (colour) => `vec3(${colour}) / 255.0`;
  const bytes = (colours) => colours.map((colour) => colour.map((value) => Math.round(255 * value)));

  test('each frame is drawn once, and each output then has its own brightness', async () => {
    const { screens, wish, colours, pictureCount } = await setUp(2);
    const counts = await wish('a', scaled('u_frame, 200, u_seed * 100.0'));
    screens[0].own = { brightness: 0.5 };
    for (const now of [0, 1]) await colours(counts, now);
    expect(bytes(await colours(counts, 2))).toEqual([
      [1, 100, 50],
      [2, 200, 100],
    ]);
    expect(pictureCount()).toBe(1);
  });

  test('they part while their rates differ, and neither clock jumps', async () => {
    const { screens, wish, colours, pictureCount } = await setUp(2);
    const clock = await wish('a', scaled('u_time'));
    for (const now of [0, 1]) await colours(clock, now);
    screens[0].own = { limits: { fps: 10, mostFps: 10, scale: 1, budget: 1 } };
    expect(bytes(await colours(clock, 2)).flat()).toEqual([2, 2, 2, 2, 2, 2]);
    expect(pictureCount()).toBe(2);
  });

  test('they part for a shader with an input of their own, and share again after it', async () => {
    const { wish, colours, pictureCount } = await setUp(2);
    const [plain, photos] = [await wish('a', scaled(COUNTS)), await wish('b', 'texture(u_photo_a, vec2(0))')];
    const counts = [];
    for (const [turn, wanted] of [plain, photos, plain].entries()) {
      for (const second of [0, 3]) await colours(wanted, 4 * turn + second);
      counts.push(pictureCount());
    }
    expect(counts).toEqual([1, 2, 1]);
    const [left, right] = bytes(await colours(plain, 12));
    expect(left).toEqual(right);
  });

  test('one that comes to the shader that the other shows joins its picture', async () => {
    const { wish, colours, pictureCount } = await setUp(2);
    const [a, b] = [await wish('a', scaled(COUNTS)), await wish('b', '0')];
    await colours([a, b], 0);
    for (const now of [1, 2]) await colours(a, now);
    expect(bytes(await colours(a, 3))).toEqual([
      [3, 3, 1],
      [3, 3, 1],
    ]);
    expect(pictureCount()).toBe(1);
  });

  test('when the palette changes on both, the shader carries on with its buffers', async () => {
    const { wish, colours, pictureCount } = await setUp(2);
    const a = await wish('a', scaled(COUNTS));
    for (const now of [0, 1]) await colours(a, now);
    expect(bytes(await colours({ ...a, paletteName: 'other' }, 2))).toEqual([
      [2, 2, 1],
      [2, 2, 1],
    ]);
    expect(pictureCount()).toBe(1);
  });

  test('they go to another level together, and still share their picture', async () => {
    const { wish, colours, pictureCount } = await setUp(2);
    const normal = await wish('a', scaled('u_time, u_seed, 0'));
    const low = await wish('a', scaled('u_time, u_seed, 100'), { level: 'low' });
    await colours(normal, 0);
    for (const now of [1, 2, 3]) await colours(low, now);
    expect(pictureCount()).toBe(2);
    expect(bytes(await colours(low, 4))).toEqual([
      [4, 1, 100],
      [4, 1, 100],
    ]);
    expect(pictureCount()).toBe(1);
  });

  test('one whose size alone changes keeps the clock and the seed', async () => {
    const { screens, wish, colours, pictureCount } = await setUp(2);
    const a = await wish('a', scaled(COUNTS));
    for (const now of [0, 1]) await colours(a, now);
    screens[0].own = { pixels: { width: 4, height: 4 } };
    expect(bytes(await colours(a, 2))).toEqual([
      [0, 2, 1],
      [2, 2, 1],
    ]);
    expect(pictureCount()).toBe(2);
  });

  test('span follows the shader that shows now', async () => {
    const { screens, wish, colours } = await setUp(2);
    for (const { output, own } of screens) own.span = { x: 2 * output, y: 0, width: 2, height: 2, scale: 1 };
    const place = 'gl_FragCoord.x - 0.5, u_resolution.x, ';
    const [plain, photos] = [
      await wish('a', scaled(`${place}0`)),
      await wish('b', scaled(`${place}texture(u_photo_a, vec2(0)).r`)),
    ];
    const seen = [];
    for (const [turn, wanted] of [plain, photos, plain].entries()) {
      await colours(wanted, 4 * turn);
      seen.push(bytes(await colours(wanted, 4 * turn + 3)).join(' '));
    }
    expect(seen).toEqual(['0,4,0 2,4,0', '0,2,0 0,2,0', '0,4,0 2,4,0']);
  });

  test('one that is out of sight holds up no change on the other', async () => {
    const { screens, wish, colours } = await setUp(2);
    const [red, green] = [await wish('red', '1, 0, 0'), await wish('green', '0, 1, 0')];
    await colours(red, 0);
    screens[0].own = { isInSight: false };
    await colours(green, 1);
    expect((await colours(green, 3))[1]).toEqual([0, 1, 0]);
  });
});
