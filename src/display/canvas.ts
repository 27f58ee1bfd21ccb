import { isSameSize, type Size } from '../base/size.ts';
import { addon } from '../native/addon.ts';
import type { Feedback, Surface, SurfaceOptions, WaylandEvent } from '../native/wayland-types.ts';
import type { Gl } from '../render/gl.ts';
import { withinLimit } from '../render/texture-limit.ts';
import type { Display } from './display.ts';
import type { Monitor, Refresh } from './pacer.ts';

/** For an output that does not tell its own. */
const USUAL_REFRESH_RATE = 60;

export type CanvasState =
  /** The compositor has not given it a size. */
  | 'unconfigured'
  /** It can take its first frame. */
  | 'unmapped'
  /** It has had its first frame, and waits for the compositor to ask for another. */
  | 'mapping'
  /** Frame callbacks come on time. */
  | 'visible'
  /** A frame callback is overdue: the output is off, the surface is covered, or the compositor is behind. */
  | 'hidden'
  | 'destroyed';

export interface CanvasListener {
  /** Its size or scale has changed, so what it shows is out of date. */
  resized(): void;
  /** The compositor has asked for another frame. The frame queue is empty, so it is safe to commit. */
  shown?(isFirst: boolean): void;
  closed(): void;
}

/** A surface that GL draws on, with its size, its scale and what the compositor has told of its frames. */
export class Canvas implements Monitor {
  readonly surface: Surface;
  /** Whether the compositor will stretch a buffer of any size over it. */
  readonly canStretch: boolean;
  state: CanvasState = 'unconfigured';
  /** In logical pixels. Until the compositor says otherwise, the size given to the constructor. */
  logical: Size;
  scale = 1;
  /** The screen's pixels, or fewer for a layer that would be too large for the GPU. */
  pixels: Size;
  /** As of the last `poll`. */
  feedback: Feedback = { callback: 'none', callbacks: 0, refreshTime: 0, refreshPeriod: 0 };

  private readonly stopListening: () => void;
  private readonly outputs = new Set<number>();
  private fractionalScale: number | undefined;
  /** What the next commit must tell the compositor. */
  private pending: { serial?: number; hasNewSize?: true } = {};
  /** Whether the last frame was opaque. Undefined before the first. */
  private isOpaque: boolean | undefined;
  private readonly commits: (() => void)[] = [];

  constructor(
    private readonly display: Display,
    private readonly gl: Gl,
    private readonly options: SurfaceOptions,
    private readonly listener: CanvasListener,
    preferred: Size = { width: 1, height: 1 },
  ) {
    this.logical = this.pixels = preferred;
    this.canStretch = display.offers('wp_viewporter');
    if (options.role !== 'window') this.outputs.add(options.output);
    // swaylock-plugin 1.8 configures an output's first surface with the size that the output first had, and dies if that
    // has changed since. Later surfaces get the present size, so the first one is thrown away.
    if (display.lock === 'in-locker')
      new (addon().Surface)(display.wayland, { ...options, name: 'saver-unused' }).destroy();
    this.surface = new (addon().Surface)(display.wayland, options);
    this.stopListening = display.listen((event) => this.receive(event));
  }

  get takesFrames(): boolean {
    return this.state === 'unmapped' || this.state === 'visible';
  }

  /** Whether the compositor has yet to ask for its next frame, as it does not for a surface that is out of sight. */
  get isWaiting(): boolean {
    return this.state === 'mapping' || this.state === 'hidden';
  }

  get refresh(): Refresh | undefined {
    const { refreshTime: time, refreshPeriod: period } = this.feedback;
    return period > 0 ? { time, period } : undefined;
  }

  get refreshRate(): number {
    if (this.feedback.refreshPeriod > 0) return 1 / this.feedback.refreshPeriod;
    const rates = Array.from(this.outputs, (id) => this.display.outputs.get(id)?.refreshRate ?? 0);
    return Math.max(0, ...rates) || USUAL_REFRESH_RATE;
  }

  /** The smallest buffer that can fill it with one colour. */
  get smallest(): Size {
    return this.canStretch ? { width: 1, height: 1 } : this.pixels;
  }

