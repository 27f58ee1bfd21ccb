import { stderrLog } from '../base/log.ts';
import { Failure } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import type { Place } from '../config/location.ts';
import type { Settings, Tuning } from '../config/settings.ts';
import { fileProviders } from '../inputs/file-providers.ts';
import type { PhotoFile } from '../inputs/photos/photo.ts';
import { NO_OUTPUT, ShowingPhotos } from '../inputs/photos/showing.ts';
import { ShaderInputs } from '../inputs/shader-inputs.ts';
import { Commands } from '../native/commands.ts';
import { fromLocal } from '../native/local-time.ts';
import type { Palette } from '../palette/palette.ts';
import { Blender } from '../render/blender.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Transitions } from '../render/transitions.ts';
import { Composition } from './composition.ts';
import { Playback } from './playback.ts';
import type { Drawable } from './transition.ts';

export interface OfflineOptions extends Size {
  readonly palette: Palette;
  readonly tuning?: Tuning | undefined;
  readonly transitions?: Transitions | undefined;
  readonly brightness?: number | undefined;
  /** Only with them does a shader get the personal inputs that come from the user's files. */
  readonly settings?: Pick<Settings, 'ofShader'> | undefined;
  /** The date at time 0, in milliseconds since 1970. With none, a sky shows the hour that its shader chose. */
  readonly date?: number | undefined;
  /** With none, it is the time zone's. */
  readonly location?: Place | undefined;
  readonly fps: number;
  /** Any whole number. */
  readonly seed: number;
  /** The time of the first frame, for a look late in the clock without stepping all the way there. */
  readonly start?: number;
  /** `rgba32f` keeps what a screen would clamp or hide, such as NaN. */
  readonly format?: 'rgba8' | 'rgba32f';
}

/** What the local clock shows at time 0, unless a date is given. It is fixed, so that the same arguments give the same pixels. */
const EPOCH = Date.UTC(2026, 5, 21, 10, 8);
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
  /** It holds the frame that was drawn last. */
  readonly screen: Texture;
  private readonly playback: Playback;
  private readonly blender: Blender;
  private readonly composition: Composition<Drawable>;
  private readonly isBlenderReady: Promise<void> | undefined;
  private readonly shaderInputs: ShaderInputs;
  private readonly showing = new ShowingPhotos();
  private readonly commands = new Commands();
  private readonly framesRemembered: number;
  private nextFrame = 0;

  constructor(
    private readonly gl: Gl,
    compiled: CompiledScene,
    private readonly options: OfflineOptions,
  ) {
    const { width, height, palette, tuning, settings, brightness = 1, format = 'rgba8' } = options;
    if (Math.max(width, height) > gl.driver.largestTexture) {
      throw new Failure(`${width}x${height} is past this GPU's limit of ${gl.driver.largestTexture} a side`);
    }
    const content = {
      shader: compiled.scene.name,
      scene: compiled,
      palette,
      tuning,
      transitions: options.transitions,
    };
    this.playback = new Playback(gl, content, seedFraction(options.seed));
    this.blender = new Blender(gl);
    if (brightness < 1) this.isBlenderReady = this.blender.compile();
    this.composition = new Composition(gl, this.blender);
    this.composition.setBrightness(brightness, 0);
    this.composition.transition.show({ picture: drawableOf(this.playback) }, 0);
    const shared = { env: process.env, log: stderrLog(false), onChange: () => undefined };
    this.shaderInputs = new ShaderInputs({
      ...shared,
      providers: {
        ...fileProviders({ ...shared, settings: () => settings, photos: this.showing }),
        sky: async () =>
          new (await import('../inputs/sky/provider.ts')).SkyProvider({
            env: shared.env,
            location: () => options.location,
            hasDate: options.date !== undefined,
          }),
      },
      mayShow: () => settings !== undefined,
      // A problem is thrown instead.
      log: { warn: () => undefined },
    });
    this.inputs = this.playback.inputs;
    this.screen = gl.createTexture({ width, height, format });
    this.framesRemembered = compiled.framesRemembered(options.fps);
  }

  /** Those in the frame that was drawn last. */
  get photos(): readonly PhotoFile[] {
    return this.showing.on(NO_OUTPUT);
  }

  /**
   * Draws the frame at `time`, first stepping a Scene with feedback through those that it depends on.
   * When `timed`, it gives the milliseconds that this frame took.
   */
  async draw(time: number, timed = false): Promise<number> {
    const { fps, width, height, start = 0 } = this.options;
    await this.isBlenderReady;
    await this.loadInputs(time);
    const frame = Math.max(this.nextFrame, Math.round((time - start) * fps));
    const { speed } = this.inputs;
    const origin = this.playback.originOf(time * speed) / speed;
    this.nextFrame = Math.max(this.nextFrame, Math.ceil((origin - start) * fps));
    if (this.framesRemembered < Infinity) {
      this.nextFrame = Math.max(this.nextFrame, frame - this.framesRemembered);
      this.seek(this.nextFrame < frame ? start + this.nextFrame / fps : time);
      this.playback.countSkippedFrames(start * speed);
    }
    while (this.nextFrame < frame) {
      this.commands.reset();
      for (const end = Math.min(frame, this.nextFrame + BATCH); this.nextFrame < end; this.nextFrame++) {
        this.seek(start + this.nextFrame / fps);
        this.playback.draw(this.commands, { width, height });
      }
      await this.gl.draw(this.commands);
    }
    this.nextFrame = frame + 1;
    this.seek(time);
    const { inputs, screen } = this;
    this.composition.draw(this.commands.reset(), { time, date: inputs.date }, screen);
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
    this.composition.transition.clear();
    this.gl.release(this.screen);
    this.gl.release(this.blender);
    this.shaderInputs.close();
  }

  /** Unlike a screen, it waits for every input. */
  private async loadInputs(time: number): Promise<void> {
    const { gl, inputs, playback, options: size } = this;
    const request = { gl, content: playback.content, size, outputs: [], isPaused: false, isOffline: true };
    inputs.time = time * inputs.speed;
    inputs.date = this.dateAt(time);
    let status = this.shaderInputs.fill(inputs, request);
    // Once more after it is ready, since a slideshow fetches its next photo ahead, and that must be on time too.
    for (
      let wasReady = false;
      status.loading && !wasReady;
      status = this.shaderInputs.fill(inputs, request)
    ) {
      wasReady = status.isReady;
      await status.loading;
    }
    if (status.problem !== undefined) throw new Failure(status.problem);
  }

  private dateAt(time: number): number {
    return (this.options.date ?? fromLocal(EPOCH)) + 1000 * time;
  }

  private seek(time: number): void {
    const { speed } = this.inputs;
    this.inputs.date = this.dateAt(time);
    this.playback.seek(time * speed, speed / this.options.fps);
  }
}

/** For a Playback that has one viewer, and whose clock its owner sets. */
function drawableOf(playback: Playback): Drawable {
  return {
    isAboutToJump: false,
    prepare: (out, _, { target }, steps) => playback.runHeadStart(out, target, steps),
    draw(out, _, { target }) {
      playback.draw(out, target);
      return target;
    },
    hold: () => undefined,
    release: () => playback.release(),
  };
}

/** These bytes, read as 32-bit floats. */
export function floatsOf(bytes: Uint8Array): Float32Array {
  return new Float32Array(new Uint8Array(bytes).buffer);
}
