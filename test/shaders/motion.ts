// Measures of what stills hide: how busy a picture is, jumps, and a speed that depends on the frame rate.
import { median } from '../../src/base/math.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback, seedFraction } from '../../src/playback/offline-playback.ts';
import { Timeline } from '../../src/playback/shots/timeline.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { Gl } from '../../src/render/gl.ts';
import { dissolveOn } from './dissolve.ts';

const SIZE = { width: 128, height: 72 };
/** The frames on each side that tell what is usual. */
const NEIGHBOURS = 5;
/** A jump is this many times the usual change, and at least this much more. */
const JUMP = { ratio: 3, excess: 0.004 };
/** Seconds between the pictures whose differences give the speed. */
const LAG = 0.1;
/** The most that one rate's speed may be of another's. */
const SPEED_RATIO = 1.25;

/** Where in each shot its motion is sampled, and the frames that feedback first gets to settle. */
const [SHOT_PLACES, SETTLING_FRAMES] = [[0.3, 0.5, 0.7], 10];

export const RATES = [20, 30, 144];

/** The mean difference of red, green and blue, as a screen would show them. `white` is the value of full brightness. */
export function meanChange(a: ArrayLike<number>, b: ArrayLike<number>, white = 1): number {
  const shown = (value: number): number => Math.min(Math.max(value, 0), white) || 0;
  let sum = 0;
  for (let index = 0; index < a.length; index++)
    if (index % 4 !== 3) sum += Math.abs(shown(a[index]!) - shown(b[index]!));
  return sum / (0.75 * a.length * white);
}

/** Where one change stands out from those before it and from those after it. */
export function jumpsIn(changes: readonly number[]): number[] {
  return changes.flatMap((change, index) => {
    if (index < NEIGHBOURS || index + NEIGHBOURS >= changes.length) return [];
    const usual = Math.max(
      median(changes.slice(index - NEIGHBOURS, index)),
      median(changes.slice(index + 1, index + 1 + NEIGHBOURS)),
    );
    return change > JUMP.ratio * usual && change > usual + JUMP.excess ? [index] : [];
  });
}

/** From each picture to the next, `interval` seconds apart, of a run at `fps`. */
export async function changesOf(
  gl: Gl,
  compiled: CompiledScene,
  { fps, seconds, interval = 1 / fps }: { fps: number; seconds: number; interval?: number },
): Promise<number[]> {
  const palette = await openPaletteLibrary().load(compiled.scene.about.palette ?? 'electric');
  const transitions = await dissolveOn(gl);
  const playback = new OfflinePlayback(gl, compiled, { ...SIZE, palette, transitions, fps, seed: 1 });
  try {
    const changes: number[] = [];
    let before = await playback.frame(0);
    for (let index = 1; index * interval <= seconds; index++) {
      const after = await playback.frame(index * interval);
      changes.push(meanChange(before, after, 255));
      before = after;
    }
    return changes;
  } finally {
    playback.release();
  }
}

export async function jumpComplaints(gl: Gl, compiled: CompiledScene, fps: number, seconds: number) {
  const jumps = jumpsIn(await changesOf(gl, compiled, { fps, seconds }));
  return jumps.map((index) => `jumps at ${((index + 1) / fps).toFixed(2)} s and ${fps} fps`);
}

export async function speedComplaints(gl: Gl, compiled: CompiledScene, seconds: number): Promise<string[]> {
  const speeds: number[] = [];
  for (const fps of RATES) {
    const changes = await changesOf(gl, compiled, { fps, seconds, interval: LAG });
    speeds.push(changes.reduce((sum, change) => sum + change));
  }
  if (Math.max(...speeds) <= SPEED_RATIO * Math.min(...speeds)) return [];
  const ratios = speeds.map((speed) => (speed / speeds[0]!).toFixed(1));
  return [`moves at speeds of ${ratios.join(', ')} at ${RATES.join(', ')} fps`];
}

/** The change in `LAG` seconds of the busiest shot, as a share of white. The scene must have shots. */
export async function busiestChange(gl: Gl, compiled: CompiledScene): Promise<number> {
  const { about, shotPlan } = compiled.scene;
  const palette = await openPaletteLibrary().load(about.palette ?? 'electric');
  const seed = 1;
  // With `start: Infinity`, only the frames asked for are drawn.
  const playback = new OfflinePlayback(gl, compiled, {
    ...SIZE,
    palette,
    fps: 1 / LAG,
    seed,
    start: Infinity,
  });
  const timeline = new Timeline(shotPlan!.shots, seedFraction(seed));
  try {
    let most = 0;
    for (const index of shotPlan!.shots.keys()) {
      const { start, shot } = timeline.showing(index);
      let sum = 0;
      for (const place of SHOT_PLACES) {
        const time = start + place * shot.seconds;
        for (let left = compiled.hasFeedback ? SETTLING_FRAMES : 0; left > 0; left--)
          await playback.draw(time - left * LAG);
        sum += meanChange(await playback.frame(time), await playback.frame(time + LAG), 255);
      }
      most = Math.max(most, sum / SHOT_PLACES.length);
    }
    return most;
  } finally {
    playback.release();
  }
}
