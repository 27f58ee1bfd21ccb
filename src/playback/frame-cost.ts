import type { Size } from '../base/size.ts';
import type { Gl } from '../render/gl.ts';
import { OfflinePlayback } from './offline-playback.ts';
import type { Content } from './playback.ts';

export const FPS = 30;
/** A shader's cost can change as it runs, so it is sampled from each of these times. */
const STARTS = [3, 47, 211];
/** The same, as shares of a span: the middle of each third. */
const STARTS_IN_SPAN = [1 / 6, 1 / 2, 5 / 6];

export interface CostSampling {
  /** Frames that are counted from each start. */
  readonly frames: number;
  /** Frames before those, in which the driver finishes compiling and one-off passes run. */
  readonly warmup: number;
  /** Seconds of the shader's clock to keep the starts within. */
  readonly span?: number | undefined;
}

export interface FrameCost {
  /** Until the GPU has finished. */
  readonly milliseconds: number;
  /** On all of the process's threads. Under a software renderer, this is the work done. */
  readonly cpuMilliseconds: number;
}

export function startsWithin(span: number | undefined): readonly number[] {
  return span === undefined ? STARTS : STARTS_IN_SPAN.map((share) => share * span);
}

/** The mean cost of a frame, all passes counted, over `frames` from each of three points in the clock. */
export async function frameCost(
  gl: Gl,
  { scene, palette, tuning }: Omit<Content, 'shader'>,
  size: Size,
  { frames, warmup, span }: CostSampling,
): Promise<FrameCost> {
  const starts = startsWithin(span);
  let [milliseconds, cpuMicroseconds] = [0, 0];
  for (const [seed, start] of starts.entries()) {
    const playback = new OfflinePlayback(gl, scene, { ...size, palette, tuning, fps: FPS, seed, start });
    try {
      for (let frame = 0; frame < warmup; frame++) await playback.draw(start + frame / FPS, true);
      const before = process.cpuUsage();
      for (let frame = warmup; frame < warmup + frames; frame++) {
        milliseconds += await playback.draw(start + frame / FPS, true);
      }
      const { user, system } = process.cpuUsage(before);
      cpuMicroseconds += user + system;
    } finally {
      playback.release();
    }
  }
  const count = starts.length * frames;
  return { milliseconds: milliseconds / count, cpuMilliseconds: cpuMicroseconds / 1000 / count };
}
