/** Node's timers can fire this many seconds before their time. */
const EARLY = 0.002;

const beatAt = (time: number, fps: number): number => Math.floor((time + EARLY) * fps);

/**
 * Allows one frame in each beat of a clock that all outputs share. Beats that pass without one are
 * not made up for.
 */
export class Pacer {
  /** Later than now, for a frame that was written ahead. */
  lastFrame = -Infinity;
  /** Every beat since this time has had a frame. */
  private regularSince = Infinity;

  /** Seconds for which no beat has been missed. */
  get regularFor(): number {
    return this.lastFrame - this.regularSince;
  }

  /** Seconds until the next frame may be drawn. */
  wait(now: number, fps: number): number {
    const nextBeat = beatAt(this.lastFrame, fps) + 1;
    return beatAt(now, fps) >= nextBeat ? 0 : nextBeat / fps - now;
  }

  frameDrawn(now: number, fps: number): void {
    const isNextBeat = beatAt(now, fps) === beatAt(this.lastFrame, fps) + 1;
    this.regularSince = isNextBeat ? Math.min(this.regularSince, now) : now;
    this.lastFrame = now;
  }

  /** Has `regularFor` count from the next frame. */
  restartCount(): void {
    this.regularSince = Infinity;
  }
}
