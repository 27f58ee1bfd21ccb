import { median } from '../../base/math.ts';
import type { Size } from '../../base/size.ts';
import type { Commands } from '../../native/commands.ts';
import type { CompiledPass, CompiledScene } from '../../render/compiled-scene.ts';
import type { Gl, Texture } from '../../render/gl.ts';
import type { ObservedFrame, PassObserver } from '../../render/pass-observer.ts';
import { targetsOf } from '../../shader/scene.ts';
import { FaultTracker } from './fault-tracker.ts';
import type { Inspector } from './inspector.ts';
import type { BufferName, FaultCounts, Finding, PassReport } from './model.ts';

/** A pass's time is the median of this many frames. */
const SAMPLES = 15;
const NO_FAULTS: FaultCounts = { NaN: 0, Infinity: 0 };

/** Times each pass, and looks for NaN and infinity in what it has drawn. */
export class PassWatcher implements PassObserver {
  /** The shader draws here in place of the screen, whose bytes would lose NaN and all that is outside 0 to 1. */
  screen: Texture | undefined;
  /** The frame that is on `screen`. */
  shown: ObservedFrame | undefined;
  private readonly trackers = new WeakMap<object, FaultTracker>();
  private readonly times = new WeakMap<CompiledPass, number[]>();
  /** Counts are added to a tracker in the order of their passes. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly gl: Gl,
    private readonly inspector: Inspector,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  get findings(): Finding[] {
    return this.tracker?.findings ?? [];
  }

  reportOn(compiled: CompiledPass): PassReport {
    const { pass } = compiled;
    const times = pass.once ? undefined : this.times.get(compiled);
    return {
      name: pass.name,
      targets: targetsOf(pass),
      isOnce: pass.once,
      milliseconds: times?.length ? median(times) : undefined,
      faults: this.tracker?.faultsAfter(compiled) ?? [],
    };
  }

  /** Milliseconds for all the passes of a frame. */
  costOf({ passes }: CompiledScene): number {
    return passes.reduce((sum, pass) => sum + (this.reportOn(pass).milliseconds ?? 0), 0);
  }

  screenOf(out: Commands, size: Size): Texture {
    const { gl, screen: before } = this;
    const hasFullFloats = gl.supports('GL_EXT_color_buffer_float') && gl.supports('GL_EXT_float_blend');
    this.screen = gl.scratch(size, before, hasFullFloats ? 'rgba32f' : 'rgba16f');
    if (this.screen !== before) {
      out.target(this.screen);
      out.clear(1);
    }
    return this.screen;
  }

  beginFrame(out: Commands, frame: ObservedFrame): (pass: CompiledPass) => void {
    if (frame.screen) this.shown = frame;
    // What has been written so far is no part of the first pass's time.
    this.inOrder(this.inspector.send(out), () => undefined);
    if (!this.trackers.has(frame.run)) this.track(out, frame);
    return (pass) => this.afterPass(out, frame, pass);
  }

  /** Frees the picture. The next frame makes another. */
  release(): void {
    this.gl.release(this.screen);
    this.screen = this.shown = undefined;
  }

  private get tracker(): FaultTracker | undefined {
    return this.shown && this.trackers.get(this.shown.run);
  }

  private track(out: Commands, { run, buffers }: ObservedFrame): void {
    const tracker = new FaultTracker();
    this.trackers.set(run, tracker);
    for (const [name, { front }] of buffers)
      this.inOrder(this.count(out, front), (counts) => tracker.addEarlier(name, counts));
  }

  private afterPass(
    out: Commands,
    { run, number, buffers, screen }: ObservedFrame,
    compiled: CompiledPass,
  ): void {
    const names: BufferName[] = compiled.pass.target === undefined ? [undefined] : targetsOf(compiled.pass);
    if (compiled.pass.target === undefined && !screen) return;
    this.inOrder(this.inspector.send(out, true), (time) => this.addTime(compiled, time));
    const counts = names.map(async (name) => {
      const texture = name === undefined ? this.screen : buffers.get(name)?.front;
      return [name, await this.count(out, texture)] as const;
    });
    this.inOrder(Promise.all(counts), (all) =>
      this.trackers.get(run)?.addDrawn(compiled, number, new Map(all)),
    );
  }

  /** The first is left out, since a driver may then be compiling the pass for this target. */
  private addTime(compiled: CompiledPass, time: number): void {
    const times = this.times.get(compiled);
    this.times.set(compiled, times ? [...times, time].slice(-SAMPLES) : []);
  }

  private count(out: Commands, texture: Texture | undefined): Promise<FaultCounts> {
    return texture?.format.endsWith('f') ? this.inspector.count(out, texture) : Promise.resolve(NO_FAULTS);
  }

  private inOrder<Result>(result: Promise<Result>, use: (result: Result) => unknown): void {
    this.queue = Promise.all([result, this.queue])
      .then(([value]) => void use(value))
      .catch(this.onFailure);
  }
}
