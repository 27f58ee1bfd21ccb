import type { Size } from '../../base/size.ts';
import type { TextureLayout } from '../../native/gl-types.ts';
import type { Point } from '../../ui/geometry.ts';

export const FAULTS = ['NaN', 'Infinity'] as const;
export type Fault = (typeof FAULTS)[number];
/** How many texels have each, in any channel. */
export type FaultCounts = Readonly<Record<Fault, number>>;

/** Of the marks on the picture, and of the words beside it. */
export const FAULT_COLOURS: Readonly<Record<Fault, string>> = { NaN: '#ff5ce1', Infinity: '#3de1ff' };

/** A buffer's name, or nothing for the picture on the screen. */
export type BufferName = string | undefined;

export interface Finding {
  readonly fault: Fault;
  readonly buffer: BufferName;
  /** With none, it was in the buffer before the debugger saw a pass draw there. */
  readonly origin: { readonly pass: string; readonly frame: number; readonly texels: number } | undefined;
}

export interface PassReport {
  readonly name: string;
  /** None for the screen. */
  readonly targets: readonly string[];
  readonly isOnce: boolean;
  /** Nothing until it has been timed, and for a `once` pass. */
  readonly milliseconds: number | undefined;
  /** What its targets held when it had last drawn. */
  readonly faults: readonly Fault[];
}

/** The shot that the clock is in, or for a scene with no shots, the minute. Times are seconds on the shader's clock. */
export interface Period {
  readonly name: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** Seconds. This long before its end, the clock is still in a period. */
export const INSTANT = 0.01;

export interface ViewedBuffer extends Size, Pick<TextureLayout, 'format' | 'shape'> {
  readonly name: BufferName;
  /** A cube's faces count as layers. */
  readonly layers: number;
}

export interface Reading {
  /** Where the pointer is, in the window. */
  readonly pointer: Point;
  /** From the bottom left, as `texelFetch` counts. */
  readonly texel: Point;
  /** One for each channel that the buffer has. */
  readonly values: readonly number[];
}

/** All that the debugger has found out about the shown shader. */
export interface DebugModel {
  readonly period: Period;
  /** `u_frame` of the picture. */
  readonly frame: number;
  readonly buffers: readonly string[];
  readonly viewed: ViewedBuffer | undefined;
  readonly passes: readonly PassReport[];
  readonly findings: readonly Finding[];
  readonly reading: Reading | undefined;
}
