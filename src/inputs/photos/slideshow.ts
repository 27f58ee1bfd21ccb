import { eased } from '../../base/math.ts';
import { problemsOf } from '../../base/problem.ts';
import type { Size } from '../../base/size.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { Transitions } from '../../render/transitions.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import { viewOf } from './framing.ts';
import { FITS, type Fit } from './photo.ts';
import type { DealtPhoto, PhotoWorker } from './worker.ts';

/** Seconds of a change for which no transition is given. */
const CROSSFADE = 2;
const FIRST_FADE = 0.8;
/** Seconds before it asks again, when it has a picture and the next one failed. */
const RETRY = 10;
/** Its multiples spread evenly over 0 to 1, so that one change is unlike the last. */
const GOLDEN_RATIO = 0.618034;
/** The weights that show each slot alone. */
const ALONE = [
  [1, 0],
  [0, 1],
] as const;

export interface SlideshowSettings {
  readonly folder: string;
  /** Seconds. */
  readonly interval: number;
  readonly motion: number;
  readonly fit: Fit;
  readonly transitions?: Transitions | undefined;
}

/** Any shader's parameters may have these names, with any type. */
export function slideshowSettings(values: ParameterValues): SlideshowSettings {
  const { folder, interval, motion, fit } = Object.fromEntries(values);
  return {
    folder: typeof folder === 'string' ? folder : '',
    interval: typeof interval === 'number' ? Math.max(1, interval) : 15,
    motion: typeof motion === 'number' ? Math.min(1, Math.max(0, motion)) : 0.5,
    fit: FITS.find((each) => each === fit) ?? 'auto',
  };
}

interface Slide {
  readonly photo: DealtPhoto;
  readonly fadeSeconds: number;
  age: number;
  /** 1 when its time is up. */
  progress: number;
}

/** One screen's run of photos. The next is always fetched ahead, and the present one stays until that has come. */
export class Slideshow {
  /** Why there is no first picture, if there will be none. */
  problem: string | undefined;
  /** Settles when the fetch that is under way ends. */
  fetching: Promise<void> | undefined;
  /** The two take turns, so that a picture is uploaded only once. */
  private readonly slots: [Slide | undefined, Slide | undefined] = [undefined, undefined];
  private front: 0 | 1 = 1;
  private shownCount = 0;
  private next: DealtPhoto | undefined;
  private wanted: string | undefined;
  private isOutdated = false;
  private motion: number | undefined;
  private time: number | undefined;
  private retryAt = -Infinity;

  constructor(
    private readonly worker: Pick<PhotoWorker, 'next'>,
    /** A fetch has ended. */
    private readonly onChange: () => void,
  ) {}

  get hasPhoto(): boolean {
    return this.slots[this.front] !== undefined;
  }

  /**
   * `time` is seconds on the shader's clock. While that stands still, a new picture shows at once. A pause also ends the
   * fade that is under way, which would otherwise stay half done, or black.
   */
  fill(inputs: FrameInputs, screen: Size, time: number, settings: SlideshowSettings, isPaused = false): void {
    const seconds = Math.max(0, time - (this.time ?? time));
    this.time = time;
    const motion = (this.motion =
      settings.motion + ((this.motion ?? settings.motion) - settings.motion) * Math.exp(-4 * seconds));
    for (const slide of this.slots) {
      if (!slide) continue;
      slide.age = Math.max(slide.age + seconds, isPaused ? slide.fadeSeconds : 0);
      slide.progress += seconds / settings.interval;
    }
    this.follow(settings);
    this.advance(seconds === 0, settings);
    if (!this.next && !this.fetching && this.problem === undefined && time >= this.retryAt)
      this.fetch(screen, settings, time);

    const [a, b] = this.slots;
    const front = this.slots[this.front];
    const share = front ? eased(front.age, front.fadeSeconds) : 0;
    const weights = this.slots.map((slide) => (slide === front ? share : slide ? 1 - share : 0));
    const [viewA, viewB] = this.slots.map(
      (slide) => slide && viewOf(slide.photo, screen, 0.85 * slide.progress, motion),
    );
    Object.assign(inputs.live, {
      photo_a: a?.photo.pixels,
      photo_a_blur: a?.photo.blurred,
      photo_b: b?.photo.pixels,
      photo_b_blur: b?.photo.blurred,
    });
    inputs.values.u_photo_a_view = viewA;
    inputs.values.u_photo_b_view = viewB;
    inputs.values.u_photo_weights = inputs.values.saver_photo_weights = weights;
    const { transitions } = settings;
    inputs.photoChange =
      a && b && front && share < 1 && transitions
        ? {
            transitions,
            seed: (inputs.seed + GOLDEN_RATIO * this.shownCount) % 1,
            progress: front.age / front.fadeSeconds,
            from: ALONE[this.back],
            to: ALONE[this.front],
          }
        : undefined;
  }

  private get back(): 0 | 1 {
    return this.front === 0 ? 1 : 0;
  }

  private follow({ folder, fit }: SlideshowSettings): void {
    const wanted = `${fit} ${folder}`;
    if (wanted === this.wanted) return;
    this.wanted = wanted;
    this.isOutdated = true;
    this.next = this.problem = undefined;
    this.retryAt = -Infinity;
  }

  private advance(isStill: boolean, { interval, transitions }: SlideshowSettings): void {
    const current = this.slots[this.front];
    const isDue =
      !current || (current.age >= current.fadeSeconds && (this.isOutdated || current.progress >= 1));
    if (!this.next || !isDue) return;
    this.front = this.back;
    this.shownCount++;
    const seconds = Math.min(transitions?.seconds ?? CROSSFADE, interval / 2);
    const fadeSeconds = isStill ? 0 : current ? seconds : FIRST_FADE;
    this.slots[this.front] = { photo: this.next, fadeSeconds, age: 0, progress: 0 };
    this.next.markShown();
    this.next = undefined;
    this.isOutdated = false;
  }

  private fetch({ width, height }: Size, { folder, fit }: SlideshowSettings, time: number): void {
    const { wanted } = this;
    this.fetching = this.worker
      .next({ folder, fit, screen: { width, height } })
      .then(
        (photo) => {
          if (wanted === this.wanted) this.next = photo;
        },
        (error: unknown) => {
          if (wanted !== this.wanted) return;
          if (this.isOutdated) this.problem = problemsOf(error)[0]?.message;
          this.retryAt = time + RETRY;
        },
      )
      .then(() => {
        this.fetching = undefined;
        if (this.isOutdated) this.onChange();
      });
  }
}
