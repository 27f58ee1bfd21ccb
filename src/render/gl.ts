import { Failure, messageOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { addon } from '../native/addon.ts';
import type { Commands, Target } from '../native/commands.ts';
import type {
  DriverInfo,
  FrameReport,
  GlThread,
  RenderbufferLayout,
  TextureLayout,
} from '../native/gl-types.ts';
import type { Surface, Wayland } from '../native/wayland-types.ts';
import type { Pixels } from '../shader/scene.ts';
import { pixelsWithinLimit } from './texture-limit.ts';

export type Texture = Target & TextureLayout;

/** A GL thread, with textures that can be used as soon as they are asked for. */
export class Gl {
  /** How often the driver has wiped video memory, and with it all that was drawn on textures. */
  purges = 0;
  /** How often pixels have been put in a texture. */
  uploads = 0;
  /** Textures are made without waiting, so the reason one failed is kept for the draw that misses it. */
  private earlierFailure: unknown;
  private closed = false;
  private readonly unreleased: number[] = [];

  private constructor(
    readonly thread: GlThread,
    readonly driver: DriverInfo,
    readonly newId: () => number,
    private readonly parent?: Gl,
  ) {}

  /** On a compositor, or with null, surfaceless. */
  static async open(wayland: Wayland | null): Promise<Gl> {
    prepareEnvironment();
    const thread = new (addon().GlThread)(wayland);
    let lastId = 0;
    try {
      return new Gl(thread, await thread.describe(), () => ++lastId);
    } catch (error) {
      thread.close();
      throw new Failure(
        `no usable EGL: ${messageOf(error)}; install your GPU's EGL driver, or Mesa, with OpenGL ES 3`,
      );
    }
  }

  /** Another thread, which shares this one's programs and textures. */
  sibling(): Gl {
    return new Gl(new (addon().GlThread)(this.thread), this.driver, this.newId, this);
  }

  supports(extension: string): boolean {
    return this.driver.extensions.split(' ').includes(extension);
  }

  get isSoftware(): boolean {
    return /llvmpipe|softpipe|swiftshader/i.test(this.driver.renderer);
  }

  /** A window's byte order, which is part of what a driver compiles a shader for. */
  get windowFormat(): TextureLayout['format'] {
    return this.supports('GL_EXT_texture_format_BGRA8888') ? 'bgra8' : 'rgba8';
  }

  /** Its contents are undefined until it is drawn or uploaded to. */
  createTexture(wanted: Size & Partial<TextureLayout>): Texture {
    const { width, height, shape = '2d', format = 'rgba8', depth = 1, mipmaps = false } = wanted;
    const texture = { id: this.newId(), shape, format, width, height, depth, mipmaps };
    this.later(this.thread.createTexture(texture.id, texture));
    return texture;
  }

  /** Its contents are undefined until it is cleared. */
  createRenderbuffer(layout: RenderbufferLayout): Target {
    const id = this.newId();
    this.later(this.thread.createRenderbuffer(id, layout));
    return { id, width: layout.width, height: layout.height };
  }

  /** Puts pixels in `previous` if they fit it, and otherwise in a new texture that replaces it. */
  upload(whole: Pixels, mipmaps: boolean, previous?: Texture): Texture {
    const pixels = pixelsWithinLimit(whole, this.driver.largestTexture);
    const fits = previous?.width === pixels.width && previous.height === pixels.height;
    const texture =
      fits && previous.format === pixels.format ? previous : this.createTexture({ ...pixels, mipmaps });
    if (texture !== previous) this.release(previous);
    this.uploads++;
    this.later(this.thread.upload(texture.id, pixels.data));
    return texture;
  }

  /** `previous` if it has this size, and otherwise a new texture that replaces it. */
  scratch(
    { width, height }: Size,
    previous: Texture | undefined,
    format: TextureLayout['format'] = 'rgba8',
  ): Texture {
    if (previous?.width === width && previous.height === height) return previous;
    this.release(previous);
    return this.createTexture({ width, height, format });
  }

  /** RGBA with the top row first, as in a picture file. GL counts rows from the bottom. */
  async readUpright({ id, height }: Texture): Promise<Buffer> {
    const pixels = await this.thread.read(id);
    const flipped = Buffer.alloc(pixels.length);
    const stride = pixels.length / height;
    for (let row = 0; row < height; row++) {
      flipped.set(pixels.subarray(row * stride, (row + 1) * stride), (height - 1 - row) * stride);
    }
    return flipped;
  }

  /** It is freed on the next turn of the event loop, so the commands that are being written may still use it. */
  release(object: { readonly id: number } | undefined): void {
    if (object && this.unreleased.push(object.id) === 1) setImmediate(() => this.freeReleased());
  }

  /** Resolves once the driver has finished with the surface. */
  async forget(surface: Surface): Promise<void> {
    if (!this.closed) await this.thread.forget(surface).catch(() => undefined);
  }

  /** When `timed`, it gives the milliseconds that the GPU took. */
  draw({ words, length }: Commands, timed = false): Promise<number> {
    return this.thread.draw(words, length, timed).catch((error: unknown) => {
      throw this.failureOf(error);
    });
  }

  takeReports(): FrameReport[] {
    const reports = this.thread.takeReports();
    if (reports.some(({ outcome }) => outcome === 'purged')) this.purges++;
    return reports;
  }

  /** For an error in a draw. If a texture could not be made earlier, that is the cause. */
  failureOf(error: unknown): Failure {
    const cause = this.earlierFailure ?? error;
    this.earlierFailure = undefined;
    return new Failure(messageOf(cause));
  }

  /** Waits for the GPU, and throws if anything asked for so far has failed. */
  async finish(): Promise<void> {
    this.freeReleased();
    await this.thread.finish();
    if (this.earlierFailure !== undefined) throw this.failureOf(undefined);
  }

  close(): void {
    this.closed = true;
    this.thread.close();
  }

  private freeReleased(): void {
    for (const id of this.unreleased.splice(0)) {
      if (this.closed) this.parent?.release({ id });
      else this.later(this.thread.release(id));
    }
  }

  private later(task: Promise<void>): void {
    task.catch((error: unknown) => (this.earlierFailure ??= error));
  }
}

/** Call it before the driver starts, whose threads read the environment with no lock. */
function prepareEnvironment(): void {
  // Mesa otherwise warns of every driver that it tries before the one that works.
  process.env.EGL_LOG_LEVEL ??= 'fatal';
  // Loading sharp adds VIPSHOME. Without room for one more variable, that would free the list under those threads.
  process.env.SAVER_SPARE = '';
  delete process.env.SAVER_SPARE;
}
