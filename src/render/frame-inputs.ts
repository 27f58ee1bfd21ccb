import { atRest, RAMP_SIZE, type PaletteMix } from '../palette/palette.ts';
import type { LiveSource, Pixels } from '../shader/scene.ts';

export type Vec4 = [number, number, number, number];

/** How the two pictures of a slideshow are to be drawn. */
export interface PhotoState {
  /** The screen's centre and size, in shares of each picture. */
  readonly viewA: Vec4;
  readonly viewB: Vec4;
  readonly weights: readonly [number, number];
  /** Whether there are none to wait for. */
  readonly areMissing: boolean;
}

export const NO_PHOTOS: PhotoState = {
  viewA: [0.5, 0.5, 1, 1],
  viewB: [0.5, 0.5, 1, 1],
  weights: [0, 0],
  areMissing: true,
};

/** Everything that a frame depends on, besides its Scene and size. */
export interface FrameInputs {
  /** Seconds on the shader's clock, which already runs at `speed`, and how far that moved since last frame. */
  time: number;
  delta: number;
  /** Counts from 0. */
  frame: number;
  speed: number;
  zoom: number;
  /** The uniform of each parameter, by name. One that is missing has its default. */
  readonly parameters: Map<string, number[]>;
  /** 0 to 1. */
  seed: number;
  /** Milliseconds since 1970. */
  date: number;
  hour12: boolean;
  palette: PaletteMix;
  /** Pixels from the top left. */
  mouse: [number, number];
  /** As Shadertoy's `iMouse`. */
  drag: Vec4;
  bands: Vec4;
  photos: PhotoState;
  /** A source is uploaded when its object changes. One that is missing reads as blank. */
  live: Partial<Record<LiveSource, Pixels | undefined>>;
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
    hour12: false,
    palette: atRest({ name: 'black', kind: 'cosine', cosine, ramp: new Uint8Array(4 * RAMP_SIZE) }),
    mouse: [0, 0],
    drag: [0, 0, 0, 0],
    bands: [0, 0, 0, 0],
    photos: NO_PHOTOS,
    live: {},
  };
}
