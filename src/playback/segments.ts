import type { Size } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl } from '../render/gl.ts';
import { Segment, type SharedState } from './segment.ts';
import { Timeline, type Span } from './shots/timeline.ts';

/** Seconds of real time before a transition in which the next segment is prepared, and its steps a frame. */
const [PREPARE_SECONDS, PREPARE_STEPS] = [4, 1];
/** Seconds of real time. It is more than the frame queue ever holds. */
const QUEUE_MARGIN = 1;

/** Keeps the segments that a playback's clock calls for: one, or two around a transition between shots. */
export class Segments {
  private readonly timeline: Timeline;
  private alive: Segment[] = [];

  constructor(
    private readonly gl: Gl,
    private readonly scene: CompiledScene,
    private readonly shared: SharedState,
  ) {
    scene.hold();
    this.timeline = new Timeline(scene.scene.shotPlan?.shots ?? [], shared.inputs.seed);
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

  originOf(time: number, transitionSeconds: number): number {
    return (this.outgoingAt(time, transitionSeconds) ?? this.timeline.spanAt(time)).start;
  }

  countSkippedFrames(since: number, transitionSeconds: number): void {
    const outgoing = this.outgoingAt(this.shared.inputs.time, transitionSeconds);
    if (outgoing) this.segmentOf(outgoing).countSkippedFrames(since);
    this.current.countSkippedFrames(since);
  }

  draw(out: Commands, screen: Target | Size, transitionSeconds: number): void {
    const { current } = this;
    const outgoing = this.outgoingAt(this.shared.inputs.time, transitionSeconds);
    this.keepOnly(({ first }) => first >= (outgoing ?? current.span).first && first <= current.span.next);
    current.draw(out, screen);
  }

  prepareNext(out: Commands, size: Size): void {
    if (this.secondsLeft >= PREPARE_SECONDS) return;
    this.segmentOf(this.timeline.spanOf(this.span.next)).prepare(out, size, PREPARE_STEPS);
  }

  invalidate(): void {
    for (const segment of this.alive) segment.invalidate();
  }

  checkpoint(): () => void {
    return this.current.checkpoint();
  }

  release(): void {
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
    const isInTransition = span.first > 0 && progressOf(span, time, transitionSeconds) < 1;
    return isInTransition ? this.timeline.spanOf(span.first - 1) : undefined;
  }

  private segmentOf(span: Span): Segment {
    let segment = this.alive.find((each) => each.span.first === span.first);
    if (!segment)
      this.alive.push((segment = new Segment(this.gl, this.scene, this.shared, this.timeline, span)));
    return segment;
  }

  private keepOnly(isWanted: (span: Span) => boolean): void {
    for (const segment of this.alive) if (!isWanted(segment.span)) segment.release();
    this.alive = this.alive.filter(({ span }) => isWanted(span));
  }
}

/** Of the transition into a span. It takes half the span at most, so that no more than two are ever drawn. */
function progressOf({ start, end }: Span, time: number, transitionSeconds: number): number {
  const seconds = Math.min(transitionSeconds, (end - start) / 2);
  return time >= start + seconds ? 1 : (time - start) / seconds;
}
