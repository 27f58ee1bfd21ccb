/** Seconds that each reading averages over, so that the numbers change slowly enough to read. */
const PERIOD = 0.5;

/** The frame rate, and the milliseconds that a frame takes to draw. */
export class FrameMeter {
  fps: number | undefined;
  cost: number | undefined;
  private period: { readonly began: number; frames: number; cost: number } | undefined;

  /** `at` is in seconds, and is missing for a frame drawn while paused. */
  record(at: number | undefined, cost: number): void {
    const { period } = this;
    if (at === undefined) return void (this.cost = cost);
    if (period) {
      period.frames++;
      period.cost += cost;
      if (at - period.began < PERIOD) return;
      this.fps = period.frames / (at - period.began);
      this.cost = period.cost / period.frames;
    }
    this.period = { began: at, frames: 0, cost: 0 };
  }

  pause(): void {
    this.fps = this.period = undefined;
  }

  reset(): void {
    this.pause();
    this.cost = undefined;
  }
}
