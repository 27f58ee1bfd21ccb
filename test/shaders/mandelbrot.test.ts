import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';

/** Long enough to end a dive at every place. */
const TOUR_SECONDS = 1800;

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

/** Draws these frames and no others. At an infinite `fps` the time step is 0, as when a window opens. */
async function picturesAt(times: readonly number[], fps: number): Promise<Buffer[]> {
  const palette = await openPaletteLibrary().load('electric');
  const playback = new OfflinePlayback(renderer.gl, compiled, {
    width: 64,
    height: 36,
    palette,
    fps,
    seed: 1,
    start: Infinity,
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

test('the tour never leaves most of the screen black', async () => {
  const times = Array.from({ length: TOUR_SECONDS / 10 }, (_, step) => 10 * step);
  const pictures = await picturesAt(times, 30);
  expect(Math.min(...pictures.map(litShare))).toBeGreaterThan(0.5);
});

test('a window opens on a draft, which sharpens into the picture that an export starts with', async () => {
  const [exported] = await picturesAt([1], 30);
  const opening = await picturesAt(Array<number>(120).fill(1), Infinity);
  expect(largestDifference(opening[0], exported)).toBeGreaterThan(50);
  expect(largestDifference(opening.at(-1), exported)).toBeLessThanOrEqual(2);
});
