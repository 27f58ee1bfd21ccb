import { monotonic } from '../base/clock.ts';
import type { Environment } from '../base/paths.ts';
import { Failure, UsageFailure } from '../base/problem.ts';
import { watchForStalls } from '../base/watch-for-stalls.ts';
import { CaptionFactory } from '../captions/caption-factory.ts';
import type { Compositor, CoverHooks, CoverKind } from '../compositor/compositor.ts';
import { ANY_OUTPUT, type Settings } from '../config/settings.ts';
import { FrameLoop } from '../display/frame-loop.ts';
import type { MouseByOutput } from '../inputs/mouse.ts';
import { textOf } from '../inputs/photos/raw-path.ts';
import { Followers } from '../instance/followers.ts';
import type { Instance } from '../instance/instance.ts';
import type { Control, PhotoControl, Status } from '../instance/protocol.ts';
import { Fade } from './fade.ts';
import { Notice } from './notice.ts';
import type { OverlayContext } from './overlay-context.ts';
import { OverlaySet } from './overlay-set.ts';

/** With no picture by now, it fades in to black and goes on waiting. */
const FIRST_PICTURE_TIMEOUT_MS = 1000;
/** A frame is given up on after this many checks. */
const FROZEN_CHECKS = 12;
const FROZEN_CHECK_MS = 5000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** How the screensaver, the wallpaper and a locker's background differ. */
export interface Mode {
  cover(compositor: Compositor, behavior: Settings['behavior']): CoverKind;
  leavesOnLock(compositor: Compositor, behavior: Settings['behavior']): boolean;
  readonly capturesDesktop: boolean;
  /** Whether `auto` may choose `high` detail or a higher rate. */
  readonly usesSpareTime: boolean;
  /** Whether `blank_after` applies. */
  readonly blanks: boolean;
  /** Whether `remember_wallpaper` applies. */
  readonly remembers?: boolean;
  /** Whether it fails if the compositor lets it cover no output, or else keeps trying. */
  readonly failsIfRefused: boolean;
  /** Sets up what only this mode does. That includes ending the session once the instance has stopped. */
  attach(session: Session): CoverHooks;
}

export interface SessionOptions extends Pick<
  OverlayContext,
  'display' | 'gl' | 'blender' | 'content' | 'detail' | 'inputs' | 'log'
> {
  readonly env: Environment;
  readonly compositor: Compositor;
  readonly mouse: MouseByOutput;
  readonly instance: Pick<Instance, 'stop' | 'stopped' | 'setControls' | 'announceCovering'>;
  /** Every output is covered. */
  readonly onReady: () => void;
}

/** Pictures on every output, from the fade in to the end. */
export class Session {
  /** Settles once the overlays are gone. */
  readonly finished: Promise<void>;
  readonly overlays: OverlaySet;
  readonly notice = new Notice(() => this.refresh());
  end: (failure?: Failure) => void = () => undefined;
  /** Called when an overlay changes size. */
  onResized: () => void = () => undefined;
  /** Called when the config may have changed. */
  onRefresh: () => void = () => undefined;
  /** Called once, when every output has had its first frame. */
  onFirstFrames: () => void = () => undefined;
  /** Called for each request that asks for a change. */
  onCommand: () => void = () => undefined;
  private readonly fade: Fade;
  private readonly loop: FrameLoop;
  private blankingTimer: NodeJS.Timeout | undefined;
  /** What has been announced: that every output has a surface, and then that they are all opaque. */
  private announced: 'nothing' | 'ready' | 'covering' = 'nothing';
  private isOverdue = false;

  constructor(
    readonly options: SessionOptions,
    private readonly mode: Mode,
  ) {
    const { display, compositor, gl, content, inputs, instance } = options;
    const { privacy } = inputs;
    const onChange = (): void => this.refresh();
    const fade = (this.fade = new Fade(() => content.settings.behavior));
    const followers = new Followers(() => this.status);
    // Whatever changes the status also wakes the frame loop.
    const loop = (this.loop = new FrameLoop(display, gl, (now) => {
      this.overlays.update(now);
      followers.update();
    }));
    const captionFactory = new CaptionFactory({ ...options, mayShow: privacy.mayShow, onChange });
    this.overlays = new OverlaySet(
      { ...options, fade, loop, captionFactory, notice: this.notice },
      {
        committed: (_, hasPicture) => this.updateFadeIn(hasPicture),
        resized: () => this.onResized(),
        refused: ({ name }) => this.reportRefusal(name),
        leave: (reason) => instance.stop(reason),
        leaveNow: (reason) => {
          instance.stop(reason);
          this.end();
        },
        failed: (failure) => this.end(failure),
      },
      mode.cover(compositor, content.settings.behavior),
    );
    const ended = new Promise<void>((resolve, reject) => {
      this.end = (failure) => (failure ? reject(failure) : resolve());
    });
    this.finished = Promise.race([ended, content.failed, display.lost]).finally(() =>
      this.overlays.destroy(),
    );

    content.onChange = inputs.onChange = onChange;
    inputs.forShaders.onMissing = (shader, retry) => content.passOver(shader, retry);
    privacy.onWithdrawn(() => this.discardPersonal());
    // The lock may be why a shader was passed over.
    display.listen(({ type }) => type === 'unlocked' && content.loader.reload([]));
    instance.setControls({ carryOut: (request) => this.control(request), followers });
    inputs.desktop?.onSettled(() => {
      this.overlays.refresh();
      this.updateFadeIn(false);
    });
    setTimeout(() => {
      this.isOverdue = true;
      this.updateFadeIn(false);
    }, FIRST_PICTURE_TIMEOUT_MS);
    this.endIfFrameFreezes();
    this.updateBlanking();
    this.overlays.hooks = mode.attach(this);
  }

