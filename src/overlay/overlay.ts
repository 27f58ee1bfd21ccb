import { monotonic } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import { Failure, problemsOf } from '../base/problem.ts';
import { isSameSize, type Size } from '../base/size.ts';
import type { Captions } from '../captions/captions.ts';
import { BlackLayer } from '../display/black-layer.ts';
import type { Canvas } from '../display/canvas.ts';
import type { Display } from '../display/display.ts';
import type { FrameBatcher } from '../display/frame-batcher.ts';
import { FrameLoop, type Frame, type FrameSource } from '../display/frame-loop.ts';
import type { Battery } from '../inputs/battery.ts';
import type { Mouse } from '../inputs/mouse.ts';
import { readsAudio, readsMouse } from '../inputs/readers.ts';
import type { ShaderInputs } from '../inputs/shader-inputs.ts';
import { WINDOW, type Commands, type Target } from '../native/commands.ts';
import type { LayerOptions, OutputInfo } from '../native/wayland-types.ts';
import { floorFor, type Governor, type Limits } from '../playback/governor.ts';
import type { InputSource } from '../playback/playback.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl } from '../render/gl.ts';
import type { CaptionFactory } from './caption-factory.ts';
import type { Fade } from './fade.ts';
import type { MirrorGroup, MirrorGroups } from './mirror-group.ts';
import type { ScheduledContent } from './scheduled-content.ts';
import type { SpanPart } from './span.ts';
import { StallCover } from './stall-cover.ts';

/** The least rate of a fade, which would be a series of jumps under a low cap. */
const FADE_FPS = 30;
const UNCAPPED_FPS = 1000;
/** For an output that tells none. */
const USUAL_REFRESH_RATE = 60;

export type Layer = Omit<LayerOptions, 'output'>;

/** What all of a session's overlays share. */
export interface OverlayContext {
  readonly display: Display;
  readonly gl: Gl;
  readonly batcher: FrameBatcher;
  readonly blender: Blender;
  readonly content: ScheduledContent;
  readonly inputs: ShaderInputs;
  readonly fade: Fade;
  readonly groups: MirrorGroups;
  readonly battery: Battery;
  readonly captionFactory: CaptionFactory;
  readonly log: Log;
  /** By name: the outputs where nobody could see a frame, whatever the frame callbacks say. */
  readonly hiddenOutputs: ReadonlySet<string>;
}

export interface OverlayListener {
  presented(overlay: Overlay, hasPicture: boolean): void;
  /** It has been given a size or a scale. `isResize` is false for its first. */
  configured(isResize: boolean): void;
  closed(overlay: Overlay): void;
  failed(failure: Failure): void;
}

interface Picture {
  /** The part of the window that it fills, which the compositor stretches over the whole. */
  readonly area: Target;
  /** Set if it wants to hear how long this frame takes. */
  readonly governor?: Governor | undefined;
}

type OverlayFrame = Frame & Pick<Picture, 'governor'>;

/** Covers one output. */
export class Overlay implements FrameSource<OverlayFrame> {
  framesPresented = 0;
  isOpaque = false;
  private loop: FrameLoop<OverlayFrame>;
  private stallCover: StallCover | undefined;
  /** Its part of a picture that spans several outputs. */
  part: SpanPart | undefined;
  private group: MirrorGroup | undefined;
  private captions: Captions | undefined;
  private mustRegroup = true;
  private size: Size | undefined;
  /** Whether the next frame would be the same as the last. */
  private isStill = false;
  /** Seconds until the frame that is being written is due. */
  private lead = 0;

  constructor(
    private readonly context: OverlayContext,
    private readonly listener: OverlayListener,
    readonly output: OutputInfo,
    layer: Layer,
  ) {
    this.loop = this.open(layer);
  }

  get canvas(): Canvas {
    return this.loop.canvas;
  }

  get mouse(): Mouse | undefined {
    return this.group?.mouse;
  }

  /** For when its size or what it should show may have changed. */
  refresh(): void {
    this.mustRegroup = true;
    this.isStill = false;
    this.loop.wake();
  }

  /** Carries on with the same picture on a new surface. */
  moveTo(layer: Layer): void {
    this.stop();
    this.canvas.destroy();
    this.loop = this.open(layer);
    this.framesPresented = 0;
  }

  /** It draws no more, but keeps its surface. */
  stop(): void {
    this.loop.stop();
    this.stallCover?.remove();
    // A move to above the lock comes this way, and what is personal must not fade out there.
    this.captions?.release();
  }

