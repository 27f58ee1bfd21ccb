import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { READY } from '../../src/inputs/provider.ts';
import { Commands } from '../../src/native/commands.ts';
import { seedFraction } from '../../src/playback/offline-playback.ts';
import { Debugger } from '../../src/preview/debugger/debugger.ts';
import { periodAt, skipFrom } from '../../src/preview/debugger/period.ts';
import { PANEL_WIDTH } from '../../src/preview/layout.ts';
import { ShaderView } from '../../src/preview/shader-view.ts';
import { resize, set, setDebugView } from '../../src/preview/state-changes.ts';
import { isStill, type Change } from '../../src/preview/state.ts';
import { floatText } from '../../src/preview/view/reading-card.ts';
import { Blender } from '../../src/render/blender.ts';
import { builtInPalette, countObjects, inputsFrom, openTestRenderer } from '../support/test-renderer.ts';
import { HeadlessWindow } from './headless-window.ts';
import { stateAfter } from './models.ts';

const SIZE = { width: 160, height: 10 };
const shows = (expression: string) => `void main() { fragColor = vec4(${expression}); }`;
const read = (name: string) => `texelFetch(${name}, ivec2(gl_FragCoord.xy), 0)`;
const pass = (name: string, rest = `target = "${name}"`) => `[[pass]]\nfragment = "${name}.frag"\n${rest}\n`;

/** A paused preview with no window, whose pointer is on texel (3, 7) of the picture. */
async function paused(source: string | Record<string, string>, providers = {}) {
  const { gl, compile } = await openTestRenderer();
  const [scene, palette, blender] = [
    await compile(source),
    await builtInPalette('electric'),
    new Blender(gl),
  ];
  const shaderView = new ShaderView(
    { gl, blender, inputs: inputsFrom(providers), outputs: () => [], limitsFlashes: () => true },
    7,
  );
  let state = stateAfter(resize({ ...SIZE, width: SIZE.width + PANEL_WIDTH }));
  const act = (change: Change) => void (state = change(state));
  const pointer = { x: 3.5, y: 2.5 };
  const failures: unknown[] = [];
  const options = { gl, shaderView, act, state: () => state, fps: () => 10, pointer: () => pointer };
  let debug: Debugger | undefined;
  shaderView.show({ shader: 'a', scene, palette }, 1, 0);

  /** Draws what a window would, and gives what the debugger then knows. */
  async function settle() {
    shaderView.setPaused(true);
    do {
      const out = new Commands();
      if (shaderView.isOutdated(SIZE)) shaderView.draw(out, { time: 0, date: 0 }, SIZE, true);
      debug?.readUnderPointer(out);
      await gl.draw(out);
      await nextTurn();
    } while (shaderView.isOutdated(SIZE));
    expect(failures).toEqual([]);
    return debug?.model;
  }
  async function toggle() {
    debug?.release();
    const listeners = { onReading() {}, onFailure: (error: unknown) => failures.push(error) };
    debug = debug ? undefined : await Debugger.create({ ...options, ...listeners });
    shaderView.setWatcher(debug?.watcher);
    return settle();
  }
  const run = (...requests: Parameters<Debugger['run']>[0][]) => {
    for (const request of requests) debug?.run(request);
    return settle();
  };
  const view = (values: Parameters<typeof setDebugView>[0]) => (act(setDebugView(values)), settle());
  return { gl, shaderView, settle, toggle, run, view, debug: () => debug! };
}

const STEP = { clock: 'frame', by: 1 } as const;

test('a step is one frame, jumps move no video, and what was read of that goes when it may not be shown', async () => {
  const videoTimes: number[] = [];
  const video = () => ({ fill: ({ time }) => (videoTimes.push(time), READY) });
  const source = `/* saver blend = "add" */${shows('u_time, u_frame, u_seed, u_no_video')}`;
  const { toggle, run, shaderView, settle, debug } = await paused(source, { video });
  await toggle();
  const values = (model) => model.reading.values.slice(0, 3);
  expect(values(await run(STEP, STEP, STEP))).toEqual([0.3, 3, seedFraction(7)].map(Math.fround));
  expect(values(await run({ clock: 'frame', by: -1 }))[0]).toBeCloseTo(0.2);
  expect(values(await run({ clock: 'time', to: 1234.5 }))[0]).toBe(1234.5);
  expect(videoTimes).toEqual([0, 0.1, 0.2, 0.3, 0.3, 0.3].map((time) => expect.closeTo(time)));
  shaderView.setSeed(8);
  expect(values(await settle())).toEqual([1234.5, 0, Math.fround(seedFraction(8))]);

  shaderView.discardPersonal(() => false);
  expect([debug().model.reading, debug().watcher.screen, shaderView.texture].filter(Boolean)).toEqual([]);
});