  /** Brings `state` and `feedback` up to date. Call it only while no frame is queued, since it may commit. */
  poll(): void {
    if (this.state === 'unconfigured' || this.state === 'destroyed') return;
    const before = this.feedback.callbacks;
    const { callback, callbacks } = (this.feedback = this.surface.feedback());
    if (callbacks === 0) this.state = callback === 'none' ? 'unmapped' : 'mapping';
    else this.state = callback === 'overdue' ? 'hidden' : 'visible';
    for (const commit of this.commits.splice(0)) commit();
    if (callbacks > before) this.listener.shown?.(before === 0);
  }

  /** Sets what the next frame commits with its buffer. It may change something only while no frame is queued. */
  prepareCommit(isOpaque: boolean): void {
    this.applySize();
    if (isOpaque !== (this.isOpaque ?? false)) this.surface.setOpaque(isOpaque);
    this.isOpaque = isOpaque;
  }

  /** Asks for a frame callback with no new buffer, to find out whether it is still in sight. Call it only while no frame is queued. */
  askForCallback(): void {
    if (this.state !== 'visible') return;
    this.surface.requestFeedback();
    this.surface.commit();
  }

  /** Has the next `poll` call a function that commits, since a commit must not land in the middle of the driver's. */
  betweenFrames(commit: () => void): void {
    this.commits.push(commit);
  }

  destroy(): void {
    this.state = 'destroyed';
    this.stopListening();
    // Frames may be queued, and Smithay treats a commit after the role has gone as a protocol error.
    void this.gl.forget(this.surface).then(() => this.surface.destroy());
  }

  private applySize(): void {
    const { surface, logical, pending } = this;
    if (pending.serial !== undefined) surface.acknowledge(pending.serial);
    if (pending.hasNewSize) surface.setSize(logical.width, logical.height, Math.ceil(this.scale));
    this.pending = {};
  }

  /**
   * swaylock-plugin gives up on a client that takes 4 s to answer a configure, and the GPU may be busy for longer. So
   * the answer does not wait for a frame: it is black the first time, and later the last frame, stretched. That commit
   * may land in the middle of the driver's, which is harmless there, since the locker offers no explicit sync.
   */
  private answerLocker(): void {
    const hasHadFrame = this.isOpaque !== undefined;
    if (hasHadFrame && !this.canStretch) return;
    this.applySize();
    if (hasHadFrame) this.surface.commit();
    else this.surface.fillBlack(255, this.smallest.width, this.smallest.height);
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output' && this.outputs.has(event.output)) return this.measure(this.logical);
    if (!('surface' in event) || event.surface !== this.surface.id) return;
    switch (event.type) {
      case 'configure':
        this.pending.serial = event.serial;
        if (this.state === 'unconfigured') this.state = 'unmapped';
        // With zero, the compositor leaves the choice to the client.
        this.measure({
          width: event.width || this.logical.width,
          height: event.height || this.logical.height,
        });
        if (this.display.lock === 'in-locker') this.answerLocker();
        return;
      case 'scale':
        this.fractionalScale = event.scale;
        return this.measure(this.logical);
      case 'surface-output':
        if (event.entered) this.outputs.add(event.output);
        // A surface that has left every output keeps its scale.
        else if (this.outputs.size > 1) this.outputs.delete(event.output);
        return this.measure(this.logical);
      case 'closed':
        return this.listener.closed();
      default:
        return;
    }
  }

  private measure(logical: Size): void {
    const wholeScales = [...this.outputs].map((id) => this.display.outputs.get(id)?.scale ?? 1);
    const scale = this.fractionalScale ?? Math.max(1, ...wholeScales);
    if (scale === this.scale && isSameSize(logical, this.logical) && this.pending.serial === undefined)
      return;
    this.logical = logical;
    this.scale = scale;
    const pixels = { width: toPixels(logical.width, scale), height: toPixels(logical.height, scale) };
    const mayShrink = this.canStretch && this.options.role !== 'window';
    this.pixels = mayShrink ? withinLimit(pixels, this.gl.driver.largestTexture) : pixels;
    this.pending.hasNewSize = true;
    if (this.state !== 'unconfigured') this.listener.resized();
  }
}

/** Scales are 120ths, and the protocol rounds halves up. Working in whole numbers keeps a half exact. */
function toPixels(logical: number, scale: number): number {
  return Math.max(1, Math.round((logical * Math.round(scale * 120)) / 120));
}
