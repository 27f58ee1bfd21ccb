import type { PaletteMix } from '../palette/palette.ts';
import type { LiveSource, Pixels } from '../shader/scene.ts';

/** Seconds. A longer gap between frames is a pause, such as an output that was off, which no shader sees. */
export const LONGEST_STEP = 1;

export type Vec4 = [number, number, number, number];

/** Everything that a frame depends on, besides its Scene and size. A front end keeps one and updates it. */
export interface Moment {
  /** Seconds on the shader's clock, which already runs at `speed`, and how far that moved since last frame. */
  time: number;
  delta: number;
  speed: number;
  zoom: number;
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
  /** A source is uploaded when its object changes. One that is missing reads as blank. */
  live: Partial<Record<LiveSource, Pixels | undefined>>;
}

export function startingMoment(palette: PaletteMix, seed: number): Moment {
  return {
    time: 0,
    delta: 0,
    speed: 1,
    zoom: 1,
    seed,
    date: 0,
    hour12: false,
    palette,
    mouse: [0, 0],
    drag: [0, 0, 0, 0],
    bands: [0, 0, 0, 0],
    live: {},
  };
}
