/** Seconds on a clock that never jumps. */
export const monotonic = (): number => performance.now() / 1000;

/** `monotonic`, less the time that it has spent paused. */
export class PausableClock {
  private pausedAt: number | undefined;
  private lost = 0;

  get isPaused(): boolean {
    return this.pausedAt !== undefined;
  }

  now(): number {
    return (this.pausedAt ?? monotonic()) - this.lost;
  }

  setPaused(isPaused: boolean): void {
    const now = monotonic();
    this.lost += now - (this.pausedAt ?? now);
    this.pausedAt = isPaused ? now : undefined;
  }
}
