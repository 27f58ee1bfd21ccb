import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import { atRest, type PaletteMix } from '../palette/palette.ts';
import { cosinePalette } from '../palette/ramp.ts';
import type { LiveSource, LiveUniform } from '../shader/input-table.ts';
import type { Pixels } from '../shader/scene.ts';
import type { PassObserver } from './pass-observer.ts';
import type { Transitions } from './transitions.ts';

export type Vec4 = [number, number, number, number];

/** A texture that the addon fills, as it does with a video's frames. */
export interface NativeTexture {
  readonly id: number;
  /** Writes the command that brings it up to date. */
  fill(out: Commands, screen: Size): void;
}

/** One photo or clip giving way to the next. */
export interface InputChange {
  readonly transitions: Transitions;
  /** 0 to 1, and another for each change. */
  readonly seed: number;
  readonly progress: number;
  /** The weights that show the old picture alone, and the new one. */
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** Everything that a frame depends on, besides its Scene and size. */
export interface FrameInputs {
  /** Seconds on the shader's clock, which already runs at `speed`, and how far that moved since last frame. */
  time: number;
  delta: number;
  /** Counts from 0. */
  frame: number;
  speed: number;
  zoom: number;
  /** Whether the camera neither orbits nor sways. */
  holdsCamera?: boolean;
  /** Whether the passes that carry a buffer on from frame to frame are left out, so that the last frame is drawn again. */
  holdsFeedback?: boolean;
  /** The value of each parameter, variable and key of the camera, by name. One that is missing has its default. */
  readonly parameters: Map<string, number[]>;
  /** 0 to 1. */
  seed: number;
  /** Milliseconds since 1970. */
  date: number;
  palette: PaletteMix;
  /** The uniforms of the live inputs. One that is missing has its blank value. */
  values: Partial<Record<LiveUniform, readonly number[] | undefined>>;
  /** A source is uploaded when its object changes. One that is missing reads as blank. */
  live: Partial<Record<LiveSource, Pixels | NativeTexture | undefined>>;
  photoChange?: InputChange | undefined;
  videoChange?: InputChange | undefined;
  /** The path of the clip that is showing. */
  videoFile?: string | undefined;
  /** For a debugger. */
  observer?: PassObserver | undefined;
}

/** Those of a first frame with no input, in a black palette. */
export function blankInputs(): FrameInputs {
  const zero = [0, 0, 0] as const;
  const cosine = { a: zero, b: zero, c: zero, d: zero };
  return {
    time: 0,
    delta: 0,
    frame: 0,
    speed: 1,
    zoom: 1,
    parameters: new Map(),
    seed: 0,
    date: 0,
    palette: atRest(cosinePalette('black', cosine)),
    values: {},
    live: {},
  };
}
