const ORIGIN = Number(process.hrtime.bigint()) / 1e9 - performance.now() / 1000;

/** Seconds on the kernel's CLOCK_MONOTONIC, which never jumps. The addon's times are on it too. */
export const monotonic = (): number => ORIGIN + performance.now() / 1000;

/** Node's timers can fire a little early. */
const TIMER_ERROR_MS = 5;

/** The delay for a timer that is to fire just after the wall clock's next multiple of this. */
export const msUntilMultipleOf = (periodMs: number): number =>
  periodMs - (Date.now() % periodMs) + TIMER_ERROR_MS;

/** `monotonic`, less the time that it has spent paused. */
export class PausableClock {
  private pausedAt: number | undefined;
  private lost = 0;

  get isPaused(): boolean {
    return this.pausedAt !== undefined;
  }

  now(): number {
    return this.at(monotonic());
  }

  /** What it will show at this time on the monotonic clock, unless it is paused or resumed before then. */
  at(time: number): number {
    return (this.pausedAt ?? time) - this.lost;
  }

  setPaused(isPaused: boolean): void {
    const now = monotonic();
    this.lost += now - (this.pausedAt ?? now);
    this.pausedAt = isPaused ? now : undefined;
  }
}
