import { isSameSize, type Size } from '../base/size.ts';
import type { RgbaFrames } from '../export/encode.ts';
import type { Privacy } from '../inputs/privacy.ts';
import type { ShaderInputs } from '../inputs/shader-inputs.ts';
import type { Commands } from '../native/commands.ts';
import { Composition } from '../playback/composition.ts';
import { Picture, type PictureSettings } from '../playback/picture.ts';
import type { Content } from '../playback/playback.ts';
import type { Blender } from '../render/blender.ts';
import type { Frame } from '../render/frame.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { FrameMeter } from './frame-meter.ts';
import type { FrameStats } from './view/model.ts';

/** Frames of a head start that are drawn at a time. The panel is redrawn between them. */
const HEAD_START_FRAMES = 4;
const CROSSFADE_SECONDS = 0.25;
/** An author is to see the shader as it is, so there is no budget. */
const FULL_SIZE = { fps: Infinity, scale: 1, budget: 1, floor: 1 };

export interface ShaderViewOptions {
  readonly gl: Gl;
  readonly blender: Blender;
  readonly inputs: ShaderInputs;
  /** The output whose inputs it gets, if there is one. */
  readonly outputs: () => readonly number[];
}

/** The shader, drawn on a texture of its own, so that the panel can change while it stands still. */
export class ShaderView {
  /** With none, it is black. */
  texture: Texture | undefined;
  private readonly composition: Composition<Picture>;
  /** What was last asked for, even if it has since been dropped. */
  private content: Content | undefined;
  private brightness = 1;
  private readonly seed = Math.random();
  private readonly meter = new FrameMeter();
  private isStale = false;
  private purges = 0;

  constructor(private readonly options: ShaderViewOptions) {
    this.composition = new Composition(options.gl, options.blender, HEAD_START_FRAMES);
  }

  /** The newest. With none, time passing changes nothing. */
  get picture(): Picture | undefined {
    return this.composition.transition.pictures.at(-1);
  }

  get stats(): FrameStats {
    return { time: this.picture?.playback.time ?? 0, fps: this.meter.fps, cost: this.meter.cost };
  }

  get readsKeys(): boolean {
    return this.content?.scene.readsLive('keyboard') ?? false;
  }

  get ignoresZoom(): boolean {
    const compiled = this.content?.scene;
    return compiled !== undefined && !compiled.uses('u_zoom_scale') && !compiled.scene.camera;
  }

  /** Another shader starts from time 0. A new version of the same one keeps the clock. `now` is in seconds. */
  show(content: Content | undefined, brightness: number, now: number): void {
    const old = this.content;
    const isNewScene = content?.scene !== old?.scene;
    this.isStale ||= isNewScene || brightness !== this.brightness;
    this.isStale ||= content?.palette !== old?.palette || content?.tuning !== old?.tuning;
    this.content = content;
    this.brightness = brightness;
    if (isNewScene) this.meter.reset();
    if (!content) return this.dropShader();
    const settings = this.settingsOf(content);
    if (content.shader !== old?.shader || (isNewScene && !this.picture))
      this.start(settings, CROSSFADE_SECONDS);
    this.picture?.update(settings, now);
  }

  /** From time 0, with no crossfade. */
  restart(): void {
    if (this.content) this.start(this.settingsOf(this.content), 0);
    this.composition.transition.cut();
  }

  /** The clock carries on. */
  emptyBuffers(): void {
    this.picture?.playback.rebuild();
  }

  /** Starts again if it was made from something that may be shown no longer. */
  discardPersonal(mayShow: Privacy['mayShow']): void {
    this.composition.transition.cut();
    if (![...(this.picture?.personal ?? [])].every(mayShow)) this.restart();
    this.isStale = true;
  }

  /** After a failed frame. The clock carries on. */
  rebuild(): void {
    this.composition.transition.cut();
    this.picture?.playback.rebuild();
    this.options.gl.release(this.texture);
    this.texture = undefined;
  }

  /** It stays black until it is restarted, or given a new shader or a new version. */
  dropShader(): void {
    this.composition.transition.clear();
    this.rebuild();
  }

  setPaused(isPaused: boolean): void {
    for (const picture of this.composition.transition.pictures) picture.setPaused(isPaused);
    if (isPaused) this.meter.pause();
  }

  /** One of its inputs has changed. */
  invalidate(): void {
    this.isStale = true;
  }

  /** Whether it must be drawn even if the clock stands still. */
  isOutdated(size: Size): boolean {
    const isSpoilt = this.purges !== this.options.gl.purges || !isSameSize(this.texture, size);
    return this.picture !== undefined && (this.isStale || isSpoilt);
  }

  /** Writes the next frame, or some of a head start. The function that it gives takes the milliseconds that those took. */
  draw(out: Commands, frame: Frame, size: Size, isPaused: boolean): (milliseconds: number) => void {
    const { gl } = this.options;
    const { composition, brightness, picture } = this;
    const before = this.texture;
    const texture = (this.texture = gl.scratch(size, before, gl.windowFormat));
    if (texture !== before) {
      out.target(texture);
      out.clear(1);
    }
    composition.setBrightness(brightness, frame.time);
    const isVisible = composition.draw(out, frame, texture) !== undefined;
    const isAlone = isVisible && !composition.transition.isChanging;
    this.isStale = !isVisible || composition.isChanging(frame.time);
    this.purges = gl.purges;
    return (cost) =>
      isAlone && picture === this.picture && this.meter.record(isPaused ? undefined : frame.time, cost);
  }

  async capture(): Promise<RgbaFrames | undefined> {
    if (!this.texture) return undefined;
    const { width, height } = this.texture;
    return { width, height, pixels: await this.options.gl.readUpright(this.texture) };
  }

  private settingsOf(content: Content): PictureSettings {
    return { content, paletteCrossfade: 0, limits: FULL_SIZE, outputs: this.options.outputs() };
  }

  private start(settings: PictureSettings, seconds: number): void {
    const { gl, inputs } = this.options;
    this.composition.transition.show({ picture: new Picture(gl, inputs, settings, this.seed) }, seconds);
    this.isStale = true;
    this.meter.reset();
  }
}
