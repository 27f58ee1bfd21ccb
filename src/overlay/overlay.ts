import { monotonic } from '../base/clock.ts';
import type { Failure } from '../base/problem.ts';
import type { Cover, CoverKind } from '../compositor/compositor.ts';
import { pictureBrightness, type OutputSettings } from '../config/settings.ts';
import { BlackLayer } from '../display/black-layer.ts';
import { Canvas } from '../display/canvas.ts';
import type { Drawn, FrameSource, Plan } from '../display/frame-source.ts';
import { textOf } from '../inputs/photos/raw-path.ts';
import type { OutputStatus } from '../instance/protocol.ts';
import { WINDOW, type Commands } from '../native/commands.ts';
import type { OutputInfo, Surface } from '../native/wayland-types.ts';
import { Composition, type OutputEffects } from '../playback/composition.ts';
import { limitsFlashes } from '../playback/flash-policy.ts';
import type { Picture } from '../playback/picture.ts';
import type { Frame } from '../render/frame.ts';
import { OverlayCaptions, type CaptionHost } from './overlay-captions.ts';
import type { OverlayContext } from './overlay-context.ts';
import { StallCover } from './stall-cover.ts';

/** Seconds of frames that are written at a time while nothing changes. A change can show this much later. */
export const QUEUE_SECONDS = 0.2;
/** The least rate of a fade, which would be a series of jumps under a low cap. */
const FADE_FPS = 30;
/** Seconds with no frame asked for, after which its monitor is taken to be off, and not just slow. */
const UNSEEN_AFTER = 2;

export interface OverlayListener {
  /** One of its frames has been committed. */
  committed(overlay: Overlay, hasPicture: boolean): void;
  /** The compositor has asked for another frame. The frame queue is empty, so it is safe to commit. */
  shown(overlay: Overlay, isFirst: boolean): void;
  resized(overlay: Overlay): void;
  closed(overlay: Overlay): void;
  /** A frame has failed, so its pictures are spoilt. */
  lostPictures(pictures: readonly Picture[]): void;
  /** Its frames keep failing. True if it is to have less detail from now on. */
  reduceDetail(picture: Picture): boolean;
  failed(failure: Failure): void;
}

/** Covers one output, on a surface of its own. */
export class Overlay implements FrameSource, Cover {
  readonly composition: Composition<Picture>;
  readonly canvas: Canvas;
  /** It is brought up to date before frames are written. */
  settings: OutputSettings;
  /** The opacity of the last frame that was committed. */
  committed: 'nothing' | 'translucent' | 'opaque' = 'nothing';
  /** Whether the next frame may differ from the last. */
  private isMoving = false;
  private committedAt = -Infinity;
  private readonly stallCover: StallCover | undefined;
  private readonly captions: OverlayCaptions;

  /** With `composition`, it carries on from another overlay. */
  constructor(
    private readonly context: OverlayContext,
    private readonly listener: OverlayListener,
    readonly output: OutputInfo,
    private readonly kind: CoverKind,
    composition?: Composition<Picture>,
  ) {
    const { display, gl, blender, content, fade, loop } = context;
    const options = { ...kind, output: output.output };
    this.composition = composition ?? new Composition(gl, blender);
    this.settings = content.settingsOf(output);
    this.canvas = new Canvas(display, gl, options, {
      resized: () => {
        listener.resized(this);
        this.refresh();
      },
      shown: (isFirst) => {
        this.stallCover?.frameShown();
        listener.shown(this, isFirst);
        if (isFirst) this.refresh();
      },
      closed: () => listener.closed(this),
    });
    const host: CaptionHost = {
      output: output.name,
      canvas: this.canvas,
      palette: () => this.composition.transition.pictures.at(-1)?.playback.content.palette,
      photos: () => context.inputs.photos.on(output.output),
      notice: () => context.notice.text?.(this.status),
      redraw: () => this.refresh(),
    };
    this.captions = new OverlayCaptions(context, host, this.settings);
    this.update(monotonic());
    if (kind.role !== 'background' && kind.role !== 'bottom' && !this.isAlwaysOpaque) {
      this.stallCover = new StallCover(
        () => new BlackLayer(display, { ...options, role: 'inert-overlay' }),
        () => (this.mayCover ? fade.opacity(monotonic()) : 0),
      );
    }
    loop.add(this);
  }

  get status(): OutputStatus {
    const { content, inputs } = this.context;
    const photos = inputs.photos.on(this.output.output).map(({ path }) => textOf(path));
    const playback = this.composition.transition.pictures.at(-1)?.playback;
    const video = playback?.inputs.videoFile;
    const status = {
      ...content.status(this.output),
      ...(photos.length > 0 && { photos }),
      ...(video && { video }),
    };
    const scene = playback?.content.scene.scene;
    return scene?.name === status.shader && scene.levels.length > 1
      ? { ...status, detail: scene.level }
      : status;
  }

