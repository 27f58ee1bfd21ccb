import { clamp } from '../base/math.ts';
import type { Target } from '../native/commands.ts';

/** What one picture may cost. */
export interface Limits {
  readonly fps: number;
  /** A share of the screen's width and height, or `auto` to follow the budget. */
  readonly scale: number | 'auto';
  /** The share of each second that the GPU may spend on it. */
  readonly budget: number;
  /** The least that `auto` may pick. */
  readonly floor: number;
  /**
   * Unless it is `fixed`, the detail or the rate is chosen by what a frame costs. `reducible` means that one of those
   * is given up before the resolution is.
   */
  readonly quality?: 'fixed' | 'reducible' | 'lowest';
}

/** What a frame costs at the best step. */
export interface Measurement {
  readonly seconds: number;
  readonly at: number;
  /** If so, it was measured at the GPU's top clock. If not, it may be several times too high. */
  readonly isOverBudget: boolean;
}

interface Step {
  readonly scale: number;
  readonly fps: number;
}

const LIMIT_KEYS = ['fps', 'scale', 'budget', 'floor', 'quality'] as const;
const SCALES = [1, 0.85, 0.7, 0.6, 0.5, 0.4, 1 / 3];
/** Each divides 60 Hz evenly. */
const RATES = [60, 30, 20, 15, 12, 10];
/** The first frames at a size include allocating and compiling. */
export const IGNORED_SAMPLES = 2;
const SAMPLES = 5;
/** Slow frames need fewer samples: this many seconds of them are enough. */
const ENOUGH_SECONDS = 0.6;
/** Timing a frame stalls the GPU, so once settled it times one this often, in seconds. */
const SAMPLE_INTERVAL = 1;
/** Shares of the budget that a lower and a higher step must be expected to fit. The gap prevents oscillation. */
const [FIT_BELOW, FIT_ABOVE] = [0.9, 0.6];
/**
 * A driver keeps a GPU's clock low until it is nearly always busy, so a lone frame can look several times too slow.
 * Before a step down, frames are drawn with no pause for this many seconds, and the quickest of them counts.
 */
export const BURST_SECONDS = 0.3;
/** Seconds of work in one send. With less, the gaps between sends are enough to keep the GPU's clock down. */
const BATCH_SECONDS = 0.008;
const LARGEST_BATCH = 16;
/** Seconds before it may undo a step down. Each undoing doubles it. */
const FIRST_HOLD = 20;

/** Half the screen's size still looks good, and so does 720 lines. */
export const floorFor = (shorterSide: number): number => Math.min(0.5, 720 / shorterSide);

/** How many frames of this length to send together, so that the GPU's clock rises. */
export const batchOf = (seconds: number): number =>
  clamp(Math.ceil(BATCH_SECONDS / seconds), 1, LARGEST_BATCH);

/** From best to cheapest: the resolution goes first, then the rate. */
function ladderOf({ fps, scale, floor }: Limits): Step[] {
  if (scale !== 'auto') return [{ scale, fps }];
  const scales = SCALES.filter((each) => each >= floor);
  const lowest = scales.at(-1) ?? 1;
  return [
    ...scales.map((each) => ({ scale: each, fps })),
    ...RATES.filter((rate) => rate < fps).map((rate) => ({ scale: lowest, fps: rate })),
  ];
}

/** Picks the resolution and the rate at which one shader stays within its budget. Times are in seconds. */
export class Governor {
  step: Step;
  /** The latest under the present limits. */
  measurement: Measurement | undefined;
  private ladder: readonly Step[];
  private samples: number[] = [];
  private toIgnore = IGNORED_SAMPLES;
  private nextSample = -Infinity;
  private isSettled = false;
  private hold = FIRST_HOLD;
  private mayRiseAt = -Infinity;
  private burst: { readonly loneCost: number; least: number; spent: number } | undefined;
  /** How many times quicker the last burst's frames were than lone ones. */
  private speedUp = 1;

  constructor(
    private limits: Limits,
    /** False for a shader whose state would not fill a larger picture. */
    private readonly mayEnlarge: boolean,
  ) {
    this.ladder = ladderOf(limits);
    this.step = this.ladder[0] ?? { scale: 1, fps: limits.fps };
  }

