import { eased } from '../../base/math.ts';
import { problemsOf } from '../../base/problem.ts';
import type { Size } from '../../base/size.ts';
import { localDay } from '../../native/local-time.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { Transitions } from '../../render/transitions.ts';
import { secondsFor, viewOf } from './framing.ts';
import type { PhotoFile } from './photo.ts';
import type { RawPath } from './raw-path.ts';
import type { SlideshowSettings } from './settings.ts';
import { SlideHistory, type FetchedSlide } from './slide-history.ts';
import type { PhotoWorker } from './worker.ts';

/** Seconds of a change for which no transition is given. */
const CROSSFADE = 2;
/** Seconds of the first fade, and at most of a change that the user has asked for. */
const QUICK_FADE = 0.8;
/** Seconds before it asks again, after a fetch has failed. */
const RETRY = 10;
/** With no picture by then, it reports a problem and goes on waiting. */
const FIRST_PICTURE_SECONDS = 30;
/** Its multiples spread evenly over 0 to 1, so that one change is unlike the last. */
const GOLDEN_RATIO = 0.618034;
/** The weights that show each slot alone. */
const ALONE = [
  [1, 0],
  [0, 1],
] as const;

type Settings = SlideshowSettings & { readonly transitions?: Transitions | undefined };

interface Slot {
  readonly slide: FetchedSlide;
  readonly fadeSeconds: number;
  age: number;
  /** 1 when its time is up. */
  progress: number;
}

/** What it was last told. */
interface Setup {
  readonly settings: Settings;
  readonly screen: Size;
  readonly history: SlideHistory;
  /** The history lasts for as long as this stays the same. */
  readonly sourceKey: string;
  /** Slides that were fetched under another key are out of date. */
  readonly key: string;
}

/** One screen's run of photos. The next is always fetched ahead, and the present one stays until that has come. */
export class Slideshow {
  /** Why there is no picture that suits the settings. */
  problem: string | undefined;
  /** Settles when the fetches and commands that are under way have ended. */
  fetching: Promise<void> | undefined;
  /** The two take turns, so that a picture is uploaded only once. */
  private readonly slots: [Slot | undefined, Slot | undefined] = [undefined, undefined];
  private front: 0 | 1 = 1;
  private shownCount = 0;
  private next: FetchedSlide | undefined;
  private setup: Setup | undefined;
  /** Whether the next slide is to show as soon as it has come. */
  private isOutdated = true;
  private motion: number | undefined;
  private time: number | undefined;
  /** Seconds on the shader's clock. */
  private untilRetry = 0;

  constructor(
    private readonly worker: Pick<PhotoWorker, 'ask' | 'hasAnswered'>,
    /** A picture that stands still is out of date. */
    private readonly onChange: () => void,
  ) {}

  /** Those of the present slide. */
  get files(): readonly PhotoFile[] | undefined {
    return this.slots[this.front]?.slide.files;
  }

  get held(): readonly RawPath[] {
    return this.setup?.history.held ?? [];
  }

  /** The next `advance` is by another clock. */
  forgetClock(): void {
    this.time = undefined;
  }

  /**
   * `time` is seconds on the shader's clock. While that stands still, a new picture shows at once. A pause also ends the
   * fade that is under way, which would otherwise stay half done, or black.
   */
  advance(time: number, screen: Size, settings: Settings, isPaused = false): void {
    const seconds = Math.max(0, time - (this.time ?? time));
    this.time = time;
    this.untilRetry -= seconds;
    this.motion =
      settings.motion + ((this.motion ?? settings.motion) - settings.motion) * Math.exp(-4 * seconds);
    for (const slot of this.slots) {
      if (!slot) continue;
      slot.age = Math.max(slot.age + seconds, isPaused ? slot.fadeSeconds : 0);
      slot.progress += seconds / secondsFor(slot.slide.photo, screen, settings.interval);
    }
    this.follow(settings, screen);
    if (this.fetching) return;
    const current = this.slots[this.front];
    const isDue =
      !current || (current.age >= current.fadeSeconds && (this.isOutdated || current.progress >= 1));
    if (this.next && isDue) this.show(this.next, seconds === 0 ? 0 : Infinity);
    if (!this.next && this.untilRetry <= 0) void this.enqueue(() => this.fetchNext()).catch(() => undefined);
  }

