import { monotonic } from '../base/clock.ts';
import type { Failure } from '../base/problem.ts';
import { Commands } from '../native/commands.ts';
import type { FrameReport } from '../native/gl-types.ts';
import type { Gl } from '../render/gl.ts';
import type { Display } from './display.ts';
import type { Drawn, FrameSource } from './frame-source.ts';
import { planRefill, type Member, type PlannedFrame } from './refill.ts';
import { SentFrame } from './sent-frame.ts';

/** Seconds after a frame by which its report and its frame callback are looked at, however low the rate. */
const CHECK_AFTER = 0.15;
/** Seconds from a failed frame to the next try. */
const RETRY_AFTER = 0.1;
const SHORTEST_SUSPEND_MS = 1000;

interface Entry extends Member {
  readonly source: FrameSource;
  readonly commands: Commands;
  readonly sent: SentFrame;
  failures: number;
}

interface QueuedFrame extends PlannedFrame<Entry> {
  /** One for each member. */
  readonly drawn: readonly Drawn[];
  readonly undo: (() => void)[] | undefined;
}

/**
 * Keeps the render thread's queue of frames filled, for every surface. It refills the queue when that has run empty, just
 * before the next frame is due, and only then reads how the earlier frames went. A frame that would show nothing
 * new is written, which keeps the clocks going, but not sent. Times are in seconds.
 */
export class FrameLoop {
  /** How many frames have ended, in any way. */
  framesEnded = 0;
  private readonly entries = new Map<FrameSource, Entry>();
  private readonly queued: QueuedFrame[] = [];
  /** The reports received so far, in the order of `queued`. */
  private readonly reports: FrameReport[] = [];
  /** What starts the next refill: nothing but `wake`, a timer, or the end of the last frame in the queue. */
  private next: 'idle' | NodeJS.Timeout | 'drained' = 'idle';
  /** The date at 0 on the monotonic clock, as of the last refill. */
  private wallClock = NaN;

  constructor(
    display: Display,
    private readonly gl: Gl,
    /** Called before the sources are asked for their plans. */
    private readonly onRefill: (now: number) => void = () => undefined,
  ) {
    display.listen(({ type }) => type === 'frame' && this.wake());
  }

  get isBusy(): boolean {
    return this.queued.length > 0;
  }

  /** It is drawn once its canvas is configured. */
  add(source: FrameSource): void {
    this.entries.set(source, {
      source,
      canvas: source.canvas,
      commands: new Commands(),
      sent: new SentFrame(),
      plan: { fps: 0, depth: 1, pictures: [] },
      mustRedraw: true,
      lastBeat: -Infinity,
      last: { due: -Infinity, time: -Infinity },
      onTime: 0,
      failures: 0,
    });
  }

  remove(source: FrameSource): void {
    this.entries.delete(source);
  }

  /** For when a plan may have changed. Frames that are queued are shown first. */
  wake(): void {
    // Not at once, since changes come in bursts, as a size and a scale do.
    if (this.next !== 'drained') this.refillAt(0);
  }

  /** Has the source's next frame sent, even if it shows nothing new. */
  resend(source: FrameSource): void {
    this.entries.get(source)?.sent.forget();
    this.wake();
  }

  /** Asks for one frame, whatever the source's rate. */
  redraw(source: FrameSource): void {
    const entry = this.entries.get(source);
    if (entry) entry.mustRedraw = true;
    this.wake();
  }

  /** Drops the frames that were written ahead, and takes every picture back to the last frame that was drawn. */
  flush(): void {
    this.gl.thread.flush();
    for (const entry of this.entries.values()) returnTo(entry, entry.last);
    this.wake();
  }

  private refillAt(time: number): void {
    if (typeof this.next === 'object') clearTimeout(this.next);
    this.next =
      time === Infinity ? 'idle' : setTimeout(this.refill, Math.max(0, 1000 * (time - monotonic())));
  }

  private readonly refill = (): void => {
    this.next = 'idle';
    const hasFailed = this.takeReports();
    if (this.isBusy) return this.refillWhenDrained();
    const now = monotonic();
    if (hasFailed) return this.refillAt(now + RETRY_AFTER);

    for (const { canvas } of this.entries.keys()) canvas.poll();
    this.onRefill(now);
    const members = [...this.entries.values()].filter((entry) => {
      const plan = entry.source.canvas.takesFrames ? entry.source.plan(now) : undefined;
      if (plan) entry.plan = plan;
      return plan && (plan.fps > 0 || entry.mustRedraw);
    });
    const { frames, nextAt } = planRefill(members, now);
    const wallClock = Date.now() - 1000 * now;
    // A suspend may have wiped the picture from video memory. The monotonic clock stands still meanwhile.
    if (Math.abs(wallClock - this.wallClock) > SHORTEST_SUSPEND_MS)
      for (const { sent } of this.entries.values()) sent.forget();
    this.wallClock = wallClock;
    for (const frame of frames) this.enqueue(frame, wallClock + 1000 * frame.time);
    this.refillAt(Math.min(nextAt, this.nextCheck(now)));
  };

