import type { Size } from '../base/size.ts';
import { UNTUNED, type Tuning } from '../config/settings.ts';
import { readsLogo } from '../inputs/readers.ts';
import type { Commands, Target } from '../native/commands.ts';
import { PaletteFade } from '../palette/palette-fade.ts';
import type { Palette } from '../palette/palette.ts';
import type { Blender } from '../render/blender.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { blankInputs, type FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { SceneRenderer } from '../render/scene-renderer.ts';
import { Dissolve } from './dissolve.ts';
import { TuningFade } from './tuning-fade.ts';

/** Seconds. A longer gap between frames is a pause, such as an output that was off, which no shader sees. */
const LONGEST_STEP = 1;
/** Seconds that each frame of a head start stands for. */
const HEAD_START_STEP = 1 / 30;
/** Frames of a head start that `prepare` draws at a time. */
const HEAD_START_BATCH = 2;

/** What can be played: a shader and a palette that have loaded. */
export interface Content {
  /** Its name or path. */
  readonly shader: string;
  readonly scene: CompiledScene;
  readonly palette: Palette;
  /** With none, everything has its default. */
  readonly tuning?: Tuning | undefined;
}

/** Puts in `inputs` what a scene reads of the world outside, for a frame of this size. */
export type InputSource = (inputs: FrameInputs, content: Content, size: Size) => void;

/** One run of a shader: its clock, its seed, its head start and its buffers. */
export class Playback {
  /** The clock, the frame's number and the date are its own. The caller may set the rest between frames. */
  readonly inputs: FrameInputs;
  /** Seconds on the clock, leaving out the head start. */
  time = 0;
  private readonly palette: PaletteFade;
  private readonly tuning: TuningFade;
  private readonly dissolve: Dissolve | undefined;
  private renderer: SceneRenderer;
  private headStartDone = 0;
  private purges: number;

  /** With no blender, it ignores the brightness, and a switch changes the picture at once. */
  constructor(
    private readonly gl: Gl,
    public content: Content,
    seed: number,
    private readonly blender?: Blender,
  ) {
    this.palette = new PaletteFade(content.palette);
    this.inputs = { ...blankInputs(), palette: this.palette, seed };
    this.tuning = new TuningFade(this.inputs, UNTUNED);
    this.tuning.follow(content.tuning ?? UNTUNED, content.scene);
    this.dissolve = blender && new Dissolve(gl, blender);
    this.renderer = new SceneRenderer(gl, content.scene, this.inputs);
    this.purges = gl.purges;
  }

  /** Until it is, the next frame is a costly one. */
  get isHeadStartDone(): boolean {
    return this.headStartDone === this.content.scene.scene.headStart;
  }

  /** What was drawn last in each buffer, by name. */
  get buffers(): Map<string, Texture> {
    return new Map([...this.renderer.textures.buffers].map(([name, { front }]) => [name, front]));
  }

  /**
   * Takes a new version of its shader, or another palette or tuning, and keeps the clock. A palette fades in over
   * `fadeSeconds`, for as long as this is called with a later `now`.
   */
  setContent(content: Content, now = 0, fadeSeconds = 0): void {
    const isNewScene = content.scene !== this.content.scene;
    this.content = content;
    this.palette.follow(content.palette, now, fadeSeconds);
    this.tuning.follow(content.tuning ?? UNTUNED, content.scene);
    if (isNewScene) this.rebuild();
  }

  /**
   * Draws the next frame, `seconds` of real time after the last. With 0, the date stands still too, and a new tuning
   * shows at once. Below 0, as after frames that were written ahead and dropped, the clock goes back.
   */
  advance(out: Commands, seconds: number, screen: Target, source?: InputSource): void {
    const { inputs, tuning, dissolve } = this;
    const fadeSeconds = seconds > 0 ? seconds : Infinity;
    tuning.ease(fadeSeconds);
    if (tuning.mustStep && (seconds === 0 || !dissolve)) this.stepTuning();
    const delta = inputs.speed * Math.min(seconds, LONGEST_STEP);
    if (seconds !== 0 || inputs.date === 0) inputs.date = Date.now();
    source?.(inputs, this.content, screen);
    this.drawAt(out, this.time + delta, Math.max(0, delta), screen);
    dissolve?.draw(out, screen, fadeSeconds);
    if (!tuning.mustStep) return;
    dissolve?.begin(out, screen);
    this.stepTuning();
  }

