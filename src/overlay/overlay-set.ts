import { monotonic } from '../base/clock.ts';
import { isSameSize, type Size } from '../base/size.ts';
import type { CoverHooks, CoverKind, Covers } from '../compositor/compositor.ts';
import type { OutputInfo, WaylandEvent } from '../native/wayland-types.ts';
import { PictureSharing, type Viewer } from '../playback/picture-sharing.ts';
import type { Picture } from '../playback/picture.ts';
import type { OverlayContext } from './overlay-context.ts';
import { Overlay, type OverlayListener } from './overlay.ts';
import { Reopening } from './reopening.ts';

export interface OverlaySetListener
  extends Pick<OverlayListener, 'committed' | 'failed'>, Pick<Covers, 'leave' | 'leaveNow'> {
  /** An overlay that had a size has been given another. */
  resized(): void;
  /** The compositor keeps closing this output's surface before it is shown. */
  refused(output: OutputInfo): void;
}

/** One overlay for each output, as outputs come and go. */
export class OverlaySet implements Covers {
  hooks: CoverHooks = {};
  readonly leave: Covers['leave'];
  readonly leaveNow: Covers['leaveNow'];
  private readonly context: OverlayContext;
  private readonly byOutput = new Map<number, Overlay>();
  /** The names of outputs, by cause. */
  private readonly hidden = new Map<string, readonly string[]>();
  private readonly reopening = new Reopening(() => this.coverAll());
  private readonly sharing: PictureSharing;
  private readonly listener: OverlayListener;
  private readonly stopListening: () => void;
  private isDestroyed = false;

  constructor(
    context: Omit<OverlayContext, 'isHidden'>,
    listener: OverlaySetListener,
    private kind: CoverKind,
  ) {
    const { display, gl, inputs, detail } = context;
    const sizes = new WeakMap<Overlay, Size>();
    this.context = { ...context, isHidden: (output) => this.isHidden(output) };
    this.leave = (reason) => listener.leave(reason);
    this.leaveNow = (reason) => listener.leaveNow(reason);
    this.sharing = new PictureSharing(gl, inputs.forShaders, Math.random, detail);
    this.listener = {
      ...listener,
      shown: (overlay, isFirst) => {
        if (isFirst) this.reopening.reset(overlay.output.output);
        this.hooks.shown?.(overlay, isFirst);
      },
      resized: (overlay) => {
        const { logical } = overlay.canvas;
        if (!isSameSize(sizes.get(overlay) ?? logical, logical)) listener.resized();
        sizes.set(overlay, logical);
      },
      closed: ({ output }) => {
        this.remove(output.output)?.canvas.destroy();
        if (this.reopening.closed(output.output)) listener.refused(output);
      },
      reduceDetail: (picture) => this.sharing.reduceDetail(picture, monotonic()),
      lostPictures: (lost) => this.discardPictures((picture) => lost.includes(picture)),
    };
    this.stopListening = display.listen((event) => this.receive(event));
    this.coverAll();
  }

  get all(): Overlay[] {
    return [...this.byOutput.values()];
  }

  /** Whether an output has yet to get its first frame, and is expected to. */
  get isOpening(): boolean {
    return this.reopening.isExpected || this.all.some(({ committed }) => committed === 'nothing');
  }

  get uncovered(): string[] {
    return [...this.context.display.outputs.values()].flatMap((output) =>
      this.isWanted(output) ? [] : output.name,
    );
  }

  on(surface: number | undefined): Overlay | undefined {
    return this.all.find(({ canvas }) => canvas.surface.id === surface);
  }

  contains(surface: number, x: number, y: number): boolean {
    const { width = 0, height = 0 } = this.on(surface)?.canvas.logical ?? {};
    return x >= 0 && y >= 0 && x <= width && y <= height;
  }

  isHidden(output: string): boolean {
    return [...this.hidden.values()].some((outputs) => outputs.includes(output));
  }

  hide(cause: string, outputs: readonly string[]): void {
    const { display, log } = this.context;
    const names = (): string => display.outputNames.filter((name) => this.isHidden(name)).join(', ');
    const before = names();
    this.hidden.set(cause, outputs);
    if (names() === before) return;
    log.debug(`resting on ${names() || 'no output'}`);
    this.refresh();
  }