  /** The shader that is on the screen, unless the schedule has moved on from it. */
  get visibleShader(): string | undefined {
    const { pictures, isCrossfading } = this.composition.transition;
    const shader = pictures.at(isCrossfading ? -1 : 0)?.playback.content.shader;
    return shader === this.context.content.shaderOn(this.output) ? shader : undefined;
  }

  /** Whether the user can see a picture on it. Unlike `showsPicture`, it allows for a compositor that is a little behind. */
  hasVisiblePicture(now: number): boolean {
    const { fade } = this.context;
    // The canvas's state is only as new as the last refill, and a paused picture has none.
    const isOff =
      this.canvas.surface.feedback().callback === 'overdue' && now - this.committedAt > UNSEEN_AFTER;
    const isBlack =
      this.composition.transition.pictures.length === 0 || pictureBrightness(this.settings) === 0;
    return fade.hasBegun && !fade.isBlanked(now) && !isBlack && !isOff;
  }

  /** Whether a frame at this time would have a picture in it. The first never does, so that a slow shader cannot delay it. */
  showsPicture(time: number): boolean {
    return this.isLit(time) && this.isInSight(time);
  }

  /** Whether its settings call for a picture that can be seen, or one is still fading out. */
  isLit(time: number): boolean {
    return pictureBrightness(this.settings) > 0 || this.composition.brightnessAt(time) > 0;
  }

  /** Takes the settings for the frames that are about to be written. A picture fades out before `black` replaces it. */
  update(now: number): void {
    const { content } = this.context;
    const { composition } = this;
    const settings = (this.settings = content.settingsOf(this.output));
    const isEmpty = composition.transition.pictures.length === 0 && composition.brightnessAt(now) === 0;
    // The way back from black waits until there is a picture to fade in.
    if (!isEmpty) composition.setBrightness(pictureBrightness(settings), now, content.brightnessFade);
    if (!settings.hasPicture && !this.isLit(now)) composition.clear();
    this.captions.update(settings, now, content.brightnessFade);
  }

  /** For when what it should show may have changed. */
  refresh(): void {
    if (this.isMoving) this.context.loop.resend(this);
    else this.context.loop.redraw(this);
  }

  /** See Canvas. */
  betweenFrames(commit: (surface: Surface) => void): void {
    this.canvas.betweenFrames(() => commit(this.canvas.surface));
    this.context.loop.wake();
  }

  /** Takes its captions off at once. The next frame makes them again, from what may be shown then. */
  dropCaptions(): void {
    this.captions.drop();
  }

  /** It draws no more, but keeps its surface and its pictures. */
  stop(): void {
    this.context.loop.remove(this);
    this.stallCover?.remove();
    this.dropCaptions();
  }

  plan(now: number): Plan | undefined {
    const { fade, isHidden, content } = this.context;
    const { canvas, composition, settings } = this;
    if (canvas.state === 'unmapped') return { fps: 0, depth: 1, pictures: [] };
    if (isHidden(this.output.name)) return undefined;
    const { pictures, isChanging } = composition.transition;
    const [picture] = this.showsPicture(now) ? pictures : [];
    if (!this.isMoving) return { fps: 0, depth: 1, pictures };
    if (picture?.governor.isBursting && !isChanging) return { fps: Infinity, depth: 1, pictures };
    const fps = Math.min(settings.mostFps, picture?.governor.step.fps ?? settings.fps, canvas.refreshRate);
    if (fade.isFading(now) || this.isDimming(now))
      return { fps: Math.max(fps, FADE_FPS), depth: 1, pictures };
    const isSteady = picture?.isPredictable && !isChanging && !fade.isLeaving && !content.clock.isPaused;
    return { fps, depth: isSteady ? Math.ceil(QUEUE_SECONDS * fps) : 1, pictures };
  }

