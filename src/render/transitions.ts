import type { Commands, Target } from '../native/commands.ts';
import type { Gl } from './gl.ts';

/** Draws one picture on the target, and gives the area that it fills there, from the bottom left. */
export type DrawPicture = () => Target;

/** One change from a picture to another. It holds its shader and two copies of the screen until it is released. */
export interface Mixer {
  /**
   * Has both drawn in turn on the same target, and blends them there. Gives the area of `to`.
   * `progress` runs from 0 to 1 at a steady rate, since each transition does its own easing.
   */
  draw(out: Commands, progress: number, from: DrawPicture, to: DrawPicture): Target;
  release(): void;
}

/** How the user wants one picture to give way to the next. */
export interface Transitions {
  readonly seconds: number;
  /** `seed` is 0 to 1. It varies the transition's shapes, and picks one of several. Gives nothing until one has compiled. */
  begin(gl: Gl, seed: number): Mixer | undefined;
}