  fill(inputs: FrameInputs, screen: Size): void {
    const [a, b] = this.slots;
    const front = this.slots[this.front];
    const share = front ? eased(front.age, front.fadeSeconds) : 0;
    const weights = this.slots.map((slot) => (slot === front ? share : slot ? 1 - share : 0));
    const [viewA, viewB] = this.slots.map(
      (slot) => slot && viewOf(slot.slide.photo, screen, slot.progress, this.motion ?? 0),
    );
    Object.assign(inputs.live, {
      photo_a: a?.slide.photo.pixels,
      photo_a_blur: a?.slide.photo.blurred,
      photo_b: b?.slide.photo.pixels,
      photo_b_blur: b?.slide.photo.blurred,
    });
    inputs.values.u_photo_a_view = viewA;
    inputs.values.u_photo_b_view = viewB;
    inputs.values.u_photo_weights = inputs.values.saver_photo_weights = weights;
    const transitions = this.setup?.settings.transitions;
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

  /** Goes to the next slide or the one before, after any earlier command. It needs no frames. Rejects with a Failure. */
  step(direction: 1 | -1): Promise<void> {
    return this.enqueue(async () => {
      if (direction > 0) await this.fetchNext();
      const slide = direction > 0 ? this.next : await this.fetch(-1);
      if (slide) this.show(slide, QUICK_FADE);
      this.onChange();
    });
  }

  /** Takes these files off the screen at once, and settles when another slide has taken their place, or none can. */
  async drop(paths: readonly RawPath[]): Promise<void> {
    const has = (slide: FetchedSlide | undefined): boolean =>
      slide?.files.some(({ path }) => paths.includes(path)) ?? false;
    const remove = (): void => {
      if (has(this.next)) this.next = undefined;
      this.isOutdated ||= has(this.slots[this.front]?.slide);
      if (has(this.slots[this.front]?.slide)) this.slots[this.front] = this.slots[this.back] = undefined;
      if (has(this.slots[this.back]?.slide)) this.slots[this.back] = undefined;
      this.onChange();
    };
    remove();
    await this.enqueue(async () => {
      // Again, for what was being fetched meanwhile.
      remove();
      if (this.files) return;
      await this.fetchNext();
      if (this.next) this.show(this.next, QUICK_FADE);
      this.onChange();
    }).catch(() => undefined);
  }

  /** For one that has a problem and gets no frames. True if it now has a picture to show. */
  async retry(): Promise<boolean> {
    await this.enqueue(() => this.fetchNext()).catch(() => undefined);
    return this.problem === undefined;
  }

  private get back(): 0 | 1 {
    return this.front === 0 ? 1 : 0;
  }

  private follow(settings: Settings, { width, height }: Size): void {
    const { source, look } = settings;
    const before = this.setup;
    // At midnight, "on this day" has other pictures, and the one that was fetched ahead is not among them.
    const sourceKey = JSON.stringify([source, source.order === 'on-this-day' && localDay(Date.now())]);
    // Whether panoramas scroll is left out, so that dragging the motion to 0 does not change the picture.
    const key = `${sourceKey} ${look.fit}`;
    const history = sourceKey === before?.sourceKey ? before.history : new SlideHistory(this.worker, source);
    this.setup = { settings, screen: { width, height }, history, sourceKey, key };
    if (key === before?.key) return;
    this.isOutdated = true;
    this.next = this.problem = undefined;
    this.untilRetry = 0;
  }

  private show(slide: FetchedSlide, longestFade: number): void {
    if (!this.setup) return;
    const { interval, transitions } = this.setup.settings;
    const usual = this.files ? Math.min(transitions?.seconds ?? CROSSFADE, interval / 2) : QUICK_FADE;
    this.setup.history.moveTo(slide);
    this.front = this.back;
    this.slots[this.front] = { slide, fadeSeconds: Math.min(usual, longestFade), age: 0, progress: 0 };
    this.shownCount++;
    this.next = this.problem = undefined;
    this.isOutdated = false;
    this.untilRetry = 0;
  }

  private enqueue(task: () => Promise<void>): Promise<void> {
    const result = this.fetching?.then(task) ?? task();
    const ended = (): void => {
      if (this.fetching !== fetching) return;
      this.fetching = undefined;
      if (this.isOutdated) this.onChange();
    };
    const fetching: Promise<void> = (this.fetching = result.then(ended, ended));
    return result;
  }

  private async fetchNext(): Promise<void> {
    if (this.next) return;
    const key = this.setup?.key;
    const report = (problem: string | undefined): void => {
      if (key === this.setup?.key && this.isOutdated) this.problem = problem;
    };
    const timer = setTimeout(() => {
      // A source that is slow every time would otherwise never get a second screen's picture up.
      if (this.worker.hasAnswered) return;
      report(`no picture has come in ${FIRST_PICTURE_SECONDS} s`);
      this.onChange();
    }, 1000 * FIRST_PICTURE_SECONDS).unref();
    try {
      this.next = await this.fetch(1);
      report(undefined);
    } catch (error) {
      report(problemsOf(error)[0]?.message);
      if (key === this.setup?.key) this.untilRetry = RETRY;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Nothing if the settings have changed meanwhile. */
  private async fetch(direction: 1 | -1): Promise<FetchedSlide | undefined> {
    const { setup } = this;
    const slide = await setup?.history.fetch(direction, { ...setup.settings.look, screen: setup.screen });
    return setup?.key === this.setup?.key && setup?.history === this.setup?.history ? slide : undefined;
  }
}
