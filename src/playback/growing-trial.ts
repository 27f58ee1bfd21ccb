// How a cost is found without holding up the picture on the screen. Times are in seconds.
import { batchOf, BURST_SECONDS, IGNORED_SAMPLES } from './governor.ts';

/** Shares of the picture's pixels. Each is twice the last, so no frame takes more than twice as long as one that fitted. */
const AREAS = [1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1];
/** Enough for the clock to rise, however quick the frames are. */
const MOST_SENDS = 40;
/** A GPU's top clock is at most about this many times its resting one. */
const MOST_SPEED_UP = 4;

/** Draws this many frames with this share of the pixels, and gives the time that they took together. */
export type TimeFrames = (area: number, frames: number) => Promise<number>;

/** The time of a whole frame at the GPU's top clock. If a smaller one takes more than is allowed, it estimates from that. */
export async function growingTrial(time: TimeFrames, allowed: number): Promise<number> {
  let estimate = 0;
  for (const area of AREAS) {
    const seconds = await quickestFrame(time, area, allowed);
    estimate = seconds / area;
    if (seconds > allowed) break;
  }
  return estimate;
}

async function quickestFrame(time: TimeFrames, area: number, allowed: number): Promise<number> {
  let least = Infinity;
  for (let [spent, sends] = [0, 1]; spent < BURST_SECONDS && sends <= MOST_SENDS; sends++) {
    const frames = batchOf(least);
    const seconds = await time(area, frames);
    least = Math.min(least, seconds / frames);
    if (area < 1 && least <= allowed) break;
    if (sends <= IGNORED_SAMPLES) continue;
    if (least > MOST_SPEED_UP * allowed) break;
    spent += seconds;
  }
  return least;
}
