import { monotonic } from '../base/clock.ts';
import type { GlThread } from '../native/gl-types.ts';

/** Seconds of frames in a batch, which is how late a change other than a dismissal can show. */
export const BATCH_SECONDS = 0.2;

/** What a FrameBatcher needs of a FrameLoop. Times are in seconds. */
export interface BatchedLoop {
  /** Whether the compositor has taken its last frames. */
  readonly isReady: boolean;
  /** Whether it has stopped drawing, for now. */
  isResting(now: number): boolean;
  /** When its next frame is due, if that can be written before then. */
  nextSteadyFrame(now: number): number | undefined;
  /** Writes and sends the frame for that time. */
  sendAhead(due: number, now: number): void;
  /** Resolves once all that it has sent has been presented, or has failed. */
  settle(): Promise<void>;
  /** While it is batched, it starts no frame by itself. */
  setBatched(isBatched: boolean): void;
}

/**
 * While every picture is steady, writes several frames each time JavaScript wakes, since waking costs far more than a
 * frame does. The render thread holds each until it is due. It works in order, so all loops' frames go in order of time.
 */
export class FrameBatcher {
  readonly loops = new Set<BatchedLoop>();
  private batched: readonly BatchedLoop[] = [];
  private timer: NodeJS.Timeout | undefined;
  private isInterrupted = false;

  constructor(private readonly thread: Pick<GlThread, 'setDropping'>) {}

  /** Call it when `caller` has a frame due. True if it takes over from that and all other loops that are drawing. */
  takeOver(caller: BatchedLoop, now: number): boolean {
    if (this.batched.length > 0 || caller.isResting(now)) return false;
    const drawing = [...this.loops].filter((loop) => !loop.isResting(now));
    if (!earliestOf(drawing, now)) return false;
    this.batched = drawing;
    this.isInterrupted = false;
    for (const loop of drawing) loop.setBatched(true);
    this.continueIn(0);
    return true;
  }

  /** Drops the frames that are not yet due, and lets the loops draw at once. */
  interrupt(): void {
    if (this.batched.length === 0) return;
    this.isInterrupted = true;
    this.thread.setDropping(true);
    if (this.timer) this.continueIn(0);
  }

  private continueIn(seconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.continue(), Math.ceil(1000 * seconds));
  }

  private async continue(): Promise<void> {
    this.timer = undefined;
    await Promise.all(this.batched.map((loop) => loop.settle()));
    const now = monotonic();
    let next = this.canContinue(now) ? earliestOf(this.batched, now) : undefined;
    if (!next) {
      this.handBack();
      return;
    }
    this.thread.setDropping(false);
    let last = now;
    for (; next && next.due < now + BATCH_SECONDS; next = earliestOf(this.batched, now)) {
      next.loop.sendAhead(next.due, now);
      last = next.due;
    }
    this.continueIn((next?.due ?? last) - monotonic());
  }

  private canContinue(now: number): boolean {
    const isAsBefore = (loop: BatchedLoop): boolean =>
      this.batched.includes(loop) ? loop.isReady : loop.isResting(now);
    return !this.isInterrupted && [...this.loops].every(isAsBefore);
  }

  private handBack(): void {
    const loops = this.batched;
    this.batched = [];
    for (const loop of loops) loop.setBatched(false);
  }
}

/** The frame that is due first, or nothing if any loop is not steady. */
function earliestOf(
  loops: readonly BatchedLoop[],
  now: number,
): { loop: BatchedLoop; due: number } | undefined {
  let earliest;
  for (const loop of loops) {
    const due = loop.nextSteadyFrame(now);
    if (due === undefined) return undefined;
    if (!earliest || due < earliest.due) earliest = { loop, due };
  }
  return earliest;
}
