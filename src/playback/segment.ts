import type { Size } from '../base/size.ts';
import type { Motion } from '../config/motion.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { blankInputs, type FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { SceneRenderer } from '../render/scene-renderer.ts';
import { DATE_UNIFORMS } from '../shader/input-table.ts';
import { Director } from './shots/director.ts';
import { random } from '../base/random.ts';
import type { Span, Timeline } from './shots/timeline.ts';

/** Seconds that each frame of a head start stands for. */
const HEAD_START_STEP = 1 / 30;
/** The frames that a simulation runs before it is shown as a still. */
const STILL_HEAD_START = 120;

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
  private readonly headStart: number;
  /** Only a still has one: the time that it shows, and from its first frame on, the date and what follows from that. */
  private readonly still: { readonly time: number; dated?: Pick<FrameInputs, 'date' | 'values'> } | undefined;
  private frame = 0;
  private headStartDone = 0;

  constructor(
    gl: Gl,
    private readonly compiled: CompiledScene,
    private readonly shared: SharedState,
    timeline: Timeline,
    readonly span: Span,
    private readonly motion: Motion,
  ) {
    const { seed } = shared.inputs;
    this.seed = span.first === 0 ? seed : random(seed, 'seed', span.first);
    // A shot is best framed in its middle, and many pictures are nearly empty at their start.
    const middle = span.end === Infinity ? span.start : (span.start + span.end) / 2;
    this.director = new Director(compiled, timeline, span, seed, motion === 'full' ? undefined : middle);
    this.still = motion === 'stills' ? { time: middle } : undefined;
    this.headStart = this.still ? stillHeadStart(compiled) : compiled.scene.headStart;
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
    return this.headStartDone === this.headStart;
  }

  /**
   * Gets ready to be shown, unseen and a few steps at a time, so that another picture can keep moving meanwhile. A step is a
   * slice of a first frame that has `once` passes, which can cost as much as fifty others, or two frames of the head start.
   * True once nothing is left.
   */
  prepare(out: Commands, { width, height }: Size, steps: number): boolean {
    const { passes } = this.compiled.scene;
    if (this.hasBegun || !passes.some(({ once }) => once))
      return this.runHeadStart(out, { width, height }, 2 * steps);
    this.updateInputs(HEAD_START_STEP);
    for (let step = 0; step < steps && this.frame === 0; step++) {
      if (this.renderer.drawStep(out, { width, height })) this.frame = 1;
    }
    this.headStartDone = Math.min(this.frame, this.headStart);
    return false;
  }

  /** Draws up to this many frames of the head start, unseen. True once it is all drawn. */
  runHeadStart(out: Commands, { width, height }: Size, frames: number): boolean {
    const last = Math.min(this.headStart, this.headStartDone + frames);
    for (; this.headStartDone < last; this.headStartDone++)
      this.drawFrame(out, { width, height }, HEAD_START_STEP);
    return this.isHeadStartDone;
  }

  /** Draws the next frame, after what is left of the head start. With a bare size for a screen, it only moves the buffers on. */
  draw(out: Commands, screen: Target | Size): void {
    this.runHeadStart(out, screen, Infinity);
    if (!this.still) return this.drawFrame(out, screen, this.shared.inputs.delta);
    this.updateInputs(0);
    this.inputs.holdsFeedback = true;
    this.renderer.draw(out, screen);
  }

  /** Counts the frames that were left out, if there had been one for every step of the clock from `since`. */
  countSkippedFrames(since: number): void {
    if (this.still) return;
    const { time, delta } = this.shared.inputs;
    const steps = Math.round((time - Math.max(since, this.span.start)) / delta);
    this.frame = Math.max(this.frame, this.headStartDone + steps);
  }

  /** Carries on from the same segment of an earlier version of the Scene, with its frame number and these of its buffers. */
  adopt(old: Segment, buffers: readonly string[]): void {
    this.frame = old.frame;
    this.headStartDone = Math.min(old.headStartDone, this.headStart);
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
    const { inputs, shared, seed, frame, still } = this;
    const { parameters } = inputs;
    // One that is being prepared waits at its start.
    const clock = still?.time ?? Math.max(shared.inputs.time, this.span.start);
    const time = clock + this.headStartDone * HEAD_START_STEP;
    Object.assign(inputs, shared.inputs, { parameters, seed, frame, time, delta });
    inputs.holdsCamera = this.motion !== 'full';
    if (still) {
      const { date, values } = (still.dated ??= datedOf(inputs));
      Object.assign(inputs, { date, values: { ...inputs.values, ...values }, speed: 1 });
    }
    for (const [name, value] of shared.inputs.parameters) parameters.set(name, value);
    this.director.apply(inputs, clock, shared.userShares);
  }
}

/** It is at least one frame, so that a still is never frame 0, in which simulations start again. */
function stillHeadStart(compiled: CompiledScene): number {
  const remembered = Math.min(compiled.framesRemembered(1 / HEAD_START_STEP), STILL_HEAD_START);
  return Math.max(1, compiled.scene.headStart, remembered);
}

function datedOf({ date, values }: FrameInputs): Pick<FrameInputs, 'date' | 'values'> {
  return { date, values: Object.fromEntries(DATE_UNIFORMS.map((name) => [name, values[name]])) };
}