  destroy(): void {
    this.stop();
    this.canvas.destroy();
    this.context.groups.remove(this);
  }

  groupKey(): string {
    const { width, height } = this.part?.whole ?? this.canvas.pixels;
    return `${this.part ? 'span ' : ''}${width}x${height} ${this.contentKey}`;
  }

  /** Overlays with equal keys show the same thing. */
  get contentKey(): string {
    const { content, inputs } = this.context;
    // A picture of the desktop is this output's alone, and so are its photos.
    const owner =
      inputs.desktop?.of(this.output.output) || content.mayShowPhotos(this.output) ? this.output.name : '';
    return `${content.keyOf(this.output)} ${owner}`;
  }

  fps(now: number): number | undefined {
    const { fade, hiddenOutputs } = this.context;
    this.stallCover?.frameShown();
    if (this.framesPresented > 0 && hiddenOutputs.has(this.output.name)) return undefined;
    if (this.isStill) return 0;
    if (this.isBursting) return UNCAPPED_FPS;
    const allowed = Math.min(
      this.limits(now).fps,
      this.group?.crossfader.current?.governor.step.fps ?? Infinity,
    );
    return fade.isFading(now) ? Math.max(allowed, FADE_FPS) : allowed;
  }

  isPredictable(now: number, fps: number): boolean {
    const { display, fade } = this.context;
    const { group } = this;
    const scene = group?.crossfader.current?.playback.content.scene;
    if (!group || !scene || group.crossfader.isFading || fade.isLeaving || fade.isFading(now)) return false;
    if (readsAudio(scene) || (group.mouse.hasPlace && readsMouse(scene))) return false;
    // Nearer the refresh rate, only a frame callback for each frame keeps two from falling in one refresh.
    return 2 * fps <= Math.ceil(display.outputs.get(this.output.output)?.refreshRate || USUAL_REFRESH_RATE);
  }

  draw(out: Commands, now: number): OverlayFrame {
    this.lead = Math.max(0, now - monotonic());
    const { display, fade, blender } = this.context;
    const brightness = fade.brightness(now);
    // The first frame is empty. It maps the surface, so input arrives however long the shader takes.
    const isFirst = this.framesPresented === 0;
    const picture = isFirst || this.isCapturing || brightness === 0 ? undefined : this.drawPicture(out, now);
    const area = picture ? this.drawCaptions(out, picture.area) : { id: WINDOW, ...this.canvas.smallest };
    const strength = picture || this.mayCover ? fade.opacity(now) : 0;
    // A locker's surface must hide the desktop from its first frame on, so there it fades in from black.
    const opacity = display.isLocker ? 1 : strength;
    if (picture) {
      blender.dim(out, area, display.isLocker ? brightness * strength : brightness);
      blender.fade(out, area, opacity);
    } else {
      out.target(area);
      out.clear(opacity);
    }
    const isFading = fade.isFading(now);
    const isComplete = picture !== undefined;
    const governor = picture?.governor;
    this.isStill = !isFirst && !isFading && (!picture || fade.isLeaving || (this.isHeld && brightness === 1));
    this.stallCover?.frameSent(opacity);
    return {
      size: area,
      opaque: opacity === 1,
      paced: (isComplete || isFading) && !this.isBursting,
      timed: !!governor,
      isComplete,
      governor,
    };
  }

  presented({ opaque, isComplete, governor }: OverlayFrame, milliseconds: number): void {
    const { log } = this.context;
    const { name } = this.output;
    if (this.framesPresented++ === 0)
      log.debug(`covering ${name} at ${this.canvas.pixels.width}x${this.canvas.pixels.height}`);
    const before = governor?.step;
    governor?.record(milliseconds / 1000, monotonic());
    if (governor && governor.step !== before) {
      log.debug(
        `${name} now draws at ${Math.round(100 * governor.step.scale)} % and ${governor.step.fps} fps`,
      );
    }
    this.isOpaque = opaque;
    this.listener.presented(this, isComplete);
  }

  rebuild(error: unknown): void {
    this.context.log.debug(`a frame on ${this.output.name} failed: ${problemsOf(error)[0]?.message ?? ''}`);
    this.group?.release();
    this.captions?.release();
    this.isStill = false;
  }

  dropShader(error: unknown): void {
    const shader = this.group?.crossfader.shader;
    if (shader !== undefined) this.context.content.reject(shader, error);
  }

  failed(error: unknown): void {
    this.listener.failed(new Failure(problemsOf(error)));
  }