  /** Starts the fade out, and gives the milliseconds that it will take. */
  fadeOut(): number {
    const seconds = this.fade.leave(monotonic());
    this.loop.flush();
    this.overlays.refresh();
    return 1000 * seconds;
  }

  postponeBlanking(): void {
    this.fade.postponeBlanking(monotonic());
    this.updateBlanking();
  }

  private async control(request: Control): Promise<Status> {
    const { content } = this.options;
    const { command } = request;
    content.conditions.update();
    if (command !== 'status') this.onCommand();
    if (command === 'reset') await content.reset();
    if (command === 'switch') await content.select(request.selection);
    if (command === 'next' || command === 'previous') content.skip(command);
    if (command === 'pause' || command === 'resume') content.setPaused(command === 'pause');
    const hidden = command === 'photo' ? await this.actOnPhotos(request) : undefined;
    return { ...this.status, hidden };
  }

  private get status(): Status {
    const { content } = this.options;
    return {
      config: content.configFile ?? null,
      outputs: this.overlays.all.map(({ status }) => status),
      paused: content.clock.isPaused,
      holding: content.isHolding,
      blanked: this.fade.isBlanked(monotonic()),
    };
  }

  /** Gives the files that it has hidden. */
  private async actOnPhotos({ action, monitor }: PhotoControl): Promise<string[]> {
    const outputs = this.overlays.all.map(({ output }) => output);
    const chosen = outputs.filter(({ name }) => name.toLowerCase() === (monitor ?? name).toLowerCase());
    if (monitor !== undefined && chosen.length === 0)
      throw new UsageFailure(
        `saver is on no monitor "${monitor}", only on ${outputs.map(({ name }) => name).join(', ')}`,
      );
    const files = await this.options.inputs.photos.act(
      action,
      chosen.map(({ output }) => output),
    );
    return files.map(({ path }) => textOf(path));
  }

  /** What may be shown no longer is gone from the next frame on, with no fade, even while paused. */
  private discardPersonal(): void {
    const { mayShow } = this.options.inputs.privacy;
    this.loop.flush();
    this.overlays.discardPictures(({ personal }) => ![...personal].every(mayShow));
    for (const overlay of this.overlays.all) {
      // A frozen frame that is fading out, or the flash limiter's average, may be of a picture that has already gone.
      overlay.composition.discardHistory();
      overlay.dropCaptions();
    }
  }

  private reportRefusal(output: string): void {
    const { compositor, log } = this.options;
    const advice = compositor.refusalHint ?? "the compositor's log may say why";
    const message = `the compositor closes saver's surface on ${output} as soon as it opens; ${advice}`;
    if (this.mode.failsIfRefused && this.overlays.all.every(({ committed }) => committed === 'nothing'))
      return this.end(new Failure(message));
    log.warn(`${message}. saver will keep trying`);
    this.updateFadeIn(false);
  }

  private endIfFrameFreezes(): void {
    const message = `one frame has taken over ${(FROZEN_CHECKS * FROZEN_CHECK_MS) / 1000} s; choose a cheaper shader`;
    watchForStalls({
      intervalMs: FROZEN_CHECK_MS,
      subjects: () => [this.loop],
      progressOf: ({ isBusy, framesEnded }) => (isBusy ? framesEnded : undefined),
      onStalled: (_, checks) => checks === FROZEN_CHECKS && this.end(new Failure(message)),
    });
  }

  private refresh(): void {
    this.options.inputs.privacy.update();
    this.onRefresh();
    this.updateBlanking();
    this.overlays.refresh();
  }

  private updateBlanking(): void {
    if (!this.mode.blanks) return;
    const { blankAfter } = this.options.content.settingsOf(ANY_OUTPUT);
    const seconds = this.fade.updateBlanking(blankAfter, monotonic());
    clearTimeout(this.blankingTimer);
    if (seconds !== undefined)
      this.blankingTimer = setTimeout(() => this.refresh(), Math.min(1000 * seconds + 50, LONGEST_TIMER_MS));
  }

  /** Starts the fade in once there is something to show. Announces when all outputs are covered, and then opaque. */
  private updateFadeIn(hasPicture: boolean): void {
    const { fade, overlays } = this;
    const { gl, content, inputs, instance, onReady } = this.options;
    if (this.announced === 'covering' || fade.isLeaving) return;
    const isAllBlack = overlays.all.length > 0 && overlays.all.every(({ output }) => !content.isLit(output));
    if (!fade.hasBegun && (hasPicture || isAllBlack || (this.isOverdue && !inputs.desktop?.arePending))) {
      fade.begin(monotonic());
      overlays.refresh();
      content.loader.start();
    }
    if (!fade.hasBegun || overlays.isOpening) return;
    if (this.announced === 'nothing') {
      onReady();
      this.onFirstFrames();
      overlays.hooks.started?.();
    }
    this.announced = overlays.all.every(({ committed }) => committed === 'opaque') ? 'covering' : 'ready';
    if (this.announced !== 'covering') return;
    instance.announceCovering(overlays.uncovered);
    // The driver has compiled the first shader in its first draws, and this hands back the memory that took.
    gl.thread.finish().catch(() => undefined);
  }
}
