import type { Surface } from './wayland-types.ts';

export interface DriverInfo {
  readonly renderer: string;
  readonly version: string;
  /** Separated by spaces. */
  readonly extensions: string;
  /** 300, 310 or 320. */
  readonly glslVersion: number;
  readonly largestTexture: number;
  /** The most that half-float colour and depth both take. */
  readonly mostSamples: number;
}

export interface ProgramBuild {
  readonly linked: boolean;
  readonly vertexLog: string;
  readonly fragmentLog: string;
  readonly linkLog: string;
  /** Those that the program uses. A command names one by its place in this list. */
  readonly uniforms: readonly { readonly name: string; readonly isSampler: boolean }[];
}

export interface TextureLayout {
  readonly shape: '2d' | 'cube' | '3d';
  readonly format:
    'r8' | 'rgba8' | 'bgra8' | 'r16f' | 'rg16f' | 'r11g11b10f' | 'rgba16f' | 'r32f' | 'rgba32f';
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly mipmaps: boolean;
}

export interface RenderbufferLayout {
  readonly format: TextureLayout['format'] | 'depth';
  readonly width: number;
  readonly height: number;
  /** With 1, it is not multisampled. */
  readonly samples: number;
}

/** Commands that are run with a surface as the window, at this size in pixels. The surface is then swapped. */
export interface Draw {
  readonly surface: Surface;
  readonly width: number;
  readonly height: number;
  readonly words: Float32Array;
  readonly length: number;
  /** The commands up to here are timed, which stalls the GPU. */
  readonly timedLength: number;
}

export interface FrameReport {
  /** `purged` means that the driver has wiped all that was drawn on textures, as NVIDIA's can over a suspend. */
  readonly outcome: 'shown' | 'dropped' | 'purged' | 'failed';
  /** Seconds on the monotonic clock. */
  readonly endedAt: number;
  /** For each draw that was shown, the time of its timed part. In a failed frame, the next draw is the one that failed. */
  readonly milliseconds: readonly number[];
  readonly error?: string;
}

/**
 * A thread with its own GL context. Every call returns at once, and the work is done in order.
 * The caller picks the ids, from 1. Sibling threads see each other's objects after a `finish`.
 */
export interface GlThread {
  describe(): Promise<DriverInfo>;
  compile(id: number, vertex: string, fragment: string): Promise<ProgramBuild>;
  createTexture(id: number, layout: TextureLayout): Promise<void>;
  /** It can be drawn on and copied from, but not sampled. */
  createRenderbuffer(id: number, layout: RenderbufferLayout): Promise<void>;
  upload(id: number, pixels: Uint8Array): Promise<void>;
  /** RGBA from the bottom row up: 32-bit floats for a float format, else bytes. */
  read(id: number): Promise<Buffer>;
  release(id: number): Promise<void>;
  /** The programs, textures, renderbuffers and videos alive, on all sibling threads. */
  countObjects(): Promise<number>;
  /** Runs commands. When `timed`, it waits for the GPU and gives the milliseconds taken; else 0. */
  draw(words: Float32Array, length: number, timed: boolean): Promise<number>;
  /**
   * Adds a frame, which holds up all later work until it is `due`, in seconds on the monotonic clock. Its end does not
   * wake JavaScript. Unless it `isAhead`, each of its surfaces asks for feedback.
   */
  enqueue(due: number, isAhead: boolean, draws: readonly Draw[]): void;
  /**
   * Drops each frame that `isAhead` and has not begun, and draws the others without waiting. A frame that fails or is
   * purged does the same, also to those that are added before its report is taken.
   */
  flush(): void;
  /** One for each frame that has ended since the last call, in order. */
  takeReports(): FrameReport[];
  /** Resolves once every frame so far has ended. */
  drained(): Promise<void>;
  /** Frees what drawing made for a surface. Call it before destroying that. */
  forget(surface: Surface): Promise<void>;
  /** Waits for the GPU, and gives freed memory back to the system. */
  finish(): Promise<void>;
  /** Rejects all that is pending, and does not wait for the thread. */
  close(): void;
}

export interface VideoOptions {
  /** For `Commands.showVideo`. It is to be released after `close`, as a texture's is. */
  readonly id: number;
  /** The file's size. */
  readonly bytes: number;
  /** Of the screen that its first frames are to cover. */
  readonly width: number;
  readonly height: number;
  /** mpv's own options, each as `name=value`. Those that the user's version does not know are left out. */
  readonly mpv: readonly string[];
}

export type VideoEvent =
  /** The listener must answer with `supply`. */
  | { readonly type: 'read'; readonly offset: number; readonly length: number }
  | { readonly type: 'reached' }
  /** It then ends. */
  | { readonly type: 'failed' | 'no-library'; readonly reason: string };

/** In seconds from the first frame. */
export interface VideoProgress {
  /** As the file states it, or Infinity. */
  readonly duration: number;
  /** The time of the newest frame. It is negative while there is none. */
  readonly decoded: number;
  readonly hasEnded: boolean;
}

/**
 * One file in libmpv, on a thread of its own that no call waits for. It has no clock: it decodes two frames past the last
 * that was shown, and then rests. It keeps Node running until it is closed.
 */
export interface Video {
  /** With none, the file ends there. */
  supply(bytes: Uint8Array): void;
  /** Sends `reached` once it has the frame for this time, or has ended. It seeks if that is far ahead, but never back. */
  reach(time: number): void;
  progress(): VideoProgress;
  close(): void;
}
