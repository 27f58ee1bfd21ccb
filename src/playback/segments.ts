import { progressOf } from '../base/math.ts';
import type { Size } from '../base/size.ts';
import type { Motion } from '../config/motion.ts';
import { isTarget, type Commands, type Target } from '../native/commands.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl } from '../render/gl.ts';
import { keptBuffers } from '../render/kept-buffers.ts';
import type { Mixer, Transitions } from '../render/transitions.ts';
import { Segment, type SharedState } from './segment.ts';
import { shotsFor } from './shots/for-motion.ts';
import { Timeline, type Span } from './shots/timeline.ts';

/** Seconds of real time before a transition in which the next segment is prepared, and its steps a frame. */
const [PREPARE_SECONDS, PREPARE_STEPS] = [4, 1];
/** Seconds of real time. It is more than the frame queue ever holds. */
const QUEUE_MARGIN = 1;

/** Keeps the segments that a playback's clock calls for: one, or two around a transition between shots. */
export class Segments {
  private readonly timeline: Timeline;
  private alive: Segment[] = [];
  /** The transition that is under way, with the segment that it leads to. */
  private change: { readonly to: Segment; readonly mixer: Mixer | undefined } | undefined;

  constructor(
    private readonly gl: Gl,
    private readonly scene: CompiledScene,
    private readonly shared: SharedState,
    readonly motion: Motion,
  ) {
    scene.hold();
    this.timeline = new Timeline(shotsFor(scene, motion), shared.inputs.seed);
  }

  /** The one that the clock is in. */
  get current(): Segment {
    return this.segmentOf(this.span);
  }

  /** Whether any has drawn its head start, so that there is something to show. */
  get isHeadStartDone(): boolean {
    return this.current.isHeadStartDone || this.alive.some(({ isHeadStartDone }) => isHeadStartDone);
  }

  /** Whether there are two, or will be before the frames that are written now have been shown. */
  get isChanging(): boolean {
    return this.alive.length > 1 || this.secondsLeft < PREPARE_SECONDS + QUEUE_MARGIN;
  }

  isInTransition(transitionSeconds: number): boolean {
    return this.outgoingAt(this.shared.inputs.time, transitionSeconds) !== undefined;
  }

  originOf(time: number, transitionSeconds: number): number {
    return (this.outgoingAt(time, transitionSeconds) ?? this.timeline.spanAt(time)).start;
  }

  countSkippedFrames(since: number, transitionSeconds: number): void {
    const outgoing = this.outgoingAt(this.shared.inputs.time, transitionSeconds);
    if (outgoing) this.segmentOf(outgoing).countSkippedFrames(since);
    this.current.countSkippedFrames(since);
  }

  /** With no transition to use, it cuts. */
  draw(out: Commands, screen: Target | Size, transitions: Transitions | undefined): void {
    const { current } = this;
    const { time } = this.shared.inputs;
    const seconds = transitions?.seconds ?? 0;
    const outgoing = this.outgoingAt(time, seconds);
    this.keepOnly(({ first }) => first >= (outgoing ?? current.span).first && first <= current.span.next);
    if (this.change?.to !== current || !outgoing) this.endChange();
    if (!outgoing) return current.draw(out, screen);

    const previous = this.segmentOf(outgoing);
    const { mixer } = (this.change ??= { to: current, mixer: transitions?.begin(this.gl, current.seed) });
    if (!mixer || !isTarget(screen)) {
      for (const segment of [previous, current]) segment.draw(out, screen);
      return;
    }
    const drawing = (segment: Segment) => (): Target => {
      segment.draw(out, screen);
      return screen;
    };
    const progress = progressOf(time - current.span.start, secondsInto(current.span, seconds));
    mixer.draw(out, progress, drawing(previous), drawing(current));
  }

  prepareNext(out: Commands, size: Size): void {
    if (this.secondsLeft >= PREPARE_SECONDS) return;
    this.segmentOf(this.timeline.spanOf(this.span.next)).prepare(out, size, PREPARE_STEPS);
  }

  /** Takes over the buffers of an earlier version of the Scene, as far as the changes between the two leave them valid. */
  adopt(old: Segments): void {
    const buffers = keptBuffers(old.scene, this.scene);
    if (buffers.length === 0) return;
    for (const segment of old.alive)
      if (segment.hasBegun) this.segmentOf(segment.span).adopt(segment, buffers);
  }

  invalidate(): void {
    for (const segment of this.alive) segment.invalidate();
  }

  checkpoint(): () => void {
    return this.current.checkpoint();
  }

  release(): void {
    this.endChange();
    this.keepOnly(() => false);
    this.scene.release();
  }

  private get span(): Span {
    return this.timeline.spanAt(this.shared.inputs.time);
  }

  /** Of real time, until the next transition. */
  private get secondsLeft(): number {
    const { time, speed } = this.shared.inputs;
    return (this.span.end - time) / speed;
  }

  /** The span that a transition is leading away from, if one is. */
  private outgoingAt(time: number, transitionSeconds: number): Span | undefined {
    const span = this.timeline.spanAt(time);
    const isInTransition = span.first > 0 && time < span.start + secondsInto(span, transitionSeconds);
    return isInTransition ? this.timeline.spanOf(span.first - 1) : undefined;
  }

  private segmentOf(span: Span): Segment {
    let segment = this.alive.find((each) => each.span.first === span.first);
    if (!segment) {
      segment = new Segment(this.gl, this.scene, this.shared, this.timeline, span, this.motion);
      this.alive.push(segment);
    }
    return segment;
  }

  private endChange(): void {
    this.change?.mixer?.release();
    this.change = undefined;
  }

  private keepOnly(isWanted: (span: Span) => boolean): void {
    for (const segment of this.alive) if (!isWanted(segment.span)) segment.release();
    this.alive = this.alive.filter(({ span }) => isWanted(span));
  }
}

/** The transition into a span takes half of it at most, so that no more than two are ever drawn. */
function secondsInto({ start, end }: Span, transitionSeconds: number): number {
  return Math.min(transitionSeconds, (end - start) / 2);
}
