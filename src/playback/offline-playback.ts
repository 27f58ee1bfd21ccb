import { stderrLog } from '../base/log.ts';
import { Failure } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import type { Settings, Tuning } from '../config/settings.ts';
import type { OwnPictures } from '../inputs/own-pictures.ts';
import { readsLogo, readsPhotos } from '../inputs/readers.ts';
import { Commands } from '../native/commands.ts';
import type { Palette } from '../palette/palette.ts';
import { Blender } from '../render/blender.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { Playback } from './playback.ts';

export interface OfflineOptions extends Size {
  readonly palette: Palette;
  readonly tuning?: Tuning | undefined;
  /** With them, a shader that reads photos gets the user's. It always gets the logo. */
  readonly settings?: Pick<Settings, 'ofShader'> | undefined;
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
export class OfflinePlayback {
  /** Change it between frames to move the mouse or to set an input. */
  readonly inputs: FrameInputs;
  private readonly playback: Playback;
  private readonly blender: Blender | undefined;
  private readonly screen: Texture;
  private readonly commands = new Commands();
  private readonly hasFeedback: boolean;
  private ownPictures: OwnPictures | undefined;
  private nextFrame = 0;

  constructor(
    private readonly gl: Gl,
    compiled: CompiledScene,
    private readonly options: OfflineOptions,
  ) {
    const { width, height, palette, tuning, format = 'rgba8' } = options;
    if (Math.max(width, height) > gl.driver.largestTexture) {
      throw new Failure(`${width}x${height} is past this GPU's limit of ${gl.driver.largestTexture} a side`);
    }
    if (tuning && tuning.brightness < 1) this.blender = new Blender(gl);
    this.playback = new Playback(
      gl,
      { shader: compiled.scene.name, scene: compiled, palette, tuning },
      seedFraction(options.seed),
      this.blender,
    );
    this.inputs = this.playback.inputs;
    this.screen = gl.createTexture({ width, height, format });
    this.hasFeedback = compiled.hasFeedback;
  }

  /**
   * Draws the frame at `time`, first stepping a Scene with feedback through those before it.
   * When `timed`, it gives the milliseconds that this frame took.
   */
  async draw(time: number, timed = false): Promise<number> {
    const { fps, width, height, start = 0 } = this.options;
    await this.blender?.ready;
    await this.fillOwnPictures(time * this.inputs.speed);
    const frame = Math.max(this.nextFrame, Math.round((time - start) * fps));
    if (!this.hasFeedback) this.inputs.frame += frame - this.nextFrame;
    while (this.hasFeedback && this.nextFrame < frame) {
      this.commands.reset();
      for (const end = Math.min(frame, this.nextFrame + BATCH); this.nextFrame < end; this.nextFrame++) {
        this.drawAt(start + this.nextFrame / fps, { width, height });
      }
      await this.gl.draw(this.commands);
    }
    this.nextFrame = frame + 1;
    this.commands.reset();
    this.drawAt(time, this.screen);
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
    for (const [name, { id, format }] of this.playback.buffers) {
      if (format.endsWith('f')) contents.set(name, floatsOf(await this.gl.thread.read(id)));
    }
    return contents;
  }

  release(): void {
    this.playback.release();
    this.gl.release(this.screen);
    this.gl.release(this.blender);
    this.ownPictures?.close();
  }

  /** Unlike a screen, it waits for them. */
  private async fillOwnPictures(time: number): Promise<void> {
    const { inputs, options } = this;
    const { content } = this.playback;
    const wantsPhotos = options.settings !== undefined && readsPhotos(content.scene);
    if (!wantsPhotos && !readsLogo(content.scene)) return;
    const { OwnPictures } = await import('../inputs/own-pictures.ts');
    const pictures = (this.ownPictures ??= new OwnPictures({
      env: process.env,
      log: stderrLog(false),
      settings: () => options.settings,
      onChange: () => undefined,
    }));
    // The first call of each starts the loading, and the second hands over what has come.
    if (readsLogo(content.scene)) {
      await pictures.fillLogo(inputs, content);
      await pictures.fillLogo(inputs, content);
    }
    if (!wantsPhotos) return;
    await pictures.fillPhotos(inputs, content, options, time).fetching;
    const { problem } = pictures.fillPhotos(inputs, content, options, time);
    if (problem !== undefined) throw new Failure(`no photos for ${content.shader}: ${problem}`);
  }

  private drawAt(time: number, screen: Size): void {
    const { speed } = this.inputs;
    this.inputs.date = EPOCH + 1000 * time;
    this.playback.drawAt(this.commands, time * speed, speed / this.options.fps, screen);
  }
}

/** These bytes, read as 32-bit floats. */
export function floatsOf(bytes: Uint8Array): Float32Array {
  return new Float32Array(new Uint8Array(bytes).buffer);
}
