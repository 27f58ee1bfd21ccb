import { EasedValue } from '../base/eased-value.ts';
import { eased } from '../base/math.ts';
import type { Settings } from '../config/settings.ts';

/** Seconds that the fade to black, or back from it, takes. */
const BLANKING = 2;

/** How much of saver is on the screen at any time, in seconds: the fades in, to black and out. */
export class Fade {
  private began: number | undefined;
  private steeredAt = -Infinity;
  private exit: { readonly at: number; readonly from: number; readonly duration: number } | undefined;
  private readonly light = new EasedValue(1);

  constructor(private readonly behavior: () => Settings['behavior']) {}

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

  /**
   * Starts the fade to black if `blankAfter` has passed, and the fade back if that is no longer so. Call it again after the
   * seconds that it gives, if it gives any.
   */
  updateBlanking(blankAfter: number, now: number): number | undefined {
    const left = blankAfter > 0 ? blankAfter - Math.min(this.age(now), now - this.steeredAt) : Infinity;
    this.light.moveTo(left > 0 ? 1 : 0, now, BLANKING);
    return left > 0 && left < Infinity ? left : undefined;
  }

  /** Someone is watching, so `blankAfter` counts from now. */
  postponeBlanking(now: number): void {
    this.steeredAt = now;
  }

  brightness(now: number): number {
    return this.light.at(now);
  }

  /** Whether it is on its way to black, or back. */
  isBlanking(now: number): boolean {
    return this.light.isMoving(now);
  }

  isBlanked(now: number): boolean {
    return this.light.goal === 0 && !this.isBlanking(now);
  }

  isFading(now: number): boolean {
    const opacity = this.opacity(now);
    return this.exit ? opacity > 0 : this.hasBegun && opacity < 1;
  }

  private age(now: number): number {
    return Math.max(0, now - (this.began ?? now));
  }
}
