import { monotonic } from '../base/clock.ts';
import type { Size } from '../base/size.ts';
import { Commands } from '../native/commands.ts';
import type { SurfaceOptions } from '../native/wayland-types.ts';
import type { Gl } from '../render/gl.ts';
import { Canvas, type FrameOptions } from './canvas.ts';
import type { Display } from './display.ts';
import { Pacer } from './pacer.ts';

const RETRY_MS = 100;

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

/** Draws on a surface when the compositor and the rate both allow, and never sits frozen after a failure. */
export class FrameLoop<Drawn extends Frame = Frame> {
  readonly canvas: Canvas;
  private readonly commands = new Commands();
  private readonly pacer = new Pacer();
  private timer: NodeJS.Timeout | undefined;
  private mustRedraw = true;
  private isDrawing = false;
  private isStopped = false;
  private failures = 0;

  constructor(
    display: Display,
    gl: Gl,
    surface: SurfaceOptions,
    private readonly source: FrameSource<Drawn>,
    preferred?: Size,
  ) {
    const listener = {
      resized: () => source.resized(),
      ready: () => this.tick(),
      closed: () => source.closed(),
    };
    this.canvas = new Canvas(display, gl, surface, listener, preferred);
  }

  /** For when the source's rate may have changed. */
  wake(): void {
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
    if (this.isStopped || this.isDrawing || !this.canvas.isReady) return;
    const now = monotonic();
    const fps = this.source.fps(now);
    if (fps === undefined) return;
    const wait = fps > 0 ? this.pacer.wait(now, fps) : Infinity;
    if (wait === 0 || this.mustRedraw) void this.runFrame(now, wait === 0, fps);
    else if (wait < Infinity) this.tickIn(Math.ceil(1000 * wait));
  }

  private async runFrame(now: number, isDue: boolean, fps: number): Promise<void> {
    this.isDrawing = true;
    this.mustRedraw = false;
    try {
      const drawing = this.source.draw(this.commands.reset(), now, isDue);
      const frame = drawing instanceof Promise ? await drawing : drawing;
      if (isDue && frame.paced !== false) this.pacer.frameDrawn(now);
      // There is nothing to do before the next beat, so it sleeps until then, and only then asks how this frame went.
      const wait = isDue && frame.isComplete && this.canRest() ? this.pacer.wait(monotonic(), fps) : 0;
      if (wait > 0) this.tickIn(Math.ceil(1000 * wait));
      const milliseconds = await this.canvas.present(this.commands, frame, wait > 0);
      if (frame.isComplete) this.failures = 0;
      if (milliseconds === undefined) this.mustRedraw = true;
      else if (!this.isStopped) this.source.presented?.(frame, milliseconds);
      this.isDrawing = false;
      this.tick();
    } catch (error) {
      this.isDrawing = false;
      if (!this.isStopped) this.recover(error);
    }
  }

  /** False if a redraw was asked for while the frame was drawn. */
  private canRest(): boolean {
    return !this.mustRedraw;
  }

  private recover(error: unknown): void {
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
