import type { Size } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { CompiledPass, CompiledScene } from './compiled-scene.ts';
import type { Gl, Texture } from './gl.ts';
import { Matrices } from './matrices.ts';
import type { Moment } from './moment.ts';
import { PassDrawer } from './pass-drawer.ts';
import { Resources } from './resources.ts';
import type { DrawState } from './uniforms.ts';

/** Seconds that each frame of a head start stands for. */
const HEAD_START_STEP = 1 / 30;

/** One run of a Scene. Commands that it writes must be sent before it is used again. */
export class Player {
  /** The next frame's number. */
  frame = 0;
  private resources: Resources;
  private readonly matrices: Matrices;
  private drawers: readonly PassDrawer[];
  private purges: number;
  private state: DrawState | undefined;
  private headStartDone = 0;

  constructor(
    private readonly gl: Gl,
    readonly compiled: CompiledScene,
  ) {
    compiled.hold();
    this.purges = gl.purges;
    this.resources = new Resources(gl, compiled);
    this.matrices = new Matrices(compiled.scene);
    this.drawers = compiled.passes.map((pass) => new PassDrawer(pass, this.resources, this.matrices));
  }

  get isWarm(): boolean {
    return this.headStartDone === this.compiled.scene.headStart;
  }

  /** Draws the next frame on `screen`. */
  draw(out: Commands, moment: Moment, screen: Target): void {
    this.warmUp(out, moment, screen, Infinity);
    this.run(out, moment, moment.delta, screen, screen);
  }

  /** Moves the buffers on by a frame that nobody sees. */
  skip(out: Commands, moment: Moment, size: Size): void {
    this.warmUp(out, moment, size, Infinity);
    this.run(out, moment, moment.delta, size, undefined);
  }

  /** Does up to `frames` of the Scene's head start, which the first draw would otherwise do at one go. */
  warmUp(out: Commands, moment: Moment, size: Size, frames: number): void {
    if (this.purges !== this.gl.purges) this.rebuild(out);
    const last = Math.min(this.compiled.scene.headStart, this.headStartDone + frames);
    for (; this.headStartDone < last; this.headStartDone++) {
      this.run(out, moment, HEAD_START_STEP, size, undefined);
    }
  }

  /** Draws one pixel with the program of `pass`. */
  rehearse(out: Commands, moment: Moment, screen: Target, pass: CompiledPass): void {
    this.run(out, moment, HEAD_START_STEP, screen, screen, pass);
  }

  /** What was drawn last in each buffer, by name. */
  buffers(): Map<string, Texture> {
    return new Map([...this.resources.buffers].map(([name, { front }]) => [name, front]));
  }

  release(): void {
    this.resources.release();
    this.compiled.release(this.gl);
  }

  /** Starts again from empty buffers, since the driver has wiped them. The clock carries on. */
  private rebuild(out: Commands): void {
    const { gl, compiled } = this;
    this.purges = gl.purges;
    this.frame = this.headStartDone = 0;
    this.resources.release();
    this.resources = new Resources(gl, compiled);
    this.drawers = compiled.passes.map((pass) => new PassDrawer(pass, this.resources, this.matrices));
    for (const { id } of compiled.images.values()) out.mipmap(id);
  }

  private run(
    out: Commands,
    moment: Moment,
    delta: number,
    size: Size,
    screen: Target | undefined,
    rehearsed?: CompiledPass,
  ): void {
    const resized = this.resources.update(out, size, moment);
    const time = moment.time + this.headStartDone * HEAD_START_STEP;
    this.matrices.update(time, moment, size);

    const state = (this.state ??= {
      moment,
      time,
      delta,
      speed: 1,
      frame: 0,
      iteration: 0,
      face: 0,
      target: size,
      screen: size,
      channelSizes: new Float32Array(12),
    });
    state.moment = moment;
    state.screen = size;
    state.frame = this.frame++;
    for (const drawer of this.drawers) {
      if (rehearsed ? drawer.compiled !== rehearsed : drawer.compiled.pass.once && !resized) continue;
      // The shader's own product of time and speed then stays continuous while the speed changes.
      state.speed = moment.speed !== 1 && drawer.compiled.appliesSpeed ? moment.speed : 1;
      state.time = time / state.speed;
      state.delta = delta / state.speed;
      drawer.draw(out, state, screen, rehearsed !== undefined);
    }
  }
}