test('any buffer can be read to the bit, and looking does not move a simulation', async () => {
  const { toggle, view, run } = await paused({
    'scene.toml': `[buffers.sum]\nformat = "r32f"\n[buffers.fog]\nsize = [16, 5, 4]\n${pass('sum')}${pass('fog')}${pass('show', '')}`,
    'sum.frag': shows(`${read('sum')} - 1e-20`),
    'fog.frag': `#include "volume-point.glsl"\n${shows('volumePoint(), 1')}`,
    'show.frag': shows('gl_FragCoord.xy, -300, 1'),
  });
  expect((await toggle())!.reading).toMatchObject({ texel: { x: 3, y: 7 }, values: [3.5, 7.5, -300, 1] });
  expect((await view({ buffer: 'fog', layer: 9 }))!.reading!.values).toEqual(
    [0.5 / 16, 3.5 / 5, 3.5 / 4, 1].map((part) => expect.closeTo(part, 2)),
  );
  expect((await run({ viewBuffer: -1 }))!.reading!.values).toEqual([Math.fround(-1e-20)]);
  expect((await view({ buffer: 'gone' }))!.viewed!.name).toBeUndefined();
});

test("each texel of a cube's faces reads as it was drawn", async () => {
  const { toggle, view } = await paused({
    'cube_a.frag':
      'void mainCubemap(out vec4 o, vec2 p, vec3 from, vec3 ray) { o = vec4(floor(p), ray.x, 1); }',
    'image.frag':
      '/* saver iChannel0 = "cube_a" */ void mainImage(out vec4 o, vec2 p) { o = texture(iChannel0, p.xyx); }',
  });
  await toggle();
  for (let layer = 0; layer < 6; layer++) {
    const { texel, values } = (await view({ buffer: 'cube_a', layer }))!.reading!;
    expect(values.slice(0, 2)).toEqual([texel.x, texel.y]);
  }
});

/** The second pass makes one NaN in frame 2. The first gets it a frame later, and has infinity from the start. */
const SPREADING = {
  'scene.toml': `[buffers.early]\n[buffers.late]\n${pass('early')}${pass('late')}${pass('show', '')}`,
  'early.frag': shows(`${read('late')}.r, uintBitsToFloat(0x7f800000u), 0, 1`),
  'late.frag': shows(
    `u_frame == 2 && ivec2(gl_FragCoord.xy) == ivec2(159, 9) ? uintBitsToFloat(0x7fc00000u) : ${read('early')}.r`,
  ),
  'show.frag': shows(`${read('late')}.r`),
};
const INFINITY = {
  fault: 'Infinity',
  buffer: 'early',
  origin: { pass: 'pass 1 (early.frag)', frame: 0, texels: 1600 },
};

test('NaN is laid to the pass that made it, and not to those that spread it', async () => {
  const { toggle, run, shaderView } = await paused(SPREADING);
  expect((await toggle())!.findings).toEqual([INFINITY]);
  const { findings, passes } = (await run(STEP, STEP, STEP, STEP))!;
  const found = [
    { fault: 'NaN', buffer: 'late', origin: { pass: 'pass 2 (late.frag)', frame: 2, texels: 1 } },
    INFINITY,
  ];
  expect(findings).toEqual(found);
  expect(passes.map(({ faults }) => faults)).toEqual([['NaN', 'Infinity'], ['NaN'], ['NaN']]);
  expect(passes.filter(({ milliseconds }) => milliseconds! > 0)).toHaveLength(3);

  await toggle();
  expect((await toggle())!.findings[0]).toEqual({ fault: 'NaN', buffer: 'early', origin: undefined });
  shaderView.restart();
  expect((await run(STEP, STEP, STEP))!.findings).toMatchObject([
    { origin: { pass: 'pass 2 (late.frag)' } },
    {},
  ]);
});

