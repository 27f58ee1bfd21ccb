import type { Size } from '../base/size.ts';
import { UNTUNED, type Tuning } from '../config/settings.ts';
import type { Commands, Target } from '../native/commands.ts';
import { PaletteFade } from '../palette/palette-fade.ts';
import type { Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { blankInputs, type FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { SceneRenderer } from '../render/scene-renderer.ts';
import type { Transitions } from '../render/transitions.ts';
import { TuningFade } from './tuning-fade.ts';

/** Seconds. A longer gap between frames is a pause, such as an output that was off, which no shader sees. */
const LONGEST_STEP = 1;
/** Seconds that each frame of a head start stands for. */
const HEAD_START_STEP = 1 / 30;

/** What can be played: a shader and a palette that have loaded. */
export interface Content {
  /** Its name or path. */
  readonly shader: string;
  readonly scene: CompiledScene;
  readonly palette: Palette;
  /** With none, everything has its default. */
  readonly tuning?: Tuning | undefined;
  /** How it takes over from another shader, and how its own shots and photos change. */
  readonly transitions?: Transitions | undefined;
}

/** One run of a shader: its clock, its seed, its head start and its buffers. */
export class Playback {
  /** The clock and the frame's number are its own. The caller sets the date and the live inputs between frames. */
  readonly inputs: FrameInputs;
  /** Seconds on the clock, leaving out the head start. */
  time = 0;
  private readonly palette: PaletteFade;
  private readonly tuning: TuningFade;
  private renderer: SceneRenderer;
  private headStartDone = 0;
  private purges: number;
  /** Whether the last frame was the one before a jump. */
  private hasAnnouncedJump = false;

  constructor(
    private readonly gl: Gl,
    public content: Content,
    seed: number,
  ) {
    this.palette = new PaletteFade(content.palette);
    this.inputs = { ...blankInputs(), palette: this.palette, seed };
    this.tuning = new TuningFade(this.inputs, UNTUNED);
    this.tuning.follow(content.tuning ?? UNTUNED, content.scene);
    this.renderer = new SceneRenderer(gl, content.scene, this.inputs);
    this.purges = gl.purges;
  }

  /** What was drawn last in each buffer, by name. */
  get buffers(): Map<string, Texture> {
    return new Map([...this.renderer.textures.buffers].map(([name, { front }]) => [name, front]));
  }

  get isHeadStartDone(): boolean {
    return this.headStartDone === this.content.scene.scene.headStart;
  }

  /** Whether a palette is fading to another, or a parameter is about to jump. */
  get isChanging(): boolean {
    return this.palette.from !== this.palette.to || this.tuning.mustStep;
  }

  /** Whether the next frame will differ suddenly from the last, because of a parameter that has no halfway. */
  get isAboutToJump(): boolean {
    return this.hasAnnouncedJump;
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

  /** Moves the clock on by `seconds` of real time, for the next `draw`. With 0, a new tuning applies at once. */
  tick(seconds: number): void {
    const { tuning } = this;
    tuning.ease(seconds > 0 ? seconds : Infinity);
    if ((seconds === 0 || this.hasAnnouncedJump) && tuning.step()) this.renderer.invalidate();
    this.hasAnnouncedJump = tuning.mustStep;
    const delta = this.inputs.speed * Math.min(seconds, LONGEST_STEP);
    this.seek(this.time + delta, delta);
  }

  /** Sets the clock, and the step that the shader is told it took to get there. */
  seek(time: number, delta: number): void {
    this.time = time;
    this.inputs.time = time + this.headStartDone * HEAD_START_STEP;
    this.inputs.delta = delta;
  }

  /**
   * Gets ready to be shown, unseen and a few steps at a time, so that another shader can keep moving meanwhile. A step is a
   * slice of a first frame that has `once` passes, which can cost as much as fifty others, or two frames of the head start.
   * True once nothing is left.
   */
  prepare(out: Commands, { width, height }: Size, steps: number): boolean {
    if (this.purges !== this.gl.purges) this.recoverFromPurge(out);
    const { passes, headStart } = this.content.scene.scene;
    if (this.inputs.frame > 0 || !passes.some(({ once }) => once))
      return this.runHeadStart(out, { width, height }, 2 * steps);
    this.seek(this.time, HEAD_START_STEP);
    for (let step = 0; step < steps && this.inputs.frame === 0; step++) {
      if (this.renderer.drawStep(out, { width, height })) this.inputs.frame = 1;
    }
    this.headStartDone = Math.min(this.inputs.frame, headStart);
    return false;
  }

  /** Draws up to this many frames of the head start, unseen. True once it is all drawn. */
  runHeadStart(out: Commands, { width, height }: Size, frames: number): boolean {
    if (this.purges !== this.gl.purges) this.recoverFromPurge(out);
    const { headStart } = this.content.scene.scene;
    const { delta } = this.inputs;
    for (
      const last = Math.min(headStart, this.headStartDone + frames);
      this.headStartDone < last;
      this.headStartDone++
    ) {
      this.seek(this.time, HEAD_START_STEP);
      this.drawFrame(out, { width, height });
    }
    this.seek(this.time, delta);
    return this.isHeadStartDone;
  }

  /** Draws the next frame, after what is left of the head start. With a bare size for a screen, it only moves the buffers on. */
  draw(out: Commands, screen: Target | Size): void {
    this.runHeadStart(out, screen, Infinity);
    this.drawFrame(out, screen);
  }

  /** Gives a function that returns to the present clock, frame number and buffers, for when later frames were dropped. */
  checkpoint(): () => void {
    const { time, inputs } = this;
    const { frame } = inputs;
    const { renderer } = this;
    const restoreBuffers = renderer.textures.checkpoint();
    return () => {
      if (renderer !== this.renderer) return;
      this.time = time;
      inputs.frame = frame;
      restoreBuffers();
    };
  }

  /** Starts again from empty buffers, as after a frame that failed. The clock carries on. */
  rebuild(): void {
    const old = this.renderer;
    // The new one first, since the old may be all that still holds the scene.
    this.renderer = new SceneRenderer(this.gl, this.content.scene, this.inputs);
    old.release();
    this.inputs.frame = this.headStartDone = 0;
  }

  release(): void {
    this.renderer.release();
  }

  private drawFrame(out: Commands, screen: Target | Size): void {
    this.renderer.draw(out, screen);
    this.inputs.frame++;
  }

  private recoverFromPurge(out: Commands): void {
    this.purges = this.gl.purges;
    this.rebuild();
    for (const { id } of this.content.scene.images.values()) out.mipmap(id);
  }
}
