/** Node's timers can fire this many seconds before their time. */
const EARLY = 0.002;

/**
 * Allows one frame in each beat of a clock that all outputs share. Beats that pass without one are
 * not made up for, so a stall is never followed by a burst.
 */
export class Pacer {
  private lastFrame = -Infinity;

  /** Seconds until the next frame may be drawn. */
  wait(now: number, fps: number): number {
    const nextBeat = Math.floor((this.lastFrame + EARLY) * fps) + 1;
    return Math.floor((now + EARLY) * fps) >= nextBeat ? 0 : nextBeat / fps - now;
  }

  frameDrawn(now: number): void {
    this.lastFrame = now;
  }
}