  draw(out: Commands, frame: Frame): Drawn {
    const { fade } = this.context;
    const { canvas, composition, captions } = this;
    const { time } = frame;
    const showsPicture = this.showsPicture(time) && composition.transition.pictures.length > 0;
    const strength = showsPicture || this.mayCover ? fade.opacity(time) : 0;
    const [light, opacity] = this.isAlwaysOpaque ? [strength, 1] : [1, strength];
    const window = { id: WINDOW, ...canvas.pixels };
    const effects: OutputEffects = {
      limitsFlashes: this.limitsFlashes(time),
      drawCaptions: (_, picture) => captions.draw(out, picture, frame),
      light: light * fade.brightness(time),
      opacity,
    };
    const pictureArea = showsPicture ? composition.draw(out, frame, window, effects) : undefined;
    const hasOnlyCaptions = !pictureArea && this.showsCaptionsOverBlack(time);
    const area = hasOnlyCaptions ? composition.drawBlack(out, window, effects) : pictureArea;
    if (!area) {
      out.target({ id: WINDOW, ...canvas.smallest });
      out.clear(opacity);
    }
    const isChanging = showsPicture
      ? !this.isHeld(time)
      : hasOnlyCaptions && (captions.areChanging(time) || fade.isBlanking(time));
    this.isMoving = fade.isFading(time) || (isChanging && !fade.isLeaving);
    captions.setResting(hasOnlyCaptions && !this.isMoving);
    this.stallCover?.frameSent(opacity);

    const [picture] =
      pictureArea && !composition.transition.isChanging ? composition.transition.pictures : [];
    const timed = picture?.claimTiming(frame) ? picture : undefined;
    return {
      size: area ?? canvas.smallest,
      isOpaque: opacity === 1,
      hasPicture: showsPicture,
      isRepeatable: composition.isRepeatable,
      filter: pictureArea && composition.filter,
      timedLength: timed ? out.length : 0,
      onCommitted: (milliseconds) => {
        if (timed) this.recordCost(timed, milliseconds);
        this.frameCommitted(opacity === 1, showsPicture);
      },
    };
  }

  rebuild({ message }: Failure): void {
    this.context.log.debug(`a frame on ${this.output.name} failed: ${message}`);
    this.listener.lostPictures(this.composition.transition.pictures);
    this.dropCaptions();
  }

  dropShader(failure: Failure): void {
    const picture = this.composition.transition.pictures.at(-1);
    if (picture && !this.listener.reduceDetail(picture))
      this.context.content.reject(picture.playback.content.shader, failure);
  }

  failed(failure: Failure): void {
    this.listener.failed(failure);
  }

  /** A locker's background must hide the desktop, and a full-screen window does, so those fade from and to black. */
  private get isAlwaysOpaque(): boolean {
    return this.kind.role === 'full-screen' || this.context.display.lock === 'in-locker';
  }

  private get isCapturing(): boolean {
    return this.context.inputs.desktop?.isPending(this.output.output) ?? false;
  }

  /** Whether it hides the desktop even with no picture. */
  private get mayCover(): boolean {
    return this.context.fade.hasBegun && !this.isCapturing;
  }

  private isInSight(time: number): boolean {
    const { isHidden, fade } = this.context;
    const isShown = this.canvas.state === 'visible' && !isHidden(this.output.name);
    return isShown && !this.isCapturing && !fade.isBlanked(time);
  }

  /** They stay while the picture that follows `black` is loading, but do not come before the first picture of a run. */
  private showsCaptionsOverBlack(time: number): boolean {
    const isBlack = !this.settings.hasPicture || this.composition.brightnessAt(time) === 0;
    return isBlack && this.mayCover && this.isInSight(time) && this.captions.areLit(time);
  }

  /** Whether its picture has yet to reach its brightness, or it is fading because of `blank_after`. */
  private isDimming(time: number): boolean {
    const { composition, settings, context } = this;
    return composition.brightnessAt(time) !== pictureBrightness(settings) || context.fade.isBlanking(time);
  }

  /** Whether it is paused, and has no change left to finish. */
  private isHeld(time: number): boolean {
    const { composition } = this;
    if (!this.context.content.clock.isPaused || composition.isChanging(time) || this.isDimming(time))
      return false;
    return !composition.transition.pictures.some(({ playback }) => playback.isChanging);
  }

  /** A frame that is held is shown as it is, since no other will follow to clear the limiter's average away. */
  private limitsFlashes(time: number): boolean {
    const scenes = this.composition.transition.pictures.map(({ playback }) => playback.content.scene);
    return limitsFlashes(this.settings.limitsFlashes, scenes) && !this.isHeld(time);
  }

  private recordCost({ governor }: Picture, milliseconds: number): void {
    const before = governor.step;
    governor.record(milliseconds / 1000, monotonic());
    const { scale, fps } = governor.step;
    if (governor.step !== before)
      this.context.log.debug(`${this.output.name} now draws at ${Math.round(100 * scale)} % and ${fps} fps`);
  }

  private frameCommitted(isOpaque: boolean, hasPicture: boolean): void {
    const { width, height } = this.canvas.pixels;
    if (this.committed === 'nothing')
      this.context.log.debug(`covering ${this.output.name} at ${width}x${height}`);
    this.committedAt = monotonic();
    this.committed = isOpaque ? 'opaque' : 'translucent';
    this.listener.committed(this, hasPicture);
  }
}
