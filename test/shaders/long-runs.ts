// Measures of what a long run shows: a layout that never changes, and pixels that stay lit.
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { Gl } from '../../src/render/gl.ts';

const SIZE = { width: 96, height: 54 };
const FPS = 10;

const SEEDS = [1, 2, 3];
const MOMENTS = [10, 180, 600, 1800];
/** The side of the squares of pixels that a layout averages, which leaves 16 by 9. */
const BLOCK = 6;
/** Differences of brightness much below this are no layout, so two even textures are alike. */
const LEAST_CONTRAST = 0.02;

const BURN_IN = { seconds: 600, samples: 40 };
/** A pixel's steady level is what it keeps to for all but this share of the time. */
const REST = 0.1;
/** A pixel this bright wears an OLED panel. */
const LIT = 0.25;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The brightest channel of each pixel, from 0 to 1. */
function brightness(rgba: Buffer): number[] {
  return Array.from(
    { length: rgba.length / 4 },
    (_, pixel) => Math.max(...rgba.subarray(4 * pixel, 4 * pixel + 3)) / 255,
  );
}

/** The clock skips to each time. A shader with feedback plays only the `runUp` seconds before it. */
async function picturesAt(
  gl: Gl,
  compiled: CompiledScene,
  { seed, times, runUp }: { seed: number; times: readonly number[]; runUp: number },
): Promise<number[][]> {
  const palette = await openPaletteLibrary().load(compiled.scene.about.palette ?? 'electric');
  const playback = new OfflinePlayback(gl, compiled, { ...SIZE, palette, fps: FPS, seed, start: Infinity });
  try {
    const pictures: number[][] = [];
    for (const time of times) {
      for (let left = compiled.hasFeedback ? runUp * FPS : 0; left > 0; left--)
        await playback.draw(time - left / FPS);
      pictures.push(brightness(await playback.frame(time)));
    }
    return pictures;
  } finally {
    playback.release();
  }
}

function layoutOf(picture: readonly number[]): number[] {
  const columns = SIZE.width / BLOCK;
  const layout = new Array<number>(picture.length / BLOCK ** 2).fill(0);
  picture.forEach((level, pixel) => {
    const [x, y] = [pixel % SIZE.width, Math.floor(pixel / SIZE.width)];
    layout[Math.floor(x / BLOCK) + columns * Math.floor(y / BLOCK)]! += level / BLOCK ** 2;
  });
  return layout;
}

/** Lin's concordance correlation: 1 for equal layouts, and about 0 for unrelated ones. A change of light lowers it too. */
function likeness(a: readonly number[], b: readonly number[]): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  const spread = mean(a.map((level, block) => (level - meanA) ** 2 + (b[block]! - meanB) ** 2));
  const difference = mean(a.map((level, block) => (level - b[block]!) ** 2));
  return 1 - difference / (spread + (meanA - meanB) ** 2 + 2 * LEAST_CONTRAST ** 2);
}

function meanLikeness(layouts: readonly number[][]): number {
  return mean(layouts.flatMap((a, index) => layouts.slice(index + 1).map((b) => likeness(a, b))));
}

export interface Sameness {
  /** The mean likeness of two seeds at one moment. */
  readonly acrossSeeds: number;
  /** The mean likeness of two moments with one seed. */
  readonly acrossTime: number;
}

export async function samenessOf(gl: Gl, compiled: CompiledScene): Promise<Sameness> {
  const runs: number[][][] = [];
  for (const seed of SEEDS)
    runs.push((await picturesAt(gl, compiled, { seed, times: MOMENTS, runUp: 3 })).map(layoutOf));
  return {
    acrossSeeds: mean(MOMENTS.map((_, moment) => meanLikeness(runs.map((run) => run[moment]!)))),
    acrossTime: mean(runs.map(meanLikeness)),
  };
}

export interface BurnIn {
  /** The highest steady level of any pixel, from 0 to 1. */
  readonly brightest: number;
  /** The share of the screen that is steadily lit. */
  readonly area: number;
}

export async function burnInOf(gl: Gl, compiled: CompiledScene): Promise<BurnIn> {
  const { seconds, samples } = BURN_IN;
  // The gaps are uneven, or a cycle could be caught at the same phase each time.
  const times = Array.from(
    { length: samples },
    (_, sample) => (seconds / samples) * (sample + 0.2 + 0.8 * ((sample * GOLDEN) % 1)),
  );
  const pictures = await picturesAt(gl, compiled, { seed: 1, times, runUp: 0.5 });
  const steady = pictures[0]!.map(
    (_, pixel) => pictures.map((picture) => picture[pixel]!).sort((a, b) => a - b)[REST * samples]!,
  );
  return { brightest: Math.max(...steady), area: mean(steady.map((level) => Number(level > LIT))) };
}
