import { Failure } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { Commands } from '../native/commands.ts';
import { atRest, type Palette } from '../palette/palette.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Gl, Texture } from './gl.ts';
import { startingMoment, type Moment } from './moment.ts';
import { Player } from './player.ts';

export interface FilmOptions extends Size {
  readonly palette: Palette;
  readonly fps: number;
  /** Any whole number. */
  readonly seed: number;
  /** The time of the first frame, for a look late in the clock without stepping all the way there. */
  readonly start?: number;
  /** `rgba32f` keeps what a screen would clamp or hide, such as NaN. */
  readonly format?: 'rgba8' | 'rgba32f';
}

/** The date at time 0. It is fixed, so that the same arguments give the same pixels. */
const EPOCH = new Date(2026, 5, 21, 10, 8).getTime();
/** Unseen frames sent at one go. */
const BATCH = 16;

/** Spreads consecutive whole numbers evenly over 0 to 1. */
export function seedFraction(seed: number): number {
  return Math.imul(seed, 0x9e3779b1) / 2 ** 32 + 0.5;
}

/** A Scene played off screen, on a clock that only moves when asked. */
export class Film {
  /** Change it between frames to move the mouse or feed an input. */
  readonly moment: Moment;
  private readonly player: Player;
  private readonly screen: Texture;
  private readonly commands = new Commands();
  private readonly hasFeedback: boolean;
  private nextFrame = 0;

  constructor(
    private readonly gl: Gl,
    compiled: CompiledScene,
    private readonly options: FilmOptions,
  ) {
    const { width, height, palette, format = 'rgba8' } = options;
    if (Math.max(width, height) > gl.driver.largestTexture) {
      throw new Failure(`${width}x${height} is past this GPU's limit of ${gl.driver.largestTexture} a side`);
    }
    this.moment = startingMoment(atRest(palette), seedFraction(options.seed));
    this.player = new Player(gl, compiled);
    this.screen = gl.createTexture({ width, height, format });
    this.hasFeedback = compiled.hasFeedback;
  }

  /**
   * Draws the frame at `time`, first stepping a Scene with feedback through those before it.
   * When `timed`, it gives the milliseconds that this frame took.
   */
  async draw(time: number, timed = false): Promise<number> {
    const { fps, start = 0 } = this.options;
    const frame = Math.max(this.nextFrame, Math.round((time - start) * fps));
    if (!this.hasFeedback) this.player.frame += frame - this.nextFrame;
    while (this.hasFeedback && this.nextFrame < frame) {
      this.commands.reset();
      for (const end = Math.min(frame, this.nextFrame + BATCH); this.nextFrame < end; this.nextFrame++) {
        this.player.skip(this.commands, this.at(start + this.nextFrame / fps), this.screen);
      }
      await this.gl.draw(this.commands);
    }
    this.nextFrame = frame + 1;
    this.player.draw(this.commands.reset(), this.at(time), this.screen);
    return this.gl.draw(this.commands, timed);
  }

  /** The frame at `time` as RGBA, top row first: bytes, or for `rgba32f`, the bytes of floats. */
  async frame(time: number): Promise<Buffer> {
    await this.draw(time);
    return this.gl.readUpright(this.screen);
  }

  /** The RGBA of each float buffer as the last frame left it, by name. */
  async floatBuffers(): Promise<Map<string, Float32Array>> {
    const contents = new Map<string, Float32Array>();
    for (const [name, { id, format }] of this.player.buffers()) {
      if (format.endsWith('f')) contents.set(name, floatsOf(await this.gl.thread.read(id)));
    }
    return contents;
  }

  release(): void {
    this.player.release();
    this.gl.release(this.screen);
  }

  private at(time: number): Moment {
    const { moment } = this;
    moment.time = time * moment.speed;
    moment.delta = moment.speed / this.options.fps;
    moment.date = EPOCH + 1000 * time;
    return moment;
  }
}

/** The floats that these bytes spell. */
export function floatsOf(bytes: Uint8Array): Float32Array {
  return new Float32Array(new Uint8Array(bytes).buffer);
}
