const WINDOW = 0.02;
const RESTING_CLOCK = 0.25;
/** What the program takes between two frames. */
const GAP = 0.0003;

/**
 * A GPU whose clock follows its load, as Intel's does: every 20 ms it steps up if it was over 95 % busy, and down if
 * under 85 %, to a quarter of the top. Times are in seconds.
 */
export class ModelGpu {
  now = 0;
  private clock = RESTING_CLOCK;
  private windowEnd = WINDOW;
  private busy = 0;

  /** `work` is what it takes at the top clock. Gives what it took. */
  draw(work: number): number {
    const start = this.now;
    for (let left = work; left > 1e-9;) {
      const seconds = Math.min(left / this.clock, this.windowEnd - this.now);
      left -= seconds * this.clock;
      this.busy += seconds;
      this.restUntil(this.now + seconds);
    }
    const took = this.now - start;
    this.restUntil(this.now + GAP);
    return took;
  }

  restUntil(time: number): void {
    this.now = Math.max(this.now, time);
    for (; this.windowEnd <= this.now + 1e-12; this.windowEnd += WINDOW) {
      const load = this.busy / WINDOW;
      const step = load > 0.95 ? 0.125 : load < 0.85 ? -0.125 : 0;
      this.clock = Math.max(RESTING_CLOCK, Math.min(1, this.clock + step));
      this.busy = 0;
    }
  }
}
