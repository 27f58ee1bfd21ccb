import { eased } from '../../base/math.ts';
import { problemsOf } from '../../base/problem.ts';
import { random } from '../../base/random.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { Transitions } from '../../render/transitions.ts';
import { textOf } from '../photos/raw-path.ts';
import type { InputStatus } from '../provider.ts';
import { PlayingClip, type OpenClip } from './playing-clip.ts';

/** Seconds of a change for which no transition is given. */
const CROSSFADE = 2;
/** Seconds of the first fade, and at most of a change that the user has asked for. */
const QUICK_FADE = 0.8;
/** Seconds before a change at which the next clip is opened. Until then there is only one decoder. */
const OPEN_AHEAD = 4;
/** Seconds before it asks again when there was no clip to be had. */
const RETRY = 10;

export interface PlayerSettings {
  /** Opens the next clip. Another function stands for other clips, which take over as soon as they can. */
  readonly next: () => Promise<OpenClip>;
  /** Whether one clip cuts to the next. */
  readonly isSeamless: boolean;
  readonly transitions: Transitions | undefined;
  readonly isPaused: boolean;
  readonly isOffline: boolean;
}

type Upcoming =
  | { readonly kind: 'none' }
  | { readonly kind: 'opening'; readonly done: Promise<void> }
  | { readonly kind: 'open'; readonly clip: OpenClip }
  | { readonly kind: 'failed'; readonly problem: string; readonly retryAt: number };

/** One playback's run of clips, on the shader's clock. Nothing is decoded unless frames are drawn and that clock moves. */
export class VideoPlayer {
  private current: PlayingClip | undefined;
  private outgoing: PlayingClip | undefined;
  private upcoming: Upcoming = { kind: 'none' };
  private source: PlayerSettings['next'] | undefined;
  private isOutdated = false;
  private changes = 0;
  private time: number | undefined;
  private lastSeconds = 0;

  /** `onChange` is called when a clip has opened, or has failed to. */
  constructor(private readonly onChange: () => void) {}

  /** Nothing while the clip on the screen is from an earlier source. */
  get playing(): PlayingClip | undefined {
    return this.isOutdated ? undefined : this.current;
  }

  fill(inputs: FrameInputs, settings: PlayerSettings): InputStatus {
    const { time, speed } = inputs;
    const { isOffline } = settings;
    const seconds = time - (this.time ?? time);
    this.time = time;
    for (const each of [this.current, this.outgoing]) {
      if (isOffline) each?.jump(seconds);
      else each?.advance(seconds, speed);
    }
    this.follow(settings.next);
    this.change(time, seconds, settings);
    if (this.wantsNext(time, speed, settings)) this.open(time, settings);

    // One late frame says nothing of the rate.
    this.write(inputs, isOffline ? 0 : Math.max(0, Math.min(seconds, this.lastSeconds)), settings);
    this.lastSeconds = seconds;
    return this.status(isOffline);
  }

  close(): void {
    for (const each of [this.current, this.outgoing]) each?.clip.close();
    this.current = this.outgoing = undefined;
    this.follow(undefined);
  }

  private follow(source: PlayerSettings['next'] | undefined): void {
    if (source === this.source) return;
    this.source = source;
    this.isOutdated = true;
    if (this.upcoming.kind === 'open') this.upcoming.clip.close();
    this.upcoming = { kind: 'none' };
  }

  /** Ends a change whose time is up, and begins the next if that is due. */
  private change(time: number, seconds: number, settings: PlayerSettings): void {
    this.endChange(settings);
    const { current, upcoming } = this;
    if (upcoming.kind !== 'open' || this.outgoing) return;
    const { clip } = upcoming;
    const { isOffline } = settings;
    const longest = this.isOutdated ? QUICK_FADE : Infinity;
    const fade = current
      ? Math.min(fadeAfter(current, settings), clip.progress.duration / 3, longest)
      : QUICK_FADE;
    const overdue = !current
      ? isOffline
        ? time
        : 0
      : this.isOutdated
        ? 0
        : current.position - (current.end - fade);
    if (overdue < 0) return;
    // On a screen, a clip that opened late still starts at its beginning.
    const age = isOffline ? overdue : Math.min(overdue, Math.max(0, seconds));
    this.outgoing = current;
    this.current = new PlayingClip(clip, age, isOffline && !current ? 0 : fade);
    this.upcoming = { kind: 'none' };
    this.isOutdated = false;
    this.changes++;
    this.endChange(settings);
  }

  /** A pause ends it too, since it would otherwise stay half done, or black. */
  private endChange({ isPaused }: PlayerSettings): void {
    const { current } = this;
    if (!current || (current.age < current.fadeSeconds && !isPaused)) return;
    current.age = Math.max(current.age, current.fadeSeconds);
    this.outgoing?.clip.close();
    this.outgoing = undefined;
  }

  private wantsNext(time: number, speed: number, settings: PlayerSettings): boolean {
    const { current, upcoming } = this;
    if (upcoming.kind === 'failed') return time >= upcoming.retryAt;
    if (upcoming.kind !== 'none' || this.outgoing) return false;
    if (!current || this.isOutdated) return true;
    return current.position >= current.end - fadeAfter(current, settings) - OPEN_AHEAD * speed;
  }

  private open(time: number, { next }: PlayerSettings): void {
    const settle = (result: Upcoming): void => {
      if (this.upcoming === opening) {
        this.upcoming = result;
        if (this.isOutdated) this.onChange();
      } else if (result.kind === 'open') {
        result.clip.close();
      }
    };
    const done = next().then(
      (clip) => settle({ kind: 'open', clip }),
      (error: unknown) =>
        settle({ kind: 'failed', problem: problemsOf(error)[0]?.message ?? '', retryAt: time + RETRY }),
    );
    const opening = (this.upcoming = { kind: 'opening', done } as const);
  }

  private write(inputs: FrameInputs, step: number, { transitions }: PlayerSettings): void {
    const { current, outgoing } = this;
    const share = current ? eased(current.age, current.fadeSeconds) : 0;
    inputs.live.video_new = current?.frame(step);
    inputs.videoFile = current && textOf(current.clip.path);
    inputs.live.video_old = outgoing?.frame(step);
    inputs.values.saver_video_weights = [outgoing ? 1 - share : 0, share];
    inputs.videoChange = current &&
      outgoing &&
      transitions && {
        transitions,
        seed: random(inputs.seed, 'clip change', this.changes),
        progress: Math.max(0, current.age) / current.fadeSeconds,
        from: [1, 0],
        to: [0, 1],
      };
  }

  private status(isOffline: boolean): InputStatus {
    const { current, outgoing, upcoming } = this;
    const isOver = !current || this.isOutdated || current.position >= current.end;
    if (upcoming.kind === 'failed' && isOver) return { isReady: true, problem: upcoming.problem };
    const opening = upcoming.kind === 'opening' ? upcoming.done : undefined;
    if (!isOffline) return { isReady: current !== undefined, loading: opening };
    const loading = opening ?? current?.catchUp() ?? outgoing?.catchUp();
    return { isReady: loading === undefined, loading };
  }
}

/** A change takes a third of a clip at most, so that no more than two are ever decoded. */
function fadeAfter({ end, hasStalled }: PlayingClip, { isSeamless, transitions }: PlayerSettings): number {
  return isSeamless ? 0 : Math.min(transitions?.seconds ?? CROSSFADE, hasStalled ? Infinity : end / 3);
}
