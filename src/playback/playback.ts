import { isDeepStrictEqual } from 'node:util';
import type { Size } from '../base/size.ts';
import { motionOf, type Motion } from '../config/motion.ts';
import { UNTUNED, type Tuning } from '../config/settings.ts';
import type { Commands, Target } from '../native/commands.ts';
import { PaletteFade } from '../palette/palette-fade.ts';
import type { Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { blankInputs, type FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Transitions } from '../render/transitions.ts';
import { Segments } from './segments.ts';
import { TuningFade } from './tuning-fade.ts';

/** Seconds. A longer gap between frames is a pause, such as an output that was off, which no shader sees. */
const LONGEST_STEP = 1;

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

/** One run of a shader: its clock, its seed, its palette and its tuning. */
export class Playback {
  /** The clock is its own. The caller sets the date and the live inputs between frames. */
  readonly inputs: FrameInputs;
  private readonly palette: PaletteFade;
  private readonly tuning: TuningFade;
  private segments: Segments;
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
    this.segments = new Segments(gl, content.scene, this.tuning, motionOf(content.tuning));
    this.purges = gl.purges;
  }

  /** Seconds on the clock, leaving out the head start. */
  get time(): number {
    return this.inputs.time;
  }

  /** What was drawn last in each buffer, by name. */
  get buffers(): Map<string, Texture> {
    return this.segments.current.buffers;
  }

  /** That of the frames that it draws now. A new one applies after a frame that is `isAboutToJump`. */
  get motion(): Motion {
    return this.segments.motion;
  }

  /** Whether a first frame has been drawn, seen or not. */
  get hasBegun(): boolean {
    return this.segments.current.hasBegun;
  }

  get isHeadStartDone(): boolean {
    return this.segments.isHeadStartDone;
  }

  /** Whether a transition between shots is being prepared or drawn, or soon will be. Such frames cost more than the rest. */
  get isChangingShot(): boolean {
    return this.segments.isChanging;
  }

  /** Whether two shots are on the screen. */
  get isBetweenShots(): boolean {
    return this.segments.isInTransition(this.transitionSeconds);
  }

  /** Whether a palette is fading to another, or the picture is about to jump. */
  get isChanging(): boolean {
    return this.palette.from !== this.palette.to || this.mustJump;
  }

  /** Whether the next frame will differ suddenly from the last, because of another `motion` or a parameter that has no halfway. */
  get isAboutToJump(): boolean {
    return this.hasAnnouncedJump;
  }

  /**
   * Takes a new version of its shader, or another palette or tuning, and keeps the clock and the buffers that the change does not reach. A palette fades in over
   * `fadeSeconds`, for as long as this is called with a later `now`.
   */
  setContent(content: Content, now = 0, fadeSeconds = 0): void {
    const isNewScene = content.scene !== this.content.scene;
    // A new scene gets its values at once, and `once` passes would not hear of that.
    const keepsBuffers =
      isNewScene &&
      !this.tuning.mustStep &&
      motionOf(content.tuning) === this.motion &&
      isDeepStrictEqual(content.tuning?.values, this.content.tuning?.values);
    this.content = content;
    this.palette.follow(content.palette, now, fadeSeconds);
    this.tuning.follow(content.tuning ?? UNTUNED, content.scene);
    if (isNewScene) this.replaceSegments(keepsBuffers);
  }

  /** Moves the clock on by `seconds` of real time, for the next `draw`. With 0, a new tuning applies at once. */
  tick(seconds: number): void {
    this.tuning.ease(seconds > 0 ? seconds : Infinity);
    if (this.mustJump && (seconds === 0 || this.hasAnnouncedJump)) this.applyJump();
    this.hasAnnouncedJump = this.mustJump;
    const delta = this.inputs.speed * Math.min(seconds, LONGEST_STEP);
    this.seek(this.time + delta, delta);
  }

  /** Sets the clock, and the step that the shader is told it took to get there. */
  seek(time: number, delta: number): void {
    this.inputs.time = time;
    this.inputs.delta = delta;
  }

  /** Puts the clock at any time. Buffers carry on, unless that is past a transition between shots. */
  jump(time: number): void {
    const from = this.segments.originOf(this.time, 0);
    this.seek(time, 0);
    if (this.segments.originOf(time, 0) !== from) this.rebuild();
  }

  /** The earliest time that the picture at `time` can depend on. Buffers start empty at each transition between shots. */
  originOf(time: number): number {
    return this.segments.originOf(time, this.transitionSeconds);
  }

  /** Sets `u_frame` as if a frame had been drawn for every step of the clock from `since`. */
  countSkippedFrames(since: number): void {
    this.segments.countSkippedFrames(since, this.transitionSeconds);
  }

  /** See Segment. */
  prepare(out: Commands, size: Size, steps: number): boolean {
    this.recoverFromPurge(out);
    return this.segments.current.prepare(out, size, steps);
  }

  /** Draws up to this many frames of the head start, unseen. True once it is all drawn. */
  runHeadStart(out: Commands, size: Size, frames: number): boolean {
    this.recoverFromPurge(out);
    return this.segments.current.runHeadStart(out, size, frames);
  }

  /** Draws the next frame, after what is left of the head start. With a bare size for a screen, it only moves the buffers on. */
  draw(out: Commands, screen: Target | Size): void {
    this.recoverFromPurge(out);
    this.segments.draw(out, screen, this.content.transitions);
  }

  /** Shortly before a transition between shots, it draws some of the next one's first frame and head start. */
  prepareNextShot(out: Commands, size: Size): void {
    this.segments.prepareNext(out, size);
  }

  /** Gives a function that returns to the present clock, frame number and buffers, for when later frames were dropped. */
  checkpoint(): () => void {
    const { time, segments } = this;
    const restore = segments.checkpoint();
    return () => {
      if (segments !== this.segments) return;
      this.inputs.time = time;
      restore();
    };
  }

  /** Starts again from empty buffers, as after a frame that failed. The clock carries on. */
  rebuild(): void {
    this.replaceSegments(false);
  }

  release(): void {
    this.segments.release();
  }

  private get transitionSeconds(): number {
    return this.content.transitions?.seconds ?? 0;
  }

  private get mustJump(): boolean {
    return this.tuning.mustStep || motionOf(this.content.tuning) !== this.motion;
  }

  private applyJump(): void {
    if (this.tuning.step()) this.segments.invalidate();
    // A still keeps its buffers and its sky as they are, so it is made again.
    if (this.motion === 'stills' || motionOf(this.content.tuning) !== this.motion) this.rebuild();
  }

  private replaceSegments(keepsBuffers: boolean): void {
    const old = this.segments;
    // The new one first, since the old may be all that still holds the scene.
    this.segments = new Segments(this.gl, this.content.scene, this.tuning, motionOf(this.content.tuning));
    if (keepsBuffers) this.segments.adopt(old);
    old.release();
  }

  private recoverFromPurge(out: Commands): void {
    if (this.purges === this.gl.purges) return;
    this.purges = this.gl.purges;
    this.rebuild();
    for (const { id } of this.content.scene.images.values()) out.mipmap(id);
  }
}
