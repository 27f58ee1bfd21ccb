import type { Surface } from './wayland-types.ts';

export interface DriverInfo {
  readonly renderer: string;
  readonly version: string;
  /** Separated by spaces. */
  readonly extensions: string;
  /** 300, 310 or 320. */
  readonly glslVersion: number;
  readonly largestTexture: number;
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

/**
 * The milliseconds of a frame that was shown, as `draw` gives them, or why it was not. `purged` means that the driver has
 * wiped all that was drawn on textures, as NVIDIA's can over a suspend.
 */
export type Presented = number | 'purged' | 'dropped';

/**
 * A thread with its own GL context. Every call returns at once, and the work is done in order.
 * The caller picks the ids, from 1. Sibling threads see each other's objects after a `finish`.
 */
export interface GlThread {
  describe(): Promise<DriverInfo>;
  compile(id: number, vertex: string, fragment: string): Promise<ProgramBuild>;
  createTexture(id: number, layout: TextureLayout): Promise<void>;
  upload(id: number, pixels: Uint8Array): Promise<void>;
  /** RGBA from the bottom row up: 32-bit floats for a float format, else bytes. */
  read(id: number): Promise<Buffer>;
  release(id: number): Promise<void>;
  /** The programs and textures alive, on all sibling threads. */
  countObjects(): Promise<number>;
  /** Runs commands. When `timed`, it waits for the GPU and gives the milliseconds taken; else 0. */
  draw(words: Float32Array, length: number, timed: boolean): Promise<number>;
  /**
   * As `draw`, with the surface as the window at this size in pixels. Then it swaps. The thread first waits
   * until `delay` microseconds after this call.
   */
  present(
    words: Float32Array,
    length: number,
    timed: boolean,
    surface: Surface,
    width: number,
    height: number,
    delay: number,
  ): Promise<Presented>;
  /** While it is set, a `present` with a delay is dropped unless it has begun. A failed or purged one sets it. */
  setDropping(isDropping: boolean): void;
  /** Frees what `present` made for a surface. Call it before destroying that. */
  forget(surface: Surface): Promise<void>;
  /** Waits for the GPU, and gives freed memory back to the system. */
  finish(): Promise<void>;
  /** The latest call then wakes JavaScript only if it fails. It settles at `collect`, or when a later one does. */
  deferLast(): void;
  /** Settles the calls that have finished. The rest settle as soon as they do. */
  collect(): void;
  /** Rejects all that is pending, and does not wait for the thread. */
  close(): void;
}
