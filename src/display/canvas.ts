import type { Size } from '../base/size.ts';
import { addon } from '../native/addon.ts';
import type { Commands } from '../native/commands.ts';
import type { Surface, SurfaceOptions, WaylandEvent } from '../native/wayland-types.ts';
import type { Gl } from '../render/gl.ts';
import { withinLimit } from '../render/texture-limit.ts';
import type { Display } from './display.ts';

/** swaylock-plugin gives up on a client that takes 4 s to commit a frame of a new size. */
const LOCKER_DEADLINE_MS = 1000;

export interface CanvasListener {
  /** Its size or scale has changed, so what it shows is out of date. */
  resized(): void;
  /** It may have become ready for a frame. */
  ready(): void;
  closed(): void;
}

export interface FrameOptions {
  readonly opaque: boolean;
  /** The buffer's size. It may differ from `pixels` only if `canStretch`. */
  readonly size: Size;
  readonly timed?: boolean;
  /** False lets the next frame follow at once, with no frame callback. */
  readonly paced?: boolean;
}

/** A surface that is drawn on only when it is configured and its last frame has been taken. */
export class Canvas {
  readonly surface: Surface;
  /** Whether the compositor will stretch a buffer of any size over it. */
  readonly canStretch: boolean;
  /** In logical pixels. Until the compositor says otherwise, the size given to the constructor. */
  logical: Size;
  scale = 1;
  /** One for each of the screen's, unless a layer would then be too large for the GPU. */
  pixels: Size;
  isAwaitingCallback = false;

  private readonly isLayer: boolean;
  private readonly stopListening: () => void;
  private readonly outputs = new Set<number>();
  private fractionalScale: number | undefined;
  private unacknowledged: number | undefined;
  private isConfigured = false;
  private deadline: NodeJS.Timeout | undefined;
  private mustRaise = false;
  private sizeIsStale = true;
  private isOpaque = false;
  private isDeferred = false;
  private framesInFlight = 0;

  constructor(
    private readonly display: Display,
    private readonly gl: Gl,
    options: SurfaceOptions,
    private readonly listener: CanvasListener,
    preferred: Size = { width: 1, height: 1 },
  ) {
    this.logical = this.pixels = preferred;
    this.canStretch = display.offers('wp_viewporter');
    this.isLayer = options.role !== 'window';
    if (options.role !== 'window') this.outputs.add(options.output);
    // swaylock-plugin 1.8 answers for an output's first surface with that output's first configure, and dies if the
    // size has changed since, as after a hotplug. For any later surface it uses the newest.
    if (display.isLocker)
      new (addon().Surface)(display.wayland, { ...options, name: 'saver-unused' }).destroy();
    this.surface = new (addon().Surface)(display.wayland, options);
    this.stopListening = display.listen((event) => this.receive(event));
  }

  get isInFlight(): boolean {
    return this.framesInFlight > 0;
  }

  get isReady(): boolean {
    return this.isConfigured && !this.isInFlight && !this.isAwaitingCallback;
  }

  /** The least buffer that can fill it with one colour. */
  get smallest(): Size {
    return this.canStretch ? { width: 1, height: 1 } : this.pixels;
  }

  /**
   * Gives the GPU's milliseconds when `timed`, and nothing if the frame was lost and must be drawn again. With
   * `mayDefer`, neither that nor the frame callback need come before `catchUp`, which saves two wake-ups.
   *
   * A frame with a `delay`, in seconds, may follow others that are in flight. It then shares their frame callback.
   */
  async present(
    commands: Commands,
    { opaque, size, timed, paced = true }: FrameOptions,
    mayDefer = false,
    delay = 0,
  ): Promise<number | undefined> {
    const { surface } = this;
    if (!this.isInFlight) this.prepareCommit(opaque, paced, mayDefer);
    this.framesInFlight++;
    try {
      const presenting = this.gl.present(commands, surface, size, timed, delay);
      if (this.isDeferred) this.gl.thread.deferLast();
      const milliseconds = await presenting;
      if (milliseconds === undefined) this.isAwaitingCallback = false;
      else if (!this.sizeIsStale) clearTimeout(this.deadline);
      return milliseconds;
    } catch (error) {
      // Nothing was committed, so no callback will come.
      this.isAwaitingCallback = false;
      // It may be the EGL surface that is lost, so the next frame makes another.
      if (this.isConfigured) void this.gl.forget(surface);
      throw error;
    } finally {
      this.framesInFlight--;
      if (this.mustRaise) this.raise();
    }
  }

