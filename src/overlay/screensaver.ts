import { monotonic } from '../base/clock.ts';
import type { Settings } from '../config/settings.ts';
import { InputWatcher } from '../display/dismissal.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import { PointerRouter } from './pointer-router.ts';
import { Presence } from './presence.ts';
import { Presentation, type PresentationOptions } from './presentation.ts';

/** How long the waking key or button may keep saver, so that the window below does not get it. */
const LONGEST_HOLD_MS = 1000;
const LONGEST_HANG_MS = 10_000;

/** A Presentation above everything, until input ends it. Leaving is driven by timers, and waits for no frame. */
export class Screensaver {
  /** Settles once the overlays are gone. */
  readonly finished: Promise<void>;
  private readonly presentation: Presentation;
  private readonly input: InputWatcher;
  private readonly pointers: PointerRouter;
  private hasFadedOut = false;

  constructor(private readonly options: PresentationOptions) {
    const { display, instance } = options;
    this.presentation = new Presentation(options, new Presence(() => this.behavior), {
      layer: { role: 'overlay', name: 'saver' },
      resized: () => this.input.forgetPositions(),
    });
    const { overlays, finished } = this.presentation;
    this.finished = finished;
    this.input = new InputWatcher((surface, x, y) => overlays.contains(surface, x, y));
    this.pointers = new PointerRouter(overlays);

    display.wayland.exitIfUnresponsive(LONGEST_HANG_MS);
    display.listen((event) => this.receive(event));
    instance.stopped.addEventListener('abort', () => this.leave());
  }

  private get behavior(): Settings['behavior'] {
    return this.options.director.settings.behavior;
  }

  private receive(event: WaylandEvent): void {
    const { instance } = this.options;
    const { dismiss_on } = this.behavior;
    const kind = this.input.see(event, monotonic());
    if (kind && dismiss_on.includes(kind)) instance.stop(kind);
    if (!dismiss_on.includes('mouse_move')) this.pointers.see(event);
    if (this.hasFadedOut && !this.input.isHolding) this.presentation.end();
    // The lock screen is already on top, so nobody would see a fade.
    if (event.type === 'locked') this.presentation.end();
  }

  private leave(): void {
    const fadeMs = this.presentation.fadeOut();
    setTimeout(() => {
      this.hasFadedOut = true;
      if (!this.input.isHolding) this.presentation.end();
    }, fadeMs);
    setTimeout(() => this.presentation.end(), Math.max(fadeMs, LONGEST_HOLD_MS));
  }
}
