import type { InputEvent } from '../native/activity-types.ts';

export const EV_KEY = 1;
export const EV_ABS = 3;
const ABS_HAT0X = 0x10;
/** Later axes are not sticks. Some drivers put a motion sensor there. */
const ABS_HAT3Y = 0x17;

/** Seconds from the opening of a device in which it reports how it was already. */
export const SETTLING = 0.25;
/** The share of its range that an axis must travel. For a stick, that is 40 % of the way from the centre to the rim. */
export const TRAVEL = 0.2;
/** Seconds after which an axis's last value is its new baseline, so that drift never adds up. */
export const BASELINE_AGE = 2;

interface AxisHistory {
  readonly baseline: number;
  readonly baselineAt: number;
  readonly last: number;
}

/** Tells a person's use of one gamepad from what it reports when it is left alone. */
export class UseDetector {
  /** The codes of axes that have three positions, and so cannot jitter. */
  readonly hats: readonly number[];
  /** The codes of sticks, triggers and pedals. */
  readonly analogAxes: readonly number[];
  private readonly histories = new Map<number, AxisHistory>();

  /** `ranges` has each axis's greatest value less its least, by its code. `openedAt` is on the events' clock. */
  constructor(
    private readonly ranges: ReadonlyMap<number, number>,
    private readonly openedAt: number,
  ) {
    const axes = [...ranges].filter(([code]) => code <= ABS_HAT3Y);
    this.hats = axes.filter(([code, range]) => code >= ABS_HAT0X && range <= 2).map(([code]) => code);
    this.analogAxes = axes
      .filter(([code, range]) => range > 0 && !this.hats.includes(code))
      .map(([code]) => code);
  }

  /** Whether this event shows use. Give it each one in turn; some may have been lost. */
  handle(event: InputEvent): boolean {
    const { type, code, value, time } = event;
    if (time < this.openedAt + SETTLING) {
      if (type === EV_ABS) this.histories.set(code, { baseline: value, baselineAt: time, last: value });
      return false;
    }
    // 0 is a release, and 2 the repeat of a button that something may be resting on.
    if (type === EV_KEY) return value === 1;
    if (type !== EV_ABS) return false;
    return this.hats.includes(code) ? value !== 0 : this.analogAxes.includes(code) && this.travels(event);
  }

  /** An axis may rest anywhere, and the kernel does not know where until it has reported once. */
  private travels({ code, value, time }: InputEvent): boolean {
    let history = this.histories.get(code) ?? { baseline: value, baselineAt: time, last: value };
    if (time - history.baselineAt > BASELINE_AGE)
      history = { ...history, baseline: history.last, baselineAt: time };
    const hasTravelled = Math.abs(value - history.baseline) > TRAVEL * (this.ranges.get(code) ?? 0);
    // Or else jitter would count, once a throttle had been moved and left there.
    if (hasTravelled) history = { ...history, baseline: value, baselineAt: time };
    this.histories.set(code, { ...history, last: value });
    return hasTravelled;
  }
}