  /** Takes the news of a deferred frame that has come, and has the rest come as usual. Do not call it from a listener. */
  catchUp(): void {
    if (!this.isDeferred || !this.isConfigured) return;
    this.isDeferred = false;
    this.surface.setFrameDeferred(false);
    this.gl.thread.collect();
    this.display.wayland.dispatch();
  }

  /** Puts a layer above the others of its level. */
  raise(): void {
    this.mustRaise = this.isInFlight;
    if (this.isConfigured && !this.isInFlight) this.surface.raise();
  }

  destroy(): void {
    this.isConfigured = false;
    clearTimeout(this.deadline);
    this.stopListening();
    // A frame may be in flight, and Smithay treats a commit after the role has gone as a protocol error.
    void this.gl.forget(this.surface).then(() => this.surface.destroy());
  }

  private prepareCommit(opaque: boolean, paced: boolean, mayDefer: boolean): void {
    const { surface } = this;
    // Timers wait to hear of the first opaque frame, and of one with a new size.
    this.isDeferred = mayDefer && paced && opaque && this.isOpaque && !this.sizeIsStale;
    this.applySize();
    if (opaque !== this.isOpaque) surface.setOpaque(opaque);
    if (paced) surface.requestFrame();
    if (this.isDeferred) surface.setFrameDeferred(true);
    this.isOpaque = opaque;
    this.isAwaitingCallback = paced;
  }

  private applySize(): void {
    const { surface, logical } = this;
    if (this.unacknowledged !== undefined) surface.acknowledge(this.unacknowledged);
    if (this.sizeIsStale) surface.setSize(logical.width, logical.height, Math.ceil(this.scale));
    this.unacknowledged = undefined;
    this.sizeIsStale = false;
  }

  /** If no frame answers a configure in time, black does. The GPU may be busy with any output's slow frame. */
  private setDeadline(): void {
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => {
      this.applySize();
      this.surface.fillBlack(255, this.smallest.width, this.smallest.height);
    }, LOCKER_DEADLINE_MS);
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output' && this.outputs.has(event.output)) return this.measure(this.logical);
    if (!('surface' in event) || event.surface !== this.surface.id) return;
    switch (event.type) {
      case 'frame':
        this.isAwaitingCallback = false;
        return this.listener.ready();
      case 'configure':
        this.unacknowledged = event.serial;
        if (this.display.isLocker) this.setDeadline();
        this.isConfigured = true;
        // Zero leaves the choice to us.
        return this.measure({
          width: event.width || this.logical.width,
          height: event.height || this.logical.height,
        });
      case 'scale':
        this.fractionalScale = event.scale;
        return this.measure(this.logical);
      case 'surface-output':
        if (event.entered) this.outputs.add(event.output);
        // One that has left every output keeps its scale.
        else if (this.outputs.size > 1) this.outputs.delete(event.output);
        return this.measure(this.logical);
      case 'closed':
        return this.listener.closed();
      case 'pointer-enter':
        return;
    }
  }

  private measure(logical: Size): void {
    const wholeScales = [...this.outputs].map((id) => this.display.outputs.get(id)?.scale ?? 1);
    const scale = this.fractionalScale ?? Math.max(1, ...wholeScales);
    const isSame =
      scale === this.scale && logical.width === this.logical.width && logical.height === this.logical.height;
    if (isSame && this.unacknowledged === undefined) return;
    this.logical = logical;
    this.scale = scale;
    const pixels = { width: toPixels(logical.width, scale), height: toPixels(logical.height, scale) };
    this.pixels =
      this.canStretch && this.isLayer ? withinLimit(pixels, this.gl.driver.largestTexture) : pixels;
    this.sizeIsStale = true;
    if (this.isConfigured) this.listener.resized();
  }
}

/** Scales are 120ths, and the protocol rounds halves up. Whole numbers keep a half from slipping below. */
function toPixels(logical: number, scale: number): number {
  return Math.max(1, Math.round((logical * Math.round(scale * 120)) / 120));
}
