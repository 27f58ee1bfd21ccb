import { eased } from '../base/math.ts';
import type { Settings } from '../config/settings.ts';

/** Seconds that the fade to black takes. */
const BLANKING = 2;

/** How much of saver is on the screen at any time, in seconds: the fades in, to black and out. */
export class Fade {
  private began: number | undefined;
  private exit: { readonly at: number; readonly from: number; readonly duration: number } | undefined;

  constructor(
    private readonly behavior: () => Settings['behavior'],
    private readonly blanks = true,
  ) {}

  get hasBegun(): boolean {
    return this.began !== undefined;
  }

  get isLeaving(): boolean {
    return this.exit !== undefined;
  }

  begin(now: number): void {
    this.began ??= now;
  }

  /** Fades out from wherever the fade in had got to, and gives the seconds that will take. */
  leave(now: number): number {
    const from = this.hasBegun ? this.opacity(now) : 0;
    this.exit ??= { at: now, from, duration: (from * this.behavior().fade_out_ms) / 1000 };
    return this.exit.duration;
  }

  opacity(now: number): number {
    if (this.exit) return this.exit.from * (1 - eased(now - this.exit.at, this.exit.duration));
    return eased(this.age(now), this.behavior().fade_in_ms / 1000);
  }

  brightness(now: number): number {
    const { blank_after } = this.behavior();
    return this.blanks && blank_after > 0 ? 1 - eased(this.age(now) - blank_after, BLANKING) : 1;
  }

  /** Seconds until it begins to fade to black, if it is going to. */
  untilBlanking(now: number): number | undefined {
    const { blank_after } = this.behavior();
    return this.blanks && blank_after > this.age(now) ? blank_after - this.age(now) : undefined;
  }

  isFading(now: number): boolean {
    const opacity = this.opacity(now);
    return this.exit ? opacity > 0 : this.hasBegun && opacity < 1;
  }

  private age(now: number): number {
    return Math.max(0, now - (this.began ?? now));
  }
}
