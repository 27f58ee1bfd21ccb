import { Failure } from '../base/problem.ts';
import { choicesFor } from '../config/settings.ts';
import type { OutputInfo, WaylandEvent } from '../native/wayland-types.ts';
import { Overlay, type Layer, type OverlayContext, type OverlayListener } from './overlay.ts';
import { spanPart } from './span.ts';
import { isSway, refocusPointer, startOrphanKeeper } from './sway-workarounds.ts';

/** A compositor closes a layer just before it removes the output. If the output stays, it is covered again. */
const REOPEN_MS = 500;
/** A frame is given up on after this many checks. Counting them leaves out time spent suspended. */
const FROZEN_CHECKS = 12;
const CHECK_MS = 5000;

/** One overlay for each output, as outputs come and go. */
export class OverlaySet {
  private readonly byOutput = new Map<number, Overlay>();
  private readonly listener: OverlayListener;
  private readonly progress = new WeakMap<Overlay, { frames: number; checks: number }>();
  private readonly watchdog = setInterval(() => this.checkForFrozenFrames(), CHECK_MS);
  private readonly stopListening: () => void;
  private readonly needsSwayWorkarounds: boolean;
  /** Overlays whose output went with no `closed`. On sway they stay until another is mapped. */
  private readonly orphans: Overlay[] = [];
  private isDestroyed = false;

  constructor(
    private readonly context: OverlayContext,
    listener: Omit<OverlayListener, 'closed'>,
    private layer: Layer,
  ) {
    const { display } = context;
    this.needsSwayWorkarounds = layer.role !== 'background' && isSway(display);
    const presented = (overlay: Overlay, hasPicture: boolean): void => {
      if (this.needsSwayWorkarounds && overlay.framesPresented === 1) {
        refocusPointer(display, overlay.output.output);
        if (this.areMapped) this.destroyOrphans();
      }
      listener.presented(overlay, hasPicture);
    };
    const configured = (isResize: boolean): void => {
      this.arrangeSpans();
      listener.configured(isResize);
    };
    this.listener = { ...listener, presented, configured, closed: (overlay) => this.reopen(overlay) };
    this.stopListening = display.listen((event) => this.receive(event));
    this.coverAll();
  }

  get all(): Overlay[] {
    return [...this.byOutput.values()];
  }

  get areMapped(): boolean {
    return this.all.every(({ framesPresented }) => framesPresented > 0);
  }

  on(surface: number | undefined): Overlay | undefined {
    return this.all.find(({ canvas }) => canvas.surface.id === surface);
  }

  contains(surface: number, x: number, y: number): boolean {
    const { width = 0, height = 0 } = this.on(surface)?.canvas.logical ?? {};
    return x >= 0 && y >= 0 && x <= width && y <= height;
  }

  /** The names of the outputs that the config leaves bare. */
  get uncovered(): string[] {
    return [...this.context.display.outputs.values()].flatMap((output) =>
      this.isWanted(output) ? [] : output.name,
    );
  }

  refresh(): void {
    this.coverAll();
    for (const overlay of this.byOutput.values()) overlay.refresh();
  }

  moveTo(layer: Layer): void {
    if (layer === this.layer) return;
    this.layer = layer;
    for (const overlay of this.byOutput.values()) overlay.moveTo(layer);
  }

  /** Gives the desktop back now, and not when the process has gone, which `--quit` could overtake. */
  async destroy(): Promise<void> {
    const { display } = this.context;
    this.isDestroyed = true;
    clearInterval(this.watchdog);
    this.stopListening();
    for (const overlay of this.all) overlay.stop();
    if (this.orphans.length > 0 && this.byOutput.size === 0) await startOrphanKeeper(display);
    else display.wayland.hangUp();
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output-removed') {
      const orphan = this.remove(event.output);
      if (orphan && this.needsSwayWorkarounds) this.orphans.push(orphan);
      else orphan?.destroy();
      this.arrangeSpans();
    }
    // Later, since the events still to be delivered may remove this output again.
    if (event.type === 'output') setImmediate(() => this.coverAll());
  }

  private coverAll(): void {
    const { context, listener } = this;
    if (this.isDestroyed || context.fade.isLeaving) return;
    for (const [id, output] of context.display.outputs) {
      if (!this.isWanted(output)) this.remove(id)?.destroy();
      else if (!this.byOutput.has(id))
        this.byOutput.set(id, new Overlay(context, listener, output, this.layer));
    }
    this.arrangeSpans();
  }

  /** A locker gives up on a client that leaves an output bare. */
  private isWanted(output: OutputInfo): boolean {
    const { display, content } = this.context;
    return display.isLocker || choicesFor(content.settings, output).enabled;
  }

  /** Gives each overlay its part of the picture that it shares, if `span` is on. */
  private arrangeSpans(): void {
    const { display, content, gl } = this.context;
    const placed = (content.settings.general.span ? this.all : []).flatMap((overlay) => {
      const output = display.outputs.get(overlay.output.output);
      const isPlaced = output && output.width > 0 && content.hasPicture(output);
      return isPlaced ? { ...output, scale: overlay.canvas.scale, key: overlay.contentKey, overlay } : [];
    });
    for (const overlay of this.byOutput.values()) {
      const own = placed.find((each) => each.overlay === overlay);
      const peers = placed.filter(({ key }) => key === own?.key);
      const part = own && peers.length > 1 ? spanPart(own, peers, gl.driver.largestTexture) : undefined;
      if (JSON.stringify(part) === JSON.stringify(overlay.part)) continue;
      overlay.part = part;
      overlay.refresh();
    }
  }

  private remove(output: number): Overlay | undefined {
    const overlay = this.byOutput.get(output);
    if (!overlay) return undefined;
    this.byOutput.delete(output);
    overlay.stop();
    this.context.content.remove(overlay.output);
    return overlay;
  }

  private destroyOrphans(): void {
    for (const orphan of this.orphans.splice(0)) orphan.destroy();
  }

  private reopen({ output }: Overlay): void {
    this.remove(output.output)?.destroy();
    setTimeout(() => this.coverAll(), REOPEN_MS);
  }

  private checkForFrozenFrames(): void {
    for (const overlay of this.byOutput.values()) {
      const last = this.progress.get(overlay);
      const isStuck = overlay.canvas.isInFlight && last?.frames === overlay.framesPresented;
      const checks = isStuck ? last.checks + 1 : 0;
      this.progress.set(overlay, { frames: overlay.framesPresented, checks });
      if (checks < FROZEN_CHECKS) continue;
      const seconds = (FROZEN_CHECKS * CHECK_MS) / 1000;
      this.listener.failed(new Failure(`one frame has taken over ${seconds} s; choose a cheaper shader`));
    }
  }
}
