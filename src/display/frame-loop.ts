import { monotonic } from '../base/clock.ts';
import type { Size } from '../base/size.ts';
import { Commands } from '../native/commands.ts';
import type { SurfaceOptions } from '../native/wayland-types.ts';
import type { Gl } from '../render/gl.ts';
import { Canvas, type FrameOptions } from './canvas.ts';
import type { Display } from './display.ts';
import type { BatchedLoop, FrameBatcher } from './frame-batcher.ts';
import { Pacer } from './pacer.ts';

const RETRY_MS = 100;
/** Seconds with no change and no missed beat, after which frames may be batched. */
const STEADY_SECONDS = 1;
/** Seconds with no frame, after which it no longer keeps other loops from being batched. */
const RESTING_SECONDS = 1.5;

export interface Frame extends FrameOptions {
  /** Whether it is all that the source has to show. Only such a frame ends a run of failures. */
  readonly isComplete: boolean;
}

/** What a FrameLoop draws. Times are in seconds. */
export interface FrameSource<Drawn extends Frame = Frame> {
  /** Asked whenever the compositor would take a frame. At 0 it draws only on `redraw`, and with none, not at all. */
  fps(now: number): number | undefined;
  /** `isDue` is false for a frame that only `redraw` asked for. */
  draw(out: Commands, now: number, isDue: boolean): Drawn | Promise<Drawn>;
  /** Whether `draw` may be called a moment before `now`, at this rate. It must then not give a promise. */
  isPredictable?(now: number, fps: number): boolean;
  /** `milliseconds` is the GPU's, for a frame that was timed. */
  presented?(frame: Drawn, milliseconds: number): void;
  /** A frame has failed, so all that was drawn on textures is to be made again. */
  rebuild(error: unknown): void;
  /** So has the next, and the shader is the likely cause. */
  dropShader(error: unknown): void;
  /** So has a third, and it stops. */
  failed(error: unknown): void;
  resized(): void;
  closed(): void;
}

export interface FrameLoopOptions {
  readonly surface: SurfaceOptions;
  /** A window's size, unless the compositor chooses one. */
  readonly preferred?: Size;
  /** With none, each frame is written when it is due. */
  readonly batcher?: FrameBatcher;
}

/** Draws on a surface when the compositor and the rate both allow, and never sits frozen after a failure. */
export class FrameLoop<Drawn extends Frame = Frame> implements BatchedLoop {
  readonly canvas: Canvas;
  private readonly commands = new Commands();
  private readonly batcher: FrameBatcher | undefined;
  private pacer = new Pacer();
  private timer: NodeJS.Timeout | undefined;
  private mustRedraw = true;
  private framesUnderWay = 0;
  private lastFrameDone = Promise.resolve();
  private isBatched = false;
  private isStopped = false;
  private failures = 0;

  constructor(
    display: Display,
    private readonly gl: Gl,
    private readonly source: FrameSource<Drawn>,
    { surface, preferred, batcher }: FrameLoopOptions,
  ) {
    const listener = {
      resized: () => source.resized(),
      ready: () => this.tick(),
      closed: () => source.closed(),
    };
    this.canvas = new Canvas(display, gl, surface, listener, preferred);
    this.batcher = batcher;
    batcher?.loops.add(this);
  }

  get isReady(): boolean {
    return !this.isStopped && this.framesUnderWay === 0 && this.canvas.isReady;
  }

  /** For when the source's rate may have changed. */
  wake(): void {
    this.pacer.restartCount();
    // Not at once: changes come in bursts, as a size and a scale do.
    this.tickIn(0);
  }

  /** Asks for one frame, whatever the rate. */
  redraw(): void {
    this.mustRedraw = true;
    this.wake();
  }

  /** It draws no more, but keeps its surface. */
  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.batcher?.loops.delete(this);
  }

  isResting(now: number): boolean {
    return this.framesUnderWay === 0 && now - this.pacer.lastFrame > RESTING_SECONDS;
  }

  nextSteadyFrame(now: number): number | undefined {
    if (this.isStopped || this.mustRedraw || this.pacer.regularFor < STEADY_SECONDS) return undefined;
    const fps = this.source.fps(now);
    if (!fps) return undefined;
    const due = now + this.pacer.wait(now, fps);
    return this.source.isPredictable?.(due, fps) ? due : undefined;
  }

  sendAhead(due: number, now: number): void {
    this.lastFrameDone = this.runFrame(due, true, this.source.fps(now) ?? 0, due > now);
  }

  settle(): Promise<void> {
    this.canvas.catchUp();
    return this.lastFrameDone;
  }

  setBatched(isBatched: boolean): void {
    this.isBatched = isBatched;
    if (!isBatched) this.wake();
  }

  private tickIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onTimer, milliseconds);
  }

  private readonly onTimer = (): void => {
    this.canvas.catchUp();
    this.tick();
  };

  private tick(): void {
    if (this.isBatched || !this.isReady) return;
    const now = monotonic();
    const fps = this.source.fps(now);
    if (fps === undefined) return;
    const wait = fps > 0 ? this.pacer.wait(now, fps) : Infinity;
    if (wait === 0 && this.nextSteadyFrame(now) !== undefined && this.batcher?.takeOver(this, now)) return;
    if (wait === 0 || this.mustRedraw) this.lastFrameDone = this.runFrame(now, wait === 0, fps);
    else if (wait < Infinity) this.tickIn(Math.ceil(1000 * wait));
  }

  private async runFrame(time: number, isDue: boolean, fps: number, isAhead = false): Promise<void> {
    this.framesUnderWay++;
    this.mustRedraw = false;
    try {
      const drawing = this.source.draw(this.commands.reset(), time, isDue);
      const frame = drawing instanceof Promise ? await drawing : drawing;
      if (isDue && frame.paced !== false) this.pacer.frameDrawn(time, fps);
      else this.pacer.restartCount();
      const mayDefer = this.isBatched || (isDue && frame.isComplete && this.sleepUntilNextBeat(fps));
      const delay = isAhead ? Math.max(time - monotonic(), Number.MIN_VALUE) : 0;
      const milliseconds = await this.canvas.present(this.commands, frame, mayDefer, delay);
      if (milliseconds === undefined) this.frameLost();
      else this.framePresented(frame, milliseconds);
    } catch (error) {
      if (!this.isStopped) this.recover(error);
      return;
    } finally {
      this.framesUnderWay--;
    }
    this.tick();
  }

  /** True if there is nothing to do before then. Only then does it ask how the frame went. */
  private sleepUntilNextBeat(fps: number): boolean {
    const wait = this.mustRedraw ? 0 : this.pacer.wait(monotonic(), fps);
    if (wait > 0) this.tickIn(Math.ceil(1000 * wait));
    return wait > 0;
  }

  private framePresented(frame: Drawn, milliseconds: number): void {
    if (frame.isComplete) this.failures = 0;
    if (!this.isStopped) this.source.presented?.(frame, milliseconds);
  }

  private frameLost(): void {
    this.mustRedraw = true;
    // The beats of dropped frames are free again.
    this.pacer = new Pacer();
  }

  private recover(error: unknown): void {
    // The rest of the batch is dropped, and with it whatever other outputs drew on textures there.
    if (this.isBatched) this.gl.purges++;
    if (++this.failures > 2) {
      this.stop();
      return this.source.failed(error);
    }
    if (this.failures === 2) this.source.dropShader(error);
    this.source.rebuild(error);
    this.mustRedraw = true;
    this.tickIn(RETRY_MS);
  }
}
