import { Failure, messageOf } from '../../base/problem.ts';
import type { Size } from '../../base/size.ts';
import { addon } from '../../native/addon.ts';
import type { Video, VideoEvent, VideoProgress } from '../../native/gl-types.ts';
import type { NativeTexture } from '../../render/frame-inputs.ts';
import type { Gl } from '../../render/gl.ts';
import { textOf, type RawPath } from '../photos/raw-path.ts';
import { readPart } from './clip-file.ts';
import { mpvOptions } from './mpv-options.ts';

const OPEN_SECONDS = 20;

/** No other file would do better. */
export class NoLibrary extends Failure {
  constructor(reason: string) {
    const cause = /^libmpv\S*: cannot open shared object/.test(reason)
      ? 'is not installed'
      : `does not load (${reason})`;
    super(`libmpv ${cause}; install libmpv2 (Debian, Ubuntu), mpv-libs (Fedora) or mpv (Arch)`);
  }
}

export class OpenTimeout extends Failure {
  constructor(path: RawPath) {
    super(`${textOf(path)} gave no picture in ${OPEN_SECONDS} s`);
  }
}

export interface ClipOptions {
  readonly gl: Gl;
  readonly screen: Size;
  /** The time of the first frame to show. */
  readonly start: number;
  /** For a failure after the first frame. The clip then ends early. */
  readonly onFailure: (reason: string) => void;
}

/** One video file, from its first frame until it is closed. Times are seconds from that frame. */
export class Clip {
  private readonly id: number;
  private readonly video: Video;
  private readonly closing = new AbortController();
  private onReached: () => void = () => undefined;
  private failure: Error | undefined;

  private constructor(
    readonly path: RawPath,
    bytes: number,
    private readonly options: ClipOptions,
  ) {
    const { gl, screen } = options;
    const { width, height } = screen;
    this.id = gl.newId();
    const mpv = Object.entries(mpvOptions(gl.driver)).map((option) => option.join('='));
    const settings = { id: this.id, bytes, width, height, mpv };
    this.video = new (addon().Video)(gl.thread, settings, (event) => this.handle(event));
  }

  /** Resolves once it has a frame to show. */
  static async open(path: RawPath, options: ClipOptions): Promise<Clip> {
    const signal = AbortSignal.timeout(1000 * OPEN_SECONDS);
    const late = new Promise<never>((_, reject) => (signal.onabort = () => reject(new OpenTimeout(path))));
    const { size } = await Promise.race([late, readPart(path, 0, 0, signal)]);
    const clip = new Clip(path, size, options);
    try {
      await Promise.race([late, clip.reach(options.start)]);
      if (clip.progress.decoded < 0) throw clip.failure ?? new Error('it has no picture');
      return clip;
    } catch (error) {
      clip.close();
      throw error;
    }
  }

  get start(): number {
    return this.options.start;
  }

  get progress(): VideoProgress {
    return this.video.progress();
  }

  /** Resolves once the frame for this time is decoded, or the clip has ended. One call at a time. */
  reach(time: number): Promise<void> {
    this.video.reach(time);
    return new Promise((resolve) => (this.onReached = resolve));
  }

  /** `step` is the time from each frame that is drawn to the next. With 0, none of the clip's is left out. */
  frameAt(time: number, step: number): NativeTexture {
    const { id } = this;
    return { id, fill: (out, screen) => out.showVideo(id, time, step, screen) };
  }

  close(): void {
    this.closing.abort();
    this.video.close();
    this.options.gl.release({ id: this.id });
    this.onReached();
  }

  private handle(event: VideoEvent): void {
    if (event.type === 'read') void this.read(event.offset, event.length);
    else if (event.type === 'reached') this.onReached();
    else this.fail(event.type === 'no-library' ? new NoLibrary(event.reason) : new Error(event.reason));
  }

  private async read(offset: number, length: number): Promise<void> {
    const { signal } = this.closing;
    const part = await readPart(this.path, offset, length, signal).catch((error: unknown) => {
      if (!signal.aborted) this.fail(new Error(messageOf(error)));
    });
    if (!signal.aborted) this.video.supply(part?.bytes ?? new Uint8Array());
  }

  private fail(error: Error): void {
    if (this.failure) return;
    this.failure = error;
    if (this.progress.decoded >= 0) this.options.onFailure(error.message);
  }
}
