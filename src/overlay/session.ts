import { monotonic } from '../base/clock.ts';
import type { Environment } from '../base/paths.ts';
import type { Failure } from '../base/problem.ts';
import type { Settings } from '../config/settings.ts';
import type { Display } from '../display/display.ts';
import { FrameBatcher } from '../display/frame-batcher.ts';
import { Battery } from '../inputs/battery.ts';
import type { Instance } from '../instance/instance.ts';
import type { Control, Status } from '../instance/protocol.ts';
import { Crossfader } from '../playback/crossfader.ts';
import { CaptionFactory } from './caption-factory.ts';
import { Fade } from './fade.ts';
import { MirrorGroups } from './mirror-group.ts';
import { OverlaySet } from './overlay-set.ts';
import type { Layer, OverlayContext } from './overlay.ts';

/** With no picture by now, it fades in to black and goes on waiting. */
const FIRST_PICTURE_TIMEOUT_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** How the screensaver, the wallpaper and a locker's background differ. */
export interface Mode {
  layer(display: Display, behavior: Settings['behavior']): Layer;
  leavesOnLock(display: Display, behavior: Settings['behavior']): boolean;
  readonly capturesDesktop: boolean;
  /** Whether `blank_after` applies. */
  readonly blanks: boolean;
  /** Sets up what only this mode does. That includes ending the session once the instance has stopped. */
  attach(session: Session): void;
}

export interface SessionOptions extends Pick<
  OverlayContext,
  'display' | 'gl' | 'blender' | 'content' | 'inputs' | 'log'
> {
  readonly env: Environment;
  readonly instance: Pick<Instance, 'stop' | 'stopped' | 'setControls' | 'announceCovering'>;
  /** Every output is covered. */
  readonly onReady: () => void;
}

/** Pictures on every output, from the fade in to the end. */
export class Session {
  /** Settles once the overlays are gone. */
  readonly finished: Promise<void>;
  readonly overlays: OverlaySet;
  readonly groups: MirrorGroups;
  /** Refresh `overlays` after changing it. */
  readonly hiddenOutputs = new Set<string>();
  end: (failure?: Failure) => void = () => undefined;
  /** Called when an overlay changes size. */
  onResized: () => void = () => undefined;
  private readonly fade: Fade;
  private readonly batcher: FrameBatcher;
  private blankingTimer: NodeJS.Timeout | undefined;
  private isReady = false;
  private isCovering = false;
  private isOverdue = false;

  constructor(
    readonly options: SessionOptions,
    mode: Mode,
  ) {
    const { display, gl, blender, content, inputs, instance, env } = options;
    this.fade = new Fade(() => content.settings.behavior, mode.blanks);
    this.groups = new MirrorGroups(gl, () => new Crossfader(gl, blender, Math.random));
    this.batcher = new FrameBatcher(gl.thread);
    const { fade, batcher, groups, hiddenOutputs } = this;
    const captionFactory = new CaptionFactory({ ...options, mayShow: (input) => inputs.mayShow(input) });
    this.overlays = new OverlaySet(
      { ...options, fade, batcher, hiddenOutputs, groups, battery: new Battery(env), captionFactory },
      {
        presented: (_, hasPicture) => this.updateFadeIn(hasPicture),
        configured: (isResize) => isResize && this.onResized(),
        failed: (failure) => this.end(failure),
      },
      mode.layer(display, content.settings.behavior),
    );
    const ended = new Promise<void>((resolve, reject) => {
      this.end = (failure) => (failure ? reject(failure) : resolve());
    });
    this.finished = Promise.race([ended, content.failed, display.lost]).finally(() =>
      this.overlays.destroy(),
    );

    content.onChange = inputs.onChange = () => this.refresh();
    inputs.onNoPhotos = (shader) => content.passOver(shader);
    // The lock may be why photos were passed over.
    display.listen(({ type }) => type === 'unlocked' && content.loader.reload([]));
    instance.setControls((request) => this.control(request));
    inputs.desktop?.onSettled(() => {
      this.overlays.refresh();
      this.updateFadeIn(false);
    });
    setTimeout(() => {
      this.isOverdue = true;
      this.updateFadeIn(false);
    }, FIRST_PICTURE_TIMEOUT_MS);
    mode.attach(this);
  }

  /** Starts the fade out, and gives the milliseconds that it will take. */
  fadeOut(): number {
    const seconds = this.fade.leave(monotonic());
    this.batcher.interrupt();
    this.overlays.refresh();
    return 1000 * seconds;
  }

  private async control(request: Control): Promise<Status> {
    const { content } = this.options;
    const { command } = request;
    if (command === 'switch') await content.select(request.selection);
    if (command === 'next' || command === 'previous') content.skip(command);
    if (command === 'pause' || command === 'resume') content.setPaused(command === 'pause');
    return {
      outputs: this.overlays.all.map(({ output }) => content.status(output)),
      paused: content.clock.isPaused,
    };
  }

  private refresh(): void {
    this.overlays.refresh();
    // With no frames, nothing else would notice that `blank_after` has passed.
    clearTimeout(this.blankingTimer);
    const seconds = this.options.content.clock.isPaused ? this.fade.untilBlanking(monotonic()) : undefined;
    if (seconds !== undefined)
      this.blankingTimer = setTimeout(() => this.refresh(), Math.min(1000 * seconds + 50, LONGEST_TIMER_MS));
  }

  /** Starts the fade in once there is something to show. Announces when all outputs are covered, and then opaque. */
  private updateFadeIn(hasPicture: boolean): void {
    const { fade, overlays } = this;
    const { gl, content, inputs, instance, onReady } = this.options;
    if (this.isCovering || fade.isLeaving) return;
    const isAllBlack =
      overlays.all.length > 0 && overlays.all.every(({ output }) => !content.hasPicture(output));
    if (!fade.hasBegun && (hasPicture || isAllBlack || (this.isOverdue && !inputs.desktop?.arePending))) {
      fade.begin(monotonic());
      overlays.refresh();
      content.loader.start();
    }
    if (!fade.hasBegun || !overlays.areMapped) return;
    if (!this.isReady) onReady();
    this.isReady = true;
    this.isCovering = overlays.all.every(({ isOpaque }) => isOpaque);
    if (!this.isCovering) return;
    instance.announceCovering(overlays.uncovered);
    // The driver has compiled the first shader in its first draws, and this hands back the memory that took.
    gl.thread.finish().catch(() => undefined);
  }
}
