import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { sampleFrames } from './sample-frames.ts';

/** Long enough to end a dive at every place. */
const LAP_SECONDS = 6 * 3600;
const [WIDTH, HEIGHT] = [64, 18];

let renderer: Renderer;
let compiled: CompiledScene;

beforeAll(async () => {
  const library = openShaderLibrary([]);
  const entry = library.find('mandelbrot');
  if (!entry) throw new Error('mandelbrot is not a built-in');
  renderer = await Renderer.open(null);
  compiled = await renderer.compiler.compile(library.load(entry));
});

afterAll(() => {
  compiled.release();
  renderer.close();
});

/** With no `start`, it draws these frames and no others. At an infinite `fps` the time step is 0, as when a window opens. */
async function picturesAt(times: readonly number[], fps: number, start = Infinity): Promise<Buffer[]> {
  const palette = await openPaletteLibrary().load('electric');
  const playback = new OfflinePlayback(renderer.gl, compiled, {
    width: WIDTH,
    height: HEIGHT,
    palette,
    fps,
    seed: 1,
    start,
  });
  const pictures: Buffer[] = [];
  for (const time of times) pictures.push(await playback.frame(time));
  playback.release();
  return pictures;
}

function litShare(picture: Buffer): number {
  const litChannels = picture.filter((level, index) => index % 4 !== 3 && level > 4);
  return litChannels.length / (0.75 * picture.length);
}

function largestDifference(a: Buffer | undefined, b: Buffer | undefined): number {
  if (!a || !b) throw new Error('a picture is missing');
  return Math.max(...a.map((level, index) => Math.abs(level - b.readUInt8(index))));
}

/** The left and the right half of a picture. */
function halvesOf(picture: Buffer): Buffer[] {
  const isLeft = (index: number): boolean => (index >> 2) % WIDTH < WIDTH / 2;
  return [true, false].map((side) => Buffer.from(picture.filter((_, index) => isLeft(index) === side)));
}

test('the tour never leaves half of a 32:9 screen black', async () => {
  const times = Array.from({ length: LAP_SECONDS / 90 }, (_, step) => 90 * step);
  const pictures = await picturesAt(times, 30);
  expect(Math.min(...pictures.flatMap(halvesOf).map(litShare))).toBeGreaterThan(0.5);
});

test.each([1, 2])('with seed %i, the tour comes back to no place in five hours', async (seed) => {
  // No dive lasts this long, so each sample is of another one.
  const gap = 200;
  const places: string[] = [];
  for (let start = 0; start < 5 * 3600; start += gap) {
    const setup = { width: 2, height: 2, start, palette: 'electric', seed, speed: 1, zoom: 1 };
    const { buffers } = await sampleFrames(renderer.gl, compiled, setup, 1);
    // The orbit's second texel is the place itself. A mirror image counts as the same.
    const [x = 0, y = 0] = buffers.get('rough')?.subarray(4, 6) ?? [];
    places.push(`${x} ${Math.abs(y)}`);
  }
  expect(places).toEqual([...new Set(places)]);
});

test('an export late in the tour draws only a few seconds, and matches a run that played for longer', async () => {
  expect(compiled.framesRemembered(10)).toBe(50);
  const [late] = await picturesAt([1800], 10, 0);
  const played = await picturesAt(
    Array.from({ length: 151 }, (_, frame) => 1785 + frame / 10),
    10,
  );
  expect(largestDifference(late, played.at(-1))).toBeLessThanOrEqual(2);
});

test('a window opens on a draft, which sharpens into the picture that an export starts with', async () => {
  const [exported] = await picturesAt([1], 30);
  const opening = await picturesAt(Array<number>(120).fill(1), Infinity);
  expect(largestDifference(opening[0], exported)).toBeGreaterThan(50);
  expect(largestDifference(opening.at(-1), exported)).toBeLessThanOrEqual(2);
});
