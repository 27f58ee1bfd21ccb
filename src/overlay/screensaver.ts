import type { Display } from '../display/display.ts';
import { Battery } from '../inputs/battery.ts';
import type { Instance } from '../instance/instance.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { Failure } from '../problem.ts';
import type { Blender } from '../render/blender.ts';
import { Director, type DirectorOptions } from './director.ts';
import { InputWatcher } from './dismissal.ts';
import { Overlays } from './overlays.ts';
import { monotonic } from './pacer.ts';
import { Presence } from './presence.ts';
import { Screenings } from './screening.ts';
import { Show } from './show.ts';

/** With no picture by now, it fades in to black and goes on waiting. */
const PATIENCE_MS = 1000;
/** How long the waking key or button may keep saver, so that the window below does not get it. */
const LONGEST_HOLD_MS = 1000;
const LONGEST_HANG_MS = 10_000;

export interface ScreensaverOptions extends Omit<DirectorOptions, 'onChange' | 'onFailure'> {
  readonly display: Display;
  readonly blender: Blender;
  readonly instance: Pick<Instance, 'stop' | 'stopped'>;
  /** Every output is covered. */
  readonly onReady: () => void;
}

/** One run, from the fade in to the fade out. Leaving is driven by timers, so it never waits for a frame. */
export class Screensaver {
  /** Settles once the overlays are gone. */
  readonly finished: Promise<void>;
  private readonly director: Director;
  private readonly presence = new Presence(() => this.director.settings.behavior);
  private readonly input = new InputWatcher((surface, x, y) => this.overlays.contains(surface, x, y));
  private readonly overlays: Overlays;
  private end: (failure?: Failure) => void = () => undefined;
  private isReady = false;
  private hasFadedOut = false;

  constructor(private readonly options: ScreensaverOptions) {
    const { display, renderer, blender, instance, log } = options;
    const { gl } = renderer;
    const failed = (failure: Failure): void => this.end(failure);
    this.director = new Director({ ...options, onChange: () => this.overlays.refresh(), onFailure: failed });
    this.overlays = new Overlays({
      display,
      gl,
      blender,
      log,
      director: this.director,
      presence: this.presence,
      battery: new Battery(options.env),
      screenings: new Screenings(gl, () => new Show(gl, blender, Math.random)),
      presented: (hasPicture) => this.advance(hasPicture),
      resized: () => this.input.forgetPositions(),
      failed,
    });
    const ended = new Promise<void>((resolve, reject) => {
      this.end = (failure) => (failure ? reject(failure) : resolve());
    });
    this.finished = Promise.race([ended, display.lost]).finally(() => this.overlays.destroy());

    display.wayland.exitIfUnresponsive(LONGEST_HANG_MS);
    display.listen((event) => this.receive(event));
    instance.stopped.addEventListener('abort', () => this.leave());
    setTimeout(() => this.advance(true), PATIENCE_MS);
  }

  /** Starts the fade in once there is something to show, and announces when all outputs are covered. */
  private advance(mayBegin: boolean): void {
    if (this.isReady || this.presence.isLeaving) return;
    if (mayBegin && !this.presence.hasBegun) {
      this.presence.begin(monotonic());
      this.overlays.refresh();
      this.director.getUnderWay();
    }
    this.isReady = this.presence.hasBegun && this.overlays.areMapped;
    if (this.isReady) this.options.onReady();
  }

  private receive(event: WaylandEvent): void {
    const { instance } = this.options;
    const kind = this.input.see(event, monotonic());
    if (kind && this.director.settings.behavior.dismiss_on.includes(kind)) instance.stop(kind);
    if (this.hasFadedOut && !this.input.isHolding) this.end();
    if (event.type !== 'locked') return;
    // The lock screen is already on top, so nobody would see a fade.
    instance.stop('the session is locked');
    this.end();
  }

  private leave(): void {
    this.options.log.debug(`leaving: ${String(this.options.instance.stopped.reason)}`);
    const fadeMs = 1000 * this.presence.leave(monotonic());
    this.overlays.refresh();
    setTimeout(() => {
      this.hasFadedOut = true;
      if (!this.input.isHolding) this.end();
    }, fadeMs);
    setTimeout(() => this.end(), Math.max(fadeMs, LONGEST_HOLD_MS));
  }
}
