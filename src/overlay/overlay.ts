import { monotonic } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import { Failure, problemsOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { BlackLayer } from '../display/black-layer.ts';
import { Canvas } from '../display/canvas.ts';
import type { Display } from '../display/display.ts';
import { Pacer } from '../display/pacer.ts';
import type { DesktopPictures } from '../inputs/desktop.ts';
import type { LiveInputs } from '../inputs/live-inputs.ts';
import type { Mouse } from '../inputs/mouse.ts';
import { Commands, WINDOW } from '../native/commands.ts';
import type { OutputInfo } from '../native/wayland-types.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl } from '../render/gl.ts';
import type { Battery } from './battery.ts';
import type { Director } from './director.ts';
import { floorFor, type Governor, type Limits } from './governor.ts';
import type { Presence } from './presence.ts';
import type { Screening, Screenings } from './screening.ts';
import { StallCover } from './stall-cover.ts';
import { refocusPointer } from './sway-workarounds.ts';
import type { Feed } from './take.ts';

/** The least rate of a fade, which would be a series of jumps under a low cap. */
const FADE_FPS = 30;
const RETRY_MS = 100;

/** What all overlays share, and how they report back. */
export interface Stage {
  /** `name` is the namespace, which compositors' rules match. */
  readonly layer: { readonly role: 'overlay' | 'background'; readonly name: string };
  readonly display: Display;
  readonly gl: Gl;
  readonly blender: Blender;
  readonly director: Director;
  readonly presence: Presence;
  readonly screenings: Screenings;
  readonly battery: Battery;
  readonly inputs: LiveInputs;
  readonly desktop: DesktopPictures | undefined;
  readonly log: Log;
  readonly isSway: boolean;
  /** Whether something covers an output that the compositor's frame callbacks may take no account of. */
  isHidden?(output: OutputInfo): boolean;
  presented(hasPicture: boolean): void;
  resized?(): void;
  closed(overlay: Overlay): void;
  failed(failure: Failure): void;
}

/** Covers one output, and draws it at its own pace. */
export class Overlay {
  readonly canvas: Canvas;
  framesPresented = 0;
  isOpaque = false;
  private readonly commands = new Commands();
  private readonly pacer = new Pacer();
  private screening: Screening | undefined;
  private isSeated = false;
  private size: Size | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** Whether the next frame would be the same as the last. */
  private isResting = false;
  private isStopped = false;
  private failures = 0;
  private readonly stallCover: StallCover | undefined;

  constructor(
    private readonly stage: Stage,
    readonly output: OutputInfo,
  ) {
    this.canvas = new Canvas(
      stage.display,
      stage.gl,
      { ...stage.layer, output: output.output },
      { resized: () => this.resized(), ready: () => this.tick(), closed: () => stage.closed(this) },
    );
    if (stage.layer.role !== 'overlay') return;
    this.stallCover = new StallCover(
      () => new BlackLayer(stage.display, { ...stage.layer, role: 'inert-overlay', output: output.output }),
      () => (stage.presence.hasBegun && !this.isCapturing ? stage.presence.opacity(monotonic()) : 0),
    );
  }

  get mouse(): Mouse | undefined {
    return this.screening?.mouse;
  }

  /** For when its size or what it should show may have changed. */
  refresh(): void {
    this.isSeated = false;
    this.isResting = false;
    // Not at once: a size and a scale arrive as separate events.
    this.tickIn(0);
  }

  /** It draws no more, but keeps its surface. */
  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.stallCover?.remove();
  }

  destroy(): void {
    this.stop();
    this.canvas.destroy();
    this.stage.screenings.leave(this.screening);
  }

  /** While it is, whatever is drawn might end up in the picture of the desktop. */
  private get isCapturing(): boolean {
    return this.stage.desktop?.of(this.output.output)?.isPending ?? false;
  }

  private resized(): void {
    const { width, height } = this.canvas.logical;
    if (this.size && (this.size.width !== width || this.size.height !== height)) this.stage.resized?.();
    this.size = this.canvas.logical;
    this.refresh();
  }

  private tickIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.tick(), milliseconds);
  }

  private tick(): void {
    if (this.isStopped || !this.canvas.isReady) return;
    this.stallCover?.frameShown();
    if (this.isResting || (this.framesPresented > 0 && this.stage.isHidden?.(this.output))) return;
    const now = monotonic();
    const limits = this.limits(now);
    const allowed = Math.min(limits.fps, this.screening?.show.fps ?? Infinity);
    const fps = this.stage.presence.isFading(now) ? Math.max(allowed, FADE_FPS) : allowed;
    const wait = this.pacer.wait(now, fps);
    if (wait > 0) this.tickIn(Math.ceil(1000 * wait));
    else this.frame(now, limits).catch((error: unknown) => this.recover(error));
  }

  private limits(now: number): Limits {
    const { director, battery, screenings } = this.stage;
    const { fps, battery_fps, render_scale, gpu_budget } = director.settings.general;
    const { pixels, canStretch } = this.canvas;
    return {
      fps: battery.isInUse(now) ? Math.min(fps, battery_fps) : fps,
      scale: canStretch || render_scale === 'auto' ? render_scale : 1,
      budget: gpu_budget / Math.max(1, screenings.count),
      floor: canStretch ? floorFor(Math.min(pixels.width, pixels.height)) : 1,
    };
  }

  private async frame(now: number, limits: Limits): Promise<void> {
    const { presence, blender, director, layer, log } = this.stage;
    const screen = { id: WINDOW, ...this.canvas.pixels };
    const screening = this.seat();
    const out = this.commands.reset();
    const brightness = presence.brightness(now);
    const cue = brightness > 0 ? director.cue(this.output, now) : undefined;
    // The first frame is empty. It maps the surface, so input arrives however long the shader takes.
    const isFirst = this.framesPresented === 0;
    const isClear = this.isCapturing;
    const request = { screen, cue, limits, now, feed: this.feed };
    const drawn = isFirst || isClear || brightness === 0 ? undefined : screening.draw(out, request, this);
    const window = drawn?.window ?? { id: WINDOW, ...this.canvas.smallest };
    const opacity = drawn || (presence.hasBegun && !isClear) ? presence.opacity(now) : 0;
    if (drawn) {
      blender.dim(out, window, brightness);
      blender.fade(out, window, opacity);
    } else {
      out.target(window);
      out.clear(opacity);
    }
    const isFading = presence.isFading(now);
    const paced = drawn !== undefined || isFading;
    if (paced) this.pacer.spend(now);
    this.isResting = !isFirst && !isFading && (!drawn || presence.isLeaving);

    this.stallCover?.frameSent(opacity);
    const timed = drawn?.governor !== undefined;
    const milliseconds = await this.canvas.present(out, {
      opaque: opacity === 1,
      size: window,
      timed,
      paced,
    });
    if (this.isStopped) return;
    if (milliseconds === undefined) {
      this.refresh();
      return;
    }
    this.isOpaque = opacity === 1;
    if (isFirst) log.debug(`covering ${this.output.name} at ${screen.width}x${screen.height}`);
    if (isFirst && layer.role === 'overlay' && this.stage.isSway) {
      refocusPointer(this.stage.display, this.output.output);
    }
    if (drawn?.governor) this.report(drawn.governor, milliseconds);
    if (drawn) this.failures = 0;
    this.framesPresented++;
    this.stage.presented(drawn !== undefined);
    this.tick();
  }

  private readonly feed: Feed = (moment, scene, area) => {
    const { inputs, desktop } = this.stage;
    inputs.feed(moment, scene);
    this.mouse?.feed(moment, area);
    if (scene.readsLive('desktop')) moment.live.desktop = desktop?.pixelsOf(this.output.output);
  };

  private report(governor: Governor, milliseconds: number): void {
    const before = governor.step;
    governor.record(milliseconds / 1000, monotonic());
    if (governor.step === before) return;
    const { scale, fps } = governor.step;
    this.stage.log.debug(`${this.output.name} now draws at ${Math.round(100 * scale)} % and ${fps} fps`);
  }

  private seat(): Screening {
    if (!this.isSeated || !this.screening) {
      const { width, height } = this.canvas.pixels;
      const { screenings, director, desktop } = this.stage;
      // A picture of the desktop is this output's alone.
      const owner = desktop?.of(this.output.output) ? this.output.name : '';
      const key = `${width}x${height} ${director.keyOf(this.output)} ${owner}`;
      this.screening = screenings.move(this.screening, key);
      this.isSeated = true;
    }
    return this.screening;
  }

  /** It never sits frozen: it rebuilds the picture, then gives up the shader, then leaves. */
  private recover(error: unknown): void {
    if (this.isStopped) return;
    const shader = this.screening?.show.shader;
    this.screening?.release();
    this.isResting = false;
    this.failures++;
    this.stage.log.debug(`a frame on ${this.output.name} failed: ${problemsOf(error)[0]?.message ?? ''}`);
    if (this.failures > 2) return this.stage.failed(new Failure(problemsOf(error)));
    if (this.failures === 2 && shader !== undefined) this.stage.director.reject(shader, error);
    this.tickIn(RETRY_MS);
  }
}
