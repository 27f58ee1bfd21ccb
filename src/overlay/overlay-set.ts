import { isSameSize, type Size } from '../base/size.ts';
import type { OutputInfo, WaylandEvent } from '../native/wayland-types.ts';
import { PictureSharing, type Viewer } from '../playback/picture-sharing.ts';
import type { Picture } from '../playback/picture.ts';
import type { OverlayContext } from './overlay-context.ts';
import { Overlay, type Layer, type OverlayListener } from './overlay.ts';
import { SwayLock } from './sway-lock.ts';
import { isSway, refocusPointer, startOrphanKeeper } from './sway-workarounds.ts';

/** A compositor closes a layer just before it removes the output. If the output stays, it is covered again after this. */
const REOPEN_MS = 500;

export interface OverlaySetListener extends Pick<OverlayListener, 'committed' | 'failed'> {
  /** An overlay that had a size has been given another. */
  resized(): void;
  /** The session is locked, on a compositor that sends no event for that. */
  locked(): void;
}

/** One overlay for each output, as outputs come and go. */
export class OverlaySet {
  private readonly byOutput = new Map<number, Overlay>();
  private readonly sharing: PictureSharing;
  private readonly listener: OverlayListener;
  private readonly stopListening: () => void;
  /** Set for a screensaver on sway. */
  private readonly sway: SwayLock | undefined;
  /** Overlays whose output went with no `closed`. On sway they stay until another is shown. */
  private readonly orphans: Overlay[] = [];
  private isDestroyed = false;

  constructor(
    private readonly context: OverlayContext,
    listener: OverlaySetListener,
    private layer: Layer,
  ) {
    const { display, gl, inputs, log } = context;
    const sizes = new WeakMap<Overlay, Size>();
    if (layer.role !== 'background' && isSway(display)) {
      const [wantsKeyboard, onLocked] = [layer.role === 'overlay', () => listener.locked()];
      this.sway = new SwayLock({ display, overlays: () => this.all, wantsKeyboard, log, onLocked });
    }
    this.sharing = new PictureSharing(gl, inputs.forShaders, Math.random);
    this.listener = {
      ...listener,
      shown: (overlay, isFirst) => this.takeInputOnSway(overlay, isFirst),
      resized: (overlay) => {
        const { logical } = overlay.canvas;
        if (!isSameSize(sizes.get(overlay) ?? logical, logical)) listener.resized();
        sizes.set(overlay, logical);
      },
      closed: ({ output }) => {
        this.remove(output.output)?.canvas.destroy();
        setTimeout(() => this.coverAll(), REOPEN_MS);
      },
      lostPictures: (lost) => this.discardPictures((picture) => lost.includes(picture)),
    };
    this.stopListening = display.listen((event) => this.receive(event));
    this.coverAll();
  }

  get all(): Overlay[] {
    return [...this.byOutput.values()];
  }

  /** The names of the outputs that the config leaves bare. */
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

  refresh(): void {
    this.coverAll();
    for (const overlay of this.byOutput.values()) overlay.refresh();
  }

  /** Gives each overlay its settings and its pictures for the frames that are about to be written. `now` is in seconds. */
  update(now: number): void {
    const { content } = this.context;
    content.conditions.update();
    const { all } = this;
    this.sway?.update();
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
      const { transition } = overlay.composition;
      if (transition.pictures.some(isSpoilt)) transition.clear();
      overlay.refresh();
    }
  }

  /** Each carries on with the same picture, on a new surface. */
  moveTo(layer: Layer): void {
    if (layer === this.layer) return;
    this.layer = layer;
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
    if (this.orphans.length > 0 && this.byOutput.size === 0) await startOrphanKeeper(display);
    else display.wayland.hangUp();
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output-removed') {
      const orphan = this.remove(event.output);
      if (orphan && this.sway) this.orphans.push(orphan);
      else orphan?.canvas.destroy();
    }
    // Later, since the events still to be delivered may remove this output again.
    if (event.type === 'output' || event.type === 'output-removed') setImmediate(() => this.refresh());
  }

  private coverAll(): void {
    if (this.isDestroyed || this.context.fade.isLeaving) return;
    for (const [id, output] of this.context.display.outputs) {
      if (!this.isWanted(output)) this.remove(id)?.canvas.destroy();
      else if (!this.byOutput.has(id)) this.open(output);
    }
  }

  /** A locker gives up on a client that leaves an output bare. */
  private isWanted(output: OutputInfo): boolean {
    const { display, content } = this.context;
    return display.lock === 'in-locker' || content.settingsOf(output).enabled;
  }

  private open(output: OutputInfo, previous?: Overlay): void {
    const { context, listener, layer } = this;
    // On sway it takes the keyboard only once it has been shown.
    const role = this.sway && layer.role === 'overlay' ? 'pointer-overlay' : layer.role;
    this.byOutput.set(
      output.output,
      new Overlay(context, listener, output, { ...layer, role }, previous?.composition),
    );
  }

  private takeInputOnSway(overlay: Overlay, isFirst: boolean): void {
    this.sway?.shown(overlay);
    if (!this.sway || !isFirst) return;
    refocusPointer(this.context.display, overlay.output.output);
    for (const orphan of this.orphans.splice(0)) orphan.canvas.destroy();
  }

  private remove(output: number): Overlay | undefined {
    const overlay = this.byOutput.get(output);
    if (!overlay) return undefined;
    this.byOutput.delete(output);
    overlay.stop();
    overlay.composition.transition.clear();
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
      limits: { fps: settings.fps, scale: settings.renderScale, budget: settings.gpuBudget },
      canStretch: canvas.canStretch,
    };
  }
}
