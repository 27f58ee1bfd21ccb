import { Timeline } from '../../playback/shots/timeline.ts';
import type { Shot } from '../../shader/shots/plan.ts';
import { INSTANT, type Period } from './model.ts';

/** Seconds. Later than this in a period, going back leads to its own start. */
const JUST_BEGUN = 2;

export function periodAt(time: number, shots: readonly Shot[], seed: number): Period {
  const timeline = new Timeline(shots, seed);
  const showing = timeline.showingAt(time);
  if (showing)
    return { name: showing.shot.name, start: showing.start, end: timeline.showing(showing.index + 1).start };
  const start = 60 * Math.floor(time / 60);
  return { name: undefined, start, end: start + 60 };
}

/** The start of the next period, or with -1, of this or the last one, as in a music player. */
export function skipFrom(time: number, by: number, shots: readonly Shot[], seed: number): number {
  const { start, end } = periodAt(time, shots, seed);
  if (by > 0) return end;
  return time - start > JUST_BEGUN ? start : periodAt(Math.max(0, start - INSTANT), shots, seed).start;
}