  private refillWhenDrained(): void {
    this.refillAt(Infinity);
    this.next = 'drained';
    this.gl.thread.drained().then(this.refill, () => undefined);
  }

  /** A redraw may be what starts a source moving, so it is followed up at once. */
  private nextCheck(now: number): number {
    const last = this.queued.at(-1);
    if (last) return last.due + (this.queued.every(({ isBeat }) => isBeat) ? CHECK_AFTER : 0);
    const isPending = [...this.entries.keys()].some(({ canvas }) => canvas.feedback.callback === 'pending');
    return isPending ? now + CHECK_AFTER : Infinity;
  }

  private enqueue(planned: PlannedFrame<Entry>, date: number): void {
    const { due, time, members, isBeat, isAhead } = planned;
    const undo: QueuedFrame['undo'] = isAhead ? [] : undefined;
    const frame = { time, date, undo };
    const { uploads } = this.gl;
    const written = members.map((entry) => ({
      entry,
      result: entry.source.draw(entry.commands.reset(), frame, isBeat),
    }));
    if (isBeat) for (const entry of members) entry.lastBeat = time;
    // The members are judged together, since all but the first may only copy their picture.
    const hasSamePictures =
      this.gl.uploads === uploads &&
      written.every(({ entry, result }) => entry.sent.hasSamePicture(entry.commands, result));
    const isUnchanged =
      hasSamePictures &&
      written.every(
        ({ entry, result }) => !entry.mustRedraw && entry.sent.isSameAs(entry.commands, result, time),
      );
    if (isUnchanged) {
      for (const entry of members) entry.onTime++;
      return;
    }

    const draws = written.map(({ entry, result }) => {
      const { source, commands, last } = entry;
      const { size, isOpaque, timedLength = 0 } = result;
      undo?.push(() => returnTo(entry, last));
      entry.mustRedraw = false;
      entry.last = planned;
      entry.sent.set(commands, result, hasSamePictures ? undefined : time);
      source.canvas.prepareCommit(isOpaque);
      const { words, length } = commands;
      return {
        surface: source.canvas.surface,
        width: size.width,
        height: size.height,
        words,
        length,
        timedLength,
      };
    });
    const drawn = written.map(({ result }) => result);
    this.gl.thread.enqueue(due, isAhead, draws);
    this.queued.push({ due, time, members, isBeat, isAhead, drawn, undo });
  }

  /** True if a frame has failed. Reports wait until the queue is empty, since dropped frames are undone from the last. */
  private takeReports(): boolean {
    const ended = this.gl.takeReports();
    this.reports.push(...ended);
    this.framesEnded += ended.length;
    if (this.reports.length < this.queued.length) return false;
    const [frames, reports] = [this.queued.splice(0), this.reports.splice(0)];
    for (let index = frames.length - 1; index >= 0; index--) {
      if (reports[index]?.outcome === 'dropped') frames[index]?.undo?.reverse().forEach((undo) => undo());
    }
    reports.forEach((report, index) => frames[index] && this.frameEnded(frames[index], report));
    return reports.some(({ outcome }) => outcome === 'failed');
  }

  private frameEnded({ due, members, drawn }: QueuedFrame, report: FrameReport): void {
    const { outcome, endedAt, milliseconds, error } = report;
    const failure = outcome === 'failed' ? this.gl.failureOf(error) : undefined;
    members.forEach((entry, index) => {
      const { source, plan } = entry;
      if (this.entries.get(source) !== entry) return;
      const time = milliseconds[index];
      const isOnTime =
        outcome === 'shown' && endedAt - due < 1 / Math.min(plan.fps, source.canvas.refreshRate);
      entry.onTime = isOnTime ? entry.onTime + 1 : 0;
      if (outcome !== 'shown') entry.mustRedraw = true;
      if (time !== undefined) {
        if (drawn[index]?.hasPicture) entry.failures = 0;
        drawn[index]?.onCommitted?.(time);
      }
      if (failure && index === milliseconds.length) this.countFailure(entry, failure);
    });
    if (failure) for (const { source } of members) source.rebuild(failure);
  }

  private countFailure(entry: Entry, failure: Failure): void {
    const { source } = entry;
    // It may be the EGL surface that is lost, so the next frame makes another.
    void this.gl.forget(source.canvas.surface);
    if (++entry.failures === 2) source.dropShader(failure);
    if (entry.failures < 3) return;
    this.remove(source);
    source.failed(failure);
  }
}

/** The next frame follows this one, and does not wait for the times of any that were written after it. */
function returnTo(member: Member, last: Member['last']): void {
  member.last = last;
  member.lastBeat = Math.min(member.lastBeat, last.time);
}