  refresh(): void {
    this.coverAll();
    this.context.loop.wake();
    for (const overlay of this.byOutput.values()) overlay.refresh();
  }

  /** Gives each overlay its settings and its pictures for the frames that are about to be written. `now` is in seconds. */
  update(now: number): void {
    const { content, detail } = this.context;
    content.conditions.update();
    detail.auto.setPowerSource(content.conditions.powerSource, now);
    const { all } = this;
    this.hooks.refilling?.();
    for (const overlay of all) overlay.update(now);
    // With nothing in sight, the schedule stands still and nothing is loaded.
    if (!all.some((overlay) => overlay.showsPicture(now))) return;
    // An output with a brightness of 0 keeps its place in a span, so that the others' parts stay as they are.
    const viewers = all.flatMap((overlay) =>
      overlay.isLit(now) || overlay.settings.span ? this.viewerOf(overlay, now) : [],
    );
    this.sharing.update(viewers, now, content.clock.isPaused);
  }

  /** Every output that has such a picture starts afresh, with no fade. */
  discardPictures(isSpoilt: (picture: Picture) => boolean): void {
    for (const overlay of this.byOutput.values()) {
      const { composition } = overlay;
      if (composition.transition.pictures.some(isSpoilt)) composition.clear();
      overlay.refresh();
    }
  }

  moveTo(kind: CoverKind): void {
    if (kind === this.kind) return;
    this.kind = kind;
    for (const old of this.all) {
      old.stop();
      old.canvas.destroy();
      this.open(old.output, old);
    }
  }

  /** Gives the desktop back now, and not when the process has gone, which `--quit` could overtake. */
  async destroy(): Promise<void> {
    const { display } = this.context;
    this.isDestroyed = true;
    this.stopListening();
    for (const overlay of this.all) overlay.stop();
    if (this.hooks.hangUp) await this.hooks.hangUp();
    else display.wayland.hangUp();
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output-removed') {
      this.reopening.reset(event.output);
      const orphan = this.remove(event.output);
      if (orphan && this.hooks.orphaned) this.hooks.orphaned(orphan.canvas);
      else orphan?.canvas.destroy();
    }
    // Later, since the events still to be delivered may remove this output again.
    if (event.type === 'output' || event.type === 'output-removed') setImmediate(() => this.refresh());
  }

  private coverAll(): void {
    if (this.isDestroyed || this.context.fade.isLeaving) return;
    for (const [id, output] of this.context.display.outputs) {
      if (!this.isWanted(output)) this.remove(id)?.canvas.destroy();
      else if (!this.byOutput.has(id) && !this.reopening.isWaiting(id)) this.open(output);
    }
    this.hooks.arranged?.();
  }

  /** A locker gives up on a client that leaves an output bare. */
  private isWanted(output: OutputInfo): boolean {
    const { display, content } = this.context;
    return display.lock === 'in-locker' || content.settingsOf(output).enabled;
  }

  private open(output: OutputInfo, previous?: Overlay): void {
    const { context, listener, kind } = this;
    this.byOutput.set(output.output, new Overlay(context, listener, output, kind, previous?.composition));
  }

  private remove(output: number): Overlay | undefined {
    const overlay = this.byOutput.get(output);
    if (!overlay) return undefined;
    this.byOutput.delete(output);
    overlay.stop();
    overlay.composition.clear();
    this.context.content.remove(overlay.output);
    return overlay;
  }

  private viewerOf(overlay: Overlay, now: number): Viewer {
    const { display, content } = this.context;
    const { output, canvas, settings, composition } = overlay;
    const place = settings.span ? display.outputs.get(output.output) : undefined;
    return {
      output: output.output,
      transition: composition.transition,
      wanted: content.at(output),
      isInSight: overlay.showsPicture(now),
      pixels: canvas.pixels,
      span: place && place.width > 0 ? { ...place, scale: canvas.scale } : undefined,
      limits: {
        fps: settings.fps,
        mostFps: settings.mostFps,
        scale: settings.renderScale,
        budget: settings.gpuBudget,
      },
      canStretch: canvas.canStretch,
    };
  }
}