  resized(): void {
    const isResize = this.size !== undefined && !isSameSize(this.size, this.canvas.logical);
    this.size = this.canvas.logical;
    this.listener.configured(isResize);
    this.refresh();
  }

  closed(): void {
    this.listener.closed(this);
  }

  private open(layer: Layer): FrameLoop<OverlayFrame> {
    const { display, gl, batcher, fade } = this.context;
    const options = { ...layer, output: this.output.output };
    if (layer.role !== 'background') {
      this.stallCover = new StallCover(
        () => new BlackLayer(display, { ...options, role: 'inert-overlay' }),
        () => (this.mayCover ? fade.opacity(monotonic()) : 0),
      );
    }
    return new FrameLoop(display, gl, this, { surface: options, batcher });
  }

  private get window(): Target {
    const { width, height } = this.canvas.pixels;
    return { id: WINDOW, width, height };
  }

  /** While it is, whatever is drawn might end up in the picture of the desktop. */
  private get isCapturing(): boolean {
    return this.context.inputs.desktop?.of(this.output.output)?.isPending ?? false;
  }

  private get isBursting(): boolean {
    const crossfader = this.group?.crossfader;
    return crossfader?.current?.governor.isBursting === true && !crossfader.isChanging;
  }

  /** Whether it is paused, and has nothing left to finish. */
  private get isHeld(): boolean {
    return this.context.content.clock.isPaused && !this.group?.crossfader.isFading;
  }

  /** Whether it hides the desktop even with no picture. */
  private get mayCover(): boolean {
    return this.context.fade.hasBegun && !this.isCapturing;
  }

  /** Gives nothing while the first content is loading, and for an output that is to be black. */
  private drawPicture(out: Commands, now: number): Picture | undefined {
    const { content, groups } = this.context;
    if (!content.hasPicture(this.output)) {
      groups.remove(this);
      return (this.group = undefined);
    }
    if (this.mustRegroup || !this.group) this.group = groups.place(this, this.limits(now));
    this.mustRegroup = false;
    const wanted = content.at(this.output);
    const { group } = this;
    const { isPaused } = content.clock;
    const view = { window: this.window, part: this.part };
    // A paused output draws one last frame, which must not be an old one.
    const mirrored = isPaused ? undefined : group.drawSavedFrame(out, this, view);
    if (mirrored) return { area: mirrored };

    const { crossfader } = group;
    crossfader.update(wanted, this.limits(now), now, isPaused);
    if (!crossfader.current) return undefined;
    const { playback, governor } = crossfader.current;
    const screen = group.screenFor(view);
    const drawn = governor.areaOf(screen);
    playback.advance(out, crossfader.elapsed, drawn, this.fillInputs);
    const area = group.finishFrame(
      out,
      this,
      view,
      crossfader.blendIncoming(out, screen, drawn, this.fillInputs),
    );
    // The governor hears nothing until a batch is over, so it would ask for every frame of one.
    const isTimed = !crossfader.isChanging && !this.canvas.isInFlight && governor.wantsSample(now);
    return { area, governor: isTimed ? governor : undefined };
  }

  /** Gives the area that then holds the picture. */
  private drawCaptions(out: Commands, area: Target): Target {
    const { content, captionFactory } = this.context;
    const { captions } = content.settings;
    if (captions.length === 0) {
      this.captions?.release();
      this.captions = undefined;
      return area;
    }
    this.captions ??= captionFactory.create();
    if (!this.captions) return area;
    const { window } = this;
    this.captions.draw(out, captions, area, window, content.clock.now() + this.lead);
    return window;
  }

  private readonly fillInputs: InputSource = (inputs, content, size) => {
    if (this.lead > 0) inputs.date = Date.now() + 1000 * this.lead;
    this.mouse?.fill(inputs, size);
    this.context.inputs.fill(inputs, content, size, this.output.output);
  };

  private limits(now: number): Limits {
    const { content, battery, groups } = this.context;
    const { fps, battery_fps, render_scale, gpu_budget } = content.settings.general;
    const { canStretch } = this.canvas;
    const pixels = this.part?.whole ?? this.canvas.pixels;
    return {
      fps: battery.isInUse(now) ? Math.min(fps, battery_fps) : fps,
      scale: canStretch || render_scale === 'auto' ? render_scale : 1,
      budget: gpu_budget / Math.max(1, groups.count),
      floor: canStretch ? floorFor(Math.min(pixels.width, pixels.height)) : 1,
    };
  }
}
