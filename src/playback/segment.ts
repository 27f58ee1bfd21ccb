import type { Size } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { blankInputs, type FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { SceneRenderer } from '../render/scene-renderer.ts';
import { Director } from './shots/director.ts';
import { random } from '../base/random.ts';
import type { Span, Timeline } from './shots/timeline.ts';

/** Seconds that each frame of a head start stands for. */
const HEAD_START_STEP = 1 / 30;

/** What the segments of one playback have in common. They read it anew for each frame. */
export interface SharedState {
  readonly inputs: FrameInputs;
  /** For each parameter: 1 if the user has set it, 0 if not, and between those while that changes. */
  readonly userShares: ReadonlyMap<string, number>;
}

/**
 * The part of a playback from one transition between shots to the next, with its own seed, buffers and head start.
 * A Scene with no such transitions has only one.
 */
export class Segment {
  readonly seed: number;
  private readonly inputs = blankInputs();
  private readonly renderer: SceneRenderer;
  private readonly director: Director;
  private frame = 0;
  private headStartDone = 0;

  constructor(
    gl: Gl,
    private readonly compiled: CompiledScene,
    private readonly shared: SharedState,
    timeline: Timeline,
    readonly span: Span,
  ) {
    const { seed } = shared.inputs;
    this.seed = span.first === 0 ? seed : random(seed, 'seed', span.first);
    this.director = new Director(compiled, timeline, span, seed);
    this.renderer = new SceneRenderer(gl, compiled, this.inputs);
  }

  /** What was drawn last in each buffer, by name. */
  get buffers(): Map<string, Texture> {
    return new Map([...this.renderer.textures.buffers].map(([name, { front }]) => [name, front]));
  }

  get hasBegun(): boolean {
    return this.frame > 0;
  }

  get isHeadStartDone(): boolean {
    return this.headStartDone === this.compiled.scene.headStart;
  }

  /**
   * Gets ready to be shown, unseen and a few steps at a time, so that another picture can keep moving meanwhile. A step is a
   * slice of a first frame that has `once` passes, which can cost as much as fifty others, or two frames of the head start.
   * True once nothing is left.
   */
  prepare(out: Commands, { width, height }: Size, steps: number): boolean {
    const { passes, headStart } = this.compiled.scene;
    if (this.hasBegun || !passes.some(({ once }) => once))
      return this.runHeadStart(out, { width, height }, 2 * steps);
    this.updateInputs(HEAD_START_STEP);
    for (let step = 0; step < steps && this.frame === 0; step++) {
      if (this.renderer.drawStep(out, { width, height })) this.frame = 1;
    }
    this.headStartDone = Math.min(this.frame, headStart);
    return false;
  }

  /** Draws up to this many frames of the head start, unseen. True once it is all drawn. */
  runHeadStart(out: Commands, { width, height }: Size, frames: number): boolean {
    const last = Math.min(this.compiled.scene.headStart, this.headStartDone + frames);
    for (; this.headStartDone < last; this.headStartDone++)
      this.drawFrame(out, { width, height }, HEAD_START_STEP);
    return this.isHeadStartDone;
  }

  /** Draws the next frame, after what is left of the head start. With a bare size for a screen, it only moves the buffers on. */
  draw(out: Commands, screen: Target | Size): void {
    this.runHeadStart(out, screen, Infinity);
    this.drawFrame(out, screen, this.shared.inputs.delta);
  }

  /** Counts the frames that were left out, if there had been one for every step of the clock from `since`. */
  countSkippedFrames(since: number): void {
    const { time, delta } = this.shared.inputs;
    const steps = Math.round((time - Math.max(since, this.span.start)) / delta);
    this.frame = Math.max(this.frame, this.headStartDone + steps);
  }

  /** Carries on from the same segment of an earlier version of the Scene, with its frame number and these of its buffers. */
  adopt(old: Segment, buffers: readonly string[]): void {
    this.frame = old.frame;
    this.headStartDone = old.headStartDone;
    this.renderer.adopt(old.renderer, buffers);
  }

  /** Has the next frame draw the `once` passes again. */
  invalidate(): void {
    this.renderer.invalidate();
  }

  /** Gives a function that returns to the present frame number and buffers. */
  checkpoint(): () => void {
    const { frame } = this;
    const restoreBuffers = this.renderer.textures.checkpoint();
    return () => {
      this.frame = frame;
      restoreBuffers();
    };
  }

  release(): void {
    this.renderer.release();
  }

  private drawFrame(out: Commands, screen: Target | Size, delta: number): void {
    this.updateInputs(delta);
    this.renderer.draw(out, screen);
    this.frame++;
  }

  private updateInputs(delta: number): void {
    const { inputs, shared, seed, frame } = this;
    const { parameters } = inputs;
    // One that is being prepared waits at its start.
    const clock = Math.max(shared.inputs.time, this.span.start);
    const time = clock + this.headStartDone * HEAD_START_STEP;
    Object.assign(inputs, shared.inputs, { parameters, seed, frame, time, delta });
    for (const [name, value] of shared.inputs.parameters) parameters.set(name, value);
    this.director.apply(inputs, clock, shared.userShares);
  }
}