  /** New limits keep the nearest step, and measure again from there. */
  setLimits(limits: Limits): void {
    if (LIMIT_KEYS.every((key) => limits[key] === this.limits[key])) return;
    this.limits = limits;
    this.measurement = undefined;
    this.ladder = ladderOf(limits);
    this.mayRiseAt = -Infinity;
    this.moveTo(this.ladder.find((step) => step.scale <= this.step.scale) ?? this.ladder[0]);
  }

  /** The part of the screen to draw, which the compositor stretches over the whole. */
  areaOf({ id, width, height }: Target): Target {
    const { scale } = this.step;
    return {
      id,
      width: Math.max(1, Math.round(width * scale)),
      height: Math.max(1, Math.round(height * scale)),
    };
  }

  /** While true, each frame is to follow the last at once. */
  get isBursting(): boolean {
    return this.burst !== undefined;
  }

  /** How many times each frame is to be drawn. It is more than 1 only in a burst of quick frames. */
  get draws(): number {
    return this.burst && this.limits.quality === 'reducible' ? batchOf(this.burst.least) : 1;
  }

  /** While true, it wants every frame timed, and may change its step after any of them. */
  get isMeasuring(): boolean {
    return this.needsCost && !this.isSettled;
  }

  wantsSample(now: number): boolean {
    return this.needsCost && now >= this.nextSample;
  }

  /** Takes the time that a frame at the present step took, with all of its `draws`. */
  record(seconds: number, now: number): void {
    if (this.toIgnore > 0) {
      this.toIgnore--;
      return;
    }
    if (this.burst) return this.recordInBurst(this.burst, seconds, now);
    this.samples.push(seconds);
    // The least, since other work on the machine only ever adds.
    const cost = Math.min(...this.samples);
    const count = this.samples.length;
    if (count >= SAMPLES || (count > 1 && cost * count >= ENOUGH_SECONDS)) this.judge(cost, now);
    this.nextSample = this.isSettled ? now + SAMPLE_INTERVAL : now;
  }

  private get needsCost(): boolean {
    return this.ladder.length > 1 || (this.limits.quality ?? 'fixed') !== 'fixed';
  }

  private judge(loneCost: number, now: number): void {
    // Frames that take this long keep the GPU busy by themselves.
    if (loneCost >= BURST_SECONDS / 2) return this.decide(loneCost, now);
    const cost = loneCost / this.speedUp;
    const hasNothingLeft = this.step === this.ladder.at(-1) && this.limits.quality !== 'reducible';
    if (cost * this.step.fps <= this.limits.budget || hasNothingLeft) return this.decide(cost, now);
    this.burst = { loneCost, least: loneCost, spent: 0 };
    this.isSettled = false;
  }

  private recordInBurst(burst: NonNullable<Governor['burst']>, seconds: number, now: number): void {
    burst.least = Math.min(burst.least, seconds / this.draws);
    burst.spent += seconds;
    if (burst.spent < BURST_SECONDS) return;
    this.burst = undefined;
    this.speedUp = burst.loneCost / burst.least;
    this.decide(burst.least, now);
  }

  private decide(cost: number, now: number): void {
    const { step, ladder } = this;
    const load = ({ scale, fps }: Step): number =>
      (cost * (scale / step.scale) ** 2 * fps) / this.limits.budget;
    const place = ladder.indexOf(step);
    this.samples = [];
    this.isSettled = true;
    const [best = step] = ladder;
    this.measurement = {
      seconds: cost * (best.scale / step.scale) ** 2,
      at: now,
      isOverBudget: load(best) > 1,
    };
    // Less detail is on its way. Meanwhile the resolution drops only if frames would be late.
    if (this.limits.quality === 'reducible' && load(step) > 1 && cost * step.fps <= 1) return;
    if (load(step) > 1 && place < ladder.length - 1) {
      this.mayRiseAt = now + this.hold;
      this.moveTo(ladder.slice(place + 1).find((lower) => load(lower) <= FIT_BELOW) ?? ladder.at(-1));
    } else if (now >= this.mayRiseAt) {
      const allowed = ladder.slice(0, place).filter(({ scale }) => this.mayEnlarge || scale === step.scale);
      const higher = allowed.find((each) => load(each) <= FIT_ABOVE);
      if (higher) this.hold *= 2;
      this.moveTo(higher);
    }
  }

  private moveTo(step: Step | undefined): void {
    if (!step) return;
    this.step = step;
    this.burst = undefined;
    this.samples = [];
    this.toIgnore = IGNORED_SAMPLES;
    this.isSettled = false;
    this.nextSample = -Infinity;
  }
}
