import { isSameSize, type Size } from '../base/size.ts';
import type { RgbaFrames } from '../export/encode.ts';
import type { Privacy } from '../inputs/privacy.ts';
import type { ShaderInputs } from '../inputs/shader-inputs.ts';
import type { Commands } from '../native/commands.ts';
import { Composition } from '../playback/composition.ts';
import { limitsFlashes } from '../playback/flash-policy.ts';
import { seedFraction } from '../playback/offline-playback.ts';
import { Picture, type PictureSettings } from '../playback/picture.ts';
import type { Content } from '../playback/playback.ts';
import type { Blender } from '../render/blender.ts';
import type { Frame } from '../render/frame.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { PassWatcher } from './debugger/pass-watcher.ts';
import { FrameMeter } from './frame-meter.ts';
import type { FrameStats } from './view/model.ts';

/** Frames of a head start that are drawn at a time. The panel is redrawn between them. */
const HEAD_START_FRAMES = 4;
const CROSSFADE_SECONDS = 0.25;
/** A held key can ask for frames faster than they are drawn. */
const MOST_WAITING_STEPS = 8;
/** An author is to see the shader as it is, so there is no budget. */
const FULL_SIZE = { fps: Infinity, scale: 1, budget: 1, floor: 1 };

export interface ShaderViewOptions {
  readonly gl: Gl;
  readonly blender: Blender;
  readonly inputs: ShaderInputs;
  /** The output whose inputs it gets, if there is one. */
  readonly outputs: () => readonly number[];
  /** Whether the settings ask for the flash limiter. */
  readonly limitsFlashes: () => boolean;
}

/** The shader, drawn on a texture of its own, so that the panel can change while it stands still. */
export class ShaderView {
  /** With none, it is black. */
  texture: Texture | undefined;
  private readonly composition: Composition<Picture>;
  /** What was last asked for, even if it has since been dropped. */
  private content: Content | undefined;
  private brightness = 1;
  private watcher: PassWatcher | undefined;
  /** For each frame that has been asked for by `step` and not yet drawn, its seconds. */
  private steps: number[] = [];
  private readonly meter = new FrameMeter();
  private isStale = false;
  private purges = 0;

  constructor(
    private readonly options: ShaderViewOptions,
    private seed: number,
  ) {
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
      this.start(settings, this.watcher ? 0 : CROSSFADE_SECONDS);
    this.picture?.update(settings, now);
  }

  /** From time 0, with no crossfade. */
  restart(): void {
    if (this.content) this.start(this.settingsOf(this.content), 0);
    this.composition.transition.cut();
  }

  /** Another seed starts the shader again at the same time. */
  setSeed(seed: number): void {
    if (seed === this.seed) return;
    const { time } = this.stats;
    this.seed = seed;
    this.restart();
    this.jump(time);
  }

  jump(time: number): void {
    this.picture?.jump(time);
    this.steps = [];
    this.isStale = true;
  }

  /** Draws one more frame, this many seconds of real time after the last. */
  step(seconds: number): void {
    if (this.steps.length < MOST_WAITING_STEPS) this.steps.push(seconds);
    this.isStale = true;
  }

  /** With one, frames are drawn on its screen, and it sees each pass. */
  setWatcher(watcher: PassWatcher | undefined): void {
    if (watcher === this.watcher) return;
    this.composition.transition.cut();
    this.watcher = watcher;
    this.isStale ||= watcher !== undefined || this.brightness < 1;
    this.meter.reset();
  }

  /** The clock carries on. */
  emptyBuffers(): void {
    this.picture?.playback.rebuild();
  }

  /** Starts again if it was made from something that may be shown no longer. */
  discardPersonal(mayShow: Privacy['mayShow']): void {
    this.composition.discardHistory();
    if (![...(this.picture?.personal ?? [])].every(mayShow)) {
      this.restart();
      // The old picture would stay there during a head start.
      this.releaseTextures();
    }
    this.isStale = true;
  }

  /** After a failed frame. The clock carries on. */
  rebuild(): void {
    this.composition.discardHistory();
    this.picture?.playback.rebuild();
    this.releaseTextures();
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
    const { composition, brightness, picture, watcher } = this;
    const before = this.texture;
    const texture = (this.texture = gl.scratch(size, before, gl.windowFormat));
    if (texture !== before) {
      out.target(texture);
      out.clear(1);
    }
    const screen = watcher?.screenOf(out, size) ?? texture;
    for (const { playback } of composition.transition.pictures) playback.inputs.observer = watcher;
    if (this.steps[0]) picture?.step(this.steps[0]);
    // A debugger is to read the shader's own values.
    if (watcher) composition.setBrightness(1, frame.time, 0);
    else composition.setBrightness(brightness, frame.time);
    const effects = { limitsFlashes: this.limitsFlashes(frame, isPaused) };
    const isVisible = composition.draw(out, frame, screen, effects) !== undefined;
    if (isVisible) this.steps.shift();
    if (screen !== texture) out.copy(screen, texture);
    const isAlone = isVisible && !composition.transition.isChanging;
    this.isStale = !isVisible || composition.isChanging(frame.time) || this.steps.length > 0;
    this.purges = gl.purges;
    return (milliseconds) => {
      if (!isAlone || picture !== this.picture) return;
      // A watcher has sent the passes on their own, so they were not timed with the rest.
      const cost = picture && watcher ? watcher.costOf(picture.playback.content.scene) : milliseconds;
      if (cost > 0) this.meter.record(isPaused ? undefined : frame.time, cost);
    };
  }

  async capture(): Promise<RgbaFrames | undefined> {
    if (!this.texture) return undefined;
    const { width, height } = this.texture;
    return { width, height, pixels: await this.options.gl.readUpright(this.texture) };
  }

  /** The debugger shows the shader's own values. So does a paused frame, since none will follow to clear an average away. */
  private limitsFlashes({ time }: Frame, isPaused: boolean): boolean {
    const { composition } = this;
    if (this.watcher || (isPaused && !composition.isChanging(time))) return false;
    const scenes = composition.transition.pictures.map(({ playback }) => playback.content.scene);
    return limitsFlashes(this.options.limitsFlashes(), scenes);
  }

  private releaseTextures(): void {
    this.options.gl.release(this.texture);
    this.texture = undefined;
    this.watcher?.release();
  }

  private settingsOf(content: Content): PictureSettings {
    return { content, paletteCrossfade: 0, limits: FULL_SIZE, outputs: this.options.outputs() };
  }

  private start(settings: PictureSettings, seconds: number): void {
    const { gl, inputs } = this.options;
    const picture = new Picture(gl, inputs, settings, seedFraction(this.seed));
    // Only an update tells it which of its inputs are personal.
    picture.update(settings, 0);
    this.composition.transition.show({ picture }, seconds);
    this.steps = [];
    this.isStale = true;
    this.meter.reset();
  }
}
