import type { Log } from '../base/log.ts';
import { messageOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { LEVELS, type Level } from '../shader/levels.ts';
import type { CostMemory } from './cost-memory.ts';
import type { Limits, Measurement } from './governor.ts';

/** The share of the GPU's time within which the detail and the rate may rise. */
export const SPARE_SHARE = 0.25;
/** A trial's cost is stored this much larger, so that a level which would only just fit is not chosen and then dropped. */
const TRIAL_MARGIN = 1.25;
/** Stored for a level that could not be drawn. */
const FAILED_SECONDS = 1;
/** Seconds from the picture's latest measurement to a trial, which keeps it clear of the fade in. */
const TRIAL_DELAY = 2;
/** Seconds until a cost from an earlier run is tried again. Each new cost makes the wait this many times longer. */
const [FIRST_RETRY, RETRY_GROWTH] = [300, 4];
/** Seconds on mains before anything rises again, so that a loose plug does not keep changing the picture. */
const MAINS_DELAY = 30;

export type PowerSource = 'mains' | 'battery' | 'unknown';

/** One picture, and what it may be given. */
export interface Demand {
  readonly shader: string;
  /** In pixels, as it is drawn while it is within its budget. */
  readonly size: Size;
  /** Those to choose from, from the cheapest. */
  readonly levels: readonly Level[];
  readonly fps: number;
  /** The rate that it may rise to. */
  readonly mostFps: number;
  /** `gpu_budget`, which is for all pictures together. */
  readonly budget: number;
  readonly pictureCount: number;
}

/** Draws a level off screen, and gives the seconds that a frame takes. Nothing while that level is loading. */
export type Trial = (level: Level, allowedSeconds: number) => Promise<number> | undefined;

export interface AutoDetailOptions {
  readonly gpu: string;
  readonly memory: Pick<CostMemory, 'get' | 'set'>;
  /** Whether it may choose `high` or a higher rate. */
  readonly mayRise: boolean;
  readonly log: Pick<Log, 'debug'>;
}

/**
 * Picks each picture's level of detail and its rate, from what each level is known to cost. A cost changes only when the
 * picture goes over its budget, or after a trial, and trials grow ever rarer. So it cannot hunt. Times are in seconds.
 */
export class AutoDetail {
  private readonly retries = new Map<string, { readonly at: number; readonly wait: number }>();
  private lastOnBattery = -Infinity;
  private mayRise = false;
  private isTrying = false;

  constructor(private readonly options: AutoDetailOptions) {}

  setPowerSource(source: PowerSource, now: number): void {
    if (source === 'battery') this.lastOnBattery = now;
    this.mayRise = this.options.mayRise && source === 'mains' && now >= this.lastOnBattery + MAINS_DELAY;
  }

  /** `normal` is taken to fit until it is seen not to, and `high` the other way round. */
  levelFor(demand: Demand): Level {
    const levels = this.allowedLevels(demand);
    const fits = (level: Level): boolean =>
      (this.costOf(demand, level) ?? (level === 'high' ? Infinity : 0)) <= allowedSeconds(demand, level);
    return levels.findLast((level, index) => index === 0 || fits(level)) ?? 'normal';
  }

  /** For the level that is on the screen, which may not yet be the chosen one. */
  limitsFor(demand: Demand, level: Level): Pick<Limits, 'fps' | 'budget' | 'quality'> {
    const { fps, mostFps, levels } = demand;
    const budget = budgetOf(demand, level);
    if (levels.length === 1 && mostFps === fps) return { fps, budget, quality: 'fixed' };
    if (this.isFast(demand, level)) return { fps: mostFps, budget: spareOf(demand), quality: 'reducible' };
    return { fps, budget, quality: level === levels[0] ? 'lowest' : 'reducible' };
  }

  /** Takes the latest measurement of a picture that is at `level`. It may start a trial of something better. */
  review(
    demand: Demand,
    level: Level,
    { seconds, at, isOverBudget }: Measurement,
    now: number,
    trial: Trial,
  ): void {
    if (isOverBudget) {
      if (
        this.limitsFor(demand, level).quality === 'reducible' &&
        seconds > (this.costOf(demand, level) ?? 0)
      )
        this.store(demand, level, seconds, now);
      return;
    }
    if (this.isTrying || now < at + TRIAL_DELAY || level !== this.levelFor(demand)) return;
    const above = this.allowedLevels(demand).find((each) => LEVELS.indexOf(each) > LEVELS.indexOf(level));
    // A better level costs no less than this one.
    if (above && seconds <= allowedSeconds(demand, above) && this.isDue(demand, above, now)) {
      this.start(demand, above, trial(above, allowedSeconds(demand, above)), Infinity, now);
    } else if (
      this.mayBeFast(demand, level) &&
      !this.isFast(demand, level) &&
      this.isDue(demand, level, now)
    ) {
      // The picture's own frames are timed on a GPU that rests between them, so they are the most that it can cost.
      this.start(demand, level, trial(level, spareOf(demand) / demand.mostFps), seconds, now);
    }
  }

  /** For a level whose frames fail, as they do when video memory runs out. True if there is a cheaper one to take. */
  reject(demand: Demand, level: Level, now: number): boolean {
    if (level !== 'high' || demand.levels.length === 1) return false;
    this.store(demand, level, FAILED_SECONDS, now);
    return true;
  }

  private allowedLevels({ levels }: Demand): readonly Level[] {
    return this.mayRise || levels.length === 1 ? levels : levels.filter((level) => level !== 'high');
  }

  /** Detail comes before the rate, so a shader that has had to drop to `low` stays at its usual rate. */
  private mayBeFast({ fps, mostFps, levels }: Demand, level: Level): boolean {
    return this.mayRise && mostFps > fps && (level !== 'low' || levels.length === 1);
  }

  private isFast(demand: Demand, level: Level): boolean {
    const cost = this.costOf(demand, level) ?? Infinity;
    return this.mayBeFast(demand, level) && cost * demand.mostFps <= spareOf(demand);
  }

  private isDue(demand: Demand, level: Level, now: number): boolean {
    if (this.costOf(demand, level) === undefined) return true;
    const key = this.keyOf(demand, level);
    const retry = this.retries.get(key) ?? { at: now + FIRST_RETRY, wait: FIRST_RETRY };
    this.retries.set(key, retry);
    return now >= retry.at;
  }

  private start(
    demand: Demand,
    level: Level,
    result: Promise<number> | undefined,
    most: number,
    now: number,
  ): void {
    if (!result) return;
    this.isTrying = true;
    this.options.log.debug(`trying ${demand.shader} at ${level} detail, off screen`);
    void result
      .catch((error: unknown) => {
        this.options.log.debug(`cannot try ${demand.shader} at ${level} detail: ${messageOf(error)}`);
        return FAILED_SECONDS;
      })
      .then((seconds) => {
        this.isTrying = false;
        this.store(demand, level, Math.min(TRIAL_MARGIN * seconds, most), now);
      });
  }

  private store(demand: Demand, level: Level, seconds: number, now: number): void {
    const { memory, log } = this.options;
    const key = this.keyOf(demand, level);
    const wait = RETRY_GROWTH * (this.retries.get(key)?.wait ?? FIRST_RETRY);
    this.retries.set(key, { at: now + wait, wait });
    memory.set(key, seconds);
    log.debug(`${demand.shader} needs ${(1000 * seconds).toFixed(1)} ms a frame at ${level} detail`);
  }

  private costOf(demand: Demand, level: Level): number | undefined {
    return this.options.memory.get(this.keyOf(demand, level));
  }

  private keyOf({ shader, size }: Demand, level: Level): string {
    return `${this.options.gpu}: ${shader} at ${size.width}x${size.height}, ${level}`;
  }
}

const spareOf = ({ budget, pictureCount }: Demand): number => Math.min(SPARE_SHARE, budget) / pictureCount;

/** `high` has the whole budget only if the user has asked for it. */
function budgetOf(demand: Demand, level: Level): number {
  return level === 'high' && demand.levels.length > 1 ? spareOf(demand) : demand.budget / demand.pictureCount;
}

const allowedSeconds = (demand: Demand, level: Level): number => budgetOf(demand, level) / demand.fps;
