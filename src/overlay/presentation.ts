import { monotonic } from '../base/clock.ts';
import type { Environment } from '../base/paths.ts';
import type { Failure } from '../base/problem.ts';
import type { Instance } from '../instance/instance.ts';
import { Battery } from './battery.ts';
import type { Stage } from './overlay.ts';
import { Overlays } from './overlays.ts';
import type { Presence } from './presence.ts';
import { Screenings } from './screening.ts';
import { Show } from './show.ts';
import { isSway } from './sway-workarounds.ts';

/** With no picture by now, it fades in to black and goes on waiting. */
const PATIENCE_MS = 1000;

export interface PresentationOptions extends Pick<
  Stage,
  'display' | 'gl' | 'blender' | 'director' | 'inputs' | 'desktop' | 'log'
> {
  readonly env: Environment;
  readonly instance: Pick<Instance, 'stop' | 'stopped' | 'offer' | 'announceCovering'>;
  /** Every output is covered. */
  readonly onReady: () => void;
}

/** What the screensaver and the wallpaper share: pictures on every output, from the fade in to the end. */
export class Presentation {
  /** Settles once the overlays are gone. */
  readonly finished: Promise<void>;
  readonly overlays: Overlays;
  end: (failure?: Failure) => void = () => undefined;
  private isReady = false;
  private isCovering = false;
  private isImpatient = false;

  constructor(
    private readonly options: PresentationOptions,
    private readonly presence: Presence,
    manner: Pick<Stage, 'layer' | 'resized' | 'isHidden'>,
  ) {
    const { display, gl, blender, director, inputs, desktop, instance, env, log } = options;
    const failed = (failure: Failure): void => this.end(failure);
    director.onChange = () => this.overlays.refresh();
    this.overlays = new Overlays({
      ...{ display, gl, blender, log, director, presence, inputs, desktop, failed, ...manner },
      isSway: manner.layer.role === 'overlay' && isSway(display),
      battery: new Battery(env),
      screenings: new Screenings(gl, () => new Show(gl, blender, Math.random)),
      presented: (hasPicture) => {
        this.advance(hasPicture);
        if (!this.isCovering && (this.isCovering = this.overlays.all.every(({ isOpaque }) => isOpaque)))
          instance.announceCovering();
      },
    });
    const ended = new Promise<void>((resolve, reject) => {
      this.end = (failure) => (failure ? reject(failure) : resolve());
    });
    this.finished = Promise.race([ended, director.failed, display.lost]).finally(() =>
      this.overlays.destroy(),
    );

    instance.offer({
      next: () => director.next(monotonic()),
      status: () => [...display.outputs.values()].map((output) => director.status(output, monotonic())),
    });
    desktop?.onSettled(() => {
      this.overlays.refresh();
      this.advance(false);
    });
    setTimeout(() => {
      this.isImpatient = true;
      this.advance(false);
    }, PATIENCE_MS);
  }

  /** Starts the fade out, and gives the milliseconds that it will take. */
  fadeOut(): number {
    this.options.log.debug(`leaving: ${String(this.options.instance.stopped.reason)}`);
    const seconds = this.presence.leave(monotonic());
    this.overlays.refresh();
    return 1000 * seconds;
  }

  /** Starts the fade in once there is something to show, and announces when all outputs are covered. */
  private advance(hasPicture: boolean): void {
    if (this.isReady || this.presence.isLeaving) return;
    const isCapturing = this.options.desktop?.arePending ?? false;
    if (!this.presence.hasBegun && (hasPicture || (this.isImpatient && !isCapturing))) {
      this.presence.begin(monotonic());
      this.overlays.refresh();
      this.options.director.getUnderWay();
    }
    this.isReady = this.presence.hasBegun && this.overlays.areMapped;
    if (this.isReady) this.options.onReady();
  }
}
