import { afterAll, beforeAll, expect, test } from 'vitest';
import { Analyser, SAMPLE_RATE } from '../../src/inputs/analyser.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback, floatsOf } from '../../src/playback/offline-playback.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { FrameInputs } from '../../src/render/frame-inputs.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import type { Pixels } from '../../src/shader/scene.ts';
import { differ, neverFlashes } from './checks.ts';
import { FPS, type Picture } from './sample-frames.ts';

const [WIDTH, HEIGHT] = [96, 54];

let renderer: Renderer;
beforeAll(async () => {
  renderer = await Renderer.open(null);
});
afterAll(() => {
  renderer.close();
});

function compile(name: string): Promise<CompiledScene> {
  const library = openShaderLibrary([]);
  const entry = library.find(name);
  if (!entry) throw new Error(`no built-in is called ${name}`);
  return renderer.compiler.compile(library.load(entry));
}

async function startPlayback(compiled: CompiledScene): Promise<OfflinePlayback> {
  const palette = await openPaletteLibrary().load('monochrome');
  const options = { width: WIDTH, height: HEIGHT, palette, fps: FPS, seed: 1, format: 'rgba32f' } as const;
  return new OfflinePlayback(renderer.gl, compiled, options);
}

/** `setInputs` sets the inputs before each frame. */
async function play(
  compiled: CompiledScene,
  frameCount: number,
  setInputs: (inputs: FrameInputs, frame: number) => void = () => undefined,
): Promise<Picture[]> {
  const playback = await startPlayback(compiled);
  const frames: Picture[] = [];
  for (let frame = 0; frame < frameCount; frame++) {
    setInputs(playback.inputs, frame);
    frames.push(floatsOf(await playback.frame(frame / FPS)));
  }
  playback.release();
  return frames;
}

function pixels(format: Pixels['format'], width: number, height: number, data: Uint8Array): Pixels {
  return { shape: '2d', format, width, height, depth: 1, data };
}

test('a pointer stirs ink when it moves, and not when it rests', async () => {
  const ink = await compile('ink');
  const alone = await play(ink, 5);
  const resting = await play(ink, 5, (inputs) => (inputs.values.u_mouse = [40, 27]));
  const moving = await play(ink, 5, (inputs, frame) => (inputs.values.u_mouse = [20 + 12 * frame, 27]));
  expect(differ(alone.at(-1), resting.at(-1))).toBe(false);
  expect(differ(alone.at(-1), moving.at(-1))).toBe(true);
});

test('rain shows the desktop the right way up', async () => {
  const [red, green] = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ];
  const redAboveGreen = Array.from({ length: 64 * 64 }, (_, texel) => (texel < 64 * 32 ? green : red));
  const desktop = pixels('rgba8', 64, 64, Uint8Array.from(redAboveGreen.flat()));
  const [picture] = await play(await compile('rain'), 1, (inputs) => (inputs.live = { desktop }));
  const redness = (row: number): number =>
    (picture ?? new Float32Array())
      .subarray(4 * WIDTH * row, 4 * WIDTH * (row + 1))
      .reduce((sum, value, index) => sum + value * ([1, -1][index % 4] ?? 0), 0) / WIDTH;
  expect(redness(10)).toBeGreaterThan(0.1);
  expect(redness(HEIGHT - 10)).toBeLessThan(-0.1);
});

test('spectrum follows the loudest of beats without flashing', async () => {
  const spectrum = await compile('spectrum');
  const audio = pixels('r8', 512, 2, new Uint8Array(1024).fill(255));
  const frames = await play(spectrum, 3 * FPS, (inputs, frame) => {
    const isBeat = frame % FPS < 3;
    inputs.live = isBeat ? { audio } : {};
    inputs.values.u_bands = isBeat ? [1, 1, 1, 1] : [0.1, 0.1, 0.1, 0.1];
  });
  expect(differ(frames[2], (await play(spectrum, 3))[2])).toBe(true);
  expect(neverFlashes({ frames, laterFrames: [], buffers: new Map() })).toBeUndefined();
});

/** A bass drum twice a second. */
const drum = (time: number): number => 0.5 * Math.exp(-14 * (time % 0.5)) * Math.sin(2 * Math.PI * 70 * time);
/** A high chord, with no beat. */
const chord = (time: number): number =>
  0.1 * (Math.sin(2 * Math.PI * 1200 * time) + Math.sin(2 * Math.PI * 5000 * time));

/** Plays `sound` to a shader through the analyser. */
function hearing(sound: (time: number) => number): (inputs: FrameInputs, frame: number) => void {
  const analyser = new Analyser();
  return (inputs, frame) => {
    const now = frame / FPS;
    analyser.addSamples(
      Float32Array.from({ length: SAMPLE_RATE / FPS }, (_, index) => sound(now + index / SAMPLE_RATE)),
      now,
    );
    const { texture, bands } = analyser.at(now);
    inputs.live = { audio: texture };
    inputs.values.u_bands = bands;
  };
}

test('trance answers a beat without flashing', async () => {
  const trance = await compile('trance');
  const frames = await play(trance, 2 * FPS, hearing(drum));
  expect(differ(frames.at(-1), (await play(trance, 2 * FPS)).at(-1), 0.2)).toBe(true);
  expect(neverFlashes({ frames, laterFrames: [], buffers: new Map() })).toBeUndefined();
});

test('trance takes a new form when the music changes, and only then', async () => {
  const trance = await compile('trance');
  const sectionsIn = async (sound: (time: number) => number): Promise<number | undefined> => {
    const [playback, hear] = [await startPlayback(trance), hearing(sound)];
    for (let frame = 0; frame < 12 * FPS; frame++) {
      hear(playback.inputs, frame);
      await playback.draw(frame / FPS);
    }
    const music = (await playback.floatBuffers()).get('music');
    playback.release();
    // The first channel of the fourth texel: see music.frag.
    return music?.[12];
  };
  expect(await sectionsIn(drum)).toBe(0);
  expect(await sectionsIn((time) => (time < 9 ? drum(time) : chord(time)))).toBe(1);
});

test('clock tells the minute of the date, in 12 hours or 24', async () => {
  const playback = await startPlayback(await compile('clock'));
  // With the shader's own clock all but stopped, only the date moves on.
  playback.inputs.speed = 1e-9;
  await playback.draw(0);
  const start = playback.inputs.date;
  const face = async (hour: number, minute: number, hours: 12 | 24): Promise<Picture> => {
    playback.inputs.values.u_hour12 = [Number(hours === 12)];
    const seconds = (new Date(start).setHours(hour, minute, 30) - start) / 1000;
    // Keeps the bright strokes alone, since the sparks follow the date too.
    return floatsOf(await playback.frame(seconds)).map((level) => Number(level > 0.5));
  };
  const [in24, in12] = [await face(15, 8, 24), await face(15, 8, 12)];
  expect(differ(in24, await face(15, 41, 24))).toBe(true);
  expect(differ(in24, await face(3, 8, 24))).toBe(true);
  expect(differ(in24, in12)).toBe(true);
  // The A or P is too small to count as a difference.
  expect(differ(in12, await face(3, 8, 12))).toBe(false);
  playback.release();
});