  /** Draws the next frame at any time on the clock. With a bare size for a screen, it only moves the buffers on. */
  drawAt(out: Commands, time: number, delta: number, screen: Target | Size): void {
    this.time = time;
    this.runHeadStart(out, screen, Infinity);
    this.draw(out, delta, screen);
    if ('id' in screen) this.blender?.dim(out, screen, this.tuning.brightness);
  }

  /** Draws up to `frames` of the head start, which the first frame would otherwise draw at one go. */
  runHeadStart(out: Commands, size: Size, frames: number, source?: InputSource): void {
    if (this.purges !== this.gl.purges) this.recoverFromPurge(out);
    if (this.isHeadStartDone) return;
    const { scene } = this.content;
    const last = Math.min(scene.scene.headStart, this.headStartDone + frames);
    source?.(this.inputs, this.content, size);
    const unseen = { width: size.width, height: size.height };
    for (; this.headStartDone < last; this.headStartDone++) this.draw(out, HEAD_START_STEP, unseen);
  }

  /**
   * Gets ready for its first visible frame, beside another shader's frames: `steps` small parts of the first frame,
   * which has the `once` passes, and then a little of the head start. True if there was nothing left to do.
   */
  prepare(out: Commands, size: Size, steps: number, source?: InputSource): boolean {
    if (this.purges !== this.gl.purges) this.recoverFromPurge(out);
    const { buffers, passes, headStart } = this.content.scene.scene;
    if (this.inputs.frame > 0 || (buffers.length === 0 && passes.length === 1)) {
      const isReady = this.isHeadStartDone;
      this.runHeadStart(out, size, HEAD_START_BATCH, source);
      return isReady;
    }
    source?.(this.inputs, this.content, size);
    // Some drivers would compile each pass for the blank that stands in for the logo, and then again.
    if (source && readsLogo(this.content.scene) && !this.inputs.live.logo) return false;
    this.setClock(HEAD_START_STEP);
    for (let step = 0; step < steps; step++) {
      if (!this.renderer.drawStep(out, { width: size.width, height: size.height })) continue;
      this.inputs.frame++;
      this.headStartDone = Math.min(1, headStart);
      break;
    }
    return false;
  }

  /** Starts again from empty buffers, as after a frame that failed. The clock carries on. */
  rebuild(): void {
    const old = this.renderer;
    // The new one first, since the old may be all that still holds the scene.
    this.renderer = new SceneRenderer(this.gl, this.content.scene, this.inputs);
    old.release();
    this.dissolve?.release();
    this.inputs.frame = this.headStartDone = 0;
  }

  /** Another with the same clock and seed, and buffers of its own. */
  fork(): Playback {
    const copy = new Playback(this.gl, this.content, this.inputs.seed, this.blender);
    copy.time = this.time;
    return copy;
  }

  release(): void {
    this.renderer.release();
    this.dissolve?.release();
  }

  private stepTuning(): void {
    if (this.tuning.step()) this.renderer.invalidate();
  }

  private draw(out: Commands, delta: number, screen: Target | Size): void {
    this.setClock(delta);
    this.renderer.draw(out, screen);
    this.inputs.frame++;
  }

  private setClock(delta: number): void {
    this.inputs.time = this.time + this.headStartDone * HEAD_START_STEP;
    this.inputs.delta = delta;
  }

  private recoverFromPurge(out: Commands): void {
    this.purges = this.gl.purges;
    this.rebuild();
    for (const { id } of this.content.scene.images.values()) out.mipmap(id);
  }
}