test('after any sequence of commands, closing it leaves nothing on the GPU', async () => {
  const shots = 'head_start = 5\nshot = [{ seconds = 5 }, { seconds = 9 }]\n';
  const { gl, shaderView, settle, toggle, debug } = await paused({
    'scene.toml': `${shots}[buffers.sum]
${pass('sum')}${pass('sum', '')}`,
    'sum.frag': shows(`${read('sum')} + 1.0`),
  });
  await settle();
  const before = await countObjects(gl);
  const commands = [
    ...[
      STEP,
      { clock: 'shot', by: 1 },
      { clock: 'shot', by: -1 },
      { clock: 'time', to: 4.95 },
      { viewBuffer: 1 },
    ].map((request) => () => debug().run(request as typeof STEP)),
    () => shaderView.restart(),
    () => shaderView.rebuild(),
    () => shaderView.setSeed(shaderView.stats.time),
    settle,
  ];
  await toggle();
  for (const command of fc.sample(fc.constantFrom(...commands), { seed: 1, numRuns: 80 })) await command();
  await toggle();
  shaderView.restart();
  await settle();
  expect(await countObjects(gl)).toBe(before);
});

test("the debugger's keys work only while it is open, and leave the others as they were", async () => {
  const window = new HeadlessWindow();
  const { seed, shader } = window.state;
  await window.press('C-Right C-bracketright');
  expect([window.debugRequests, window.state.seed]).toEqual([[], seed]);

  await window.press('6 C-Right C-Prior C-Down C-bracketright Down');
  expect(window.debugRequests).toEqual([
    { clock: 'frame', by: 1 },
    { clock: 'shot', by: -1 },
    { viewBuffer: 1 },
  ]);
  expect(window.state.seed).not.toBe(seed);
  expect(window.state.shader.chosen).not.toBe(shader.chosen);
  for (const keys of ['Escape', 'F12 2', '6 6']) {
    await window.press(keys);
    expect(window.state.showsDebugger, keys).toBe(false);
  }
});

test('in the smallest window, every control can be reached, and a time or a seed can be typed', async () => {
  const window = new HeadlessWindow({ size: { width: 440, height: 280 } });
  for (const id of ['open-debugger', 'pass:0', 'channels:A', 'marks']) await window.click(id);
  expect(window.state.debugView).toMatchObject({ buffer: 'fog', channels: 'A', marksFaults: false });
  await window.fill('seed', '42');
  await window.fill('time:value', '1800.5');
  expect(window.state).toMatchObject({ seed: 42, isPaused: true });
  expect(window.debugRequests).toEqual([{ clock: 'time', to: 1800.5 }]);
});

test('the clock stands still while its slider is held, so that it cannot run on to the next shot', () => {
  expect([isStill(stateAfter(set({ held: 'time' }))), isStill(stateAfter())]).toEqual([true, false]);
});

test('skipping goes through every shot and back, or with none, by minutes', () => {
  const shots = [10, 20.1, 30].map((seconds) => ({
    name: `${seconds}`,
    seconds,
    move: undefined,
    values: new Map(),
  }));
  const starts = [0];
  for (let count = 0; count < 6; count++) starts.push(skipFrom(starts.at(-1)!, 1, shots, 0.3));
  expect(
    starts
      .slice(3, 6)
      .map((time) => periodAt(time, shots, 0.3).name)
      .sort(),
  ).toEqual(['10', '20.1', '30']);
  expect(starts.map((time) => skipFrom(time, -1, shots, 0.3))).toEqual([0, ...starts.slice(0, -1)]);
  expect([1, -1].map((by) => skipFrom(70, by, [], 0))).toEqual([120, 60]);
});

test('a float reads with the digits that it has', () => {
  const values = [0.1, -2, 0, 1.5e-9, 3e20, NaN, -Infinity].map(Math.fround);
  expect(values.map(floatText)).toEqual(['0.1', '-2', '0', '1.5e-9', '3e+20', 'NaN', '-Infinity']);
});
