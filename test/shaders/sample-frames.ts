import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback, floatsOf } from '../../src/playback/offline-playback.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { Gl } from '../../src/render/gl.ts';
import type { ParameterValues } from '../../src/shader/parameters.ts';
import { dissolveOn } from './dissolve.ts';

/** RGBA floats, which may be outside 0 to 1. */
export type Picture = Float32Array;

export interface Setup {
  readonly width: number;
  readonly height: number;
  /** Seconds on the clock at the first frame. */
  readonly start: number;
  readonly palette: string;
  readonly seed: number;
  readonly speed: number;
  readonly zoom: number;
  readonly values?: ParameterValues;
}

export interface SampledFrames {
  /** One after another, at `FPS`. */
  readonly frames: readonly Picture[];
  /** Far apart, after those. */
  readonly laterFrames: readonly Picture[];
  /** The float buffers after the last of `frames`. */
  readonly buffers: ReadonlyMap<string, Float32Array>;
}

/** The lowest rate that shaders are written for, which covers the most time in the fewest frames. */
export const FPS = 10;

/** `laterTimes` are in seconds after the start. Shaders get no desktop picture and no sound. */
export async function sampleFrames(
  gl: Gl,
  compiled: CompiledScene,
  setup: Setup,
  frameCount: number,
  laterTimes: readonly number[] = [],
): Promise<SampledFrames> {
  const palette = await openPaletteLibrary().load(setup.palette);
  // With `start: Infinity` only the frames asked for are drawn, so a shader with feedback skips to each later time.
  const playback = new OfflinePlayback(gl, compiled, {
    ...setup,
    palette,
    tuning: { speed: setup.speed, zoom: setup.zoom, values: setup.values ?? new Map() },
    transitions: await dissolveOn(gl),
    fps: FPS,
    start: Infinity,
    format: 'rgba32f',
  });

  async function picturesAt(times: readonly number[]): Promise<Picture[]> {
    const pictures: Picture[] = [];
    for (const time of times) pictures.push(floatsOf(await playback.frame(setup.start + time)));
    return pictures;
  }

  try {
    const frames = await picturesAt(Array.from({ length: frameCount }, (_, frame) => frame / FPS));
    const buffers = await playback.floatBuffers();
    return { frames, buffers, laterFrames: await picturesAt(laterTimes) };
  } finally {
    playback.release();
  }
}
